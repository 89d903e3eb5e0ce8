import { inputError } from '../errors.js';
import { readValue } from '../evaluate/fraction-value.js';
import { LIMITS } from '../limits.js';
import * as expansion from '../solver/fractions/expand.js';
import { valueOfReal } from '../solver/fractions/from-real.js';
import type { Period } from '../solver/fractions/period.js';
import { findPeriod } from '../solver/fractions/period.js';
import type { FractionKind } from '../solver/fractions/surd.js';
import { FRACTION_KINDS } from '../solver/fractions/surd.js';
import { convergentsOf } from '../solver/fractions/terms.js';
import type { Value } from '../solver/fractions/value.js';
import type { RationalLike } from '../solver/integers/rational.js';
import { Rational } from '../solver/integers/rational.js';
import type { Fraction } from '../solver/polynomials/univariate.js';
import type { Real } from '../solver/reals/real.js';
import { Reals } from '../solver/reals/reals.js';
import {
  arrayArgument,
  bigintArgument,
  choiceArgument,
  countArgument,
  objectArgument,
  optional,
  rationalArgument,
  wrongArgument,
} from './arguments.js';

/** The fraction is a₀ + ε₁/(a₁ + ε₂/(a₂ + …)), with `terms` the a and `signs` the ε. */
export interface ContinuedFraction {
  readonly terms: readonly bigint[];
  /** The numerator, 1 or −1, before each term. */
  readonly signs: readonly number[];
  /** Undefined unless the number is a quadratic surd whose period is short enough to walk. */
  readonly period: Period | undefined;
}

export type SurdFraction = ContinuedFraction;

/** A number, or text such as "pi", "cbrt 2", "3.14159 ± 0.00001", "x^3-2x-5" or "[1; (2)]". */
export type RealLike = RationalLike | string;

export interface FractionOptions {
  /** How many terms are wanted; 20 unless given. */
  readonly count?: number | undefined;
  readonly kind?: FractionKind | undefined;
  /** Which of a polynomial's real roots, from the smallest; the largest unless given. */
  readonly root?: number | undefined;
}

function realArgument(value: unknown, root?: number): Value {
  if (typeof value === 'string') return readValue(value, root).value;
  if (typeof value !== 'bigint' && !(value instanceof Rational))
    throw wrongArgument('value', 'a string, a Rational or a bigint', value);
  return { kind: 'rational', value: rationalArgument(value, 'value') };
}

function fractionOf(value: Value, count: unknown, typedKind: unknown): ContinuedFraction {
  const kind = choiceArgument(typedKind, 'kind', FRACTION_KINDS);
  const { terms } = expansion.expand(value, kind, countArgument(count, 'count', LIMITS.terms));
  const period = value.kind === 'surd' ? findPeriod(value.surd, kind) : undefined;
  return {
    terms: terms.map(({ a }) => a),
    signs: terms.map(({ sign }) => sign),
    period: period?.found ? { start: period.start, length: period.length } : undefined,
  };
}

/**
 * The first terms of the continued fraction of any real number; fewer where it ends or is no longer certain.
 * @example continuedFraction('pi', { count: 4 }).terms // [3n, 7n, 15n, 1n]
 * @throws {PellbotError} `input` for text that cannot be read.
 */
export function continuedFraction(value: RealLike, options: FractionOptions = {}): ContinuedFraction {
  const { count = 20, kind = 'regular', root } = objectArgument(options, 'options');
  return fractionOf(realArgument(value, optional(root, 'root', countArgument)), count, kind);
}

/**
 * The first `count` terms of the continued fraction of (p + √d)/q.
 * @example surdFraction({ d: 67n }).period // { start: 1, length: 10 }
 * @throws {PellbotError} `input` where d is negative or q is 0.
 */
export function surdFraction(
  surd: { p?: bigint; d: bigint; q?: bigint },
  count = 20,
  kind: FractionKind = 'regular',
): SurdFraction {
  const { p = 0n, d, q = 1n } = objectArgument(surd, 'surd');
  const reals = new Reals();
  const part = (value: unknown, name: string): Real => reals.rational(bigintArgument(value, `surd.${name}`));
  const real = reals.divide(reals.add(part(p, 'p'), reals.root(part(d, 'd'), 2)), part(q, 'q'));
  return fractionOf(valueOfReal(real, reals), count, kind);
}

function signArgument(value: unknown, name: string): 1 | -1 {
  if (value !== 1 && value !== -1) throw wrongArgument(name, '1 or -1', value);
  return value;
}

/**
 * The convergents of a continued fraction, one for each term. Every sign is 1 unless given.
 * @example convergents([3n, 7n]) // [{ p: 3n, q: 1n }, { p: 22n, q: 7n }]
 * @throws {PellbotError} `input` where `signs` is not as long as `terms`.
 */
export function convergents(terms: readonly bigint[], signs?: readonly number[]): Fraction[] {
  const values = arrayArgument(terms, 'terms', (term, name) => bigintArgument(term, name, LIMITS.valueDigits));
  const numerators = signs === undefined ? undefined : arrayArgument(signs, 'signs', signArgument);
  if (numerators && numerators.length !== values.length) throw inputError('`signs` must be as long as `terms`.');
  return [...convergentsOf(values.map((a, i) => ({ a, sign: (i > 0 && numerators?.[i]) || 1 })))];
}

/**
 * The nearest fraction with a denominator up to a bound. Undefined where the value is not known well enough.
 * @example bestApproximation('pi', 1000n) // { p: 355n, q: 113n }
 * @throws {PellbotError} `input` for a bound below 1.
 */
export function bestApproximation(value: RealLike, maxDenominator: bigint): Fraction | undefined {
  const best = expansion.bestApproximation(realArgument(value), bigintArgument(maxDenominator, 'maxDenominator'));
  return best && { p: best.p, q: best.q };
}
