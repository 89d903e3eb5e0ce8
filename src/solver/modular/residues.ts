// Polynomial congruences in one unknown: roots modulo each prime, Hensel's lifting, and the Chinese remainder theorem.
// Source: Gauss, Disquisitiones Arithmeticae, art. 32-36, and Cohen, A Course in Computational Algebraic Number Theory, §1.6.

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { primeFactors } from '../factoring/factorize.js';
import {
  compare,
  extendedGcd,
  floorDiv,
  gcd,
  gcdOf,
  max,
  mod,
  modInverse,
  removeFactor,
} from '../integers/arithmetic.js';
import type { PrimePower, ResidueClasses } from '../integers/congruences.js';
import { membersBelow, requireFewCandidates } from '../integers/congruences.js';
import { integersFrom } from '../integers/spans.js';
import { reducedMod, rootsMod } from '../polynomials/finite-field.js';
import type { Univariate } from '../polynomials/univariate.js';
import { derivative, shiftPolynomial, valueAt } from '../polynomials/univariate.js';

export const ALL_RESIDUES: ResidueClasses = { modulus: 1n, residues: [0n] };

/** The same set to a multiple of its modulus. */
const widened = (classes: ResidueClasses, modulus: bigint): bigint[] => {
  requireFewCandidates((modulus / classes.modulus) * BigInt(classes.residues.length), 'residue classes');
  return membersBelow(classes, modulus);
};

/** The same set to the least modulus. */
export function shortest(classes: ResidueClasses): ResidueClasses {
  const { modulus, residues } = classes;
  if (residues.length === 0) return { modulus: 1n, residues };
  for (const { p } of primeFactors(gcd(modulus, BigInt(residues.length)))) {
    const [step, count] = [modulus / p, residues.length / Number(p)];
    if (residues.slice(count).every((residue, index) => residue - step === residues[index]))
      return shortest({ modulus: step, residues: residues.slice(0, count) });
  }
  return classes;
}

/** The numbers in both sets, whose moduli may share factors. */
export function commonClasses(first: ResidueClasses, second: ResidueClasses): ResidueClasses {
  const shared = gcd(first.modulus, second.modulus);
  const step = second.modulus / shared;
  const inverse = assertDefined(modInverse(first.modulus / shared, step));
  const partners = new Map<bigint, bigint[]>();
  for (const residue of second.residues) {
    const known = partners.get(residue % shared) ?? [];
    partners.set(residue % shared, known);
    known.push(residue);
  }
  requireFewCandidates(
    first.residues.reduce((count, a) => count + (partners.get(a % shared)?.length ?? 0), 0),
    'residue classes',
  );
  const residues = first.residues.flatMap((a) =>
    (partners.get(a % shared) ?? []).map((b) => a + first.modulus * mod(((b - a) / shared) * inverse, step)),
  );
  return shortest({ modulus: first.modulus * step, residues: residues.sort(compare) });
}

export function otherClasses({ modulus, residues }: ResidueClasses): ResidueClasses {
  requireFewCandidates(modulus, 'residue classes');
  const excluded = new Set(residues);
  return { modulus, residues: integersFrom(0n, Number(modulus)).filter((residue) => !excluded.has(residue)) };
}

function liftRoot(f: Univariate, root: bigint, modulus: bigint): bigint {
  const at = (g: Univariate, x: bigint): bigint => g.reduceRight((value, c) => (value * x + c) % modulus, 0n);
  let x = root;
  for (let value = at(f, x); value !== 0n; value = at(f, x))
    x = mod(x - value * assertDefined(modInverse(at(derivative(f), x), modulus)), modulus);
  return x;
}

function rootsToPrimePower(polynomial: Univariate, { p, e }: PrimePower): ResidueClasses {
  // A list of work stands in for recursion, which a repeated root would take e levels deep.
  const pending = [{ f: polynomial, left: e, offset: 0n, scale: 1n }];
  const found: ResidueClasses[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    checkpoint('Lifting roots');
    const { left, offset, scale } = next;
    const reduced = reducedMod(next.f, p ** BigInt(left));
    const shared = reduced.length === 0 ? left : removeFactor(gcdOf(reduced), p).exponent;
    const [f, modulus] = [reduced.map((c) => c / p ** BigInt(shared)), p ** BigInt(left - shared)];
    if (modulus === 1n) found.push({ modulus: scale, residues: [offset] });
    for (const root of modulus === 1n ? [] : rootsMod(f, p)) {
      if (valueAt(derivative(f), root) % p !== 0n) {
        found.push({ modulus: scale * modulus, residues: [offset + scale * liftRoot(f, root, modulus)] });
        continue;
      }
      const stretched = shiftPolynomial(f, root).map((c, i) => c * p ** BigInt(i));
      pending.push({ f: stretched, left: left - shared, offset: offset + scale * root, scale: scale * p });
    }
  }
  const modulus = found.map((classes) => classes.modulus).reduce(max, 1n);
  return shortest({ modulus, residues: found.flatMap((classes) => widened(classes, modulus)).sort(compare) });
}

/** All x with f(x) ≡ 0 (mod m). A linear congruence needs no factoring. */
export function congruenceRoots(f: Univariate, m: bigint): ResidueClasses {
  const reduced = reducedMod(f, m);
  if (reduced.length > 2)
    return primeFactors(m)
      .map((power) => rootsToPrimePower(f, power))
      .reduce(commonClasses, ALL_RESIDUES);
  const [b = 0n, a = 0n] = reduced;
  const { g, u } = extendedGcd(a, m);
  return b % g === 0n ? { modulus: m / g, residues: [mod((-b / g) * u, m / g)] } : { modulus: 1n, residues: [] };
}

/** The member of that rank, where rank 0 is the least that is not negative. */
export function memberAt({ modulus, residues }: ResidueClasses, rank: bigint): bigint {
  const count = BigInt(residues.length);
  return floorDiv(rank, count) * modulus + assertDefined(residues[Number(mod(rank, count))]);
}

/** The rank of the least member that is at least x. */
export function rankFrom({ modulus, residues }: ResidueClasses, x: bigint): bigint {
  const residue = mod(x, modulus);
  let [low, high] = [0, residues.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (assertDefined(residues[middle]) < residue) low = middle + 1;
    else high = middle;
  }
  return floorDiv(x, modulus) * BigInt(residues.length) + BigInt(low);
}
