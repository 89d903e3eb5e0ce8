import { checkpoint } from '../control.js';
import { bitLength, modPow } from '../integers/arithmetic.js';
import type { PrimePower } from '../integers/congruences.js';
import { isProbablePrime, primesUpTo } from '../integers/primes.js';
import { exactRoot } from '../integers/roots.js';

/** Euler's criterion at one prime that is 1 modulo e. It rules out most e, at far less cost than the root of a long n. */
function mayBePower(n: bigint, e: bigint): boolean {
  let q = e + 1n;
  while (!isProbablePrime(q)) q += e;
  return modPow(n % q, (q - 1n) / e, q) <= 1n;
}

/** n = p^e for a prime e, where n has no factor below 2^leastBits. */
export function asPerfectPower(n: bigint, leastBits = 1): PrimePower | undefined {
  for (const e of primesUpTo(Math.floor(bitLength(n) / leastBits))) {
    checkpoint('Looking for a perfect power');
    const p = mayBePower(n, BigInt(e)) ? exactRoot(n, e) : undefined;
    if (p !== undefined) return { p, e };
  }
  return undefined;
}
