// The integer points of a hyperbola, as orbits under a unit. One solution of Pell's equation turns each point into
// another by a fixed linear map. Source: Euler, E323 §1-4.

import { limitError } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import { primeFactors } from '../factoring/factorize.js';
import { abs, gcd, signOf } from '../integers/arithmetic.js';
import { requireFewCandidates } from '../integers/congruences.js';
import { multiply, negate, type Pair, reduceMod } from '../integers/quadratic.js';
import { solutionClasses } from '../pell/classes.js';
import { quickestCycle } from '../pell/cycle-choice.js';
import { withoutSharedSquares } from '../pell/finite.js';
import { type LazyQuadraticInteger, power, shifted } from '../pell/lazy-integer.js';
import { assume } from '../proof/assumptions.js';
import { type CentralForm, pointOf } from './central.js';
import type { AffineMap, AffineRow } from './conic.js';

/** An element or its negative. */
export interface Signed {
  readonly element: LazyQuadraticInteger;
  readonly negative: boolean;
}

/** Every integer point of a hyperbola is exactly one start times a power of the step. */
export interface Orbits {
  readonly centred: CentralForm;
  readonly step: Signed;
  /** Each within half a step of distance 0. */
  readonly starts: readonly Signed[];
}

export const withSign = (pair: Pair, negative: boolean): Pair => (negative ? negate(pair) : pair);
export const determinantOf = ([[p, q], [s, t]]: AffineMap): bigint => p * t - q * s;

/** What multiplying u + v√d by (unit.x + unit.y√d)/divisor does to the points: the map, and then a division. */
export function fractionalMap(
  { d, map, denominator }: CentralForm,
  unit: Pair,
  divisor = 1n,
): { map: AffineMap; divisor: bigint } {
  const [[p, q, r], [s, t, u]] = map;
  const scale = determinantOf(map) * divisor;
  const [diagonal, cross] = [unit.x * determinantOf(map), unit.y * (q * t - d * p * s)];
  const [a, b, c, e] = [diagonal + cross, unit.y * (d * p * p - q * q), unit.y * (t * t - d * s * s), diagonal - cross];
  const forX = [a * denominator, b * denominator, (scale - a) * r - b * u] as const;
  const forY = [c * denominator, e * denominator, (scale - e) * u - c * r] as const;
  const common =
    [...forX, ...forY].reduce((g, entry) => gcd(g, entry % g), abs(scale * denominator)) *
    BigInt(signOf(scale * denominator));
  const lowest = ([i, j, k]: AffineRow): AffineRow => [i / common, j / common, k / common];
  return { map: [lowest(forX), lowest(forY)], divisor: (scale * denominator) / common };
}

/** That map where it needs no division. */
export function inducedMap(centred: CentralForm, unit: Pair, divisor = 1n): AffineMap | undefined {
  const induced = fractionalMap(centred, unit, divisor);
  return induced.divisor === 1n ? induced.map : undefined;
}

/** A recurrence of this many powers of the unit has too many starts to write. */
const LONGEST_INTEGRAL_STEP = 8192;

/** The least power of the unit that, with one of the signs, takes integer points to integer points (E323 §2-4). */
function leastStep(
  centred: CentralForm,
  unit: LazyQuadraticInteger,
  signs: readonly boolean[],
): { length: number; negative: boolean } {
  const modulus = abs(determinantOf(centred.map)) * centred.denominator;
  const residue = unit.residue(modulus);
  // A power that is 1 modulo the denominator keeps the integer points too, though its map may have fractions.
  let fallback: number | undefined;
  for (let length = 1, value = residue; length <= LIMITS.candidates; length++) {
    if (length % 256 === 0) checkpoint('Finding the recurrence');
    const negative = signs.find((sign) => inducedMap(centred, withSign(value, sign)));
    if (negative !== undefined) return { length, negative };
    if ((value.x - 1n) % centred.denominator === 0n && value.y % centred.denominator === 0n) fallback ??= length;
    if (fallback && length >= LONGEST_INTEGRAL_STEP) return { length: fallback, negative: false };
    value = reduceMod(multiply(value, residue, centred.d), modulus);
  }
  throw limitError(
    `The recurrence of this hyperbola lies beyond the first ${grouped(LIMITS.candidates)} powers of its unit.`,
  );
}

/** d is positive and not a square, and n is not 0. `oneBranch` keeps to the points with u + v√d > 0. */
export function findOrbits(original: CentralForm, oneBranch = false): Orbits | undefined {
  const factors = primeFactors(original.n, [original.d, original.denominator, determinantOf(original.map)]);
  const equation = withoutSharedSquares({ ...original, factors });
  const { d, n, scale } = equation;
  const scaled = ([p, q, r]: AffineRow): AffineRow => [p * scale, q, r];
  const centred: CentralForm = { ...original, d, n, map: [scaled(original.map[0]), scaled(original.map[1])] };
  // Shanks's method proves a unit in seconds, but takes far longer to locate the classes of another n.
  const cycle = quickestCycle(d, abs(n) === 1n);
  if (cycle.assumesRiemann) assume('Riemann');
  const { unit } = cycle;
  const classes = solutionClasses(cycle, n, equation.factors);
  if (classes.length === 0) return undefined;
  const signs = oneBranch ? [false] : [false, true];
  const { length, negative } = leastStep(centred, unit, signs);
  requireFewCandidates(classes.length * length, 'solutions of the Pell equation', 5 * LIMITS.candidates);

  const modulus = centred.denominator;
  const unitResidue = unit.residue(modulus);
  const starts: Signed[] = [];
  for (const element of classes) {
    for (let j = 0, value = element.residue(modulus); j < length; j++) {
      if (j % 256 === 0) checkpoint('Sorting out the integer points');
      const steps = Math.round((element.distance / unit.distance + j) / length - 1e-9);
      for (const sign of signs.filter((candidate) => pointOf(centred, withSign(value, candidate)))) {
        starts.push({
          element: shifted(element, unit, BigInt(j - steps * length)),
          negative: sign !== (negative && steps % 2 !== 0),
        });
      }
      value = reduceMod(multiply(value, unitResidue, d), modulus);
    }
  }
  starts.sort((a, b) => Math.abs(a.element.distance) - Math.abs(b.element.distance));
  return starts.length > 0 ? { centred, step: { element: power(unit, BigInt(length)), negative }, starts } : undefined;
}
