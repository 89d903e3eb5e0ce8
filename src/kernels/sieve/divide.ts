// Trial division of the values that the sieve marks. Once the primes that divide a value are known, the quotient by their
// product is below 2^62, so arithmetic modulo 2^64 gives it exactly.

import { hitsEnd, longHits } from './block';
import {
  arrayBytes,
  CHOSEN,
  divisors,
  inverses,
  logs,
  longFrom,
  primes,
  quotients,
  sievedFrom,
  usedBytes,
} from './state';

const RECORD_BYTES: i32 = 1 << 18;
/** One record for each smooth value: x, whether it is negative, its cofactor, the number of its factors, and their indices. */
export const RECORDS: usize = memory.data(RECORD_BYTES, 16);
/** No value has so many factors, since the sieve takes none of more than 300 bits. */
const MOST_FACTORS: i32 = 400;
/** Bounds the relative error of the few roundings in a value. */
const ROUNDING: f64 = 1e-14;
const LARGEST_QUOTIENT: f64 = 4e18;

export let recordsEnd: usize = RECORDS;

let terms: i32 = 0;
let largestCofactor: i32 = 1;
let allowedBits: i32 = 0;
/** The form, once modulo 2^64 and once rounded. */
let lowA: i64 = 0;
let lowB: i64 = 0;
let lowC: i64 = 0;
let roughA: f64 = 0;
let roughB: f64 = 0;
let roughC: f64 = 0;

export function setDivision(termCount: i32, cofactor: i32, bits: i32): void {
  terms = termCount;
  largestCofactor = cofactor;
  allowedBits = bits;
}

export function setForm(a: i64, b: i64, c: i64, roundedA: f64, roundedB: f64, roundedC: f64): void {
  lowA = a;
  lowB = b;
  lowC = c;
  roughA = roundedA;
  roughB = roundedB;
  roughC = roundedC;
  recordsEnd = RECORDS;
}

/** For four primes, whether one of their two progressions meets the offset. */
function meets(roots: usize, at: usize, offset: v128): v128 {
  const shifted = i32x4.add(offset, v128.load(primes + at));
  const inverse = v128.load(inverses + at);
  const x = i32x4.mul(i32x4.sub(shifted, v128.load(roots + at)), inverse);
  const y = i32x4.mul(i32x4.sub(shifted, v128.load(roots + arrayBytes + at)), inverse);
  return i32x4.le_u(i32x4.min_u(x, y), v128.load(quotients + at));
}

function unsievedBits(roots: usize, offset: v128): i32 {
  let sum = i32x4.splat(0);
  for (let at: usize = 0; at < sievedFrom; at += 16)
    sum = i32x4.add(sum, v128.and(meets(roots, at, offset), v128.load(logs + at)));
  return (
    i32x4.extract_lane(sum, 0) + i32x4.extract_lane(sum, 1) + i32x4.extract_lane(sum, 2) + i32x4.extract_lane(sum, 3)
  );
}

/** Lists each prime with two roots that divides the value, by its place in the arrays. Gives the end of the list. */
function listDivisors(roots: usize, offset: i32): usize {
  let end = divisors;
  const offsets = i32x4.splat(offset);
  for (let at: usize = 0; at < longFrom; at += 16) {
    for (let mask = i32x4.bitmask(meets(roots, at, offsets)); mask !== 0; mask &= mask - 1) {
      store<usize>(end, at + 4 * ctz(mask));
      end += 4;
    }
  }
  const lowHalves = i32x4.splat(0xffff);
  for (let first = longHits; first < hitsEnd; first += 16) {
    for (
      let mask = i32x4.bitmask(i32x4.eq(v128.and(v128.load(first), lowHalves), offsets));
      mask !== 0;
      mask &= mask - 1
    ) {
      const hit = first + 4 * ctz(mask);
      if (hit >= hitsEnd) break;
      store<u32>(end, 4 * u32(load<u16>(hit, 2)));
      end += 4;
    }
  }
  return end;
}

function inverseModulo2To64(odd: i64): i64 {
  let inverse = odd;
  for (let round = 0; round < 5; round++) inverse *= 2 - odd * inverse;
  return inverse;
}

/** Adds a record where the value at x is smooth. The sieve found `sievedBits` of it, at this offset of the block. */
export function examine(roots: usize, offset: i32, x: i32, sievedBits: i32): void {
  const low = (lowA * x + lowB) * x + lowC;
  const rough = abs((roughA * x + roughB) * x + roughC);
  const twos = load<i32>(primes) === 2 ? i32(ctz(low)) : 0;
  const bits = i32(reinterpret<i64>(rough) >> 52) - 1023;
  if (bits - sievedBits - twos - unsievedBits(roots, i32x4.splat(offset)) > allowedBits) return;
  if (low === 0 || recordsEnd + 4 * MOST_FACTORS > RECORDS + RECORD_BYTES) return;

  let end = listDivisors(roots, offset);
  let factors = recordsEnd + 16;
  let lowProduct: i64 = 1;
  let roughProduct: f64 = 1;
  for (let entry = divisors; entry < end; entry += 4) {
    const at = load<usize>(entry);
    if (load<i32>(logs + at) === 0) continue;
    lowProduct *= load<i32>(primes + at);
    roughProduct *= load<i32>(primes + at);
    store<u32>(factors, at >> 2);
    factors += 4;
  }
  const error = ROUNDING * (abs(roughA * x * x) + abs(roughB * x) + abs(roughC));
  if ((rough + error) / roughProduct > LARGEST_QUOTIENT) return;

  const quotient = low * inverseModulo2To64(lowProduct);
  let rest = abs(quotient);
  for (let term = 0; term <= terms; term++) {
    store<i32>(end, term < terms ? 4 * load<i32>(CHOSEN + 4 * term) : 0);
    end += 4;
  }
  for (let entry = divisors; entry < end; entry += 4) {
    const at = load<usize>(entry);
    for (const p = i64(load<i32>(primes + at)); at < usedBytes && rest % p === 0; rest /= p) {
      store<u32>(factors, at >> 2);
      factors += 4;
    }
  }
  if (rest > largestCofactor) return;
  store<i32>(recordsEnd, x);
  store<i32>(recordsEnd, i32(quotient < 0), 4);
  store<i32>(recordsEnd, i32(rest), 8);
  store<u32>(recordsEnd, (factors - recordsEnd - 16) >> 2, 12);
  recordsEnd = factors;
}
