import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { gcd, mod, modInverse } from '../integers/arithmetic.js';
import type { Vector } from '../lattices/lattice.js';
import { addMultiple, unitVector } from '../lattices/lattice.js';
import type { DenseCore } from './sparse-elimination.js';

/** A cyclic factor of a group, and its generator as a combination of the columns. */
export interface CyclicFactor {
  readonly order: bigint;
  readonly exponents: ReadonlyMap<number, bigint>;
}

/** Drops each column that some relation expresses by the others, which leaves few. */
function withoutUnitColumns(core: DenseCore, m: bigint): { rows: bigint[][]; columns: number[] } {
  let [rows, columns] = [core.rows.map(({ entries }) => entries.map((entry) => entry % m)), [...core.columns]];
  for (let place = columns.length - 1; place >= 0; place--) {
    checkpoint('Finding the structure of the group');
    const source = rows.find((row) => gcd(row[place] ?? 0n, m) === 1n);
    if (!source) continue;
    const inverse = assertDefined(modInverse(source[place] ?? 0n, m));
    const above = source.toSpliced(place, 1);
    rows = rows
      .filter((row) => row !== source)
      .map((row) => {
        const multiple = ((row[place] ?? 0n) * inverse) % m;
        return row.toSpliced(place, 1).map((entry, i) => (entry - multiple * (above[i] as bigint)) % m);
      });
    columns = columns.toSpliced(place, 1);
  }
  return { rows, columns };
}

/** The invariant factors, largest first, by Smith's normal form modulo a multiple of the group's order. */
export function cyclicFactors(core: DenseCore, m: bigint): CyclicFactor[] {
  const { rows: start, columns } = m === 1n ? { rows: [], columns: [] } : withoutUnitColumns(core, m);
  let rows: Vector[] = start;
  let generators = columns.map((_, place) => unitVector(columns.length, place));
  const factors: CyclicFactor[] = [];
  const combined = (a: Vector, multiple: bigint, b: Vector): Vector =>
    addMultiple(a, multiple, b).map((entry) => mod(entry, m));
  while (generators.length > 0) {
    checkpoint('Finding the structure of the group');
    let pivot: Vector = unitVector(generators.length, 0).map((entry) => entry * m);
    rows = rows.map((given) => {
      let row: Vector = given.map((entry) => mod(entry, m));
      while (row[0] !== 0n) {
        row = combined(row, -((row[0] ?? 0n) / (pivot[0] ?? 1n)), pivot);
        if (row[0] !== 0n) [pivot, row] = [row, pivot];
      }
      return row;
    });
    const order = assertDefined(pivot[0]);
    const isMultiple = (entry: bigint): boolean => entry % order === 0n;
    // The pivot has to divide all that is left. A row where it does not is added in, and a column is then reduced and swapped to the front.
    if (pivot.every(isMultiple)) pivot = addMultiple(pivot, 1n, rows.find((row) => !row.every(isMultiple)) ?? []);
    const quotients = pivot.map((entry, place) => (place === 0 ? 0n : entry / order));
    const first = generators.reduce(
      (sum, generator, place) => combined(sum, quotients[place] ?? 0n, generator),
      assertDefined(generators[0]),
    );
    pivot = addMultiple(pivot, -order, quotients);
    generators = generators.with(0, first);
    const smaller = pivot.findIndex((entry, place) => place > 0 && entry !== 0n);
    if (smaller > 0) {
      const swapped = <T>(items: readonly T[]): T[] =>
        items.with(0, assertDefined(items[smaller])).with(smaller, assertDefined(items[0]));
      [rows, generators] = [[pivot, ...rows].map(swapped), swapped(generators)];
      continue;
    }
    if (order > 1n)
      factors.unshift({ order, exponents: new Map(columns.map((column, place) => [column, first[place] ?? 0n])) });
    [rows, generators] = [rows.map((row) => row.slice(1)), generators.slice(1)];
  }
  return factors;
}
