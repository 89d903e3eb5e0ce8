// The whole vectors at which a positive definite form is small. Source: Fincke and Pohst, Math. Comp. 44 (1985).

import { assertDefined } from '../../errors.js';

type Matrix = readonly (readonly number[])[];

/** The form as the sum of scales[i]·(nᵢ + Σ shears[i][k]·nₖ)² over i, with k > i. */
export interface Ellipsoid {
  readonly scales: readonly number[];
  readonly shears: Matrix;
}

/** Completes the squares of the form, after taking `error` times the sum of squares off it for each dimension. */
export function completedSquares(matrix: Matrix, error = 0): Ellipsoid {
  let rest = matrix.map((row, i) => row.map((entry, k) => entry - (i === k ? matrix.length * error : 0)));
  const [scales, shears]: [number[], number[][]] = [[], []];
  for (const i of matrix.keys()) {
    const pivot = assertDefined(rest[i]);
    const shear = pivot.map((entry) => entry / assertDefined(pivot[i]));
    scales.push(assertDefined(pivot[i]));
    shears.push(shear.map((entry, k) => (k > i ? entry : 0)));
    rest = rest.map((row) => row.map((entry, k) => entry - (row[i] ?? 0) * (shear[k] ?? 0)));
  }
  return { scales, shears };
}

export const formDeterminant = ({ scales }: Ellipsoid): number => scales.reduce((product, scale) => product * scale, 1);

const offsetOf = (shear: readonly number[], vector: readonly number[]): number =>
  shear.reduce((sum, entry, k) => sum + entry * (vector[k] ?? 0), 0);

/** The real vector whose products with the unit vectors, under the form, are these. */
export function coordinatesIn({ scales, shears }: Ellipsoid, products: readonly number[]): number[] {
  const forward: number[] = [];
  for (const [i, product] of products.entries())
    forward.push(
      product -
        offsetOf(
          shears.map((shear) => shear[i] ?? 0),
          forward,
        ),
    );
  const vector = products.map(() => 0);
  for (let i = products.length - 1; i >= 0; i--)
    vector[i] = (forward[i] ?? 0) / (scales[i] ?? 1) - offsetOf(shears[i] ?? [], vector);
  return vector;
}

/** About how many vectors there are up to the bound, and seldom fewer. */
export function vectorsUpTo({ scales }: Ellipsoid, bound: number): number {
  const ballInCube = (n: number): number => (n < 2 ? 1 : (ballInCube(n - 2) * Math.PI) / (2 * n));
  return scales.reduce((count, scale) => count * (2 * Math.sqrt(bound / scale) + 1), ballInCube(scales.length));
}

/** Visits every vector up to the bound, in runs along the first coordinate. In `vector` that coordinate is 0. */
export function visitRuns(
  { scales, shears }: Ellipsoid,
  bound: number,
  visit: (vector: readonly number[], low: number, high: number) => void,
): void {
  const vector = scales.map(() => 0);
  const descend = (i: number, room: number): void => {
    const [scale, centre] = [assertDefined(scales[i]), -offsetOf(shears[i] ?? [], vector)];
    const radius = Math.sqrt(Math.max(0, room) / scale);
    const [low, high] = [Math.ceil(centre - radius), Math.floor(centre + radius)];
    if (i === 0) {
      if (low <= high) visit(vector, low, high);
      return;
    }
    for (let n = low; n <= high; n++) {
      vector[i] = n;
      descend(i - 1, room - scale * (n - centre) ** 2);
    }
  };
  // The margin is far above what rounding can take from the sums.
  descend(scales.length - 1, bound * (1 + 1e-6) + 1e-6);
}
