import { checkpoint } from '../control.js';
import { bitLength } from '../integers/arithmetic.js';
import type { PrimePower } from '../integers/congruences.js';
import { primesUpTo } from '../integers/primes.js';
import { exactRoot } from '../integers/roots.js';

/** n = p^e for a prime e, where n has no factor below 2^leastBits. */
export function asPerfectPower(n: bigint, leastBits = 1): PrimePower | undefined {
  for (const e of primesUpTo(Math.floor(bitLength(n) / leastBits))) {
    checkpoint('Looking for a perfect power');
    const p = exactRoot(n, e);
    if (p !== undefined) return { p, e };
  }
  return undefined;
}
