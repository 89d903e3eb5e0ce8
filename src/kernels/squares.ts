// Sieves a row of a binary form F(u, v) for the u at which it may be a square, 128 at a time. It is driven by
// src/solver/elliptic/square-sieve.ts. Source: the method of Elkies, Stahlke and Stoll's program ratpoints.

import { freeAll, reserve, reserveZeros } from './arena';

const MOST_PRIMES = 32;
/** So many primes are applied to every vector, and the others only while a bit is left. */
const FIRST_PRIMES = 12;
/** A pattern goes on for so many bytes past its period, so a run of that length never wraps. */
const RUN_BYTES = 256;
const MOST_SURVIVORS = 4096;
/** Multiplying by this gathers the lowest bits of eight bytes in the highest byte. */
const GATHER: u64 = 0x0102040810204080;

// The fields of a prime's record.
const PRIME = 0;
const SHARE = 4;
/** For each residue t, the Legendre symbol of F(t, 1). That of F(1, 0) comes last. */
const VALUES = 8;
const SYMBOLS = 12;
const PATTERNS = 16;
const IS_BUILT = 20;
const RECORD_BYTES = 24;

let records: usize = 0;
let primeCount: i32 = 0;
let isOdd: bool = false;
let patternsOfRow: usize = 0;
let offsets: usize = 0;
let cursors: usize = 0;
let bits: usize = 0;

/** The u that the last call left, as doubles. */
export let survivors: usize = 0;
/** The first u that the last call did not reach. */
export let resumeAt: f64 = 0;

export function startForm(degree: i32): void {
  freeAll();
  records = reserve(MOST_PRIMES * RECORD_BYTES);
  patternsOfRow = reserve(4 * MOST_PRIMES);
  offsets = reserve(4 * MOST_PRIMES);
  cursors = reserve(4 * MOST_PRIMES);
  bits = reserve(256);
  survivors = reserve(8 * (MOST_SURVIVORS + 8 * RUN_BYTES));
  primeCount = 0;
  isOdd = (degree & 1) === 1;
}

/** Takes an odd prime below 128 with the residues of the coefficients, from that of the highest power of v. */
export function addPrime(p: u32, c0: u32, c1: u32, c2: u32, c3: u32, c4: u32): void {
  const symbols = reserve(p);
  memory.fill(symbols, 0xff, p);
  for (let t: u32 = 0; t <= p >> 1; t++) store<i8>(symbols + ((t * t) % p), t === 0 ? 0 : 1);
  const values = reserve(p + 1);
  let passed = 0;
  for (let t: u32 = 0; t < p; t++) {
    const symbol = load<i8>(symbols + ((((((c4 * t + c3) * t + c2) % p) * t + c1) * t + c0) % p));
    store<i8>(values + t, symbol);
    // A form of odd degree changes its symbol with v, so only its zeros tell the primes apart.
    passed += symbol === 0 ? 2 : isOdd ? 1 : symbol + 1;
  }
  store<i8>(values + p, load<i8>(symbols + (isOdd ? c3 : c4)));

  // The records stay in the order of the share that passes, so the best primes come first.
  const share = f32(passed) / f32(p);
  let record = records + primeCount++ * RECORD_BYTES;
  for (; record > records && load<f32>(record - RECORD_BYTES, SHARE) > share; record -= RECORD_BYTES)
    memory.copy(record, record - RECORD_BYTES, RECORD_BYTES);
  store<u32>(record, p, PRIME);
  store<f32>(record, share, SHARE);
  store<usize>(record, values, VALUES);
  store<usize>(record, symbols, SYMBOLS);
  store<usize>(record, reserve(p * (p + RUN_BYTES)), PATTERNS);
  store<usize>(record, reserveZeros(p), IS_BUILT);
}

/** Bit u of the pattern is set unless F(u, v) is no square modulo the prime. */
function buildPattern(record: usize, v: i32, pattern: usize): void {
  const p = load<i32>(record, PRIME);
  const values = load<usize>(record, VALUES);
  const symbols = load<usize>(record, SYMBOLS);
  for (let t = 0, u = 0; t < p; t++) {
    // F(tv, v) is F(t, 1) times a power of v, and F(t, 0) is F(1, 0) times a power of t.
    const base = v === 0 ? t : v;
    const symbol = load<i8>(values + (v === 0 ? p : t)) * (isOdd || base === 0 ? load<i8>(symbols + base) : 1);
    store<u8>(bits + u, symbol >= 0 ? 1 : 0);
    u += v === 0 ? 1 : v;
    if (u >= p) u -= p;
  }
  for (let extra = 0; extra < 8; extra++) store<u8>(bits + p + extra, load<u8>(bits + extra));
  for (let byte = 0, u = 0, step = 8 % p; byte < p; byte++) {
    store<u8>(pattern + byte, u8((load<u64>(bits + u) * GATHER) >> 56));
    u += step;
    if (u >= p) u -= p;
  }
  for (let filled = p; filled < p + RUN_BYTES; filled *= 2)
    memory.copy(pattern + filled, pattern, min(filled, p + RUN_BYTES - filled));
}

function residue(n: i64, p: i32): i32 {
  const remainder = i32(n % p);
  return remainder < 0 ? remainder + p : remainder;
}

function startRow(v: i64, firstByte: i64): void {
  for (let k = 0; k < primeCount; k++) {
    const record = records + k * RECORD_BYTES;
    const p = load<i32>(record, PRIME);
    const row = residue(v, p);
    const pattern = load<usize>(record, PATTERNS) + row * (p + RUN_BYTES);
    if (load<u8>(load<usize>(record, IS_BUILT) + row) === 0) buildPattern(record, row, pattern);
    store<u8>(load<usize>(record, IS_BUILT) + row, 1);
    store<usize>(patternsOfRow + 4 * k, pattern);
    store<i32>(offsets + 4 * k, residue(firstByte, p));
  }
}

function cursor(k: i32): usize {
  return load<usize>(cursors + 4 * k);
}

function fourPrimes(k: i32, at: i32): v128 {
  return v128.and(
    v128.and(v128.load(cursor(k) + at), v128.load(cursor(k + 1) + at)),
    v128.and(v128.load(cursor(k + 2) + at), v128.load(cursor(k + 3) + at)),
  );
}

function keep(word: u64, start: i64, low: i64, high: i64, count: i32): i32 {
  let kept = count;
  for (let left = word; left !== 0; left &= left - 1) {
    const u = start + i64(ctz(left));
    if (u >= low && u <= high) store<f64>(survivors + 8 * kept++, f64(u));
  }
  return kept;
}

/** Sieves from `from` to `to`, or until the survivors fill their array. Gives their number. */
export function sieveRow(v: f64, from: f64, to: f64): i32 {
  const low = i64(from);
  const high = i64(to);
  let start = low & ~7;
  let count = 0;
  startRow(i64(v), start >> 3);
  for (; start <= high && count < MOST_SURVIVORS; start += 8 * RUN_BYTES) {
    for (let k = 0; k < primeCount; k++) {
      const offset = load<u32>(offsets + 4 * k);
      store<usize>(cursors + 4 * k, load<usize>(patternsOfRow + 4 * k) + offset);
      store<u32>(offsets + 4 * k, (offset + RUN_BYTES) % load<u32>(records + k * RECORD_BYTES, PRIME));
    }
    const bytes = i32(min<i64>(RUN_BYTES, ((high - start) >> 3) + 1));
    for (let at = 0; at < bytes; at += 16) {
      let left = v128.and(
        v128.and(inline.always(fourPrimes(0, at)), inline.always(fourPrimes(4, at))),
        inline.always(fourPrimes(8, at)),
      );
      for (let k = FIRST_PRIMES; k < primeCount && v128.any_true(left); k++)
        left = v128.and(left, v128.load(cursor(k) + at));
      if (!v128.any_true(left)) continue;
      count = keep(i64x2.extract_lane(left, 0), start + 8 * at, low, high, count);
      count = keep(i64x2.extract_lane(left, 1), start + 8 * at + 64, low, high, count);
    }
  }
  resumeAt = f64(start);
  return count;
}
