// The Baillie-PSW primality test: a strong test to base 2, then a strong Lucas test, whose pseudoprimes seem never to
// coincide. Source: Baillie and Wagstaff, "Lucas pseudoprimes", Math. Comp. 35 (1980).

import { checkpoint } from '../control.js';
import { abs, mod, modPow, removeFactor } from './arithmetic.js';
import { isSquare } from './roots.js';

export function primesUpTo(bound: number): number[] {
  const composite = new Uint8Array(bound + 1);
  const primes: number[] = [];
  for (let n = 2; n <= bound; n++) {
    if (composite[n]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple <= bound; multiple += n) composite[multiple] = 1;
  }
  return primes;
}

/** The Jacobi symbol (a/n) for odd n > 0. */
export function jacobi(a: bigint, n: bigint): number {
  let top = mod(a, n);
  let bottom = n;
  let result = 1;
  while (top !== 0n) {
    for (; (top & 1n) === 0n; top >>= 1n) {
      if ((bottom & 7n) === 3n || (bottom & 7n) === 5n) result = -result;
    }
    if ((top & bottom & 3n) === 3n) result = -result;
    [top, bottom] = [bottom % top, top];
  }
  return bottom === 1n ? result : 0;
}

export function passesMillerRabinBaseTwo(n: bigint): boolean {
  const { exponent, rest } = removeFactor(n - 1n, 2n);
  let power = modPow(2n, rest, n);
  if (power === 1n) return true;
  for (let squarings = 0; squarings < exponent; squarings++) {
    if (power === n - 1n) return true;
    power = (power * power) % n;
  }
  return false;
}

/** The strong Lucas test with Selfridge's parameters, for odd n that is not a square. */
function passesLucas(n: bigint): boolean {
  let d = 5n;
  for (let symbol = jacobi(d, n); symbol !== -1; symbol = jacobi(d, n)) {
    if (symbol === 0 && abs(d) !== n) return false;
    d = d > 0n ? -d - 2n : 2n - d;
  }
  const q = (1n - d) / 4n;
  const half = (value: bigint): bigint => mod((value & 1n ? value + n : value) >> 1n, n);
  const { exponent, rest } = removeFactor(n + 1n, 2n);
  let [u, v, qPower] = [0n, 2n, 1n];
  let steps = 0;
  for (const bit of rest.toString(2)) {
    [u, v, qPower] = [(u * v) % n, mod(v * v - 2n * qPower, n), (qPower * qPower) % n];
    if (bit === '1') [u, v, qPower] = [half(u + v), half(d * u + v), (qPower * q) % n];
    if (++steps % 128 === 0) checkpoint('Testing for a prime');
  }
  if (u === 0n) return true;
  for (let squarings = 0; squarings < exponent; squarings++) {
    if (v === 0n) return true;
    [v, qPower] = [mod(v * v - 2n * qPower, n), (qPower * qPower) % n];
  }
  return false;
}

const TINY_PRIMES = primesUpTo(100).map(BigInt);

/** The Baillie-PSW test. No composite is known to pass it, and none below 2^64 does. */
export function isProbablePrime(n: bigint): boolean {
  if (n < 2n) return false;
  const divisor = TINY_PRIMES.find((p) => n % p === 0n);
  if (divisor !== undefined) return n === divisor;
  return n < 10_000n || (passesMillerRabinBaseTwo(n) && !isSquare(n) && passesLucas(n));
}

/** A published computation shows that every number below this that passes the test is prime. */
export const TEST_IS_PROOF_BELOW = 2n ** 64n;

/** The offsets from `start`, below `length`, of the numbers that none of the primes divides. */
export function unsievedOffsets(start: bigint, length: number, primes: readonly number[]): number[] {
  const isCrossed = new Uint8Array(length);
  for (const [index, p] of primes.entries()) {
    if (index % 16_384 === 0) checkpoint('Sieving out small factors');
    for (let at = (p - Number(start % BigInt(p))) % p; at < length; at += p) isCrossed[at] = 1;
  }
  const offsets: number[] = [];
  for (let at = 0; at < length; at++) if (isCrossed[at] === 0) offsets.push(at);
  return offsets;
}
