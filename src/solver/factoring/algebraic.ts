// Algebraic factors: a^d − 1 divides a^k − 1 where d divides k, which covers a^k + 1 as a divisor of a^2k − 1.
// Source: Brillhart, Lehmer, Selfridge, Tuckerman and Wagstaff, "Factorizations of b^n ± 1" (1983).

import { checkpoint } from '../control.js';
import { lnOf } from '../integers/arithmetic.js';
import { asPerfectPower } from './perfect-power.js';

const USUAL_BASES = [2n, 3n, 5n, 6n, 7n, 10n, 11n, 12n];
/** Room for a number that is a^k ± 1 with some small factors taken out. */
const SPARE_EXPONENT = 40;

/** The least a of which n is a power. */
function baseOf(n: bigint): bigint {
  const power = asPerfectPower(n);
  return power ? baseOf(power.p) : n;
}

function orderUpTo(most: number, base: bigint, modulus: bigint): number | undefined {
  checkpoint('Looking for algebraic factors');
  for (let k = 1, power = base % modulus; k <= most; k++, power = (power * base) % modulus) if (power === 1n) return k;
  return undefined;
}

/** Aurifeuille's factor of 2^2h + 1 for an odd h. */
const aurifeuillian = (h: number): bigint => 2n ** BigInt(h) + 2n ** BigInt((h + 1) / 2) + 1n;

/** Numbers that may share a factor with `part`, a divisor of n, where it also divides an a^k ± 1 of about n's size. */
export function algebraicFactors(n: bigint, part: bigint): bigint[] {
  const ownBases = [n - 1n, n + 1n].map(baseOf).filter((base) => base < n - 1n);
  for (const base of new Set([...ownBases, ...USUAL_BASES])) {
    const order = orderUpTo((2 * lnOf(n)) / lnOf(base) + SPARE_EXPONENT, base, part);
    if (order === undefined) continue;
    const divisors = Array.from({ length: order }, (_, i) => i + 1).filter((d) => order % d === 0);
    return [
      ...divisors.map((d) => base ** BigInt(d) - 1n),
      ...(base === 2n && order % 8 === 4 ? divisors.filter((d) => d % 2 === 1).map(aurifeuillian) : []),
    ];
  }
  return [];
}
