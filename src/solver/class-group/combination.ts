// Writes a vector as an integer combination of the rows of a matrix that has a few more rows than columns. The pivot rows
// alone give a combination with the determinant as denominator, and the spare rows are chosen to cancel that.

import { assertDefined, verify } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, extendedGcd } from '../integers/arithmetic.js';
import type { Vector } from '../lattices/lattice.js';
import { addMultiple, unitVector } from '../lattices/lattice.js';
import type { MinorStep, Minors } from './minors.js';
import { afterStep } from './minors.js';
import type { DenseCore } from './sparse-elimination.js';

/** A row of integers, and the multiples of the spare rows that it stands for. */
interface Tracked {
  readonly entries: Vector;
  readonly multiples: Vector;
}

/** The multiples of the pivot rows that add up to the determinant times a row, from its first entry at each step. */
function numerators(firsts: Vector, steps: readonly MinorStep[], determinant: bigint): bigint[] {
  const multiples = steps.map(() => 0n);
  for (let place = steps.length - 1; place >= 0; place--) {
    const step = steps[place] as MinorStep;
    let rest = determinant * (firsts[place] as bigint);
    for (let later = place + 1; later < steps.length; later++)
      rest -= (multiples[later] as bigint) * (step.firsts.get((steps[later] as MinorStep).source) as bigint);
    multiples[place] = rest / step.pivot;
  }
  return multiples;
}

function firstsOf(vector: Vector, steps: readonly MinorStep[]): bigint[] {
  let entries = vector;
  return steps.map((step) => {
    const first = assertDefined(entries[0]);
    entries = afterStep(entries, step);
    return first;
  });
}

function mixed(a: bigint, first: Tracked, b: bigint, second: Tracked, m: bigint): Tracked {
  const mix = (u: Vector, v: Vector): Vector => u.map((entry, i) => (a * entry + b * (v[i] as bigint)) % m);
  return { entries: mix(first.entries, second.entries), multiples: mix(first.multiples, second.multiples) };
}

/** Howell's form modulo m: for each column, the least entry there among the combinations that begin with zeros. */
function echelon(given: readonly Vector[], width: number, m: bigint): { least: bigint; row: Tracked }[] {
  let rows = given.map((entries, place): Tracked => ({ entries, multiples: unitVector(given.length, place) }));
  const zero: Tracked = { entries: Array<bigint>(width).fill(0n), multiples: given.map(() => 0n) };
  return Array.from({ length: width }, (_, column) => {
    checkpoint('Solving for a class', column / width);
    let [least, pivot] = [m, zero];
    rows = rows.map((row) => {
      const entry = (row.entries[column] as bigint) % m;
      if (entry === 0n) return row;
      const { g, u, v } = extendedGcd(least, entry);
      const cleared = mixed(entry / g, pivot, -least / g, row, m);
      [least, pivot] = [g, mixed(u, pivot, v, row, m)];
      return cleared;
    });
    return { least, row: pivot };
  });
}

/** A function that gives the multiple of each row, by its id, or undefined for a vector outside the rows' lattice. */
export function combiner(core: DenseCore, minors: Minors): (vector: Vector) => Map<number, bigint> | undefined {
  const steps = [...minors.shared, ...assertDefined(minors.endings[0])];
  const determinant = steps.at(-1)?.pivot ?? 1n;
  const spareIds = [...(steps.at(-1)?.firsts.keys() ?? [])];
  const spares = spareIds.map((id) => {
    checkpoint('Solving for a class');
    const firsts = steps.map((step) => assertDefined(step.firsts.get(id)));
    return numerators(firsts, steps, determinant);
  });
  const pivots = echelon(spares, steps.length, abs(determinant));
  const entriesOf = new Map(core.rows.map(({ id, entries }) => [id, entries]));
  return (vector) => {
    const wanted = numerators(firstsOf(vector, steps), steps, determinant);
    let rest: Tracked = { entries: wanted, multiples: spares.map(() => 0n) };
    for (const [column, { least, row }] of pivots.entries()) {
      const entry = rest.entries[column] as bigint;
      if (entry % least !== 0n) return undefined;
      if (entry % determinant !== 0n) rest = mixed(1n, rest, -entry / least, row, determinant);
    }
    const whole = spares.reduce<Vector>((sum, row, i) => addMultiple(sum, rest.multiples[i] as bigint, row), wanted);
    const multiples = new Map([
      ...steps.map(({ source }, i) => [source, (whole[i] as bigint) / determinant] as const),
      ...spareIds.map((id, i) => [id, -(rest.multiples[i] as bigint)] as const),
    ]);
    const left = [...multiples].reduce(
      (sum, [id, by]) => addMultiple(sum, -by, assertDefined(entriesOf.get(id))),
      vector,
    );
    verify(
      left.every((entry) => entry === 0n),
      'the relations add up to the class',
    );
    return multiples;
  };
}
