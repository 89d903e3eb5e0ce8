// Gaussian elimination modulo a large prime. A row is one long integer with a slot for each column, so that adding a
// multiple of another row is one multiplication, and nothing is reduced until the row becomes a pivot.

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { bitLength, mod, modInverse } from '../integers/arithmetic.js';

export type SparseRow = ReadonlyMap<number, number>;

/**
 * A vector that the rows annihilate, with 1 in column 0. The highest columns go first, so they should be the sparsest.
 * Where the rows leave other columns free, those are 0 and the vector may not be the one that is wanted.
 */
export function kernelVector(sparse: readonly SparseRow[], columns: number, q: bigint): bigint[] {
  // Each step adds less than q² to a slot.
  const digits = Math.ceil((2 * bitLength(q) + Math.log2(columns) + 2) / 4);
  const packed = (entries: readonly bigint[]): bigint =>
    BigInt(
      `0x0${entries
        .map((entry) => entry.toString(16).padStart(digits, '0'))
        .reverse()
        .join('')}`,
    );
  const unpacked = (row: bigint, length: number): bigint[] => {
    const [text, empty] = [row.toString(16).padStart(length * digits, '0'), '0'.repeat(digits)];
    return Array.from({ length }, (_, i) => {
      const slot = text.slice((length - 1 - i) * digits, (length - i) * digits);
      return slot === empty ? 0n : BigInt(`0x${slot}`) % q;
    });
  };
  let rows = sparse.map((row) => ({
    weight: row.size,
    value: [...row].reduce((sum, [column, entry]) => sum | (mod(BigInt(entry), q) << BigInt(4 * digits * column)), 0n),
  }));
  const pivots = new Map<number, bigint[]>();
  for (let column = columns - 1; column > 0; column--) {
    checkpoint('Solving for the logarithms', 1 - column / columns);
    const shift = 4 * digits * column;
    const holding = rows.flatMap((row) => {
      const top = row.value >> BigInt(shift);
      if (top > 0n) row.value = BigInt.asUintN(shift, row.value);
      return top % q === 0n ? [] : [{ row, entry: top % q }];
    });
    const [lightest, ...others] = holding.sort((a, b) => a.row.weight - b.row.weight);
    if (!lightest) continue;
    const scale = q - assertDefined(modInverse(lightest.entry, q));
    const entries = unpacked(lightest.row.value, column).map((entry) => (entry * scale) % q);
    const pivot = packed(entries);
    pivots.set(column, entries);
    for (const { row, entry } of others)
      [row.value, row.weight] = [row.value + entry * pivot, Math.min(column, row.weight + lightest.row.weight)];
    rows = rows.filter((row) => row !== lightest.row);
  }
  const vector = [1n];
  for (let column = 1; column < columns; column++)
    vector.push((pivots.get(column) ?? []).reduce((sum, entry, i) => sum + entry * (vector[i] ?? 0n), 0n) % q);
  return vector;
}
