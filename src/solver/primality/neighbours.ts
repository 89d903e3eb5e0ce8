// Proofs from the factors of n − 1 or n + 1. An element whose order is a multiple of F modulo every prime p of n shows
// that F divides p − 1 or p + 1, so with F above √n + 1 there is no room for two such primes. Source: Brillhart, Lehmer and
// Selfridge, "New primality criteria and factorizations of 2^m ± 1", Math. Comp. 29 (1975).

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import {
  bitLength,
  compare,
  gcd,
  lnOf,
  mod,
  modInverse,
  modPow,
  productOfList,
  removeFactor,
} from '../integers/arithmetic.js';
import type { PrimePower } from '../integers/congruences.js';
import { productOf } from '../integers/congruences.js';
import { isProbablePrime, jacobi } from '../integers/primes.js';
import { isqrt } from '../integers/roots.js';
import { LEAST_NON_RESIDUE_BELOW } from './field.js';
import type { SmallPrimes } from './smooth-part.js';
import { smallPrimesFor, smoothPart } from './smooth-part.js';

/** For n − 1 the witness is a base. For n + 1 it is the P of a Lucas sequence with Q = 1. */
export interface Witness extends PrimePower {
  readonly witness: bigint;
}

export interface NeighbourProof {
  readonly method: 'n-1' | 'n+1';
  readonly witnesses: readonly Witness[];
}

/** The residues modulo n, or the traces of the numbers of norm 1 in a quadratic extension. */
interface Group {
  readonly order: bigint;
  readonly identity: bigint;
  /** The k-th element to try, where there is one. */
  element(k: bigint): bigint | undefined;
  power(element: bigint, exponent: bigint): bigint;
  isSquare(element: bigint): boolean;
}

const MOST_TRIES = 40;

/** The term Vₖ of the Lucas sequence that begins 2, P. */
function lucasV(p: bigint, k: bigint, n: bigint): bigint {
  const { exponent: twos, rest } = removeFactor(k, 2n);
  let [low, high] = [2n, p];
  for (const [place, bit] of [...rest.toString(2)].entries()) {
    if (place % 256 === 255) checkpoint('Proving a prime');
    const middle = (low * high - p) % n;
    [low, high] = bit === '1' ? [middle, (high * high - 2n) % n] : [(low * low - 2n) % n, middle];
  }
  for (let place = 0; place < twos; place++) {
    if (place % 256 === 255) checkpoint('Proving a prime');
    low = (low * low - 2n) % n;
  }
  return mod(low, n);
}

const residues = (n: bigint): Group => ({
  order: n - 1n,
  identity: 1n,
  element: (k) => k,
  power: (a, e) => modPow(a, e, n),
  isSquare: (a) => jacobi(a, n) === 1,
});

/** The traces of (k + √d)/(k − √d). They share one d, so each prime of n has them all in one group. */
function traces(n: bigint): Group | undefined {
  let d = 2n;
  while (jacobi(d, n) !== -1) if (++d > LEAST_NON_RESIDUE_BELOW) return undefined;
  const element = (k: bigint): bigint | undefined => {
    const inverse = gcd(k, n) === 1n ? modInverse(k * k - d, n) : undefined;
    return inverse === undefined ? undefined : (2n * (k * k + d) * inverse) % n;
  };
  return {
    order: n + 1n,
    identity: 2n,
    element,
    power: (p, e) => lucasV(p, e, n),
    isSquare: (p) => jacobi(p + 2n, n) === 1,
  };
}

/** The element to the product of all the primes but each in turn. Halving the list shares most of the work. */
function powersWithout(group: Group, element: bigint, primes: readonly bigint[]): bigint[] {
  if (primes.length === 1) return [element];
  const halves = [primes.slice(0, primes.length >> 1), primes.slice(primes.length >> 1)] as const;
  return [0, 1].flatMap((side) =>
    powersWithout(group, group.power(element, productOfList(halves[1 - side] ?? [])), halves[side] ?? []),
  );
}

function witnessesIn(group: Group, n: bigint, factors: readonly PrimePower[]): Witness[] | undefined {
  const witnesses: Witness[] = [];
  for (let [k, open, tries] = [2n, factors, 0]; k < LEAST_NON_RESIDUE_BELOW && tries < MOST_TRIES; k++) {
    const witness = group.element(k);
    const primes = open.map(({ p }) => p);
    // A square is no witness for the prime 2, and costs nothing to recognise.
    if (witness === undefined || (primes.includes(2n) && group.isSquare(witness))) continue;
    tries++;
    const powers = powersWithout(group, group.power(witness, group.order / productOfList(primes)), primes);
    if (group.power(assertDefined(powers[0]), assertDefined(primes[0])) !== group.identity) return undefined;
    const serves = powers.map((power) => gcd(power - group.identity, n) === 1n);
    witnesses.push(...open.filter((_, i) => serves[i]).map((factor) => ({ ...factor, witness })));
    open = open.filter((_, i) => !serves[i]);
    if (open.length === 0) return witnesses.sort((a, b) => compare(a.p, b.p));
  }
  return undefined;
}

/** The fewest prime powers in a number, among the small ones, whose product is above the bound. */
function factorsAbove(order: bigint, bound: bigint, small: SmallPrimes): PrimePower[] | undefined {
  const smooth = smoothPart(order, small);
  if (smooth <= bound) return undefined;
  const radical = gcd(small.product % smooth, smooth);
  const all = small.primes
    .filter((p) => p <= radical && radical % p === 0n)
    .map((p) => ({ p, e: removeFactor(smooth, p).exponent }))
    .sort((a, b) => b.e * lnOf(b.p) - a.e * lnOf(a.p));
  let product = 1n;
  return all.filter((factor) => {
    const isNeeded = product <= bound;
    product *= productOf([factor]);
    return isNeeded;
  });
}

/** A proof for an odd n, where small primes make up half of n − 1 or of n + 1. Undefined for every composite number. */
export function proveByNeighbour(n: bigint): NeighbourProof | undefined {
  for (const method of ['n-1', 'n+1'] as const) {
    const factors = factorsAbove(method === 'n-1' ? n - 1n : n + 1n, isqrt(n) + 1n, smallPrimesFor(n));
    const group = factors && (method === 'n-1' ? residues(n) : traces(n));
    const witnesses = factors && group && witnessesIn(group, n, factors);
    if (witnesses) return { method, witnesses };
  }
  return undefined;
}

/** The p for which n is 2ᵖ − 1. */
export const mersenneExponent = (n: bigint): number | undefined =>
  n > 3n && (n & (n + 1n)) === 0n ? bitLength(n) : undefined;

/** Whether 2ᵖ − 1 is prime, for p above 2, by the test of Lucas and Lehmer. A shift takes the place of each division. */
export function passesLucasLehmer(p: number): boolean {
  if (!isProbablePrime(BigInt(p))) return false;
  const [shift, n] = [BigInt(p), (1n << BigInt(p)) - 1n];
  let term = 4n;
  for (let step = 0; step < p - 2; step++) {
    if (step % 128 === 127) checkpoint('Running the Lucas-Lehmer test', step / p);
    const square = term * term;
    term = (square & n) + (square >> shift) - 2n;
    if (term >= n) term -= n;
  }
  return term === 0n;
}
