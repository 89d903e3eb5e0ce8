// The discrete logarithm, one prime of the order at a time, each by baby steps and giant steps, or a large one by index calculus.
// Source: Pohlig and Hellman, IEEE Trans. Inform. Theory 24 (1978); Shanks, Proc. Sympos. Pure Math. 20 (1971).

import { assertDefined, limitError, withinLimits } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import { primeFactors } from '../factoring/factorize.js';
import { mod, modInverse, modPow } from '../integers/arithmetic.js';
import type { ResidueClasses } from '../integers/congruences.js';
import { productOf } from '../integers/congruences.js';
import { isqrt } from '../integers/roots.js';
import { indexCalculusLog } from './index-calculus.js';
import { multiplicativeOrder } from './order.js';
import { ALL_RESIDUES, commonClasses } from './residues.js';

const LARGEST_LOG_PRIME = 10n ** 13n;
const WORTH_INDEX_CALCULUS = 10n ** 11n;

/**
 * A candidate for the exponent, for a base of the large prime order q, from one prime power of the modulus at which the
 * base is not 1. Undefined where that is out of reach.
 */
function logAtPrimePower(base: bigint, target: bigint, q: bigint, m: bigint): bigint | undefined {
  const { p, e } = assertDefined(primeFactors(m).find((power) => base % productOf([power]) !== 1n));
  if (p === q) {
    // There the base is 1 + a·pᵉ⁻¹, whose x-th power is 1 + ax·pᵉ⁻¹.
    const slopeOf = (n: bigint): bigint => (n - 1n) / p ** BigInt(e - 1);
    return (slopeOf(target) * assertDefined(modInverse(slopeOf(base), p))) % p;
  }
  const suits =
    p < 10n ** BigInt(LIMITS.logarithmDigits) && (p - 1n) % (q * q) !== 0n && (q > LARGEST_LOG_PRIME || p < q * q);
  return suits ? withinLimits(() => indexCalculusLog(base % p, target % p, q, p)) : undefined;
}

/** The exponent of the target, for a base whose order is the prime p. */
function primeOrderLog(base: bigint, target: bigint, p: bigint, m: bigint): bigint | undefined {
  const candidate = p > WORTH_INDEX_CALCULUS ? logAtPrimePower(base, target, p, m) : undefined;
  if (candidate !== undefined) return modPow(base, candidate, m) === target ? candidate : undefined;
  if (p > LARGEST_LOG_PRIME)
    throw limitError(
      'The order of the base has a prime factor above 10¹³ that index calculus does not reach, which puts the exponent out of reach.',
    );
  const steps = Number(isqrt(p)) + 1;
  // An open-addressed table of fingerprints, since a Map of a million long integers is slow and large.
  const size = 2 * steps + 1;
  const [prints, exponents] = [new Float64Array(size), new Int32Array(size).fill(-1)];
  const printOf = (value: bigint): number => Number(value % 9007199254740881n);
  for (let j = 0, value = 1n; j < steps; j++, value = (value * base) % m) {
    if (j % 8192 === 0) checkpoint('Taking a discrete logarithm', j / steps / 2);
    const print = printOf(value);
    let slot = print % size;
    while (exponents[slot] !== -1) slot = (slot + 1) % size;
    prints[slot] = print;
    exponents[slot] = j;
  }
  const giant = modPow(base, mod(BigInt(-steps), p), m);
  for (let i = 0, value = target; i < steps; i++, value = (value * giant) % m) {
    if (i % 8192 === 0) checkpoint('Taking a discrete logarithm', 0.5 + i / steps / 2);
    const print = printOf(value);
    for (let slot = print % size; exponents[slot] !== -1; slot = (slot + 1) % size) {
      if (prints[slot] !== print) continue;
      const exponent = BigInt(i * steps + (exponents[slot] ?? 0));
      if (modPow(base, exponent, m) === target) return exponent % p;
    }
  }
  return undefined;
}

/** All x with baseˣ ≡ target (mod m), for a base coprime to m. */
export function discreteLog(base: bigint, target: bigint, m: bigint): ResidueClasses {
  const [order, none] = [multiplicativeOrder(base, m), { modulus: 1n, residues: [] }];
  if (modPow(target, order, m) !== 1n % m) return none;
  let classes = ALL_RESIDUES;
  for (const { p, e } of primeFactors(order)) {
    let [known, place] = [0n, 1n];
    for (let digit = 0; digit < e; digit++, place *= p) {
      const rest = modPow(target * modPow(base, order - known, m), order / place / p, m);
      const found = primeOrderLog(modPow(base, order / p, m), rest, p, m);
      if (found === undefined) return none;
      known += found * place;
    }
    classes = commonClasses(classes, { modulus: place, residues: [known] });
  }
  return classes;
}
