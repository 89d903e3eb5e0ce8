// Continued fractions by Euclid's algorithm, and convergents by continuants. The terms that both ends of an interval
// share belong to every number in it. Sources: Euler, E323 §19; Lagrange, on numerical equations, §80.

import { checkpoint } from '../control.js';
import { abs, floorDiv, signOf } from '../integers/arithmetic.js';
import { Rational } from '../integers/rational.js';
import type { Fraction } from '../polynomials/univariate.js';

/** A partial quotient with the numerator before it: the fraction is a₀ + ε₁/(a₁ + ε₂/(a₂ + …)). */
export interface Term {
  readonly a: bigint;
  readonly sign: 1 | -1;
}

export interface Enclosure {
  readonly low: Fraction;
  readonly high: Fraction;
}

export const plainTerms = (values: readonly bigint[]): Term[] => values.map((a) => ({ a, sign: 1 }));
export const compareFractions = (a: Fraction, b: Fraction): number => signOf(a.p * b.q - b.p * a.q);
export const spanning = (a: Fraction, b: Fraction): Enclosure =>
  compareFractions(a, b) <= 0 ? { low: a, high: b } : { low: b, high: a };

/** The terms of a rational. To the nearest integer, a half rounds down. */
function* termsOfFraction(value: Fraction, nearest: boolean): Generator<Term> {
  let { p, q } = value;
  let sign: 1 | -1 = 1;
  for (let count = 1; q !== 0n; count++) {
    if (count % 64 === 0) checkpoint('Expanding the fraction');
    let a = p < 0n ? floorDiv(p, q) : p / q;
    let rest = p - a * q;
    if (nearest && 2n * rest > q) [a, rest] = [a + 1n, rest - q];
    yield { a, sign };
    [p, q, sign] = [q, abs(rest), rest < 0n ? -1 : 1];
  }
}

/** The terms that every number of the enclosure shares, which are those its two ends share (Lagrange, §80). */
export function settledTerms({ low, high }: Enclosure, nearest: boolean, count: number): Term[] {
  const other = termsOfFraction(high, nearest);
  const terms: Term[] = [];
  for (const term of termsOfFraction(low, nearest)) {
    const twin = other.next();
    if (terms.length === count || twin.done || twin.value.a !== term.a || twin.value.sign !== term.sign) break;
    terms.push(term);
  }
  return terms;
}

/** The values v with vᵢ = aᵢ·vᵢ₋₁ + εᵢ·vᵢ₋₂: Euler's continuants (E323 §19). */
export function* continuants(terms: Iterable<Term>, beforeLast: bigint, last: bigint): Generator<bigint> {
  let [older, newer] = [beforeLast, last];
  for (const { a, sign } of terms) {
    [older, newer] = [newer, sign > 0 ? a * newer + older : a * newer - older];
    yield newer;
  }
}

export function* convergentsOf(terms: readonly Term[]): Generator<Fraction> {
  const denominators = continuants(terms, 1n, 0n);
  let count = 0;
  for (const p of continuants(terms, 0n, 1n)) {
    if (++count % 256 === 0) checkpoint('Forming the convergents');
    yield { p, q: denominators.next().value };
  }
}

/** The last two convergents: with a tail t in place of what follows, the value is (last·t + before)/(…). */
export function lastConvergents(terms: readonly Term[]): { last: Fraction; before: Fraction } {
  let [before, last]: [Fraction, Fraction] = [
    { p: 0n, q: 1n },
    { p: 1n, q: 0n },
  ];
  for (const convergent of convergentsOf(terms)) [before, last] = [last, convergent];
  return { last, before };
}

/** The fraction of least denominator in a closed interval. */
export function simplestWithin(enclosure: Enclosure): Rational {
  let { low, high } = enclosure;
  if (low.p <= 0n && high.p >= 0n) return Rational.ZERO;
  if (high.p < 0n) return simplestWithin({ low: { ...high, p: -high.p }, high: { ...low, p: -low.p } }).negated();
  const terms: bigint[] = [];
  for (;;) {
    const floor = low.p / low.q;
    const ceiling = floor * low.q === low.p ? floor : floor + 1n;
    if (ceiling * high.q <= high.p) {
      const { p, q } = lastConvergents(plainTerms([...terms, ceiling])).last;
      return Rational.of(p, q);
    }
    terms.push(floor);
    [low, high] = [
      { p: high.q, q: high.p - floor * high.q },
      { p: low.q, q: low.p - floor * low.q },
    ];
  }
}

/** The nearest fraction with a denominator up to `most`; of two equally near, the one with the smaller denominator. */
export function nearestFraction(value: Fraction, most: bigint): Fraction {
  let before: Fraction = { p: 0n, q: 1n };
  let last: Fraction = { p: 1n, q: 0n };
  for (const { a } of termsOfFraction(value, false)) {
    const allowed = a * last.q + before.q <= most ? a : (most - before.q) / last.q;
    const next = { p: allowed * last.p + before.p, q: allowed * last.q + before.q };
    if (allowed < a) {
      const miss = ({ p, q }: Fraction): Fraction => ({ p: abs(p * value.q - q * value.p), q });
      return allowed > 0n && compareFractions(miss(next), miss(last)) < 0 ? next : last;
    }
    [before, last] = [last, next];
  }
  return last;
}
