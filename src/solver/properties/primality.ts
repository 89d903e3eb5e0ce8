import { inputError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import { bitLength, max, requireDigits, roughDigits } from '../integers/arithmetic.js';
import { isProbablePrime, primesUpTo, unsievedOffsets } from '../integers/primes.js';
import { lazy } from '../lazy.js';
import { mersenneExponent } from '../primality/neighbours.js';
import { isMersennePrime } from '../primality/prove.js';
import { assumePrime } from '../proof/assumptions.js';
import { LONGEST_PRIME_TEST } from './facts.js';

const SMALL_PRIMES = lazy(() => primesUpTo(10_000).map(BigInt));

/** From so many bits on, a sieve spares more tests than it costs. */
const WORTH_SIEVING = 200;

function plainNeighbour(n: bigint, direction: 1n | -1n): bigint {
  let candidate = max(n + direction, 2n);
  while (!isProbablePrime(candidate)) candidate += direction;
  return candidate;
}

function sievedNeighbour(n: bigint, direction: 1n | -1n): bigint {
  const bits = bitLength(n);
  const [primes, length] = [primesUpTo(Math.floor(bits ** 2.4 / 60)), 4 * bits];
  for (let start = direction > 0n ? n + 1n : n - BigInt(length); ; start += direction * BigInt(length)) {
    const offsets = unsievedOffsets(start, length, primes);
    for (const offset of direction > 0n ? offsets : offsets.reverse()) {
      checkpoint('Looking for a prime');
      if (isProbablePrime(start + BigInt(offset))) return start + BigInt(offset);
    }
  }
}

/** The nearest prime above n, or below it. */
export function neighbouringPrime(n: bigint, direction: 1n | -1n): bigint {
  requireDigits(n, 'A number whose neighbouring prime is wanted', LIMITS.neighbouringPrimeDigits);
  if (direction < 0n && n <= 2n) throw inputError('There is no prime below 2.');
  const prime = bitLength(n) > WORTH_SIEVING && n > 0n ? sievedNeighbour(n, direction) : plainNeighbour(n, direction);
  assumePrime([prime]);
  return prime;
}

/** A prime factor of n > 1 below 10,000, other than n. */
export const smallFactor = (n: bigint): bigint | undefined => SMALL_PRIMES().find((p) => p < n && n % p === 0n);

/** The p of a number 2ᵖ − 1 that is put to the Lucas-Lehmer test. */
export function lucasLehmerExponent(n: bigint): number | undefined {
  const exponent = mersenneExponent(n) ?? 0;
  return exponent > 64 && exponent <= LIMITS.mersenneExponent ? exponent : undefined;
}

/** The Baillie-PSW test, or that of Lucas and Lehmer, for numbers of any length that have a small factor or are short enough to test. */
export function isPrime(n: bigint): boolean {
  if (n > 0n && roughDigits(n) > 200 && smallFactor(n)) return false;
  const exponent = lucasLehmerExponent(n);
  if (exponent !== undefined) return isMersennePrime(exponent);
  if (n > 0n) requireDigits(n, 'A number to be tested for primality', LONGEST_PRIME_TEST);
  return isProbablePrime(n);
}
