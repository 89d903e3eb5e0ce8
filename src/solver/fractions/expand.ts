import { assertDefined, inputError, limitError } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import { bitLength, roughDigits } from '../integers/arithmetic.js';
import type { Rational } from '../integers/rational.js';
import type { Fraction } from '../polynomials/univariate.js';
import { BITS_PER_DIGIT } from '../reals/real.js';
import { type FractionKind, type Quotient, type Surd, SurdWalk } from './surd.js';
import { compareFractions, nearestFraction, settledTerms, simplestWithin, type Term } from './terms.js';
import { type Computable, enclose, type Value } from './value.js';

export interface Expansion {
  /** The value, made exact where expanding it proved it rational. */
  readonly value: Value;
  readonly kind: FractionKind;
  readonly terms: readonly Term[];
  /** The term after the last, where there is one and it is certain. */
  readonly next: Term | undefined;
  /** Where the terms stop because the value cannot be told from a fraction: that fraction, and to how many places. */
  readonly undecided?: { readonly near: Rational; readonly digits: number };
}

/** Lévy's constant puts a typical term at 3.42 bits of precision, and a nearest-integer term at 4.93. */
const bitsForTerms = (count: number, nearest: boolean): number => 64 + count * (nearest ? 5.1 : 3.55);
const COMPARISON_BITS = LIMITS.comparisonDigits * BITS_PER_DIGIT;

/** A number that is known to differ from a fraction is followed this far, to find the huge term that says so. */
const MOST_BITS_FOR_A_TERM = 2 ** 16;

export function surdTerms(surd: Surd, kind: FractionKind, count: number): Term[] {
  const walk = new SurdWalk(surd.d, kind);
  const terms: Term[] = [];
  for (let quotient: Quotient = { ...surd, sign: 1 }, digits = 0; terms.length < count; ) {
    checkpoint('Expanding the surd');
    const { term, next } = walk.step(quotient);
    digits += roughDigits(term);
    if (digits > LIMITS.supportDigits) {
      throw limitError(`The terms have over ${grouped(LIMITS.supportDigits)} digits in all. Ask for fewer.`);
    }
    terms.push({ a: term, sign: quotient.sign });
    quotient = next;
  }
  return terms;
}

function expandComputable(value: Computable, kind: FractionKind, count: number): Expansion {
  const nearest = kind !== 'regular';
  for (let bits = bitsForTerms(count + 1, nearest), settled = -1; ; bits *= 2) {
    const enclosure = value.enclose(bits);
    const terms = settledTerms(enclosure, nearest, count + 1);
    if (terms.length > count) return { value, kind, terms: terms.slice(0, count), next: terms[count] };
    if (terms.length === settled && value.compare) {
      // Twice the precision gave no new term, so the value is a fraction or very near one.
      const near = simplestWithin(enclosure);
      const isSimple = bitLength(near.q) < bits / 4;
      const order = isSimple ? value.compare(near) : undefined;
      if (order === 0) return expand({ kind: 'rational', value: near }, kind, count);
      if (isSimple && bits > (order ? MOST_BITS_FOR_A_TERM : COMPARISON_BITS)) {
        return { value, kind, terms, next: undefined, undecided: { near, digits: Math.floor(bits / BITS_PER_DIGIT) } };
      }
    }
    settled = terms.length;
  }
}

/** The first `count` terms, or fewer where the fraction ends or is no longer certain. */
export function expand(value: Value, kind: FractionKind, count: number): Expansion {
  if (!Number.isInteger(count) || count < 1) throw inputError('At least one term must be asked for.');
  if (count > LIMITS.terms) throw limitError(`At most ${grouped(LIMITS.terms)} terms can be asked for.`);
  if (kind === 'nearest-square' && value.kind !== 'surd') {
    throw inputError(
      'The nearest-square fraction exists only for quadratic surds such as √61. The nearest-integer fraction exists for any number.',
    );
  }
  if (value.kind === 'computable') return expandComputable(value, kind, count);
  const terms =
    value.kind === 'surd'
      ? surdTerms(value.surd, kind, count + 1)
      : settledTerms(enclose(value, 0), kind !== 'regular', count + 1);
  return { value, kind, terms: terms.slice(0, count), next: terms[count] };
}

/** The nearest fraction with a denominator up to `most`; undefined where the value is not known well enough. */
export function bestApproximation(value: Value, most: bigint): Fraction | undefined {
  if (most < 1n) throw inputError('The bound on the denominator must be at least 1.');
  const first = 4 * bitLength(most) + 64;
  for (let bits = first; bits < 2 * (first + COMPARISON_BITS); bits *= 2) {
    const { low, high } = enclose(value, bits);
    const best = nearestFraction(low, most);
    if (compareFractions(best, nearestFraction(high, most)) === 0) return best;
    if (value.kind === 'interval') break;
  }
  return undefined;
}

/**
 * The most terms up to `count` after which the complete quotient is at least 2 in size, as a signed list that ends
 * in dots promises. Only the nearest-square fraction has smaller ones.
 */
export function termsBeforeLargeTail({ value, kind }: Expansion, count: number): number {
  if (value.kind !== 'surd' || kind !== 'nearest-square') return count;
  const terms = surdTerms(value.surd, kind, count + 2);
  const isLarge = (i: number): boolean => assertDefined(terms[i]).a + (terms[i + 1]?.sign === 1 ? 1n : 0n) > 2n;
  let shown = count;
  while (shown > 1 && !isLarge(shown)) shown--;
  return shown;
}
