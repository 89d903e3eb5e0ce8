// The number of primes up to x, by Legendre's recurrence: sieving by p removes, below each quotient x/k, as many numbers
// as were left below x/kp. Only about 2√x quotients occur. All values stay below 2⁵³, so they are exact.

import { inputError, limitError } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import { abs, lnOf, signOf } from '../integers/arithmetic.js';
import { primesUpTo } from '../integers/primes.js';
import { isqrt } from '../integers/roots.js';
import { lazy } from '../lazy.js';
import { neighbouringPrime } from './primality.js';

const SMALL_PRIMES = lazy(() => primesUpTo(100_000));

function countUpTo(x: number): number {
  const root = Number(isqrt(BigInt(x)));
  const quotient = (a: number, b: number): number => (a - (a % b)) / b;
  // What is left up to v, and up to x/k.
  const small = Float64Array.from({ length: root + 1 }, (_, v) => v - 1);
  const large = Float64Array.from({ length: root + 1 }, (_, k) => quotient(x, k || 1) - 1);
  for (const [before, p] of primesUpTo(root).entries()) {
    checkpoint('Counting primes');
    for (let k = 1, last = Math.min(root, quotient(x, p * p)); k <= last; k++) {
      // A quotient that is no integer is at least 1/x of itself from one, which is far more than rounding moves it.
      const below = k * p <= root ? large[k * p] : small[Math.floor(x / (k * p))];
      large[k] = (large[k] ?? 0) - (below ?? 0) + before;
    }
    for (let v = root; v >= p * p; v--) small[v] = (small[v] ?? 0) - (small[Math.floor(v / p)] ?? 0) + before;
  }
  return large[1] ?? 0;
}

export function primeCount(x: bigint): bigint {
  if (x > LIMITS.primeCount) throw limitError(`Primes are counted up to ${grouped(LIMITS.primeCount)}.`);
  return x < 2n ? 0n : BigInt(countUpTo(Number(x)));
}

/** The first is 2. An estimate only says where to count, and the primes from there are stepped through. */
export function nthPrime(n: bigint): bigint {
  if (n < 1n) throw inputError('The primes are numbered from 1.');
  if (n > LIMITS.primeIndex) throw limitError(`The primes are numbered up to ${grouped(LIMITS.primeIndex)}.`);
  const listed = SMALL_PRIMES()[Number(n) - 1];
  if (listed) return BigInt(listed);
  const ln = Math.log(Number(n));
  let x = BigInt(Math.round(Number(n) * (ln + Math.log(ln) - 1)));
  let count = primeCount(x);
  while (abs(n - count) > 2000n) {
    x += BigInt(Math.round(Number(n - count) * lnOf(x)));
    count = primeCount(x);
  }
  let prime = neighbouringPrime(x + 1n, -1n);
  for (const step = BigInt(signOf(n - count)); count !== n; count += step)
    prime = neighbouringPrime(prime, step > 0n ? 1n : -1n);
  return prime;
}
