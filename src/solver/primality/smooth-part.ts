import { assertDefined } from '../../errors.js';
import { bitLength, gcd, productOfList } from '../integers/arithmetic.js';
import { primesUpTo } from '../integers/primes.js';
import { lazy } from '../lazy.js';

/** The primes up to a bound with their product, by which one division finds all of them in a number. */
export interface SmallPrimes {
  readonly primes: readonly bigint[];
  readonly product: bigint;
}

const LEVELS = [2 ** 11, 2 ** 13, 2 ** 15, 2 ** 17].map((bound) =>
  lazy((): SmallPrimes => {
    const primes = primesUpTo(bound).map(BigInt);
    return { primes, product: productOfList(primes) };
  }),
);

/** As many small primes as cost a fraction of one modular power of this size to divide out. */
export function smallPrimesFor(n: bigint): SmallPrimes {
  const level = [130, 280, 620].filter((bits) => bitLength(n) > bits).length;
  return assertDefined(LEVELS[level])();
}

/** The largest divisor of n > 0 that has only these primes. */
export function smoothPart(n: bigint, { product }: SmallPrimes): bigint {
  let rest = n;
  for (let common = gcd(product % n, n); common > 1n; common = gcd(rest, common * common)) rest /= common;
  return n / rest;
}
