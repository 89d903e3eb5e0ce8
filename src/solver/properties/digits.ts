import { assertDefined, inputError } from '../../errors.js';
import { decimal } from '../decimal/decimal.js';
import { abs, modPow, removeFactor, requireDigits, signOf } from '../integers/arithmetic.js';
import type { Rational } from '../integers/rational.js';
import { multiplicativeOrder } from '../modular/order.js';

/** Long numbers are converted by the runtime, which has these bases. */
const LARGEST_QUICK_BASE = 36n;

const ZERO_CODE = '0'.charCodeAt(0);

function requireBase(base: bigint): void {
  if (base < 2n) throw inputError('A base is at least 2.');
}

/** The digits of |n|, from the highest place down. 0 has the one digit 0. */
export function digitsOf(n: bigint, base = 10n): bigint[] {
  requireBase(base);
  if (base <= LARGEST_QUICK_BASE && abs(n) > base ** 40n)
    return [...writtenInBase(abs(n), Number(base))].map((digit) => BigInt(Number.parseInt(digit, 36)));
  requireDigits(n, 'A number in so large a base');
  const digits = [];
  for (let rest = abs(n); rest > 0n || digits.length === 0; rest /= base) digits.push(rest % base);
  return digits.reverse();
}

/** With capital letters for the digits past 9. */
export const writtenInBase = (n: bigint, base: number): string =>
  base === 10 ? decimal(n) : n.toString(base).toUpperCase();

/** The number with these digits. Halves of equal length keep the products short. */
function fromDigits(digits: readonly bigint[], base: bigint): bigint {
  if (digits.length <= 64) return digits.reduce((all, digit) => all * base + digit, 0n);
  const low = digits.length >> 1;
  return fromDigits(digits.slice(0, -low), base) * base ** BigInt(low) + fromDigits(digits.slice(-low), base);
}

/** The same for digits that were typed. Each must fit the base, and the first of several is not 0. */
export function numeralValue(base: bigint, ...digits: bigint[]): bigint {
  requireBase(base);
  if (digits.some((digit) => digit < 0n || digit >= base))
    throw inputError('Each digit must be at least 0 and less than the base.');
  if (digits.length > 1 && digits[0] === 0n) throw inputError('The first digit of a number is not 0.');
  return fromDigits(digits, base);
}

export const reversedDigits = (n: bigint, base = 10n): bigint =>
  BigInt(signOf(n)) * fromDigits(digitsOf(n, base).reverse(), base);

export const digitCount = (n: bigint, base = 10n): bigint =>
  BigInt(base === 10n ? decimal(abs(n)).length : digitsOf(n, base).length);

export function digitSum(n: bigint, base = 10n): bigint {
  if (base !== 10n) return digitsOf(n, base).reduce((a, b) => a + b);
  const text = decimal(abs(n));
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum += text.charCodeAt(at) - ZERO_CODE;
  return BigInt(sum);
}

export const digitProduct = (n: bigint, base = 10n): bigint => {
  const digits = digitsOf(n, base);
  return digits.includes(0n)
    ? 0n
    : [...new Set(digits)].reduce(
        (all, digit) => all * digit ** BigInt(digits.filter((each) => each === digit).length),
        1n,
      );
};

export const leadingDigit = (n: bigint, base = 10n): bigint => assertDefined(digitsOf(n, base)[0]);

export const distinctDigits = (n: bigint, base = 10n): bigint => BigInt(new Set(digitsOf(n, base)).size);

/** How many of the digits of n in a base are among those given. */
export const digitsAmong = (n: bigint, base: bigint, ...wanted: bigint[]): bigint =>
  BigInt(digitsOf(n, base).filter((digit) => wanted.includes(digit)).length);

/** The k-th digit after the decimal point of |x|. */
export function decimalPlace({ p, q }: Rational, k: bigint): bigint {
  if (k < 1n) throw inputError('The places after the point are counted from 1.');
  return (((abs(p) * modPow(10n, k - 1n, q)) % q) * 10n) / q;
}

/** The length of the block that repeats in the decimals of x, or 0 where they end. */
export function decimalPeriod({ q }: Rational): bigint {
  const { rest } = removeFactor(removeFactor(q, 2n).rest, 5n);
  return rest === 1n ? 0n : multiplicativeOrder(10n, rest);
}
