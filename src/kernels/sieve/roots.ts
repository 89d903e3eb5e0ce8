// Where each prime divides the forms of one leading coefficient. Residues are held as doubles of at most about p/2 in size.
// The primes are below 2^25, so every product is exact.

import {
  arrayBytes,
  CHOSEN,
  FILLER,
  intervalLength,
  intervalRoots,
  logs,
  MULTIPLES,
  primes,
  shifts,
  squareRoots,
  usedBytes,
} from './state';

/** So many primes are worked on side by side, which hides the delay of each multiplication. */
const BATCH_BYTES: i32 = 512;
const MODULI: usize = memory.data(BATCH_BYTES, 16);
const RECIPROCALS: usize = memory.data(BATCH_BYTES, 16);
const PRODUCTS: usize = memory.data(BATCH_BYTES, 16);
const INVERSES: usize = memory.data(BATCH_BYTES, 16);

function wordsAt(address: usize): v128 {
  return f64x2.convert_low_i32x4_s(v128.load64_zero(address));
}

function times(a: v128, b: v128, lane: usize): v128 {
  const product = f64x2.mul(a, b);
  const quotient = f64x2.nearest(f64x2.mul(product, v128.load(lane, RECIPROCALS)));
  return f64x2.sub(product, f64x2.mul(quotient, v128.load(lane, MODULI)));
}

/** Stores two residues as words from 0 below p. Adding 2^52 leaves a small whole number in the low bits of a double. */
function storeWords(address: usize, residues: v128, lane: usize): void {
  const lift = v128.and(f64x2.lt(residues, f64x2.splat(0)), v128.load(lane, MODULI));
  const bits = f64x2.add(f64x2.add(residues, lift), f64x2.splat(4_503_599_627_370_496));
  v128.store64_lane(address, i32x4.shuffle(bits, bits, 0, 2, 0, 2), 0);
}

function chosenPrime(term: i32): v128 {
  return f64x2.splat(load<i32>(primes + 4 * load<i32>(CHOSEN + 4 * term)));
}

/** Fermat's little theorem: the inverse is the power p − 2. */
function invertProducts(first: usize, bytes: usize): void {
  const one = f64x2.splat(1);
  for (let lane: usize = 0; lane < bytes; lane += 16) v128.store(lane, one, INVERSES);
  for (let bit = 31 - clz(load<i32>(primes + min(first + bytes / 2, usedBytes) - 4)); bit >= 0; bit--) {
    for (let lane: usize = 0; lane < bytes; lane += 16) {
      const exponents = i64x2.extend_low_i32x4_u(
        i32x4.sub(v128.load64_zero(primes + first + lane / 2), i32x4.splat(2)),
      );
      const isSet = i64x2.ne(v128.and(exponents, i64x2.splat(1 << bit)), i64x2.splat(0));
      const power = v128.load(lane, INVERSES);
      const factor = v128.bitselect(v128.load(lane, PRODUCTS), one, isSet);
      v128.store(lane, times(times(power, power, lane), factor, lane), INVERSES);
    }
  }
}

function startBatch(first: usize, bytes: usize, terms: i32, isShifted: bool): void {
  for (let lane: usize = 0; lane < bytes; lane += 16) {
    const moduli = wordsAt(primes + first + lane / 2);
    v128.store(lane, moduli, MODULI);
    v128.store(lane, f64x2.div(f64x2.splat(1), moduli), RECIPROCALS);
    v128.store(lane, f64x2.splat(1), PRODUCTS);
  }
  // A term's shift is its multiple over its prime. It first gets the primes before it, and then the inverse of those and itself.
  for (let term = 0; term < terms; term++) {
    const q = chosenPrime(term);
    const multiple = f64x2.splat(load<i32>(MULTIPLES + 4 * term));
    const row = shifts + arrayBytes * term + first;
    for (let lane: usize = 0; lane < bytes; lane += 16) {
      storeWords(row + lane / 2, times(v128.load(lane, PRODUCTS), multiple, lane), lane);
      v128.store(lane, times(v128.load(lane, PRODUCTS), q, lane), PRODUCTS);
    }
  }
  invertProducts(first, bytes);
  for (let lane: usize = 0; lane < bytes; lane += 16) {
    const at = first + lane / 2;
    let inverse = v128.load(lane, INVERSES);
    const root = times(wordsAt(squareRoots + at), inverse, lane);
    let centre = f64x2.splat(intervalLength - i32(isShifted));
    for (let term = terms - 1; term >= 0; term--) {
      const address = shifts + arrayBytes * term + at;
      const shift = times(wordsAt(address), inverse, lane);
      storeWords(address, shift, lane);
      inverse = times(inverse, chosenPrime(term), lane);
      centre = f64x2.sub(centre, shift);
    }
    centre = times(centre, f64x2.splat(1), lane);
    const half = f64x2.ceil(f64x2.mul(v128.load(lane, MODULI), f64x2.splat(0.5)));
    storeWords(intervalRoots + at, times(f64x2.add(centre, root), half, lane), lane);
    storeWords(intervalRoots + arrayBytes + at, times(f64x2.sub(centre, root), half, lane), lane);
  }
}

/** Sets the roots for the form whose b is the sum of all its terms, and of a too where it is shifted. */
export function startFamily(terms: i32, isShifted: bool): void {
  for (let first: usize = 0; first < arrayBytes; first += BATCH_BYTES / 2)
    startBatch(first, min<usize>(BATCH_BYTES, 2 * (arrayBytes - first)), terms, isShifted);
  for (let at = usedBytes; at < arrayBytes; at += 4) {
    store<i32>(intervalRoots + at, FILLER - 1);
    store<i32>(intervalRoots + arrayBytes + at, FILLER - 1);
    for (let term = 0; term < terms; term++) store<i32>(shifts + arrayBytes * term + at, 0);
  }
  // A prime of a or of the discriminant has one root at most, and is left to trial division.
  for (let at: usize = 0; at < usedBytes; at += 4) {
    const p = u64(load<i32>(primes + at));
    store<i32>(logs + at, load<i32>(squareRoots + at) === 0 ? 0 : i32(64 - clz(p * p)) >> 1);
  }
  for (let term = 0; term < terms; term++) store<i32>(logs + 4 * load<i32>(CHOSEN + 4 * term), 0);
}

/** Moves on to the form whose b is greater, or less, by twice this term. */
export function flipTerm(term: i32, adds: bool): void {
  const bytes = arrayBytes;
  const moduli = primes;
  const row = shifts + bytes * term;
  const first = intervalRoots;
  const second = first + bytes;
  for (let at: usize = 0; at < bytes; at += 16) {
    const p = v128.load(moduli + at);
    const shift = adds ? v128.load(row + at) : i32x4.sub(p, v128.load(row + at));
    const x = i32x4.sub(v128.load(first + at), shift);
    const y = i32x4.sub(v128.load(second + at), shift);
    v128.store(first + at, i32x4.min_u(x, i32x4.add(x, p)));
    v128.store(second + at, i32x4.min_u(y, i32x4.add(y, p)));
  }
}
