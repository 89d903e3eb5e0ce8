// Logarithms modulo a prime p, in its subgroup of a large prime order q. Those of the small primes come from a linear
// system, and any other number is first multiplied until it is a quotient of products of them.

import { assertDefined, limitError, verify } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, gcd, lnOf, mod, modInverse, modPow, productOfList, removeFactor } from '../integers/arithmetic.js';
import { primesUpTo } from '../integers/primes.js';
import { isqrt } from '../integers/roots.js';
import { integersFrom } from '../integers/spans.js';
import { gaussianRelations, halfwayFractions } from './gaussian-sieve.js';
import { kernelVector } from './packed-elimination.js';

/** With this bound on the small primes, the sieve and the elimination take about equally long. */
const boundFor = (p: bigint): number => Math.round(800 + 0.48 * Math.exp(Math.sqrt(lnOf(p) * Math.log(lnOf(p))) / 2));
const MOST_TRIES = 2_000_000;
/** Small mixtures of two fractions for one value are fractions for it too, and cost far less to find. */
const MIXTURES = integersFrom(-3n, 7).flatMap((i) =>
  integersFrom(0n, 3).flatMap((k) => (gcd(i, k) === 1n && (k > 0n || i > 0n) ? [[i, k] as const] : [])),
);

/** The logarithms to a small prime base, modulo q, of those small primes for which the result is checked to be right. */
function smallLogarithms(p: bigint, q: bigint, small: bigint): Map<bigint, bigint> {
  const { rows, columns } = gaussianRelations(p, boundFor(p), small);
  const vector = kernelVector(rows, columns.length, q);
  const inSubgroup = (n: bigint): bigint => modPow(n, (p - 1n) / q, p);
  const base = inSubgroup(small);
  const pairs = columns.map((prime, column) => [BigInt(prime), vector[column] ?? 0n] as const);
  const logarithms = new Map(pairs.filter(([prime, log]) => prime > 0n && modPow(base, log, p) === inSubgroup(prime)));
  if (3 * logarithms.size < columns.filter((prime) => prime > 0).length)
    throw limitError('The relations did not settle that logarithm.');
  return logarithms;
}

/** The x modulo q with baseˣ ≡ target, for a base of order q and a target that is a power of it. q² must not divide p − 1. */
export function indexCalculusLog(base: bigint, target: bigint, q: bigint, p: bigint): bigint {
  // A q-th power has the logarithm 0, as 2 has modulo a prime of 2ᵏ − 1.
  const small = assertDefined(
    primesUpTo(1000)
      .map(BigInt)
      .find((prime) => modPow(prime, (p - 1n) / q, p) !== 1n),
  );
  const known = smallLogarithms(p, q, small);
  const [product, root] = [productOfList([...known.keys()]), isqrt(p)];
  const isSmooth = (n: bigint): boolean => {
    let residue = product % n;
    for (let squarings = 0; squarings < 4; squarings++) residue = (residue * residue) % n;
    return residue === 0n;
  };
  const logOfSmooth = (n: bigint): bigint =>
    [...known].reduce((sum, [prime, log]) => sum + BigInt(removeFactor(n, prime).exponent) * log, 0n);
  // A step that is long itself makes each fraction unlike the one before.
  const stepLog = root + 1n;
  const step = modPow(small, stepLog, p);
  const logOf = (n: bigint): bigint => {
    for (let [tries, value] = [0, n]; tries < MOST_TRIES; tries++, value = (value * step) % p) {
      if (tries % 256 === 0) checkpoint('Taking a discrete logarithm');
      const [first, second] = halfwayFractions(value, p, root);
      for (const [i, k] of MIXTURES) {
        const top = abs(i * first.x + k * second.x);
        const bottom = top > 0n && isSmooth(top) ? abs(i * first.y + k * second.y) : 0n;
        if (bottom > 0n && isSmooth(bottom))
          return mod(logOfSmooth(top) - logOfSmooth(bottom) - BigInt(tries) * stepLog, q);
      }
    }
    throw limitError('No product of small primes was found for that logarithm.');
  };
  const exponent = (logOf(target) * assertDefined(modInverse(logOf(base), q))) % q;
  verify(modPow(base, exponent, p) === target, 'the logarithm gives the target');
  return exponent;
}
