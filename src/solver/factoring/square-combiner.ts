// Sets of vectors that add up to zero modulo 2, by Gaussian elimination on packed bits.

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { bitMatrixKernel, newBitMatrixKernel } from '../kernels.js';

/** Without the vectors that hold the only copy of some column, since no such set can use them. */
function withoutSingletons(
  vectors: readonly (readonly number[])[],
  columns: number,
): { kept: number[]; weights: Int32Array } {
  const weights = new Int32Array(columns);
  for (const vector of vectors) for (const column of vector) weights[column] = (weights[column] ?? 0) + 1;
  let kept = [...vectors.keys()];
  for (let before = 0; before !== kept.length; ) {
    before = kept.length;
    kept = kept.filter((index) => {
      const vector = assertDefined(vectors[index]);
      if (vector.every((column) => weights[column] !== 1)) return true;
      for (const column of vector) weights[column] = (weights[column] ?? 0) - 1;
      return false;
    });
  }
  return { kept, weights };
}

/** A few more vectors than columns give enough sets that one of them almost surely serves. */
const SURPLUS = 12;
/** The matrix of so many vectors takes about a megabyte. */
const SHARED_SIZE = 3000;

/** Each vector lists the columns in which it is 1. Nothing comes where the vectors are too few. */
export function* dependencies(vectors: readonly (readonly number[])[], columns: number): Generator<number[]> {
  const { kept, weights } = withoutSingletons(vectors, columns);
  // The sparse columns go first, which keeps the others sparse for longest.
  const order = [...weights.keys()]
    .filter((column) => weights[column] !== 0)
    .sort((a, b) => (weights[a] ?? 0) - (weights[b] ?? 0));
  if (kept.length < order.length + SURPLUS) return;
  const matrix = kept.length > SHARED_SIZE ? newBitMatrixKernel() : bitMatrixKernel();
  matrix.layOut(order.length, kept.length);
  const rowOf = new Int32Array(columns);
  for (const [row, column] of order.entries()) rowOf[column] = row;
  for (const [bit, index] of kept.entries())
    for (const column of assertDefined(vectors[index])) matrix.flip(rowOf[column] as number, bit);

  const pivots = new Set<number>();
  for (const row of order.keys()) {
    if (row % 16 === 0) checkpoint('Combining the relations', row / order.length);
    pivots.add(matrix.clearBelow(row));
  }
  for (const free of [...kept.keys()].filter((bit) => !pivots.has(bit))) {
    checkpoint('Combining the relations', 1);
    matrix.solveFor(free);
    yield kept.filter((_, bit) => matrix.entry(order.length, bit));
  }
}
