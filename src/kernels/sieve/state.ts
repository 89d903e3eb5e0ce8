// The arrays of the sieve. Most hold one 32-bit word for each prime, and `at` names a prime by its byte offset in them.

import { freeAll, reserve, reserveZeros } from '../arena';

const MOST_BLOCK_BYTES: i32 = 32_768;
const MOST_TERMS: i32 = 32;
/** Fills the last vector of primes. Its roots lie beyond any interval. */
export const FILLER: i32 = 0x3fff_ffff;

export const SUMS: usize = memory.data(MOST_BLOCK_BYTES, 64);
/** The indices of the primes of the leading coefficient a, and for each such q, the multiple of a/q that is a term of b. */
export const CHOSEN: usize = memory.data(4 * MOST_TERMS, 16);
export const MULTIPLES: usize = memory.data(4 * MOST_TERMS, 16);

/** Bytes of the primes, and of the same rounded up to whole vectors. */
export let usedBytes: usize = 0;
export let arrayBytes: usize = 0;
export let blockLength: i32 = 0;
export let intervalLength: i32 = 0;
/** Where the primes begin that are sieved, and those that are longer than a block. Both lie on whole vectors. */
export let sievedFrom: usize = 0;
export let longFrom: usize = 0;

export let primes: usize = 0;
export let squareRoots: usize = 0;
export let logs: usize = 0;
/** The greatest multiple of each prime that fits a block. */
export let spans: usize = 0;
/** An odd p divides n exactly where n·inverse, modulo 2^32, is at most the quotient. */
export let inverses: usize = 0;
export let quotients: usize = 0;
/** Pairs of arrays: the two least offsets at which each prime divides the form, in the interval and in two blocks. */
export let intervalRoots: usize = 0;
export let blockRoots: usize = 0;
/** For each term of b, how the roots move when its sign flips. */
export let shifts: usize = 0;
/** Words of a prime's index above an offset in the block. */
export let hits: usize = 0;
export let divisors: usize = 0;

export function layOut(count: i32, length: i32, block: i32): void {
  usedBytes = 4 * count;
  arrayBytes = (usedBytes + 15) & ~15;
  intervalLength = length;
  blockLength = block;
  const bytes = i32(arrayBytes);
  freeAll();
  primes = reserve(bytes);
  squareRoots = reserveZeros(bytes);
  logs = reserveZeros(bytes);
  spans = reserve(bytes);
  inverses = reserve(bytes);
  quotients = reserve(bytes);
  intervalRoots = reserve(2 * bytes);
  blockRoots = reserve(4 * bytes);
  shifts = reserve(MOST_TERMS * bytes);
  hits = reserve(2 * bytes + 32);
  divisors = reserve(2 * bytes + 4 * MOST_TERMS);
}

/** Derives the other arrays, once the caller has written the primes. */
export function tabulate(leastSieved: i32): void {
  sievedFrom = 0;
  longFrom = 0;
  for (let at: usize = 0; at < arrayBytes; at += 4) {
    if (at >= usedBytes) store<i32>(primes + at, FILLER);
    const p = load<i32>(primes + at);
    let inverse = p;
    for (let round = 0; round < 4; round++) inverse *= 2 - p * inverse;
    store<i32>(inverses + at, inverse);
    store<u32>(quotients + at, u32.MAX_VALUE / u32(p));
    store<i32>(spans + at, blockLength - (blockLength % p));
    if (p < leastSieved || at === 0) sievedFrom = (at & ~15) + 16;
    if (p <= blockLength) longFrom = (at & ~15) + 16;
  }
  longFrom = max(longFrom, sievedFrom);
}
