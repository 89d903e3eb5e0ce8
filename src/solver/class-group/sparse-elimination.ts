import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import type { Vector } from '../lattices/lattice.js';

/** Row `target` loses `multiple` times row `source`. */
export interface RowStep {
  readonly target: number;
  readonly source: number;
  readonly multiple: number;
}

interface SparsePivot {
  readonly id: number;
  readonly column: number;
  readonly row: Float64Array;
  /** The columns in which the row is not 0. */
  readonly support: Int32Array;
}

/** A smaller matrix with the same cokernel, and the steps that led to it. */
export interface DenseCore {
  readonly columns: readonly number[];
  /** The lightest first. */
  readonly rows: readonly { readonly id: number; readonly entries: readonly bigint[] }[];
  readonly steps: readonly RowStep[];
  /** The rows that cleared a column, in turn, as they then were. */
  readonly pivots: readonly SparsePivot[];
}

/** Entries stay below this, so that every step is exact in floating point. */
const LARGEST_ENTRY = 2 ** 26;

/** Structured Gaussian elimination: each column with an entry ±1 is cleared, the lightest first. The matrix is used up. */
export function denseCore(matrix: readonly Float64Array[]): DenseCore {
  const width = matrix[0]?.length ?? 0;
  const [weights, rowWeights] = [new Int32Array(width), new Int32Array(matrix.length)];
  for (const [id, row] of matrix.entries()) {
    for (let column = 0; column < width; column++) {
      if (row[column] === 0) continue;
      weights[column] = (weights[column] as number) + 1;
      rowWeights[id] = (rowWeights[id] as number) + 1;
    }
  }
  let [ids, columns] = [[...matrix.keys()], [...weights.keys()]];
  const steps: RowStep[] = [];
  const pivots: SparsePivot[] = [];
  let largest = 0;
  const subtract = (target: number, pivot: Float64Array, multiple: number, support: Int32Array): void => {
    const row = matrix[target] as Float64Array;
    let change = 0;
    let most = 0;
    for (let i = 0; i < support.length; i++) {
      const column = support[i] as number;
      const before = row[column] as number;
      const after = before - multiple * (pivot[column] as number);
      const gain = (after === 0 ? 0 : 1) - (before === 0 ? 0 : 1);
      row[column] = after;
      weights[column] = (weights[column] as number) + gain;
      change += gain;
      most = Math.max(most, Math.abs(after));
    }
    rowWeights[target] = (rowWeights[target] as number) + change;
    largest = Math.max(largest, most);
  };
  const nextPivot = (): [source: number, column: number] | undefined => {
    for (const column of columns.sort((a, b) => (weights[a] as number) - (weights[b] as number))) {
      const units = ids.filter((id) => Math.abs((matrix[id] as Float64Array)[column] as number) === 1);
      if (units.length > 0)
        return [units.reduce((a, b) => ((rowWeights[b] as number) < (rowWeights[a] as number) ? b : a)), column];
    }
    return undefined;
  };
  for (let next = nextPivot(); next && largest < LARGEST_ENTRY; next = nextPivot()) {
    checkpoint('Reducing the relations', 1 - columns.length / width);
    const [source, cleared] = next;
    const pivot = assertDefined(matrix[source]);
    const support = Int32Array.from(columns.filter((column) => pivot[column] !== 0));
    pivots.push({ id: source, column: cleared, row: pivot, support });
    ids = ids.filter((id) => id !== source);
    columns = columns.filter((column) => column !== cleared);
    for (const column of support) weights[column] = (weights[column] as number) - 1;
    for (const target of ids) {
      const multiple = ((matrix[target] as Float64Array)[cleared] as number) * (pivot[cleared] as number);
      if (multiple === 0) continue;
      subtract(target, pivot, multiple, support);
      steps.push({ target, source, multiple });
    }
  }
  ids.sort((a, b) => (rowWeights[a] as number) - (rowWeights[b] as number));
  return {
    columns,
    rows: ids.map((id) => ({ id, entries: columns.map((column) => BigInt(matrix[id]?.[column] ?? 0)) })),
    steps,
    pivots,
  };
}

/** What the elimination leaves of one more row, and the multiples of the pivot rows that it takes away. */
export function throughPivots(
  given: Float64Array,
  core: DenseCore,
): { entries: Vector; multiples: Map<number, bigint> } {
  const entries = Array.from(given, BigInt);
  const multiples = new Map<number, bigint>();
  for (const { id, column, row, support } of core.pivots) {
    const multiple = (entries[column] as bigint) * BigInt(row[column] as number);
    if (multiple === 0n) continue;
    multiples.set(id, multiple);
    for (const place of support) entries[place] = (entries[place] as bigint) - multiple * BigInt(row[place] as number);
  }
  return { entries: core.columns.map((column) => entries[column] as bigint), multiples };
}
