import { inputError } from '../../src/errors.js';
import { readRational } from '../../src/evaluate/read.js';
import { defineCommand } from '../../src/framework/definition.js';
import { mathOption, numberAsTyped, required } from '../../src/framework/options.js';
import { LIMITS } from '../../src/limits.js';
import { PARTIAL, PROVED } from '../../src/render/certainty.js';
import type { MathWriter } from '../../src/render/formula.js';
import { LATEX } from '../../src/render/formula.js';
import { strong } from '../../src/render/markup.js';
import { primeProofsJson } from '../../src/render/prime-proofs.js';
import { factorAsGauss } from '../../src/solver/factoring/gauss.js';
import { abs } from '../../src/solver/integers/arithmetic.js';
import { isOnlyProbable, proveInTime } from '../../src/solver/primality/prove.js';
import { readStatement } from '../../src/syntax/expression/statement.js';
import { unknownsOf } from '../../src/syntax/expression/tree.js';
import { fractionAnswer } from './fraction.js';
import { gaussStepsJson, writeGaussSteps } from './gauss-steps.js';
import { factorsAsTyped } from './parts.js';
import { polynomialAnswer } from './polynomial.js';

const METHODS = {
  'gauss-residues': { label: 'By residues', description: 'Quadratic residues rule out most trial divisors' },
  'gauss-roots': { label: 'By roots', description: 'Two square roots of one number reveal a factor' },
} as const;
const SHOWN_FACTORS = 30;

export const factor = defineCommand({
  name: 'factor',
  description: 'The prime factors of an integer or a fraction, or the factors of a polynomial',
  options: {
    n: required(
      mathOption('An integer, a fraction or a polynomial', {
        '997331': "Gauss's example",
        '2^67-1': "Cole's Mersenne number",
        '2^128+1': 'the seventh Fermat number',
        'x^4+4': "Sophie Germain's identity",
      }),
    ),
    steps: {
      kind: 'choice',
      description: "Factor by one of Gauss's methods and show the working",
      choices: ['gauss-residues', 'gauss-roots'],
    },
  },
  examples: [
    '/factor 2^67-1',
    '/factor x^4+4',
    '/factor 997331 steps:gauss-residues',
    '/factor 997331 steps:gauss-roots',
  ],
  advice: 'A shorter number would fit.',
  run({ n: typed, steps }) {
    const statement = readStatement(typed, 'integers');
    const isPolynomial = !statement.right && unknownsOf(statement.left).length > 0;
    const value = isPolynomial ? undefined : readRational(typed, 'n', 'integers');
    if (steps && !value?.isInteger) throw inputError("Gauss's methods take an integer. Leave out `steps`.");
    if (!value) return polynomialAnswer(statement.text, statement.left);
    if (!value.isInteger) return fractionAnswer(value);
    const n = value.p;
    const gauss = steps && factorAsGauss(n, steps);
    const { factors, composites } = gauss ? { ...gauss, composites: [] } : factorsAsTyped(statement, n);
    for (const { p } of factors) proveInTime(p, LIMITS.provedInPassingDigits);
    const rows = [
      ...factors.map(({ p, e }) => ({ p, e, status: isOnlyProbable(p) ? 'probable prime' : 'prime' })),
      ...composites.map(({ p, e }) => ({ p, e, status: 'composite' })),
    ];
    return {
      certainty:
        composites.length > 0 ? PARTIAL : factors.some(({ p }) => isOnlyProbable(p)) ? { kind: 'probable' } : PROVED,
      json: () => ({
        n,
        factors,
        probable: factors.map(({ p }) => p).filter(isOnlyProbable),
        composites: composites.map(({ p, e }) => ({ n: p, e })),
        partial: composites.length > 0,
        steps: gauss && gaussStepsJson(gauss),
        proofs: primeProofsJson(factors.map(({ p }) => p)),
      }),
      table: () => ({ columns: ['p', 'e', 'status'], rows: rows.map(({ p, e, status }) => [p, e, status]) }),
      partial: composites.length > 0,
      write(page) {
        page.title = `Factors of ${numberAsTyped(page, typed, n)}`;
        const product = (math: MathWriter, show: (p: bigint) => string, marked: boolean): string => {
          const powers = rows
            .slice(0, SHOWN_FACTORS)
            .map(
              ({ p, e, status }) => math.power(show(p), e) + (marked && status === 'composite' ? ' (composite)' : ''),
            );
          return math.product([
            ...(n < 0n ? [math.number(-1n)] : []),
            ...powers,
            ...(rows.length > SHOWN_FACTORS ? [page.abbreviation(math.type.dots)] : []),
          ]);
        };
        if (rows.length === 0) page.say('It has no prime factor.');
        else if (factors[0]?.p === n) page.say(`It is ${strong(isOnlyProbable(n) ? 'a probable prime' : 'prime')}.`);
        else {
          page.say(product(page.math, (p) => page.code(p, 80), true));
          page.latex = `${LATEX.number(n)} = ${product(LATEX, LATEX.number, false)}`;
        }
        if (composites.length > 0) {
          page.say('Time ran out before the composite part was split.');
        }
        if (gauss) writeGaussSteps(page, n, gauss);
        if (steps) {
          const others = Object.entries(METHODS).flatMap(([name, text]) =>
            name === steps ? [] : { ...text, change: { steps: name } },
          );
          page.menu = {
            placeholder: 'Another method',
            actions: [...others, { label: 'The answer alone', change: { steps: null } }],
          };
        } else if (abs(n) > 8n && abs(n) <= LIMITS.gaussMethods) page.offer('Steps', { steps: 'gauss-residues' });
      },
    };
  },
});
