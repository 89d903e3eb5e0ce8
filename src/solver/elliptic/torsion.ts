// The rational points of finite order. By the theorem of Nagell and Lutz, such a point has w = 0, or else whole
// coordinates and w² dividing 4Δ. Source: Silverman, The Arithmetic of Elliptic Curves, §VIII.7.

import { formRoots } from '../curves/thue.js';
import { divisorsOf, merged } from '../factoring/factorize.js';
import { gcdOf } from '../integers/arithmetic.js';
import { primesUpTo } from '../integers/primes.js';
import { Rational } from '../integers/rational.js';
import { addPolynomials } from '../polynomials/finite-field.js';
import { wholeRoots } from '../polynomials/roots.js';
import type { CurvePoint, EllipticCurve, FinitePoint } from './curve.js';
import { addPoints, badFactors, perCurve } from './curve.js';
import { countPointsMod } from './reduction.js';

export interface Torsion {
  /** All but the point at infinity. */
  readonly points: readonly FinitePoint[];
  /** The orders of its cyclic factors, the largest first. */
  readonly structure: readonly number[];
  /** A generator of each factor. */
  readonly generators: readonly FinitePoint[];
}

/** The points of order 2. */
export const halfPeriods = ({ cubic }: EllipticCurve): FinitePoint[] =>
  formRoots(cubic).map(({ x, y }) => ({ x: Rational.of(x, y), w: Rational.ZERO }));

/** The point and its multiples before the point at infinity. Undefined where one is not whole, so that they never end. */
function finiteMultiples(curve: EllipticCurve, point: FinitePoint): FinitePoint[] | undefined {
  const multiples: FinitePoint[] = [];
  for (let next: CurvePoint = point; next !== 'infinity'; next = addPoints(curve, next, point)) {
    if (next.w.sign !== 0 && !(next.x.isInteger && (4n * curve.discriminant) % next.w.p ** 2n === 0n)) return undefined;
    multiples.push(next);
  }
  return multiples;
}

export const hasFiniteOrder = (curve: EllipticCurve, point: FinitePoint): boolean =>
  finiteMultiples(curve, point) !== undefined;

/** Torsion embeds in the group modulo each good odd prime, so its order divides all of theirs. */
function orderMultiple(curve: EllipticCurve): bigint {
  const primes = primesUpTo(60).filter((q) => q > 2 && curve.discriminant % BigInt(q) !== 0n);
  return gcdOf(primes.map((q) => BigInt(countPointsMod(curve, q))));
}

function wholeCandidates(curve: EllipticCurve): FinitePoint[] {
  const squarePart = merged([{ p: 2n, e: 2 }, ...badFactors(curve)]).map(({ p, e }) => ({ p, e: e >> 1 }));
  return divisorsOf(squarePart).flatMap((w) =>
    wholeRoots(addPolynomials(curve.cubic, [-w * w])).flatMap((x) =>
      [w, -w].map((each) => ({ x: Rational.of(x), w: Rational.of(each) })),
    ),
  );
}

export const torsionOf = perCurve((curve): Torsion => {
  const halves = halfPeriods(curve);
  const candidates = orderMultiple(curve) === BigInt(halves.length + 1) ? [] : wholeCandidates(curve);
  const cycles = [...halves, ...candidates]
    .map((point) => finiteMultiples(curve, point) ?? [])
    .filter(({ length }) => length > 0);
  const longest = cycles.reduce((a, b) => (b.length > a.length ? b : a), []);
  const other = halves.find(({ x }) => !longest.some((point) => point.x.equals(x)));
  return {
    points: cycles.flatMap((cycle) => cycle.slice(0, 1)),
    structure: [...(longest.length > 0 ? [longest.length + 1] : []), ...(other ? [2] : [])],
    generators: [...longest.slice(0, 1), ...(other ? [other] : [])],
  };
});
