// Descent by 2-isogeny. On y² = x(x² + ax + b), x is d times a square for a squarefree divisor d of b, and then
// du⁴ + au²v² + (b/d)v⁴ is a square. Source: Silverman and Tate, Rational Points on Elliptic Curves, §3.5-6.

import { assertDefined, limitError, verify } from '../../errors.js';
import { checkpoint } from '../control.js';
import type { BinaryForm } from '../curves/thue.js';
import type { Pair } from '../integers/quadratic.js';
import { Rational } from '../integers/rational.js';
import { shiftPolynomial } from '../polynomials/univariate.js';
import { BinarySpan } from './binary-span.js';
import type { CurvePoint, EllipticCurve, FinitePoint } from './curve.js';
import { pointAt } from './curve.js';
import type { Place } from './local.js';
import { badPlaces, localPoint, squareClassAt } from './local.js';

export interface DivisorClass {
  readonly divisor: bigint;
  /** Its sign and its primes, as bits. */
  readonly bits: bigint;
  readonly form: BinaryForm;
  /** Where the form is never a square. */
  readonly failsAt: Place | undefined;
}

/** One of the two curves y² = x(x² + ax + b). */
export interface IsogenySide {
  readonly a: bigint;
  readonly b: bigint;
  readonly classes: readonly DivisorClass[];
  /** The classes with points at every place are 2 to this power. */
  readonly dimension: number;
}

export interface Isogeny {
  /** The curve itself, whose x is `stretch` times the distance from `origin`, and then its partner. */
  readonly sides: readonly [IsogenySide, IsogenySide];
  readonly origin: Rational;
  readonly stretch: bigint;
  readonly upper: number;
}

const MOST_PRIMES = 14;

function sideOf(a: bigint, b: bigint, places: readonly Place[]): IsogenySide {
  const factors = [-1n, ...places.flatMap((place) => (place !== 'real' && b % place === 0n ? [place] : []))];
  if (factors.length > MOST_PRIMES) throw limitError('The discriminant of that curve has too many prime factors.');
  // At each place the verdict depends only on the class of d modulo squares.
  const verdicts = new Map<string, boolean>();
  const divisors = [1n];
  for (const factor of factors) divisors.push(...divisors.map((divisor) => divisor * factor));
  const classes = divisors.map((divisor, index) => {
    checkpoint('Descending');
    const form = [b / divisor, 0n, a, 0n, divisor];
    const failsAt = places.find((place) => {
      const key = `${place} ${squareClassAt(divisor, place)}`;
      verdicts.set(key, verdicts.get(key) ?? localPoint(form, place) !== undefined);
      return !verdicts.get(key);
    });
    return { divisor, bits: BigInt(index), form, failsAt };
  });
  const soluble = classes.filter(({ failsAt }) => failsAt === undefined);
  const { dimension } = new BinarySpan(soluble.map(({ bits }) => bits));
  verify(soluble.length === 2 ** dimension, 'the divisors make a group');
  return { a, b, classes, dimension };
}

/** The descent by the isogeny whose kernel is this point of order 2. */
export function descendByIsogeny(curve: EllipticCurve, { x: origin }: FinitePoint): Isogeny {
  const [, linear = 0n, square = 0n] = shiftPolynomial(
    [16n * curve.b6, 8n * curve.b4, curve.b2, 1n],
    origin.times(4n).p,
  );
  const shrink = square % 4n === 0n && linear % 16n === 0n ? 4n : 1n;
  const [a, b, places] = [square / shrink, linear / shrink ** 2n, badPlaces(curve)];
  const sides = [sideOf(a, b, places), sideOf(-2n * a, a * a - 4n * b, places)] as const;
  return { sides, origin, stretch: 4n / shrink, upper: sides[0].dimension + sides[1].dimension - 2 };
}

/** The point of the curve, up to sign, from a rational point of one side with this x. */
export function pointFromSide(
  curve: EllipticCurve,
  isogeny: Isogeny,
  side: IsogenySide,
  { x: top, y: bottom }: Pair,
): CurvePoint {
  const isPartner = side !== isogeny.sides[0];
  if (bottom === 0n || (isPartner && top === 0n)) return 'infinity';
  const own = Rational.of(top, bottom);
  const x = isPartner ? own.plus(side.a).plus(Rational.of(side.b).over(own)).over(4n) : own;
  return assertDefined(pointAt(curve, x.over(isogeny.stretch).plus(isogeny.origin)));
}
