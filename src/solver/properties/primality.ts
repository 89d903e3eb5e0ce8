import { inputError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import { max, requireDigits, roughDigits } from '../integers/arithmetic.js';
import { isProbablePrime, primesUpTo } from '../integers/primes.js';
import { lazy } from '../lazy.js';
import { assumePrime } from '../proof/assumptions.js';
import { LONGEST_PRIME_TEST } from './facts.js';

const SMALL_PRIMES = lazy(() => primesUpTo(10_000).map(BigInt));

/** The nearest prime above n, or below it. */
export function neighbouringPrime(n: bigint, direction: 1n | -1n): bigint {
  requireDigits(n, 'A number whose neighbouring prime is wanted', LIMITS.neighbouringPrimeDigits);
  if (direction < 0n && n <= 2n) throw inputError('There is no prime below 2.');
  let candidate = max(n + direction, 2n);
  while (!isProbablePrime(candidate)) {
    checkpoint('Looking for a prime');
    candidate += direction;
  }
  assumePrime([candidate]);
  return candidate;
}

/** A prime factor of n > 1 below 10,000, other than n. */
export const smallFactor = (n: bigint): bigint | undefined => SMALL_PRIMES().find((p) => p < n && n % p === 0n);

/** The Baillie-PSW test, for numbers of any length that have a small factor or are short enough to test. */
export function isPrime(n: bigint): boolean {
  if (n > 0n && roughDigits(n) > 200 && smallFactor(n)) return false;
  if (n > 0n) requireDigits(n, 'A number to be tested for primality', LONGEST_PRIME_TEST);
  return isProbablePrime(n);
}
