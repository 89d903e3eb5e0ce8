import { limitError } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import type { Reduced } from './half-gcd.js';
import { lehmerMatrix, lengthBelow, reducedByTop } from './half-gcd.js';
import { longModPow } from './modular-power.js';

export type Sign = -1 | 0 | 1;

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);
export const compare = (a: bigint, b: bigint): Sign => (a < b ? -1 : a > b ? 1 : 0);
export const signOf = (n: bigint): Sign => compare(n, 0n);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);

/** The residue from 0 to m − 1, for m > 0. */
export function mod(a: bigint, m: bigint): bigint {
  const remainder = a % m;
  return remainder < 0n ? remainder + m : remainder;
}

export function floorDiv(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

export const ceilDiv = (a: bigint, b: bigint): bigint => -floorDiv(-a, b);

/** The integer nearest a/b; a half rounds up. */
export const roundDiv = (a: bigint, b: bigint): bigint => floorDiv(2n * a + b, 2n * b);

const WORTH_LEHMER = 1n << 256n;
const WORTH_HALVING = 1n << 20_000n;

/** Euclid's algorithm on a ≥ b until b is short, many steps at a time. `apply` is told the matrix of each batch. */
function shortened(first: bigint, second: bigint, apply?: (matrix: Reduced['matrix']) => void): [bigint, bigint] {
  let [a, b] = [first, second];
  for (let bits = bitLength(a); b > WORTH_LEHMER; bits = lengthBelow(a, bits + 8)) {
    checkpoint('Cancelling common factors');
    const isLong = b > WORTH_HALVING && b >> BigInt(bits - (bits >> 3)) > 0n;
    const next = isLong ? reducedByTop(a, b, bits, bits >> 1) : undefined;
    const [p, q, r, s] = next?.matrix ?? lehmerMatrix(a, b, bits);
    [a, b] = next ? [next.a, next.b] : [p * a + q * b, r * a + s * b];
    apply?.([p, q, r, s]);
  }
  return [a, b];
}

export function gcd(first: bigint, second: bigint): bigint {
  let a = max(abs(first), abs(second));
  let b = min(abs(first), abs(second));
  if (b > WORTH_LEHMER) [a, b] = shortened(a, b);
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

export const gcdOf = (values: readonly bigint[]): bigint => values.reduce(gcd, 0n);
export const lcmOf = (values: readonly bigint[]): bigint => values.reduce((a, b) => abs((a / gcd(a, b)) * b), 1n);

/** g = gcd(a, b) with u·a + v·b = g: the kuṭṭaka. */
export function extendedGcd(a: bigint, b: bigint): { g: bigint; u: bigint; v: bigint } {
  if (abs(a) > WORTH_LEHMER && abs(b) > WORTH_LEHMER) return longExtendedGcd(a, b);
  let [g, next, u, nextU] = [a, b, 1n, 0n];
  while (next !== 0n) {
    const quotient = g / next;
    [g, next, u, nextU] = [next, g - quotient * next, nextU, u - quotient * nextU];
  }
  if (g < 0n) [g, u] = [-g, -u];
  return { g, u, v: b === 0n ? 0n : (g - u * a) / b };
}

/** The same for long numbers. Going back through the batches keeps the long products few. */
function longExtendedGcd(a: bigint, b: bigint): { g: bigint; u: bigint; v: bigint } {
  const isSwapped = abs(a) < abs(b);
  const batches: Reduced['matrix'][] = [];
  const last = extendedGcd(...shortened(max(abs(a), abs(b)), min(abs(a), abs(b)), (matrix) => batches.push(matrix)));
  const [large, small] = batches.reduceRight(
    ([x, y], [p, q, r, s]): [bigint, bigint] => [x * p + y * r, x * q + y * s],
    [last.u, last.v],
  );
  const [u, v] = [BigInt(signOf(a)) * (isSwapped ? small : large), BigInt(signOf(b)) * (isSwapped ? large : small)];
  const shift = 2n * abs(u) * last.g > abs(b) ? roundDiv(u * last.g, b) : 0n;
  return shift === 0n ? { g: last.g, u, v } : { g: last.g, u: u - shift * (b / last.g), v: v + shift * (a / last.g) };
}

export function modInverse(a: bigint, m: bigint): bigint | undefined {
  const { g, u } = extendedGcd(mod(a, m), m);
  return g === 1n ? mod(u, m) : undefined;
}

const WORTH_WINDOWS = 1n << 96n;

export function modPow(base: bigint, exponent: bigint, m: bigint): bigint {
  const reduced = mod(base, m);
  if (exponent > WORTH_WINDOWS) return longModPow(reduced, exponent, m);
  let result = 1n % m;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % m;
    if (bit === '1') result = (result * reduced) % m;
  }
  return result;
}

/** Halves of equal length keep the products short. */
export function productOfList(factors: readonly bigint[], from = 0, to = factors.length): bigint {
  if (to - from > 8)
    return productOfList(factors, from, (from + to) >> 1) * productOfList(factors, (from + to) >> 1, to);
  return factors.slice(from, to).reduce((a, b) => a * b, 1n);
}

export function bitLength(n: bigint): number {
  if (n === 0n) return 0;
  const hex = abs(n).toString(16);
  return 4 * hex.length - 4 + (32 - Math.clz32(Number.parseInt(hex.charAt(0), 16)));
}

/** ln |n| to about 15 significant digits, for integers of any size. */
export function lnOf(n: bigint): number {
  const rounded = Math.abs(Number(n));
  if (Number.isFinite(rounded)) return Math.log(rounded);
  const shift = bitLength(n) - 64;
  return Math.log(Number(abs(n) >> BigInt(shift))) + shift * Math.LN2;
}

/** The number of decimal digits to within one, for budgets. */
export const roughDigits = (n: bigint): number => (n === 0n ? 1 : lnOf(n) / Math.LN10 + 1);

/** n = p^exponent · rest, with rest not divisible by p. n must not be 0. */
export function removeFactor(n: bigint, p: bigint): { exponent: number; rest: bigint } {
  if (n % p !== 0n) return { exponent: 0, rest: n };
  const { exponent, rest } = removeFactor(n / p, p * p);
  return rest % p === 0n ? { exponent: 2 * exponent + 2, rest: rest / p } : { exponent: 2 * exponent + 1, rest };
}

export function requireDigits(n: bigint, name: string, most: number = LIMITS.operandDigits): void {
  if (roughDigits(n) > most && abs(n) >= 10n ** BigInt(most)) {
    throw limitError(`${name} may have at most ${grouped(most)} digits.`);
  }
}

export function powerBy<T>(base: T, exponent: bigint, one: T, times: (a: T, b: T) => T): T {
  let result = one;
  for (const bit of exponent.toString(2)) {
    result = times(result, result);
    if (bit === '1') result = times(result, base);
  }
  return result;
}

/** The largest integer up to `ceiling` that is congruent to `value`. */
export const largestBelow = (value: bigint, modulus: bigint, ceiling: bigint): bigint =>
  ceiling - mod(ceiling - value, modulus);

export function requireValueDigits(digits: number, most: number = LIMITS.valueDigits): void {
  if (!(digits <= most)) throw limitError(`That has more than ${grouped(most)} digits.`);
}
