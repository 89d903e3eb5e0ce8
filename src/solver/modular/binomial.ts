// Binomial coefficients modulo a number. Modulo a prime they are a product over the digits in that base (Lucas). Modulo
// a prime power, each factorial is a power of p times products of the numbers prime to p, which repeat.

import { assertDefined, limitError } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import { primeFactors } from '../factoring/factorize.js';
import { min, mod, modInverse, modPow, removeFactor, requireDigits } from '../integers/arithmetic.js';
import type { ResidueClasses } from '../integers/congruences.js';
import { sortedSet } from '../integers/spans.js';
import { ALL_RESIDUES, commonClasses } from './residues.js';

function requireFewFactors(count: bigint): void {
  if (count > LIMITS.modularFactorial)
    throw limitError(
      `That binomial coefficient needs a product of more than ${grouped(LIMITS.modularFactorial)} numbers, even modulo its modulus.`,
    );
}

/** The product of the numbers from `low` to `high` that p does not divide. */
function unitProduct(low: bigint, high: bigint, p: bigint, m: bigint): bigint {
  let product = 1n;
  for (let factor = low; factor <= high; factor++) {
    if (factor % 4096n === 0n) checkpoint('Multiplying out the binomial coefficient');
    if (factor % p !== 0n) product = (product * factor) % m;
  }
  return product;
}

const digitsIn = (p: bigint, n: bigint): bigint[] => {
  const digits: bigint[] = [];
  for (let rest = n; rest > 0n; rest /= p) digits.push(rest % p);
  return digits;
};

function byLucas(n: bigint, k: bigint, p: bigint): bigint {
  const lower = digitsIn(p, k);
  const pairs = digitsIn(p, n).map((top, place) => ({
    top,
    bottom: min(lower[place] ?? 0n, top - (lower[place] ?? 0n)),
  }));
  if (pairs.some(({ bottom }) => bottom < 0n)) return 0n;
  requireFewFactors(pairs.reduce((count, { bottom }) => count + bottom, 0n));
  return pairs.reduce((product, { top, bottom }) => {
    const inverse = assertDefined(modInverse(unitProduct(1n, bottom, p, p), p));
    return (product * unitProduct(top - bottom + 1n, top, p, p) * inverse) % p;
  }, 1n);
}

/** n(n − 1)…(n − k + 1)/k!, one factor at a time, without the factors p. */
function unitByFactors(n: bigint, k: bigint, p: bigint, q: bigint): bigint {
  requireFewFactors(k);
  let [top, bottom] = [1n, 1n];
  for (let i = 1n; i <= k; i++) {
    if (i % 4096n === 0n) checkpoint('Multiplying out the binomial coefficient');
    [top, bottom] = [(top * removeFactor(n - k + i, p).rest) % q, (bottom * removeFactor(i, p).rest) % q];
  }
  return top * assertDefined(modInverse(bottom, q));
}

function moduloPrimePower(n: bigint, k: bigint, p: bigint, q: bigint): bigint {
  /** n, n/p, n/p², …: the exponent of p in n! is the sum of all but the first. */
  const quotients = (top: bigint): bigint[] => {
    const all: bigint[] = [];
    for (let rest = top; rest > 0n; rest /= p) all.push(rest);
    return all;
  };
  const lists = [n, k, n - k].map(quotients);
  const [above = 0n, ...below] = lists.map((list) => list.slice(1).reduce((a, b) => a + b, 0n));
  const powerOfP = modPow(
    p,
    below.reduce((rest, exponent) => rest - exponent, above),
    q,
  );
  if (powerOfP === 0n) return 0n;
  if (min(k, n - k) < q) return (powerOfP * unitByFactors(n, min(k, n - k), p, q)) % q;
  requireFewFactors(q);
  const prefixes = new Map<bigint, bigint>();
  let [last, product] = [0n, 1n];
  for (const end of sortedSet([q, ...lists.flat().map((top) => top % q)])) {
    product = (product * unitProduct(last + 1n, end, p, q)) % q;
    prefixes.set(end, product);
    last = end;
  }
  // The product over a whole period is ±1, by Gauss's form of Wilson's theorem.
  const [top = 1n, ...bottoms] = lists.map((list) =>
    list.reduce(
      (all, each) => (all * modPow(product, (each / q) % 2n, q) * assertDefined(prefixes.get(each % q))) % q,
      1n,
    ),
  );
  return bottoms.reduce((all, bottom) => (all * assertDefined(modInverse(bottom, q))) % q, top * powerOfP);
}

/** The residue of `binomial(n, k)`, for any integers. It throws a limit error where too many numbers are to be multiplied. */
export function binomialMod(n: bigint, k: bigint, m: bigint): bigint {
  if (k < 0n || (n >= 0n && k > n)) return 0n;
  if (n < 0n) return mod((k % 2n === 0n ? 1n : -1n) * binomialMod(k - n - 1n, k, m), m);
  requireDigits(n, 'The top of a binomial coefficient');
  const parts = primeFactors(m).map(({ p, e }): ResidueClasses => {
    const modulus = p ** BigInt(e);
    return { modulus, residues: [e === 1 ? byLucas(n, k, p) : moduloPrimePower(n, k, p, modulus)] };
  });
  return assertDefined(parts.reduce(commonClasses, ALL_RESIDUES).residues[0]);
}
