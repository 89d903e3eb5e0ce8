// Where a polynomial in one integer is zero or positive. Between the roots of its derivative it is monotonic, so
// bisection finds its own roots to within 1. Source: Rolle's method of cascades, Traité d'algèbre (1690).

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, bitLength, ceilDiv, floorDiv, signOf } from '../integers/arithmetic.js';
import { iroot, isqrt } from '../integers/roots.js';
import type { Span } from '../integers/spans.js';
import { cutAt, isFiniteEnd, sortedSet } from '../integers/spans.js';
import type { Univariate } from './univariate.js';
import { degreeOf, derivative, integerRoots, leadingOf, valueAt } from './univariate.js';

/** Fujiwara's bound, rounded up to a power of 2. Every root is smaller in size. */
export function rootBound(f: Univariate): bigint {
  const top = bitLength(leadingOf(f));
  const bits = f.slice(0, -1).map((c, i) => Math.ceil((bitLength(c) - top + 1) / (degreeOf(f) - i)));
  return 2n << BigInt(Math.max(0, ...bits));
}

/** Integers in rising order, among them the floor and the ceiling of every real root. */
export function rootBrackets(f: Univariate): bigint[] {
  const [c = 0n, b = 0n, a = 0n] = f;
  const around = (...centres: bigint[]): bigint[] => sortedSet(centres.flatMap((x) => [x - 1n, x, x + 1n, x + 2n]));
  if (f.length < 2) return [];
  if (f.length === 2) return sortedSet([floorDiv(-c, b), ceilDiv(-c, b)]);
  if (f.length === 3) {
    if (b * b < 4n * a * c) return [];
    const root = isqrt(b * b - 4n * a * c);
    return around(floorDiv(-b - root, 2n * a), floorDiv(-b + root, 2n * a));
  }
  if (f.slice(1, -1).every((middle) => middle === 0n)) {
    const root = iroot(abs(c / leadingOf(f)), degreeOf(f));
    return around(-root, root);
  }
  const turns = rootBrackets(derivative(f));
  const edges = sortedSet([-rootBound(f), ...turns, rootBound(f)]);
  const crossings = edges.slice(1).flatMap((end, index) => {
    let [low, high] = [assertDefined(edges[index]), end];
    const sign = signOf(valueAt(f, low));
    if (high - low === 1n || sign * signOf(valueAt(f, high)) >= 0) return [];
    while (high - low > 1n) {
      const middle = (low + high) >> 1n;
      if ((high - low) >> 64n) checkpoint('Locating the roots');
      if (signOf(valueAt(f, middle)) === sign) low = middle;
      else high = middle;
    }
    return [low, high];
  });
  checkpoint('Locating the roots');
  return sortedSet([...turns, ...crossings]);
}

/** The integer roots of a polynomial other than zero. */
export const wholeRoots = (f: Univariate): bigint[] =>
  f.length <= 3
    ? integerRoots(f[2] ?? 0n, f[1] ?? 0n, f[0] ?? 0n)
    : rootBrackets(f).filter((x) => valueAt(f, x) === 0n);

/** Where the sign of f is one that is wanted. */
export function spansWhere(f: Univariate, isWanted: (value: bigint) => boolean): Span[] {
  const spans: Span[] = [];
  let joins = false;
  for (const span of cutAt(rootBrackets(f))) {
    const holds = isWanted(valueAt(f, [span.low, span.high].find(isFiniteEnd) ?? 0n));
    if (holds) spans.push({ low: joins ? assertDefined(spans.pop()).low : span.low, high: span.high });
    joins = holds;
  }
  return spans;
}

export const nonNegativeSpans = (f: Univariate): Span[] => spansWhere(f, (value) => value >= 0n);
