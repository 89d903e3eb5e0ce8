// The number of primes up to x is φ(x, a) + a − 1 − P, where a counts the primes up to some y past the cube root of x, φ
// the numbers with none of them as a factor, and P the products of two larger primes. Sources: Lagarias, Miller and
// Odlyzko, "Computing π(x): the Meissel-Lehmer method", Math. Comp. 44 (1985); Deléglise and Rivat, Math. Comp. 65 (1996).

import { inputError, limitError } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import { primesUpTo, unsievedOffsets } from '../integers/primes.js';
import { floorFrom } from '../integers/roots.js';
import { INFINITY } from '../integers/spans.js';
import { newPrimeCountKernel, primeCountKernel } from '../kernels.js';
import { lazy } from '../lazy.js';

const LISTED_UP_TO = 200_000;
const SMALL_PRIMES = lazy(() => primesUpTo(LISTED_UP_TO));
const PRIMES_AT_A_TIME = 64;
/** Above this the kernel takes more memory than a thread should keep. */
const OWN_KERNEL_ABOVE = 1e11;

/** A larger y makes the sieve shorter and the leaves more. */
const splitFor = (x: number): number =>
  Math.floor(Math.min(Math.sqrt(x), Math.cbrt(x) * Math.max(4, Math.log(x) ** 3 / 2400)));

export function countUpTo(x: number, y = splitFor(x)): number {
  const kernel = x > OWN_KERNEL_ABOVE ? newPrimeCountKernel() : primeCountKernel();
  const segments = kernel.layOut(x, y);
  for (let segment = 0; segment < segments; segment++) {
    checkpoint('Counting primes', (0.7 * segment) / segments);
    kernel.sieveSegment(segment);
  }
  const primes = kernel.finishTable();
  for (let first = 1; first <= primes; first += PRIMES_AT_A_TIME) {
    checkpoint('Counting primes', 0.7 + 0.3 * Math.min(1, (first * Math.log(y)) / Math.cbrt(x)));
    kernel.addEasyLeaves(first, Math.min(primes, first + PRIMES_AT_A_TIME - 1));
  }
  return kernel.result();
}

export function primeCount(x: bigint): bigint {
  if (x > LIMITS.primeCount) throw limitError(`Primes are counted up to ${grouped(LIMITS.primeCount)}.`);
  if (x > LISTED_UP_TO) return BigInt(countUpTo(Number(x)));
  return floorFrom(0n, (index) => index >= 0n && (SMALL_PRIMES()[Number(index)] ?? INFINITY) > x) + 1n;
}

/** Gram's series for Riemann's estimate of the count, with the first few values of ζ. */
function estimatedCount(x: number): number {
  let [sum, term] = [1, 1];
  for (let k = 1; k < 200; k++) {
    term *= Math.log(x) / k;
    // The sum to 20, and an integral for the rest.
    const zeta = Array.from({ length: 20 }, (_, n) => (n + 1) ** -(k + 1)).reduce((a, b) => a + b, 20.5 ** -k / k);
    sum += term / (k * zeta);
  }
  return sum;
}

/** The first is 2. An estimate only says where to count, and the primes from there are sieved. */
export function nthPrime(n: bigint): bigint {
  if (n < 1n) throw inputError('The primes are numbered from 1.');
  if (n > LIMITS.primeIndex) throw limitError(`The primes are numbered up to ${grouped(LIMITS.primeIndex)}.`);
  const listed = SMALL_PRIMES()[Number(n) - 1];
  if (listed) return BigInt(listed);
  let x = Number(n) * Math.log(Number(n));
  for (let round = 0; round < 8; round++) x = Math.round(x + (Number(n) - estimatedCount(x)) * Math.log(x));
  const divisors = primesUpTo(Math.ceil(1.1 * Math.sqrt(x)));
  // `missing` primes lie above x up to the one that is wanted. Below 1, it is at or below x.
  for (let missing = Number(n) - countUpTo(x); ; ) {
    checkpoint('Counting primes');
    const length = Math.min(2 ** 22, Math.ceil(1.2 * (Math.abs(missing) + 20) * Math.log(x)));
    const start = missing > 0 ? x + 1 : x + 1 - length;
    const primes = unsievedOffsets(BigInt(start), length, divisors);
    const offset = primes[missing > 0 ? missing - 1 : primes.length - 1 + missing];
    if (offset !== undefined) return BigInt(start + offset);
    [x, missing] = missing > 0 ? [x + length, missing - primes.length] : [x - length, missing + primes.length];
  }
}
