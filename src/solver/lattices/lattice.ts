// The integer solutions of linear equations and congruences. Euclid's algorithm on a basis imposes each in turn, and
// reduction keeps the basis short. Source: Lenstra, Lenstra and Lovász, Math. Ann. 261 (1982), in the integer form of
// Cohen, A Course in Computational Algebraic Number Theory, §2.6.3.

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { extendedGcd, roundDiv } from '../integers/arithmetic.js';

export type Vector = readonly bigint[];

/** The offset plus every integer combination of the basis. */
export interface Lattice {
  readonly offset: Vector;
  readonly basis: readonly Vector[];
}

/** coefficients · x + constant. */
export interface LinearRow {
  readonly coefficients: Vector;
  readonly constant: bigint;
}

export const dot = (a: Vector, b: Vector): bigint => a.reduce((sum, entry, i) => sum + entry * (b[i] ?? 0n), 0n);
export const addMultiple = (a: Vector, multiple: bigint, b: Vector): Vector =>
  a.map((entry, i) => entry + multiple * (b[i] ?? 0n));
export const unitVector = (length: number, place: number): Vector =>
  Array.from({ length }, (_, i) => (i === place ? 1n : 0n));

export const wholeLattice = (length: number): Lattice => ({
  offset: unitVector(length, -1),
  basis: Array.from({ length }, (_, place) => unitVector(length, place)),
});

/** Another basis, in which the linear function is zero on all but the pivot. */
export function isolate(basis: readonly Vector[], coefficients: Vector): { pivot: Vector | undefined; rest: Vector[] } {
  const rest: Vector[] = [];
  let pivot: Vector | undefined;
  for (let vector of basis) {
    while (vector.length > 0 && dot(vector, coefficients) !== 0n) {
      checkpoint('Solving the linear equations');
      const reduced = pivot
        ? addMultiple(pivot, -roundDiv(dot(pivot, coefficients), dot(vector, coefficients)), vector)
        : [];
      [pivot, vector] = [vector, reduced];
    }
    if (vector.length > 0) rest.push(vector);
  }
  return { pivot, rest };
}

/** Gram and Schmidt's numbers without fractions: row i ends with the Gram determinant of the first i + 1 vectors. */
export function gramRow(vector: Vector, basis: readonly Vector[], rows: readonly Vector[]): bigint[] {
  const row: bigint[] = [];
  for (const [j, other] of [...basis, vector].entries()) {
    let entry = dot(vector, other);
    for (let i = 0; i < j; i++)
      entry =
        (determinantAt(rows, i) * entry -
          assertDefined(row[i]) * assertDefined((j < basis.length ? rows[j] : row)?.[i])) /
        determinantAt(rows, i - 1);
    row.push(entry);
  }
  return row;
}

export const determinantAt = (rows: readonly Vector[], i: number): bigint => rows[i]?.[i] ?? 1n;

/** The vector moved as near the origin as the nearest-plane rule takes it, with its Gram row. */
function sizeReduced(start: Vector, basis: readonly Vector[], rows: readonly Vector[]): [Vector, Vector] {
  let [vector, row]: [Vector, Vector] = [start, gramRow(start, basis, rows)];
  for (let j = basis.length - 1; j >= 0; j--) {
    const multiple = -roundDiv(assertDefined(row[j]), determinantAt(rows, j));
    [vector, row] = [
      addMultiple(vector, multiple, assertDefined(basis[j])),
      addMultiple(row, multiple, assertDefined(rows[j])),
    ];
  }
  return [vector, row];
}

/** The same lattice with a short basis and a short offset, and the Gram rows of that basis. */
export function reduceLattice({ offset, basis }: Lattice): Lattice & { rows: Vector[] } {
  const [done, rows, pending]: [Vector[], Vector[], Vector[]] = [[], [], basis.toReversed()];
  for (let next = pending.pop(); next; next = pending.pop()) {
    checkpoint('Shortening the formula');
    const [vector, row] = sizeReduced(next, done, rows);
    const k = done.length;
    const gain = assertDefined(row[k]) * determinantAt(rows, k - 2) + (row[k - 1] ?? 0n) ** 2n;
    if (k > 0 && 100n * gain < 99n * determinantAt(rows, k - 1) ** 2n) {
      rows.pop();
      pending.push(assertDefined(done.pop()), vector);
    } else {
      done.push(vector);
      rows.push(row);
    }
  }
  return { offset: sizeReduced(offset, done, rows)[0], basis: done, rows };
}

/** The points at which the row is a multiple of the modulus, which is 0 for an equation. Undefined where there is none. */
export function impose(
  { offset, basis }: Lattice,
  { coefficients, constant }: LinearRow,
  modulus: bigint,
): Lattice | undefined {
  const { pivot = [], rest } = isolate(basis, coefficients);
  const gap = dot(offset, coefficients) + constant;
  const { g, u } = extendedGcd(dot(pivot, coefficients), modulus);
  if (g === 0n ? gap !== 0n : gap % g !== 0n) return undefined;
  if (pivot.length === 0) return { offset, basis };
  const kept = modulus === 0n ? [] : [pivot.map((entry) => (entry * modulus) / g)];
  return reduceLattice({ offset: addMultiple(offset, (-gap / g) * u, pivot), basis: [...rest, ...kept] });
}
