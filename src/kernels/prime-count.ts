// The number of primes up to x, by the method of Lagarias, Miller and Odlyzko with the leaves sorted as Deléglise and
// Rivat do. It is driven by src/solver/properties/prime-count.ts, which has the formula. All numbers are below 2⁵³, so the
// floor of a floating quotient is exact. The sieve has one bit for each odd number up to x/y, and ends as a table of primes.

import { freeAll, reserve, reserveZeros } from './arena';

/** The primes up to 13 are dealt with by a table of this period, of which so many numbers are left. */
const WHEEL_PRIMES = 6;
const PERIOD = 30_030;
const LEFT_IN_PERIOD = 5760;
const SEGMENT_WORDS = 4096;
const SEGMENT_SPAN: i64 = 128 * SEGMENT_WORDS;

let x: f64 = 0;
let y: i32 = 0;
let primeCount: i32 = 0;
let sieveWords: i32 = 0;
/** The primes up to y, from index 1, as integers and as doubles. */
let primes: usize = 0;
let realPrimes: usize = 0;
/** For each odd m up to y, its least prime with the sign of Möbius's function, or 0 where that is 0. */
let signedFactors: usize = 0;
/** How many primes there are up to each number up to y. */
let smallCounts: usize = 0;
let wheelCounts: usize = 0;
let wheelBits: usize = 0;
let sieve: usize = 0;
let wordCounts: usize = 0;
/** For each prime: the bit that it crosses next, what it has found left before this segment, and its next leaf. */
let nextBits: usize = 0;
let leftBefore: usize = 0;
let nextLeaves: usize = 0;
let sum: i64 = 0;

function prime(index: i32): i32 {
  return load<i32>(primes + 4 * index);
}

function quotient(top: f64, bottom: f64): f64 {
  return Math.floor(top / bottom);
}

function setBit(bits: usize, bit: i32): void {
  store<u32>(bits + ((bit >> 5) << 2), load<u32>(bits + ((bit >> 5) << 2)) | rotl<u32>(1, bit));
}

function countUpToY(n: f64): i32 {
  return load<i32>(smallCounts + 4 * i32(min<f64>(n, y)));
}

function tabulateSmall(): void {
  for (let m = 1; m <= y; m += 2) store<i32>(signedFactors + 2 * (m - 1), i32.MAX_VALUE);
  store<i32>(primes + 4, 2);
  store<f64>(realPrimes + 8, 2);
  primeCount = 1;
  for (let n = 2; n <= y; n++) {
    if (n & 1 && load<i32>(signedFactors + 2 * (n - 1)) === i32.MAX_VALUE) {
      store<i32>(primes + 4 * ++primeCount, n);
      store<f64>(realPrimes + 8 * primeCount, n);
      for (let m = n; m <= y; m += 2 * n) {
        const old = load<i32>(signedFactors + 2 * (m - 1));
        store<i32>(signedFactors + 2 * (m - 1), old === i32.MAX_VALUE ? -n : -old);
      }
      for (let m = i64(n) * n; m <= y; m += 2 * i64(n) * n) store<i32>(signedFactors + 2 * (i32(m) - 1), 0);
    }
    store<i32>(smallCounts + 4 * n, primeCount);
  }
}

function isLeftByWheel(n: i32): bool {
  return n % 2 !== 0 && n % 3 !== 0 && n % 5 !== 0 && n % 7 !== 0 && n % 11 !== 0 && n % 13 !== 0;
}

function tabulateWheel(): void {
  for (let n = 0, left = 0; n < PERIOD; n++) {
    left += i32(isLeftByWheel(n));
    store<i32>(wheelCounts + 4 * n, left);
  }
  for (let bit = 0; bit < 4 * PERIOD; bit++) if (isLeftByWheel(2 * bit + 1)) setBit(wheelBits, bit);
}

/** The leaves m·1, for the m up to y that the wheel leaves. */
function addOrdinaryLeaves(): void {
  for (let m = 1; m <= y; m += 2) {
    const factor = load<i32>(signedFactors + 2 * (m - 1));
    if (abs(factor) <= 13) continue;
    const n = i64(quotient(x, m));
    const left = (n / PERIOD) * LEFT_IN_PERIOD + load<i32>(wheelCounts + 4 * i32(n % PERIOD));
    sum += factor > 0 ? left : -left;
  }
}

/** Takes x, and a y from its cube root to its square root and above 13². Gives the number of segments. */
export function layOut(limit: f64, split: i32): i32 {
  x = limit;
  y = split;
  sum = 0;
  const segments = i32(i64(quotient(x, y)) / SEGMENT_SPAN) + 1;
  sieveWords = segments * SEGMENT_WORDS;
  const mostPrimes = y / 4 + 64;
  freeAll();
  primes = reserve(4 * mostPrimes);
  realPrimes = reserve(8 * mostPrimes);
  signedFactors = reserve(2 * y + 8);
  smallCounts = reserveZeros(4 * y + 8);
  wheelCounts = reserve(4 * PERIOD);
  wheelBits = reserveZeros(PERIOD / 2);
  nextBits = reserve(4 * mostPrimes);
  leftBefore = reserveZeros(4 * mostPrimes);
  nextLeaves = reserve(4 * mostPrimes);
  sieve = reserve(8 * sieveWords);
  wordCounts = reserve(4 * sieveWords);
  tabulateSmall();
  tabulateWheel();
  addOrdinaryLeaves();
  for (let b = WHEEL_PRIMES + 1; b <= primeCount; b++) {
    const p = f64(prime(b));
    store<i32>(nextBits + 4 * b, prime(b) >> 1);
    // Up to √y a leaf is any m, and is named by itself. Above, it is a prime, and is named by its index.
    store<i32>(nextLeaves + 4 * b, p * p <= y ? (y - 1) | 1 : countUpToY(quotient(quotient(x, p), p * p)));
  }
  return segments;
}

/** Adds the leaves of the b-th prime that fall in the segment, each of which counts what the earlier primes have left. */
function addHardLeaves(b: i32, firstWord: i32): void {
  const p = prime(b);
  const top = quotient(x, p);
  const isComposite = f64(p) * p <= y;
  const last = isComposite ? y / p : b;
  let leaf = load<i32>(nextLeaves + 4 * b);
  if (leaf <= last) return;
  const end = firstWord + SEGMENT_WORDS;
  let word = firstWord;
  let left = load<i32>(leftBefore + 4 * b);
  let total: i64 = 0;
  for (; leaf > last; leaf -= isComposite ? 2 : 1) {
    const factor = isComposite ? load<i32>(signedFactors + 2 * (leaf - 1)) : -i32.MAX_VALUE;
    if (abs(factor) <= p) continue;
    const bit = (i32(quotient(top, isComposite ? f64(leaf) : load<f64>(realPrimes + 8 * leaf))) - 1) >> 1;
    if (bit >> 6 >= end) break;
    for (; word < bit >> 6; word++) left += i32(popcnt(load<u64>(sieve + 8 * word)));
    const count = left + i32(popcnt(load<u64>(sieve + 8 * word) << u64(63 - (bit & 63))));
    total += factor > 0 ? -count : count;
  }
  for (; word < end; word++) left += i32(popcnt(load<u64>(sieve + 8 * word)));
  store<i32>(leftBefore + 4 * b, left);
  store<i32>(nextLeaves + 4 * b, leaf);
  sum += total;
}

export function sieveSegment(segment: i32): void {
  const firstWord = segment * SEGMENT_WORDS;
  for (let byte = 8 * firstWord, end = byte + 8 * SEGMENT_WORDS; byte < end; ) {
    const length = min(end - byte, PERIOD / 2 - (byte % (PERIOD / 2)));
    memory.copy(sieve + byte, wheelBits + (byte % (PERIOD / 2)), length);
    byte += length;
  }
  const endBit = 64 * (firstWord + SEGMENT_WORDS);
  const sieving = countUpToY(Math.sqrt(f64(sieveWords) * 128));
  const table = sieve;
  for (let b = WHEEL_PRIMES + 1; b <= sieving; b++) {
    addHardLeaves(b, firstWord);
    const p = prime(b);
    let bit = load<i32>(nextBits + 4 * b);
    for (; bit < endBit; bit += p)
      store<u32>(table + ((bit >> 5) << 2), load<u32>(table + ((bit >> 5) << 2)) & rotl<u32>(~1, bit));
    store<i32>(nextBits + 4 * b, bit);
  }
}

/** Makes the sieve a table of primes. Gives the number of primes up to y. */
export function finishTable(): i32 {
  // The bit of 1 stands for the prime 2.
  for (let b = 2; b <= primeCount && prime(b) >> 7 < sieveWords; b++) setBit(sieve, prime(b) >> 1);
  for (let word = 0, count = 0; word < sieveWords; word++) {
    store<i32>(wordCounts + 4 * word, count);
    count += i32(popcnt(load<u64>(sieve + 8 * word)));
  }
  return primeCount;
}

/** For n from 2 to x/y. */
function countUpTo(n: i32): i32 {
  const bit = (n - 1) >> 1;
  return (
    load<i32>(wordCounts + 4 * (bit >> 6)) + i32(popcnt(load<u64>(sieve + 8 * (bit >> 6)) << u64(63 - (bit & 63))))
  );
}

/** Adds the leaves p·q with x/pq below p², where only 1 and primes are left, for the primes p with these indices. */
export function addEasyLeaves(from: i32, to: i32): void {
  for (let b = max(from, WHEEL_PRIMES + 1); b <= to; b++) {
    const p = f64(prime(b));
    if (p * p <= y) continue;
    const top = quotient(x, p);
    const hard = max(b, countUpToY(quotient(top, p * p)));
    const easy = max(hard, countUpToY(quotient(top, p)));
    let total = i64(primeCount - easy) + i64(easy - hard) * (2 - b);
    for (let q = hard + 1; q <= easy; q++) total += inline.always(countUpTo(i32(top / load<f64>(realPrimes + 8 * q))));
    sum += total;
  }
}

/** Takes away the products of two primes above y, and gives the count. */
export function result(): f64 {
  let total = sum + primeCount - 1;
  const root = i32(Math.sqrt(x));
  for (let p = (y + 1) | 1, index = primeCount; p <= root; p += 2)
    if ((load<u8>(sieve + (p >> 4)) >> u8((p >> 1) & 7)) & 1) total -= countUpTo(i32(quotient(x, p))) - index++;
  return f64(total);
}
