// From independent points to generators. A search bounds the least height from below, that bounds the index of the
// points in the whole group, and reduction modulo primes rules out each prime of the index. Source: Siksek, "Infinite
// descent on elliptic curves", Rocky Mountain J. Math. 25 (1995).

import { assertDefined, verify } from '../../errors.js';
import { checkpoint } from '../control.js';
import { primesUpTo } from '../integers/primes.js';
import { lazy } from '../lazy.js';
import type { CurvePoint, EllipticCurve, FinitePoint } from './curve.js';
import { addPoints, combinedPoints, perCurve } from './curve.js';
import { completedSquares, coordinatesIn, formDeterminant } from './ellipsoid.js';
import { canonicalHeight, HEIGHT_ERROR, heightLoss, heightMatrix } from './heights.js';
import type { RankBounds } from './rank.js';
import { isSettled, rankBounds } from './rank.js';
import { countPointsMod, logarithmsMod } from './reduction.js';
import { pointsInRows } from './square-sieve.js';
import { hasFiniteOrder } from './torsion.js';

export interface PointGroup extends RankBounds {
  /** Whether the points are proved to generate every rational point, with the torsion. */
  readonly generates: boolean;
}

/** The powers γᵣʳ of Hermite's constants. */
const HERMITE = [1, 1, 4 / 3, 2, 4, 8, 64 / 3, 64, 256];
/** The search aims at a bound on the index that is quick to deal with, and gives up past the larger one. */
const INDEX = { aim: 12, most: 200 };
const MOST_PAIRS_SEARCHED = 3e9;
const LARGEST_MODULUS = 40_000;
/** So many primes in a row that tell nothing new suggest that a point can be divided. */
const PATIENCE = 25;
const POINTS_TAKEN_IN = 16;
const MODULI = lazy(() => primesUpTo(LARGEST_MODULUS).slice(1));

/** The coordinates of a point in the real span of the basis. */
function coordinatesOf(curve: EllipticCurve, basis: readonly FinitePoint[], point: FinitePoint): number[] {
  const matrix = heightMatrix(curve, [...basis, point]);
  const own = completedSquares(matrix.slice(0, -1).map((row) => row.slice(0, -1)));
  return coordinatesIn(own, assertDefined(matrix.at(-1)).slice(0, -1));
}

/** A basis of all that a basis of full rank and one more point generate, by Euclid's algorithm on the coordinates. */
function enlarged(curve: EllipticCurve, start: readonly FinitePoint[], extra: FinitePoint): readonly FinitePoint[] {
  for (let [basis, point] = [start, extra]; ; ) {
    checkpoint('Finding generators');
    const coordinates = coordinatesOf(curve, basis, point);
    const rest = combinedPoints(curve, [point, ...basis], [1, ...coordinates.map((each) => -Math.round(each))]);
    if (rest === 'infinity' || hasFiniteOrder(curve, rest)) return basis;
    const gaps = coordinates.map((each) => Math.abs(each - Math.round(each)));
    const place = gaps.indexOf(Math.max(...gaps));
    [basis, point] = [basis.with(place, rest), assertDefined(basis[place])];
  }
}

/** The same group, with no point that a multiple of another would make smaller. */
function shortened(curve: EllipticCurve, basis: readonly FinitePoint[]): readonly FinitePoint[] {
  const matrix = heightMatrix(curve, basis);
  for (const [i, row] of matrix.entries()) {
    const ratios = row.map((entry, k) => (k === i ? 0 : entry / (matrix[k]?.[k] ?? 1)));
    const k = ratios.findIndex((ratio) => Math.abs(ratio) > 0.51);
    if (k < 0) continue;
    const weights = ratios.map((ratio, at) => (at === k ? -Math.round(ratio) : Number(at === i)));
    const shorter = combinedPoints(curve, basis, weights);
    verify(shorter !== 'infinity', 'the points are independent');
    return shortened(curve, basis.with(i, shorter));
  }
  const heightOf = (point: FinitePoint): number => matrix[basis.indexOf(point)]?.[basis.indexOf(point)] ?? 0;
  return basis.toSorted((a, b) => heightOf(a) - heightOf(b));
}

/** Of a point plus each point of finite order, the one with the simplest x. */
function simplest({ curve, torsion }: RankBounds, point: FinitePoint): FinitePoint {
  const shifted = torsion.points.map((each) => addPoints(curve, point, each));
  const { x, w } = shifted.reduce<FinitePoint>(
    (best, each: CurvePoint) => (each !== 'infinity' && each.x.height < best.x.height ? each : best),
    point,
  );
  return { x, w: w.abs() };
}

/** Whether no combination of the points is p times a rational point, unless p divides each of its weights. */
function isSaturatedAt(
  { curve, torsion }: RankBounds,
  basis: readonly FinitePoint[],
  p: number,
  orderAt: (q: number) => number,
): boolean {
  const points = [...basis, ...((torsion.structure[0] ?? 1) % p === 0 ? torsion.generators.slice(0, 1) : [])];
  const rows: number[][] = [];
  let idle = 0;
  for (const q of MODULI()) {
    if (curve.discriminant % BigInt(q) === 0n || orderAt(q) % p !== 0) continue;
    let row = logarithmsMod(curve, points, q, orderAt(q), p);
    for (const earlier of rows) {
      const pivot = earlier.findIndex((entry) => entry !== 0);
      const [scale, multiple] = [earlier[pivot] ?? 0, row[pivot] ?? 0];
      row = row.map((entry, i) => (entry * scale + (p - multiple) * (earlier[i] ?? 0)) % p);
    }
    if (row.some((entry) => entry !== 0)) [rows[rows.length], idle] = [row, 0];
    if (rows.length === points.length || ++idle > PATIENCE) break;
  }
  return rows.length === points.length;
}

/** A lower bound on the height of every point of infinite order, from a search for those below `wanted` as far as it can afford. */
function lowPoints(curve: EllipticCurve, wanted: number): { least: number; lowest: FinitePoint[] } {
  const { scale, loss } = heightLoss(curve);
  const affordable = ((MOST_PAIRS_SEARCHED / 2) ** 2 * scale) ** (1 / 3);
  // No point has N below the scale, so that much is known without a search.
  if (scale > affordable) return { least: Math.log(scale) - loss - HEIGHT_ERROR, lowest: [] };
  const size = Math.max(scale, Math.ceil(Math.min(affordable, Math.exp(loss + wanted))));
  const roots = Math.floor(Math.sqrt(size / scale)) + 1;
  const rows = Array.from({ length: roots }, (_, d) => ({ y: (d + 1) ** 2, low: -size, high: size }));
  const found = pointsInRows(curve, rows)
    .filter((point) => !hasFiniteOrder(curve, point))
    .map((point) => ({ point, height: canonicalHeight(curve, point) }))
    .sort((a, b) => a.height - b.height);
  const least = Math.min(Math.log(size) - loss, found[0]?.height ?? Number.POSITIVE_INFINITY) - HEIGHT_ERROR;
  return { least, lowest: found.slice(0, POINTS_TAKEN_IN).map(({ point }) => point) };
}

/** A negative error makes this an upper bound on the regulator, here times the power of Hermite's constant. */
const volumeOf = (curve: EllipticCurve, basis: readonly FinitePoint[]): number =>
  (HERMITE[basis.length] ?? Number.POSITIVE_INFINITY) *
  formDeterminant(completedSquares(heightMatrix(curve, basis), -2 * HEIGHT_ERROR));

/** The basis with the points below a height taken in, and whether that is proved to be enough. */
function saturated(
  bounds: RankBounds,
  start: readonly FinitePoint[],
  wanted: number,
): Pick<PointGroup, 'points' | 'generates'> {
  const { curve } = bounds;
  const { least, lowest } = lowPoints(curve, wanted);
  const points = shortened(
    curve,
    lowest.reduce((basis, point) => enlarged(curve, basis, point), start),
  );
  const index =
    least > 0 ? Math.sqrt(volumeOf(curve, points) / least ** points.length) * 1.001 : Number.POSITIVE_INFINITY;
  const orders = new Map<number, number>();
  const orderAt = (q: number): number => {
    checkpoint('Proving that the points generate all others');
    orders.set(q, orders.get(q) ?? countPointsMod(curve, q));
    return orders.get(q) ?? 0;
  };
  // The index is odd, because the points are independent modulo doubles.
  const generates =
    index <= INDEX.most &&
    primesUpTo(Math.floor(index)).every((p) => p === 2 || isSaturatedAt(bounds, points, p, orderAt));
  return { points, generates };
}

function generatorsOf(bounds: RankBounds): Pick<PointGroup, 'points' | 'generates'> {
  const { curve, points, upper } = bounds;
  if (upper === 0 || !isSettled(bounds)) return { points, generates: upper === 0 };
  const first = saturated(bounds, points, (volumeOf(curve, points) / INDEX.aim ** 2) ** (1 / points.length));
  // Where a sum of the points can be divided, the quotient is likely to be no higher than they are.
  return first.generates
    ? first
    : saturated(bounds, first.points, Math.max(...first.points.map((point) => canonicalHeight(curve, point))));
}

/** The same bounds, with points that generate as far as that can be proved. */
export function generatorsFrom(bounds: RankBounds): PointGroup {
  const { points, generates } = generatorsOf(bounds);
  return { ...bounds, points: points.map((point) => simplest(bounds, point)), generates };
}

/** The rank and the torsion, with generators. */
export const pointGroup = perCurve((curve) => generatorsFrom(rankBounds(curve)));
