import { assertDefined } from '../../errors.js';
import { extractSquare } from '../factoring/factorize.js';
import { gcd, gcdOf } from '../integers/arithmetic.js';
import { ONE } from '../integers/quadratic.js';
import { Rational } from '../integers/rational.js';
import type { Univariate } from '../polynomials/univariate.js';
import { degreeOf, leadingOf, shiftPolynomial } from '../polynomials/univariate.js';
import type { EllipticCurve } from './curve.js';
import { curveWith, largestScale } from './curve.js';
import { formOnBasis, quarticInvariants, seminvariantOf } from './quartic.js';

/** A curve with a polynomial in t, which is the x of an integer point wherever some cubic or quartic in t is a square. */
export interface WholeModel {
  readonly curve: EllipticCurve;
  readonly abscissa: Univariate;
  /** The polynomial is to be divided by this, as t(t + 1) is by 2. */
  readonly divisor: bigint;
}

/** For a cubic without repeated roots. With X = at, a² times the cubic is monic in X. The curve is then made as small as keeps X whole. */
function cubicModel(cubic: Univariate): WholeModel {
  const [, , b = 0n, a = 0n] = cubic;
  const { i, j } = quarticInvariants([...cubic, 0n]);
  const [c4, c6] = [16n * i, 32n * j];
  // Every model has 12x + b₂ = (12at + 4b)/u².
  const keepsWhole = (u: bigint, { b2 }: EllipticCurve): boolean =>
    a % (u * u) === 0n && (4n * b - b2 * u * u) % (12n * u * u) === 0n;
  const u = largestScale({ c4, c6 }, keepsWhole);
  const curve = assertDefined(curveWith(c4 / u ** 4n, c6 / u ** 6n));
  return { curve, abscissa: [((4n * b) / (u * u) - curve.b2) / 12n, a / (u * u)], divisor: 1n };
}

/**
 * A quartic that is symmetric about an axis is a quadratic q in the square s of a linear term. Where it is a square, so
 * is the cubic s·q(s).
 */
function symmetricModel(quartic: Univariate): WholeModel | undefined {
  if (seminvariantOf(quartic) !== 0n) return undefined;
  const { p, q } = Rational.of(quartic[3] ?? 0n, 4n * leadingOf(quartic));
  const [e = 0n, , c = 0n, , a = 0n] = formOnBasis(quartic, ONE, { x: -p, y: q });
  // The square of qt + p is p² plus a multiple of this step, and counting in such steps makes the curve smaller.
  const step = gcd(2n * q * q, q * q + 2n * p * q);
  const cubic = shiftPolynomial([0n, e, c, a], p * p).map((each, i) => each * step ** BigInt(i));
  const { curve, abscissa } = cubicModel(cubic.map((each) => each / extractSquare(gcdOf(cubic)).outside ** 2n));
  const [shift = 0n, slope = 0n] = abscissa;
  const scaled = [shift * step, 2n * p * q * slope, q * q * slope];
  const common = gcdOf([...scaled, step]);
  return { curve, abscissa: scaled.map((each) => each / common), divisor: step / common };
}

/** Undefined for a quartic without symmetry, whose whole x do not give integer points. */
export const wholeModel = (f: Univariate): WholeModel | undefined =>
  degreeOf(f) === 3 ? cubicModel(f) : symmetricModel(f);
