import { decimal } from '../solver/decimal/decimal.js';
import type { LogNumber } from '../solver/fractions/convergents.js';
import type { Enclosure } from '../solver/fractions/terms.js';
import type { Sign } from '../solver/integers/arithmetic.js';
import { abs, ceilDiv, floorDiv, roundDiv, signOf } from '../solver/integers/arithmetic.js';
import type { Fraction } from '../solver/polynomials/univariate.js';

/** Two significant digits, as in -1.3e-7. `round` is Math.ceil for a bound. */
export function scientific({ sign, log10 }: LogNumber, round = Math.round): string {
  if (sign === 0) return '0';
  let exponent = Math.floor(log10);
  let tenths = round(10 ** (log10 - exponent + 1) - 1e-9);
  if (tenths === 100) [tenths, exponent] = [10, exponent + 1];
  return `${sign < 0 ? '-' : ''}${(tenths / 10).toFixed(1)}${exponent === 0 ? '' : `e${exponent}`}`;
}

/** A fraction rounded to significant digits: to the nearest, or down or up. */
export function approximateText({ p, q }: Fraction, digits = 15, direction: Sign = 0): string {
  if (p === 0n) return '0';
  const shift = digits + 2 - (decimal(abs(p)).length - decimal(q).length);
  const [top, bottom] = shift >= 0 ? [abs(p) * 10n ** BigInt(shift), q] : [abs(p), q * 10n ** BigInt(-shift)];
  const dropped = String(top / bottom).length - digits;
  const round = direction === 0 ? roundDiv : direction === signOf(p) ? ceilDiv : floorDiv;
  const text = String(round(top, bottom * 10n ** BigInt(dropped)));
  const whole = text.length + dropped - shift;
  const sign = p < 0n ? '-' : '';
  const pointed = (before: string, after: string): string => `${sign}${before}.${after}`.replace(/\.?0*$/, '');
  if (whole > digits || whole < -4) return `${pointed(text.charAt(0), text.slice(1))}e${whole - 1}`;
  return whole > 0 ? pointed(text.slice(0, whole), text.slice(whole)) : pointed('0', '0'.repeat(-whole) + text);
}

/** The most binary places that are worked out only to show a number that is very near 0. */
const MOST_SHOWN_BITS = 2 ** 16;

/**
 * Significant digits that both ends of an enclosure round to, from ever narrower ones: fewer where the number lies on
 * a rounding boundary or is tiny. It is "0" where not even the first is settled within `mostBits` binary places.
 */
export function settledText(enclose: (bits: number) => Enclosure, digits = 15, mostBits = MOST_SHOWN_BITS): string {
  for (let bits = 256; ; bits = Math.min(4 * bits, mostBits)) {
    const { low, high } = enclose(bits);
    const shared = (count: number): string | undefined => {
      const text = approximateText(low, count);
      return text === approximateText(high, count) ? text : undefined;
    };
    const settled = shared(digits) ?? (shared(2 * digits) && shared(digits - 1));
    if (settled) return settled;
    if (bits < mostBits) continue;
    return Array.from({ length: digits }, (_, dropped) => shared(digits - dropped)).find(Boolean) ?? '0';
  }
}

/** "low to high", rounded outward to enough digits to show the width, up to 60. */
export function spanText({ low, high }: Enclosure, least = 12): string {
  const differsAt = (digits: number): boolean => approximateText(low, digits - 2) !== approximateText(high, digits - 2);
  const digits = [least, 12, 24, 42].find(differsAt) ?? 60;
  // An end that is a short decimal has been moved outward by rounding, far beyond the digits shown.
  const end = (value: Fraction, direction: Sign): string =>
    approximateText(value, digits) === approximateText(value, 100)
      ? approximateText(value, digits)
      : approximateText(value, digits, direction);
  return `${end(low, -1)} to ${end(high, 1)}`;
}
