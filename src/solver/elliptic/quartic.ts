// Binary quartic forms g = au⁴ + bu³v + cu²v² + duv³ + ev⁴, and the elliptic curve that each curve y² = g covers.
// Source: Cremona, "Reduction of binary cubic and quartic forms", LMS J. Comput. Math. 2 (1999), §4.

import { assertDefined } from '../../errors.js';
import type { BinaryForm } from '../curves/thue.js';
import { formAt } from '../curves/thue.js';
import { abs, extendedGcd, gcdOf } from '../integers/arithmetic.js';
import type { Pair } from '../integers/quadratic.js';
import { Rational } from '../integers/rational.js';
import type { CurvePoint, EllipticCurve } from './curve.js';
import { curveWith, largestScale, pointAt } from './curve.js';

export function quarticInvariants([e = 0n, d = 0n, c = 0n, b = 0n, a = 0n]: BinaryForm): { i: bigint; j: bigint } {
  return {
    i: 12n * a * e - 3n * b * d + c * c,
    j: 72n * a * c * e + 9n * b * c * d - 27n * (a * d * d + b * b * e) - 2n * c ** 3n,
  };
}

export function hasRepeatedRoot(form: BinaryForm): boolean {
  const { i, j } = quarticInvariants(form);
  return 4n * i ** 3n === j * j;
}

/** The quartic covariant, whose leading coefficient is H = 8ac − 3b². */
export const hessianOf = ([e = 0n, d = 0n, c = 0n, b = 0n, a = 0n]: BinaryForm): BinaryForm => [
  8n * c * e - 3n * d * d,
  4n * (6n * b * e - c * d),
  2n * (24n * a * e + 3n * b * d - 2n * c * c),
  4n * (6n * a * d - b * c),
  8n * a * c - 3n * b * b,
];

/** R, the leading coefficient of the sextic covariant. */
export const seminvariantOf = ([, d = 0n, c = 0n, b = 0n, a = 0n]: BinaryForm): bigint =>
  b ** 3n + 8n * a * a * d - 4n * a * b * c;

/** The form at u·first + v·second. */
export function formOnBasis(form: BinaryForm, first: Pair, second: Pair): BinaryForm {
  const timesLinear = (f: readonly bigint[], low: bigint, high: bigint): bigint[] =>
    [...f, 0n].map((c, i) => c * low + (f[i - 1] ?? 0n) * high);
  let [sum, power] = [form.slice(-1), [1n]];
  for (const c of form.slice(0, -1).reverse()) {
    power = timesLinear(power, second.y, first.y);
    sum = timesLinear(sum, second.x, first.x).map((term, i) => term + c * (power[i] ?? 0n));
  }
  return sum;
}

/** A pair that makes a basis of determinant 1 after this coprime one. */
export function partnerOf({ x, y }: Pair): Pair {
  const { u, v } = extendedGcd(x, y);
  return { x: -v, y: u };
}

/** A quartic with its curve. Its invariants are I = scale⁴·c₄ and J = 2·scale⁶·c₆. */
export interface Covering {
  readonly form: BinaryForm;
  readonly curve: EllipticCurve;
  readonly scale: Rational;
}

/** The quartic, which has no repeated root, with the minimal model of its Jacobian. */
export function coveringOf(form: BinaryForm): Covering {
  const { i, j } = quarticInvariants(form);
  // These are the invariants of y² = x³ − 27Ix − 27J.
  const [c4, c6] = [1296n * i, 23328n * j];
  const u = largestScale({ c4, c6 });
  return { form, curve: assertDefined(curveWith(c4 / u ** 4n, c6 / u ** 6n)), scale: Rational.of(u, 6n) };
}

/** The x of the point of the curve that lies under (u : v), as a quotient of two quartic forms. */
export function coveringMap({ form, curve, scale }: Covering): { top: BinaryForm; bottom: BinaryForm } {
  const { p, q } = scale.squared();
  const top = hessianOf(form).map((h, i) => -q * h - 4n * p * curve.b2 * (form[i] ?? 0n));
  const bottom = form.map((c) => 48n * p * c);
  const common = gcdOf([...top, ...bottom]);
  return { top: top.map((c) => c / common), bottom: bottom.map((c) => c / common) };
}

/** The point of the curve, up to sign, under a pair at which the quartic is a square. */
export function pointUnder(covering: Covering, pair: Pair): CurvePoint {
  const { top, bottom } = coveringMap(covering);
  const denominator = formAt(bottom, pair);
  return denominator === 0n
    ? 'infinity'
    : assertDefined(pointAt(covering.curve, Rational.of(formAt(top, pair), denominator)));
}

export const sizeOfForm = (form: BinaryForm): bigint => form.reduce((sum, c) => sum + abs(c), 0n);
