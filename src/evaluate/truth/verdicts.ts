import { assertDefined, hasCode, unlessRefused, withinLimits } from '../../errors.js';
import type { Sign } from '../../solver/integers/arithmetic.js';
import { abs, mod } from '../../solver/integers/arithmetic.js';
import { exactRoot } from '../../solver/integers/roots.js';
import { figurateIndex } from '../../solver/properties/figurate.js';
import { isPrime } from '../../solver/properties/primality.js';
import type { Real } from '../../solver/reals/real.js';
import { rationalOf } from '../../solver/reals/real.js';
import type { Reals } from '../../solver/reals/reals.js';
import { floorOf } from '../../solver/reals/special.js';
import type { Node } from '../../syntax/expression/tree.js';
import { unknownsOf } from '../../syntax/expression/tree.js';
import type { Chain, Condition } from '../../syntax/formula/formula.js';
import type { Relation } from '../../syntax/lexer/token.js';
import type { Property } from '../../syntax/vocabulary/properties.js';
import type { Evaluator } from '../numeric/evaluator.js';
import { logarithmOf } from '../numeric/huge.js';
import { ModularEvaluator } from '../numeric/modular.js';
import { isIdentity } from '../symbolic/identity.js';
import type { Rationality } from './rationality.js';
import { rationalityOf } from './rationality.js';

/** What came of one relation or statement. */
export type Verdict = {
  readonly holds: boolean;
  /** False where two sides could not be told apart, and were taken as equal. */
  readonly proved: boolean;
} & (
  | /** Modulo a number, the sides and their difference are residues. */
  {
      readonly kind: 'relation';
      readonly left: Real;
      readonly right: Real;
      readonly difference: Real;
      readonly areEqual: boolean;
      readonly modulus: bigint | undefined;
      /** Whether the sides were too large to work out, so that these are their logarithms. */
      readonly byLogarithms: boolean;
    }
  /** There is no remainder where the dividend is a fraction. */
  | { readonly kind: 'division'; readonly divisor: bigint; readonly remainder: bigint | undefined }
  | { readonly kind: 'property'; readonly value: Real; readonly property: Property; readonly has: boolean }
  | { readonly kind: 'rationality'; readonly value: Real; readonly rationality: Rationality }
);

export const SIGNS_ALLOWED: Record<Relation, readonly Sign[]> = {
  '=': [0],
  '≡': [0],
  '≠': [-1, 1],
  '<': [-1],
  '≤': [-1, 0],
  '>': [1],
  '≥': [0, 1],
};

function valuesOf(evaluator: Evaluator, sides: readonly Node[]): { values: Real[]; byLogarithms: boolean } {
  try {
    return { values: sides.map((side) => evaluator.real(side)), byLogarithms: false };
  } catch (error) {
    const values = hasCode(error, 'limit')
      ? withinLimits(() => unlessRefused(() => sides.map((side) => logarithmOf(evaluator, side))))
      : undefined;
    if (!values) throw error;
    return { values, byLogarithms: true };
  }
}

function onChain(evaluator: Evaluator, chain: Chain): Verdict[] {
  const { reals } = evaluator;
  const modulus = chain.modulus && evaluator.modulus(chain.modulus);
  const modular = new ModularEvaluator(evaluator);
  const { values, byLogarithms } = modulus
    ? { values: chain.sides.map((side) => reals.rational(modular.residue(side, modulus))), byLogarithms: false }
    : valuesOf(evaluator, chain.sides);
  return chain.relations.map((relation, index) => {
    const [left, right] = [assertDefined(values[index]), assertDefined(values[index + 1])];
    const found = reals.subtract(left, right);
    const equation: Chain = { kind: 'chain', sides: chain.sides.slice(index, index + 2), relations: ['='] };
    const numeric = reals.sign(found);
    const isZero =
      numeric === undefined && !found.measured && isIdentity(evaluator.text, equation, unknownsOf(...equation.sides));
    const [sign, difference] = isZero ? [0 as const, reals.rational(0n)] : [numeric, found];
    const holds = SIGNS_ALLOWED[relation].includes(sign ?? 0);
    return {
      kind: 'relation',
      left,
      right,
      difference,
      areEqual: sign === 0,
      holds,
      proved: sign !== undefined,
      modulus,
      byLogarithms,
    };
  });
}

function hasProperty(reals: Reals, value: Real, property: Property): boolean {
  const signs: Partial<Record<string, readonly Sign[]>> = {
    positive: [1],
    negative: [-1],
    'non-negative': [0, 1],
    nonzero: [-1, 1],
  };
  const wanted = typeof property === 'string' ? signs[property] : undefined;
  if (wanted) return wanted.includes(reals.provenSign(value, 'the number'));
  const n = floorOf(reals, value);
  if (reals.provenSign(reals.subtract(value, reals.rational(n)), 'the fractional part') !== 0) return false;
  if (typeof property !== 'string') return figurateIndex(property, n) !== undefined;
  if (property === 'prime' || property === 'composite') return n > 1n && isPrime(n) === (property === 'prime');
  if (property === 'square' || property === 'cube') return exactRoot(n, property === 'square' ? 2 : 3) !== undefined;
  return property === 'integer' || (n % 2n === 0n) === (property === 'even');
}

function onDivision(evaluator: Evaluator, divisor: bigint, dividend: Node, negated: boolean): Verdict {
  const value = withinLimits(() => evaluator.rational(dividend, 'A number that is divided'));
  const remainder = value
    ? value.isInteger
      ? divisor === 0n
        ? value.p
        : mod(value.p, abs(divisor))
      : undefined
    : divisor === 0n
      ? evaluator.integer(dividend, 'A number that is divided')
      : new ModularEvaluator(evaluator, true).residueIfAny(dividend, abs(divisor));
  return { kind: 'division', divisor, remainder, holds: (remainder === 0n) !== negated, proved: true };
}

/** One verdict for each relation of a condition. A value alone has none. */
export function verdictsOn(evaluator: Evaluator, condition: Condition): Verdict[] {
  if (condition.kind === 'chain') return onChain(evaluator, condition);
  if (condition.kind === 'divides')
    return [
      onDivision(evaluator, evaluator.integer(condition.divisor, 'A divisor'), condition.dividend, condition.negated),
    ];
  const { subject, property, negated } = condition;
  if (property === 'rational' || property === 'irrational') {
    const rationality = rationalityOf(evaluator, subject);
    const holds = ((rationality.kind === 'rational') === (property === 'rational')) !== negated;
    return [{ kind: 'rationality', value: evaluator.real(subject), rationality, holds, proved: true }];
  }
  const isParity = property === 'even' || property === 'odd';
  if (isParity && !withinLimits(() => evaluator.real(subject)))
    return [onDivision(evaluator, 2n, subject, negated !== (property === 'odd'))];
  const value = evaluator.real(subject);
  const has = hasProperty(evaluator.reals, value, property);
  return [{ kind: 'property', value, property, has, holds: has !== negated, proved: true }];
}

/** The number that a verdict calls prime, if any. */
export function primeCalledIn(verdict: Verdict): bigint[] {
  const isAboutPrimes =
    verdict.kind === 'property' && (verdict.property === 'prime' || verdict.property === 'composite');
  const value = isAboutPrimes && verdict.has === (verdict.property === 'prime') ? rationalOf(verdict.value) : undefined;
  return value?.isInteger ? [value.p] : [];
}
