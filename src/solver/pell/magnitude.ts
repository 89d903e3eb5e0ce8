import { ceilDiv, compare, type Sign } from '../integers/arithmetic.js';
import type { Rational } from '../integers/rational.js';
import { isqrt } from '../integers/roots.js';
import type { Factor } from './compact-representation.js';

/** A positive real between low·10^exponent and high·10^exponent. Every operation rounds outward. */
export interface Magnitude {
  readonly low: bigint;
  readonly high: bigint;
  readonly exponent: bigint;
}

export const UNIT_MAGNITUDE: Magnitude = { low: 1n, high: 1n, exponent: 0n };

const lengthOf = (n: bigint): number => n.toString().length;

function rounded({ low, high, exponent }: Magnitude, digits: number): Magnitude {
  const excess = BigInt(Math.max(0, lengthOf(high) - digits));
  const scale = 10n ** excess;
  return { low: low / scale, high: ceilDiv(high, scale), exponent: exponent + excess };
}

export const timesMagnitude = (a: Magnitude, b: Magnitude, digits: number): Magnitude =>
  rounded({ low: a.low * b.low, high: a.high * b.high, exponent: a.exponent + b.exponent }, digits);

export function factorMagnitude({ x, y, divisor }: Factor, d: bigint, digits: number): Magnitude {
  // x + y√d can cancel down to 1/(|x| + |y|√d), so the extra places cover that and the divisor.
  const places = BigInt(digits + lengthOf(x) + lengthOf(y) + lengthOf(d) + lengthOf(divisor));
  const scale = 10n ** places;
  const root = isqrt(d * (y * scale) ** 2n);
  const low = x * scale + (y < 0n ? -root - 1n : root);
  return rounded({ low: low / divisor, high: ceilDiv(low + 1n, divisor), exponent: -places }, digits);
}

export const sqrtMagnitude = ({ p, q }: Rational, digits: number): Magnitude =>
  factorMagnitude({ x: 0n, y: 1n, divisor: q }, p * q, digits);

/** The order of two magnitudes, or undefined where they overlap. */
export function compareMagnitudes(a: Magnitude, b: Magnitude): Sign | undefined {
  const shift = a.exponent - b.exponent;
  if (a.low > 0n && shift >= lengthOf(b.high)) return 1;
  if (b.low > 0n && -shift >= lengthOf(a.high)) return -1;
  const [scaleA, scaleB] = shift > 0n ? [10n ** shift, 1n] : [1n, 10n ** -shift];
  const order = compare(a.low * scaleA, b.high * scaleB);
  return order !== 0 && order === compare(a.high * scaleA, b.low * scaleB) ? order : undefined;
}
