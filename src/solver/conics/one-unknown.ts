import { integerRoots } from '../polynomials/univariate.js';
import type { Selection } from './conic.js';
import { pointsOfFormulas } from './formulas.js';
import { requireSelection, selectPoints } from './solve.js';

/** The integer roots of ax² + bx + c in the order of solutions. Every integer is one where all three are 0. */
export function solveInOneUnknown(
  a: bigint,
  b: bigint,
  c: bigint,
  selection: Selection,
): { roots: bigint[]; finite: boolean } {
  requireSelection(selection);
  const finite = a !== 0n || b !== 0n || c !== 0n;
  const points = finite
    ? selectPoints(
        integerRoots(a, b, c).map((x) => ({ x, y: 0n })),
        selection,
      )
    : pointsOfFormulas([{ x: [0n, 1n, 0n], y: [0n, 0n, 0n] }], selection);
  return { roots: points.map(({ x }) => x), finite };
}
