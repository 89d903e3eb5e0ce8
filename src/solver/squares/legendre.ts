// Legendre's equation x² = ay² + bz², by Lagrange's descent. A square root of a modulo b gives an equation with a
// smaller b that is solvable exactly when this one is. Source: Lagrange, Additions to Euler's Algebra, §5.

import { primeFactors } from '../factoring/factorize.js';
import { abs, roundDiv } from '../integers/arithmetic.js';
import { combineClasses, productOf, rootsModPrimePower } from '../integers/congruences.js';

type Solution = readonly [x: bigint, y: bigint, z: bigint];

const squarePart = (n: bigint): bigint => productOf(primeFactors(n).map(({ p, e }) => ({ p, e: e >> 1 })));

/** A solution of x² = ay² + bz² other than zero, or undefined where none exists, by Lagrange's descent. */
export function solveTernary(a: bigint, b: bigint): Solution | undefined {
  const [s, t] = [squarePart(a), squarePart(b)];
  if (s * t > 1n) {
    const found = solveTernary(a / s ** 2n, b / t ** 2n);
    return found && [found[0] * s * t, found[1] * t, found[2] * s];
  }
  if (a === 1n) return [1n, 1n, 0n];
  if (a < 0n && b < 0n) return undefined;
  if (abs(a) > abs(b) || b === 1n) {
    const found = solveTernary(b, a);
    return found && [found[0], found[2], found[1]];
  }
  const parts = primeFactors(b).map((power) => rootsModPrimePower([1n, 0n, -a], power));
  const [residue] = combineClasses(
    parts.map(({ modulus, residues }) => ({ modulus, residues: residues.slice(0, 1) })),
  ).residues;
  if (residue === undefined) return undefined;
  const root = residue - abs(b) * roundDiv(residue, abs(b));
  const smaller = (root * root - a) / b;
  const found = solveTernary(a, smaller);
  return found && [root * found[0] + a * found[1], found[0] + root * found[1], smaller * found[2]];
}
