import { abs, bitLength, lnOf, modPow } from './arithmetic.js';

const EXACT_IN_DOUBLES = 2n ** 52n;

/** ⌊√n⌋ for n ≥ 0. */
export function isqrt(n: bigint): bigint {
  // Below 2^52 the correctly rounded root never reaches the next integer.
  if (n < EXACT_IN_DOUBLES) return BigInt(Math.floor(Math.sqrt(Number(n))));
  const shift = BigInt((bitLength(n) >> 2) - 1);
  const estimate = (isqrt(n >> (2n * shift)) + 1n) << shift;
  let root = (estimate + n / estimate) >> 1n;
  while (root * root > n) root--;
  return root;
}

const WORTH_RESIDUES = 1n << 4000n;
/** Primes too large to divide a factorial that can be written out. */
const WITNESSES = [7n, 9n, 21n, 33n, 87n, 93n, 97n, 103n, 123n, 181n].map((offset) => 10n ** 9n + offset);

/** By Euler's criterion, this rules out all but one in a thousand of the numbers that are no squares. */
const isSquareModuloEach = (n: bigint): boolean => WITNESSES.every((p) => modPow(n, p >> 1n, p) !== p - 1n);

export function exactSqrt(n: bigint): bigint | undefined {
  if (n < 0n || (n > WORTH_RESIDUES && !isSquareModuloEach(n))) return undefined;
  const root = isqrt(n);
  return root * root === n ? root : undefined;
}

export const isSquare = (n: bigint): boolean => exactSqrt(n) !== undefined;

/** The integer part of the k-th root of n ≥ 0. */
export function iroot(n: bigint, k: number): bigint {
  if (k === 2) return isqrt(n);
  if (n < 2n || k === 1) return n;
  const index = BigInt(k);
  const shift = BigInt(Math.floor(bitLength(n) / k / 2));
  // Newton's iteration falls to the root from any start above it.
  let root =
    shift < 16n
      ? BigInt(Math.ceil(Math.exp(lnOf(n) / k) * (1 + 1e-9)))
      : (iroot(n >> (shift * index), k) + 1n) << shift;
  for (;;) {
    const next = ((index - 1n) * root + n / root ** (index - 1n)) / index;
    if (next >= root) return root;
    root = next;
  }
}

export function exactRoot(n: bigint, k: number): bigint | undefined {
  if (n < 0n && k % 2 === 0) return undefined;
  const root = iroot(abs(n), k);
  if (root ** BigInt(k) !== abs(n)) return undefined;
  return n < 0n ? -root : root;
}

/** The largest integer that is not above a threshold, by doubling steps from a guess and then halving. */
export function floorFrom(guess: bigint, isAbove: (t: bigint) => boolean): bigint {
  let [low, high] = [guess, guess + 1n];
  for (let step = 1n; isAbove(low); step *= 2n) [low, high] = [low - step, low];
  for (let step = 1n; !isAbove(high); step *= 2n) [low, high] = [high, high + step];
  while (high - low > 1n) {
    const middle = (low + high) >> 1n;
    if (isAbove(middle)) high = middle;
    else low = middle;
  }
  return low;
}
