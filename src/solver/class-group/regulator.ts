import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, bitLength } from '../integers/arithmetic.js';
import type { Pair } from '../integers/quadratic.js';
import { isqrt } from '../integers/roots.js';
import { lnInterval } from '../reals/elementary.js';
import type { Minors } from './minors.js';
import { carriedThrough } from './minors.js';
import type { IdealRelation } from './relations.js';
import type { DenseCore } from './sparse-elimination.js';

/** Binary places of a regulator that comes from relations. */
export const REGULATOR_BITS = 160n;

export const realOf = (fixed: bigint): number => Number(fixed) / 2 ** Number(REGULATOR_BITS);
export const fixedOf = (real: number): bigint => BigInt(Math.round(real * 2 ** Number(REGULATOR_BITS)));

/** ½ ln |θ/θ′| for θ = x + y√d, in fixed point and to within a few units of the last place. */
export function preciseDistance({ x, y }: Pair, d: bigint, bits: bigint, root = isqrt(d << (2n * bits))): bigint {
  if (x === 0n || y === 0n) return 0n;
  const size = (abs(x) << bits) + abs(y) * root;
  const ratio = ((size * size) >> bits) / abs(x * x - d * y * y);
  return (x < 0n === y < 0n ? 1n : -1n) * (assertDefined(lnInterval({ low: ratio, high: ratio }, bits)).low / 2n);
}

/** The greatest common divisor of numbers that are whole multiples of it but for errors far below `noise`. */
function commonMeasure(values: readonly bigint[], noise: bigint): bigint {
  const [first = 0n, ...others] = values.map(abs).filter((value) => value > noise);
  let parts = 1n;
  for (const value of others) {
    checkpoint('Finding the regulator');
    // Euclid's algorithm, which tracks only how many times the value is taken: that divides the measure so far.
    let [a, b, before, count] = [first / parts, value % (first / parts), 0n, 1n];
    while (b > noise) [a, b, before, count] = [b, a % b, count, before + (a / b) * count];
    parts *= count;
  }
  return first / parts;
}

/** The distances of the rows that the elimination leaves, with so many binary places. */
export interface Distances {
  readonly bits: bigint;
  readonly byRow: readonly bigint[];
}

export function distancesOf(
  discriminant: bigint,
  relations: readonly IdealRelation[],
  core: DenseCore,
  minors: Minors,
): Distances {
  const needed = new Set([...core.rows, ...core.pivots].map(({ id }) => id));
  const steps = core.steps.filter(({ target }) => needed.has(target));
  const growth = new Float64Array(relations.length).fill(1);
  for (const { target, source, multiple } of steps)
    growth[target] = (growth[target] ?? 1) + Math.abs(multiple) * (growth[source] ?? 1);
  const minorBits = Math.max(0, ...minors.endings.flat().map(({ pivot }) => bitLength(pivot)));
  // An error is multiplied by a minor, and in Euclid's algorithm by one again.
  const bits =
    BigInt(Math.ceil(2 * (minorBits + Math.log2(growth.reduce((a, b) => Math.max(a, b)))))) + REGULATOR_BITS + 32n;
  const root = isqrt(discriminant << (2n * bits));
  const distances = relations.map((relation, id) => {
    checkpoint('Taking logarithms', id / relations.length);
    return needed.has(id) ? preciseDistance({ x: relation.root, y: 1n }, discriminant, bits, root) : 0n;
  });
  for (const { target, source, multiple } of steps)
    distances[target] = (distances[target] as bigint) - BigInt(multiple) * (distances[source] as bigint);
  return { bits, byRow: distances };
}

/** A multiple of the class number times the regulator: the determinants with the distances as a last column. */
export function covolume({ bits, byRow }: Distances, core: DenseCore, minors: Minors, estimate: number): bigint {
  const shared = carriedThrough(new Map(core.rows.map(({ id }) => [id, byRow[id] ?? 0n])), minors.shared);
  const values = minors.endings.flatMap((ending) => [...carriedThrough(shared, ending).values()]);
  return commonMeasure(values, BigInt(Math.floor(estimate * 256)) << (bits - 10n));
}
