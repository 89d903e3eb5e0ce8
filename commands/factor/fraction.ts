import type { Answer } from '../../src/framework/definition.js';
import { PROVED } from '../../src/render/certainty.js';
import type { MathWriter } from '../../src/render/formula.js';
import { LATEX } from '../../src/render/formula.js';
import { strong } from '../../src/render/markup.js';
import { primeProofsJson } from '../../src/render/prime-proofs.js';
import { primeFactors } from '../../src/solver/factoring/factorize.js';
import { compare } from '../../src/solver/integers/arithmetic.js';
import type { Rational } from '../../src/solver/integers/rational.js';
import { isOnlyProbable } from '../../src/solver/primality/prove.js';

/** A fraction as a product of primes, those of its denominator with negative exponents. */
export function fractionAnswer(value: Rational): Answer {
  const below = primeFactors(value.q).map(({ p, e }) => ({ p, e: -e }));
  const factors = [...primeFactors(value.p), ...below].sort((a, b) => compare(a.p, b.p));
  const probable = factors.map(({ p }) => p).filter(isOnlyProbable);
  const product = (math: MathWriter): string =>
    math.product([
      ...(value.sign < 0 ? [math.number(-1n)] : []),
      ...factors.map(({ p, e }) => math.power(math.number(p), e)),
    ]);
  return {
    certainty: probable.length > 0 ? { kind: 'probable' } : PROVED,
    json: () => ({
      n: value,
      factors,
      probable,
      composites: [],
      partial: false,
      steps: undefined,
      proofs: primeProofsJson(factors.map(({ p }) => p)),
    }),
    table: () => ({
      columns: ['p', 'e', 'status'],
      rows: factors.map(({ p, e }) => [p, e, isOnlyProbable(p) ? 'probable prime' : 'prime']),
    }),
    write(page) {
      page.title = `Factors of ${page.number(value)}`;
      page.say(strong(product(page.math)));
      page.latex = `${LATEX.number(value)} = ${product(LATEX)}`;
    },
  };
}
