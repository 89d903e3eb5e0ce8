import type { Pair } from '../integers/quadratic.js';
import { integerRoots, scaledValue } from '../polynomials/univariate.js';

type InE = readonly [constant: bigint, linear: bigint, square: bigint];

/** d, x and y as polynomials in e. */
export interface ClosedForm {
  readonly d: InE;
  readonly x: InE;
  readonly y: InE;
}

/** Euler's families (E323 §17, Algebra §108-111). His n² + 2n − 1 and n² + 2n are e² − 2 and e² − 1. */
const FAMILIES: readonly ClosedForm[] = [
  { d: [1n, 0n, 1n], x: [1n, 0n, 2n], y: [0n, 2n, 0n] },
  { d: [-1n, 0n, 1n], x: [0n, 1n, 0n], y: [1n, 0n, 0n] },
  { d: [2n, 0n, 1n], x: [1n, 0n, 1n], y: [0n, 1n, 0n] },
  { d: [-2n, 0n, 1n], x: [-1n, 0n, 1n], y: [0n, 1n, 0n] },
  { d: [0n, 1n, 1n], x: [1n, 2n, 0n], y: [2n, 0n, 0n] },
  { d: [4n, 0n, 4n], x: [1n, 0n, 2n], y: [0n, 1n, 0n] },
  { d: [3n, 0n, 9n], x: [1n, 0n, 6n], y: [0n, 2n, 0n] },
  { d: [6n, 0n, 9n], x: [1n, 0n, 3n], y: [0n, 1n, 0n] },
];

/** The family whose formula gives this least solution, and the e at which it does. */
export function closedFormOf(d: bigint, unit: Pair): (ClosedForm & { e: bigint }) | undefined {
  return FAMILIES.flatMap((family) =>
    integerRoots(family.d[2], family.d[1], family.d[0] - d).map((e) => ({ ...family, e })),
  ).find(
    ({ x, y, e }) => e > 0n && scaledValue(x, { p: e, q: 1n }) === unit.x && scaledValue(y, { p: e, q: 1n }) === unit.y,
  );
}
