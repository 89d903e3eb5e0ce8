// Relations among the logarithms of small primes modulo p. A root θ of θ² + θ + k is congruent to T/V with T and V near √p,
// so V·(a − bθ) ≡ aV − bT, and a sieve finds the pairs at which both sides have only small factors. Source: Coppersmith,
// Odlyzko and Schroeppel, "Discrete logarithms in GF(p)", Algorithmica 1 (1986), §7.

import { assertDefined, limitError } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, gcd, mod, modInverse, removeFactor } from '../integers/arithmetic.js';
import { sqrtModPrime } from '../integers/congruences.js';
import { isProbablePrime, primesUpTo } from '../integers/primes.js';
import type { Pair } from '../integers/quadratic.js';
import { isqrt } from '../integers/roots.js';
import type { SparseRow } from './packed-elimination.js';

export interface Relations {
  readonly rows: readonly SparseRow[];
  /** For each column its prime, or 0 for V and the prime ideals. The first is the prime `base`. */
  readonly columns: readonly number[];
}

/** Smaller primes are not sieved, and this many bits are allowed for them, for powers and for rounding. */
const UNSIEVED = { below: 12, bits: 13 };
const REACH_PER_BOUND = 1;
const SPARE_ROWS = 40;
const MOST_ROWS_SIEVED = 400_000;

/** Two fractions of numbers near √p that are the value modulo p, from Euclid's algorithm stopped halfway. The first has both below √p. */
export function halfwayFractions(value: bigint, p: bigint, root = isqrt(p)): [Pair, Pair] {
  let [before, top, earlier, bottom] = [p, value, 0n, 1n];
  while (top > root) {
    const quotient = before / top;
    const rest = before - quotient * top;
    const next = earlier - quotient * bottom;
    before = top;
    top = rest;
    earlier = bottom;
    bottom = next;
  }
  return [
    { x: top, y: bottom },
    { x: before, y: earlier },
  ];
}

/** The first k for which 4k − 1 is prime and θ exists modulo p. Then the numbers a − bθ are all the integers of their field. */
function fieldFor(p: bigint): { k: number; fraction: Pair } {
  for (let k = 2n; ; k++) {
    const root = isProbablePrime(4n * k - 1n) ? sqrtModPrime(mod(1n - 4n * k, p), p) : undefined;
    if (root !== undefined)
      return { k: Number(k), fraction: halfwayFractions(mod((root - 1n) * ((p + 1n) / 2n), p), p)[0] };
  }
}

/** Adds the exponents of n's small primes to a row, under the names that `nameOf` gives them. False where n has another. */
function addFactors(
  row: Map<string, number>,
  n: bigint,
  primes: readonly number[],
  sign: number,
  nameOf: (prime: number) => string,
): boolean {
  let rest = abs(n);
  // Each part fits a double, so most primes are ruled out without a long division.
  const [high, low] = [Number(rest >> 36n), Number(BigInt.asUintN(36, rest))];
  for (const prime of primes) {
    const folded = (high - Math.floor(high / prime) * prime) * 2 ** 36 + low;
    if (folded !== Math.floor(folded / prime) * prime) continue;
    const { exponent, rest: left } = removeFactor(rest, BigInt(prime));
    row.set(nameOf(prime), sign * exponent);
    rest = left;
  }
  return rest === 1n;
}

/** Moves each prime's first place on to the next row, and adds its logarithm wherever it divides. */
function addLogarithms(
  sums: Uint8Array,
  primes: Int32Array,
  places: Int32Array,
  steps: Int32Array,
  logs: Int32Array,
): void {
  const { length } = sums;
  for (let i = 0; i < primes.length; i++) {
    const prime = primes[i] as number;
    const log = logs[i] as number;
    const moved = (places[i] as number) + (steps[i] as number);
    let at = moved < prime ? moved : moved - prime;
    places[i] = at;
    for (; at < length; at += prime) sums[at] = (sums[at] as number) + log;
  }
}

/** The bytes whose highest bit is set, looked for four at a time. */
function markedPlaces(sums: Uint8Array): number[] {
  const quads = new Int32Array(sums.buffer);
  const marked: number[] = [];
  for (let quad = 0; quad < quads.length; quad++)
    if (((quads[quad] as number) & 0x80808080) !== 0)
      for (let at = 4 * quad; at < 4 * quad + 4; at++) if ((sums[at] as number) >= 128) marked.push(at);
  return marked;
}

/** More relations than they have unknowns, among the primes up to a bound below 2¹⁶. */
export function gaussianRelations(p: bigint, bound: number, base: bigint): Relations {
  const {
    k,
    fraction: { x: t, y: v },
  } = fieldFor(p);
  const primes = primesUpTo(bound);
  const sieved = Int32Array.from(primes.filter((prime) => prime >= UNSIEVED.below && v % BigInt(prime) !== 0n));
  const steps = sieved.map((prime) => Number(mod(t * assertDefined(modInverse(v, BigInt(prime))), BigInt(prime))));
  const logs = sieved.map((prime) => Math.round(Math.log2(prime)));
  const [reach, realT, realV] = [2 * Math.ceil(bound * REACH_PER_BOUND), Number(t), Number(v)];
  const places = sieved.map((prime) => reach % prime);
  const sums = new Uint8Array(2 * reach);
  const [found, names] = [[] as Map<string, number>[], new Set([String(base)])];
  for (let b = 1; found.length < names.size + SPARE_ROWS; b++) {
    if (b > MOST_ROWS_SIEVED) throw limitError('The sieve found too few relations for that logarithm.');
    if (b % 64 === 0) checkpoint('Sieving for relations', found.length / (2 * primes.length));
    // The sums reach 128 where a value may be smooth.
    sums.fill(128 + UNSIEVED.bits - Math.round(Math.log2(Math.abs(reach * realV) / 2 + Math.abs(b * realT) / 2)));
    addLogarithms(sums, sieved, places, steps, logs);
    for (const at of markedPlaces(sums)) {
      const [a, row] = [at - reach, new Map([['V', -1]])];
      const [big, other] = [BigInt(a), BigInt(b)];
      // The ideal over a prime that divides a − bθ is the one at which θ is a/b.
      const ideal = (prime: number): string =>
        `${prime} ${mod(big * assertDefined(modInverse(other, BigInt(prime))), BigInt(prime))}`;
      const isSmooth =
        gcd(big, other) === 1n &&
        big * v !== other * t &&
        addFactors(row, big * v - other * t, primes, 1, String) &&
        addFactors(row, BigInt(a * a + a * b + k * b * b), primes, -1, ideal);
      if (!isSmooth) continue;
      found.push(row);
      for (const name of row.keys()) names.add(name);
    }
  }
  const counts = new Map([...names].map((name) => [name, name === String(base) ? Number.MAX_SAFE_INTEGER : 0]));
  for (const name of found.flatMap((row) => [...row.keys()])) counts.set(name, (counts.get(name) ?? 0) + 1);
  const order = [...counts].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  const columnOf = new Map(order.map((name, column) => [name, column]));
  return {
    rows: found.map((row) => new Map([...row].map(([name, exponent]) => [columnOf.get(name) ?? 0, exponent]))),
    columns: order.map((name) => Number(name) || 0),
  };
}
