import { assertDefined } from '../../src/errors.js';
import { ModularEvaluator } from '../../src/evaluate/numeric/modular.js';
import type { Answer } from '../../src/framework/definition.js';
import { baseSentence, digitsInBase } from '../../src/framework/given.js';
import { grouped, LIMITS } from '../../src/limits.js';
import type { Question } from '../../src/questions/question.js';
import { boundEvaluator } from '../../src/questions/read-claim.js';
import { ENCLOSED, PROVED } from '../../src/render/certainty.js';
import { approximateText } from '../../src/render/decimals.js';
import type { Page } from '../../src/render/page.js';
import { primeProofsJson } from '../../src/render/prime-proofs.js';
import { isOnlyProbable, proveInTime } from '../../src/solver/primality/prove.js';
import type { IntegerFacts } from '../../src/solver/properties/facts.js';
import { integerFacts, LONGEST_PRIME_TEST } from '../../src/solver/properties/facts.js';
import { rationalOf } from '../../src/solver/reals/real.js';
import { subtreesOf } from '../../src/syntax/expression/tree.js';
import type { Chain } from '../../src/syntax/formula/formula.js';
import { printSentence } from '../../src/syntax/formula/print.js';
import type { Sentence } from '../../src/syntax/formula/sentence.js';
import { shapeName } from '../../src/syntax/vocabulary/shapes.js';
import { jsonValue, surdOf, valueText } from './details.js';
import { remainderModulus } from './verdict.js';

const SHOWN_SHAPES = 8;

function writeFacts(page: Page, n: bigint, { squareRoot, prime, polygonal, sidesTried }: IntegerFacts): void {
  const primality =
    prime === undefined
      ? `Not tested for primality, as it has over ${grouped(LONGEST_PRIME_TEST)} digits.`
      : !prime
        ? 'Not prime.'
        : isOnlyProbable(n)
          ? 'A probable prime (Baillie-PSW).'
          : 'Prime.';
  page.say(squareRoot === undefined ? 'Not a square.' : `The square of ${page.number(squareRoot)}.`, primality);
  const shapes = polygonal.map(
    ({ sides, index }) =>
      `${sides < 1000n ? shapeName(sides) : `${page.number(sides)}-gonal`} (index ${page.number(index)})`,
  );
  const listed = [
    ...shapes.slice(0, SHOWN_SHAPES),
    ...(shapes.length > SHOWN_SHAPES ? [`${shapes.length - SHOWN_SHAPES} more`] : []),
  ];
  if (n === 1n) page.say('The first polygonal number of every shape.');
  else if (n > 2n) {
    const scope = sidesTried ? `with up to ${sidesTried} sides` : 'beyond the trivial index 2';
    page.say(
      listed.length > 0
        ? `Polygonal${sidesTried ? ` ${scope}` : ''}: ${listed.join(', ')}.`
        : `Not polygonal ${scope}.`,
    );
  }
  if (prime === false && n > 3n && n < 10n ** 40n) page.follow('Factor it', `/factor ${n}`);
}

/** An expression with no relation: its value, and for an integer what kind of number it is. */
export function valueAnswer(
  sentence: Sentence,
  question: Question,
  { sides: [side], modulus: typedModulus }: Chain,
  base: number | undefined,
): Answer {
  const evaluator = boundEvaluator(question);
  const { reals } = evaluator;
  const node = assertDefined(side);
  const given = typedModulus && evaluator.modulus(typedModulus);
  const value = given ? reals.rational(new ModularEvaluator(evaluator).residue(node, given)) : evaluator.real(node);
  const modulus = given ?? remainderModulus(question);
  const fraction = rationalOf(value);
  const facts = fraction?.isInteger && !modulus ? integerFacts(fraction.p) : undefined;
  const written = digitsInBase(fraction, base);
  // Whoever asks for a gcd or a totient wants that number, and not what kind of number it is.
  const isAboutNumber = !subtreesOf(node).some(({ kind }) => kind === 'call');
  const primes = facts?.prime && fraction ? [fraction.p] : [];
  for (const prime of isAboutNumber ? primes : []) proveInTime(prime, LIMITS.provedInPassingDigits);
  const probable = facts?.prime && primes.some(isOnlyProbable);
  return {
    certainty: probable ? { kind: 'probable' } : value.exact ? PROVED : ENCLOSED,
    json: () => ({
      value: jsonValue(value),
      exact: fraction !== undefined,
      surd: surdOf(value, reals),
      modulus,
      square: facts && facts.squareRoot !== undefined,
      prime: facts?.prime,
      probable,
      polygonal: facts?.polygonal,
      written,
      proofs: primeProofsJson(primes),
    }),
    table: () =>
      written
        ? { columns: ['value', 'written'], rows: [[jsonValue(value), written]] }
        : { columns: ['value'], rows: [[jsonValue(value)]] },
    write(page) {
      page.title = printSentence(sentence, 'claim');
      page.say(fraction ? page.code(fraction) : valueText(page, value, reals).replace(/^a/, 'A'));
      if (fraction && !fraction.isInteger) page.say(`About ${approximateText(fraction)}.`);
      page.say(written && base !== undefined && baseSentence(page, written, base));
      if (!fraction || !facts || written) return;
      if (isAboutNumber) writeFacts(page, fraction.p, facts);
      else if (fraction.p > 3n && fraction.p < 10n ** 20n) page.follow(`About ${fraction.p}`, `/check ${fraction.p}`);
    },
  };
}
