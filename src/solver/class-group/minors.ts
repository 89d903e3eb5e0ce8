import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { gcdOf } from '../integers/arithmetic.js';
import type { Vector } from '../lattices/lattice.js';
import type { DenseCore } from './sparse-elimination.js';

/** One step of Bareiss's elimination: each other row becomes (pivot·row − its first entry·source)/previous. */
export interface MinorStep {
  readonly source: number;
  readonly pivot: bigint;
  readonly previous: bigint;
  /** The source's other entries. */
  readonly above: Vector;
  readonly firsts: ReadonlyMap<number, bigint>;
}

/** The largest minors of a matrix, by fraction-free elimination along a few different orders of its rows. */
export interface Minors {
  /** A multiple of the index of the lattice that the rows span. */
  readonly multiple: bigint;
  readonly shared: readonly MinorStep[];
  readonly endings: readonly (readonly MinorStep[])[];
}

/** The last columns are cleared in several orders, since the minors from one order often share a false factor. */
const LAST_COLUMNS = 10;
const ORDERS = 4;

export function afterStep(entries: Vector, { pivot, previous, above }: MinorStep): Vector {
  const own = entries[0] as bigint;
  return above.map((entry, i) => (pivot * (entries[i + 1] as bigint) - own * entry) / previous);
}

function eliminated(
  start: DenseCore['rows'],
  count: number,
  first: bigint,
): { rows: DenseCore['rows']; steps: MinorStep[] } | undefined {
  const steps: MinorStep[] = [];
  let rows = start;
  while (steps.length < count) {
    checkpoint('Taking determinants', steps.length / count);
    const source = rows.find(({ entries }) => entries[0] !== 0n);
    if (!source) return undefined;
    const [pivot = 1n, ...above] = source.entries;
    const others = rows.filter((row) => row !== source);
    const step: MinorStep = {
      source: source.id,
      pivot,
      previous: steps.at(-1)?.pivot ?? first,
      above,
      firsts: new Map(others.map(({ id, entries }) => [id, entries[0] ?? 0n])),
    };
    steps.push(step);
    rows = others.map(({ id, entries }) => ({ id, entries: afterStep(entries, step) }));
  }
  return { rows, steps };
}

/** Undefined where the rows do not have full rank. */
export function minorsOf(rows: DenseCore['rows'], width: number): Minors | undefined {
  const last = Math.min(width, LAST_COLUMNS);
  const shared = eliminated(rows, width - last, 1n);
  if (!shared) return undefined;
  const endings = Array.from({ length: ORDERS }, (_, order) => {
    const turn = Math.floor((order * shared.rows.length) / ORDERS);
    return eliminated(
      [...shared.rows.slice(turn), ...shared.rows.slice(0, turn)],
      last,
      shared.steps.at(-1)?.pivot ?? 1n,
    )?.steps;
  });
  if (!endings.every((steps) => steps !== undefined)) return undefined;
  const minors = endings.flatMap((steps) => [steps.at(-1)?.pivot ?? 1n, ...(steps.at(-1)?.firsts.values() ?? [])]);
  return { multiple: gcdOf(minors), shared: shared.steps, endings };
}

/** What the steps make of one more column, by row. */
export const carriedThrough = (
  column: ReadonlyMap<number, bigint>,
  steps: readonly MinorStep[],
): ReadonlyMap<number, bigint> =>
  steps.reduce((values, { source, pivot, previous, firsts }) => {
    const above = assertDefined(values.get(source));
    return new Map(
      [...firsts].map(([id, own]) => [id, (pivot * assertDefined(values.get(id)) - own * above) / previous]),
    );
  }, column);
