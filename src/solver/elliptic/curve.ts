// Elliptic curves over the rationals and their group law. Source: Silverman, The Arithmetic of Elliptic Curves, §III.1-2.

import { limitError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { perRequest } from '../control.js';
import { partialFactorization } from '../factoring/factorize.js';
import { abs, gcd, mod, powerBy, requireDigits } from '../integers/arithmetic.js';
import type { PrimePower } from '../integers/congruences.js';
import { Rational } from '../integers/rational.js';
import type { Univariate } from '../polynomials/univariate.js';
import { scaledValue } from '../polynomials/univariate.js';
import type { Assumption } from '../proof/assumptions.js';
import { assume, assumePrime, trackingAssumptions } from '../proof/assumptions.js';

/** The curve y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆. With w = 2y + a₁x + a₃ it is w² = 4x³ + b₂x² + 2b₄x + b₆. */
export interface EllipticCurve {
  readonly a: readonly [a1: bigint, a2: bigint, a3: bigint, a4: bigint, a6: bigint];
  readonly b2: bigint;
  readonly b4: bigint;
  readonly b6: bigint;
  readonly b8: bigint;
  readonly c4: bigint;
  readonly c6: bigint;
  readonly discriminant: bigint;
  /** The cubic in x that equals w². */
  readonly cubic: Univariate;
}

export interface FinitePoint {
  readonly x: Rational;
  readonly w: Rational;
}

/** The point at infinity is the zero of the group. */
export type CurvePoint = FinitePoint | 'infinity';

/** The curve with whole coefficients, a₁, a₂ and a₃ as small as can be, that has these invariants, if any has. */
export function curveWith(c4: bigint, c6: bigint): EllipticCurve | undefined {
  const b2 = mod(5n - c6, 12n) - 5n;
  const b4 = (b2 * b2 - c4) / 24n;
  const b6 = (36n * b2 * b4 - b2 ** 3n - c6) / 216n;
  const [a1, a3] = [mod(b2, 2n), mod(b6, 2n)];
  const a = [a1, (b2 - a1) / 4n, a3, (b4 - a1 * a3) / 2n, (b6 - a3) / 4n] as const;
  const isWhole =
    c4 === b2 * b2 - 24n * b4 &&
    c6 === 36n * b2 * b4 - b2 ** 3n - 216n * b6 &&
    b2 === a1 + 4n * a[1] &&
    b4 === a1 * a3 + 2n * a[3] &&
    b6 === a3 + 4n * a[4];
  const discriminant = (c4 ** 3n - c6 * c6) / 1728n;
  if (!isWhole || discriminant === 0n) return undefined;
  return { a, b2, b4, b6, b8: (b2 * b6 - b4 * b4) / 4n, c4, c6, discriminant, cubic: [b6, 2n * b4, b2, 4n] };
}

/** The factors of a number that belongs to a curve. It refuses one that would take long. */
export function curveFactors(n: bigint): readonly PrimePower[] {
  requireDigits(n, 'The discriminant of a curve', LIMITS.curveDigits);
  const { factors, composites } = partialFactorization(abs(n));
  if (composites.length > 0) throw limitError('The discriminant of that curve is too hard to factor.');
  assumePrime(factors.map(({ p }) => p));
  return factors;
}

/** The largest u for which a curve has the invariants c₄/u⁴ and c₆/u⁶, among those that `allows` accepts. */
export function largestScale(
  { c4, c6 }: Pick<EllipticCurve, 'c4' | 'c6'>,
  allows: (u: bigint, smaller: EllipticCurve) => boolean = () => true,
): bigint {
  const fits = (u: bigint): boolean => {
    const smaller = c4 % u ** 4n === 0n && c6 % u ** 6n === 0n ? curveWith(c4 / u ** 4n, c6 / u ** 6n) : undefined;
    return smaller !== undefined && allows(u, smaller);
  };
  let scale = 1n;
  for (const { p } of curveFactors(gcd(c4, c6))) while (fits(scale * p)) scale *= p;
  return scale;
}

/** One of the two points with this x, where they are rational. */
export function pointAt({ cubic }: EllipticCurve, x: Rational): FinitePoint | undefined {
  const w = Rational.of(scaledValue(cubic, x), x.q ** 3n).root(2);
  return w && { x, w };
}

export const ordinateOf = ({ a: [a1, , a3] }: EllipticCurve, { x, w }: FinitePoint): Rational =>
  w.minus(x.times(a1)).minus(a3).over(2n);

export const oppositePoint = (point: CurvePoint): CurvePoint =>
  point === 'infinity' ? point : { x: point.x, w: point.w.negated() };

/** The slope in x and w of the chord through two points, or of the tangent at one. Undefined where it is vertical. */
export function slopeThrough({ b2, b4 }: EllipticCurve, first: FinitePoint, second: FinitePoint): Rational | undefined {
  const { x, w } = first;
  if (!x.equals(second.x)) return second.w.minus(w).over(second.x.minus(x));
  return w.sign !== 0 && w.equals(second.w) ? x.times(6n).plus(b2).times(x).plus(b4).over(w) : undefined;
}

export function addPoints(curve: EllipticCurve, first: CurvePoint, second: CurvePoint): CurvePoint {
  if (first === 'infinity') return second;
  if (second === 'infinity') return first;
  const slope = slopeThrough(curve, first, second);
  if (!slope) return 'infinity';
  const x = slope.squared().minus(curve.b2).over(4n).minus(first.x.plus(second.x));
  return { x, w: second.x.minus(x).times(slope).minus(second.w) };
}

export const multiplePoint = (curve: EllipticCurve, point: CurvePoint, n: number): CurvePoint =>
  powerBy<CurvePoint>(n < 0 ? oppositePoint(point) : point, BigInt(Math.abs(n)), 'infinity', (a, b) =>
    addPoints(curve, a, b),
  );

export const combinedPoints = (
  curve: EllipticCurve,
  points: readonly CurvePoint[],
  weights: readonly number[],
): CurvePoint =>
  points.reduce((sum, point, i) => addPoints(curve, sum, multiplePoint(curve, point, weights[i] ?? 0)), 'infinity');

const CURVES_REMEMBERED = 8;

/** Several methods ask the same of one curve, so the answers for the last few are kept, with what they assumed. */
export function perCurve<T>(compute: (curve: EllipticCurve) => T): (curve: EllipticCurve) => T {
  const keptNow = perRequest(() => new Map<string, { value: T; assumptions: ReadonlySet<Assumption> }>());
  return (curve) => {
    const [kept, key] = [keptNow(), curve.a.join()];
    const entry = kept.get(key) ?? trackingAssumptions(() => compute(curve));
    kept.set(key, entry);
    for (const oldest of kept.keys()) if (kept.size > CURVES_REMEMBERED) kept.delete(oldest);
    for (const assumption of entry.assumptions) assume(assumption);
    return entry.value;
  };
}

/** The prime powers in the discriminant. */
export const badFactors = perCurve(({ discriminant }) => curveFactors(discriminant));
