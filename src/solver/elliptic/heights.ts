// Canonical heights. The height of x = X/Z is log max(|X|, |Z|), and the canonical height is the limit of that at 2ⁿP
// over 4ⁿ. Source: Müller and Stoll, "Computing canonical heights on elliptic curves in quasi-linear time",
// LMS J. Comput. Math. 19 (2016).

import type { BinaryForm } from '../curves/thue.js';
import { formAt } from '../curves/thue.js';
import { abs, bitLength, gcd, lnOf, max } from '../integers/arithmetic.js';
import type { Pair } from '../integers/quadratic.js';
import { reduceMod } from '../integers/quadratic.js';
import { floorFrom, iroot, isqrt } from '../integers/roots.js';
import { addPolynomials } from '../polynomials/finite-field.js';
import type { Univariate } from '../polynomials/univariate.js';
import { countRealRoots, multiplyPolynomials } from '../polynomials/univariate.js';
import type { CurvePoint, EllipticCurve, FinitePoint } from './curve.js';
import { addPoints, badFactors } from './curve.js';
import { sizeOfForm } from './quartic.js';

const DOUBLINGS = 18;
/** Each term of the series is below 2,000 for a curve within the limits, so the terms left out add up to less than this. */
export const HEIGHT_ERROR = 1e-7;

/** The two forms that give X and Z of a doubled point. Their resultant is Δ². */
export const doublingForms = ({ b2, b4, b6, b8 }: EllipticCurve): [BinaryForm, BinaryForm] => [
  [-b8, -2n * b6, -b4, 0n, 1n],
  [b6, 2n * b4, b2, 4n, 0n],
];

const sizeOfPair = ({ x, y }: Pair): bigint => max(abs(x), abs(y));

/** The same ratio, rounded to so many bits. */
export function roundedRatio(pair: Pair, bits: number): Pair {
  const shift = BigInt(bitLength(sizeOfPair(pair)) - bits);
  return { x: pair.x >> shift, y: pair.y >> shift };
}

/**
 * Bits that leave a rounding without effect. Doubling magnifies distances along the curve by 2, and a rounding of x
 * moves a point by at most its square root, times a constant that this covers many times over.
 */
export const workingBits = (curve: EllipticCurve): number =>
  256 + 8 * bitLength(sizeOfForm(doublingForms(curve).flat()));

export function canonicalHeight(curve: EllipticCurve, point: CurvePoint): number {
  if (point === 'infinity') return 0;
  const [top, bottom] = doublingForms(curve);
  const doubled = (pair: Pair): Pair => ({ x: formAt(top, pair), y: formAt(bottom, pair) });
  const [bits, bad] = [workingBits(curve), curve.discriminant ** 2n];
  const start = { x: point.x.p, y: point.x.q };
  let [height, real, residues, modulus] = [
    lnOf(sizeOfPair(start)),
    roundedRatio(start, bits),
    start,
    bad ** BigInt(DOUBLINGS),
  ];
  // Once nothing cancels, the point is on the smooth part modulo every prime, and so are its multiples.
  for (let n = 1, common = 0n; n <= DOUBLINGS; n++) {
    if (common !== 1n) {
      const next = doubled(reduceMod(residues, modulus));
      common = gcd(gcd(bad, next.x % bad), next.y % bad);
      [residues, modulus] = [{ x: next.x / common, y: next.y / common }, modulus / bad];
    }
    const image = doubled(real);
    height += (lnOf(sizeOfPair(image)) - 4 * lnOf(sizeOfPair(real)) - lnOf(common)) / 4 ** n;
    real = roundedRatio(image, bits);
  }
  return height;
}

/** The matrix of the pairing that the canonical height gives. */
export function heightMatrix(curve: EllipticCurve, points: readonly FinitePoint[]): number[][] {
  const own = points.map((point) => canonicalHeight(curve, point));
  const lower = points.map((first, i) =>
    points
      .slice(0, i)
      .map(
        (second, k) => (canonicalHeight(curve, addPoints(curve, first, second)) - (own[i] ?? 0) - (own[k] ?? 0)) / 2,
      ),
  );
  return own.map((height, i) => own.map((_, k) => (i === k ? height : (lower[Math.max(i, k)]?.[Math.min(i, k)] ?? 0))));
}

/** The canonical height exceeds the height of x by at most this. */
export const heightExcess = (curve: EllipticCurve): number =>
  Math.max(...doublingForms(curve).map((form) => lnOf(sizeOfForm(form)))) / 3;

/**
 * With N = √(X² + (scale·Z)²), the canonical height is at least log N − loss. Doubling takes N to at least εN⁴, which
 * Sturm's theorem proves, and a prime p cancels at most a quarter of its power in Δ, or nothing where that power is p.
 * Source: Cremona, Prickett and Siksek, J. Number Theory 116 (2006).
 */
export function heightLoss(curve: EllipticCurve): { scale: number; loss: number } {
  const scale = 1n + max(isqrt(abs(curve.c4) / 48n), iroot(abs(curve.c6) / 864n, 3));
  const square = (f: Univariate): Univariate => multiplyPolynomials(f, f);
  const [top, bottom] = doublingForms(curve);
  const after = addPolynomials(square(top), square(bottom), scale * scale);
  const before = square(square([scale * scale, 0n, 1n]));
  const holds = (k: bigint): boolean =>
    k > 0n &&
    countRealRoots(
      addPolynomials(
        after.map((c) => c << (2n * k)),
        before,
        -1n,
      ),
    ) === 0;
  const halvings = Number(floorFrom(1n, holds)) + 1;
  const cancelled = badFactors(curve).reduce((sum, { p, e }) => sum + (e > 1 ? e * lnOf(p) : 0), 0);
  return { scale: Number(scale), loss: (halvings * Math.LN2) / 3 + cancelled / 4 };
}
