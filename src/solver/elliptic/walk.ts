// All the ratios up to a size at which a quartic is a square, from the points of its curve up to a canonical height.

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, compare, lnOf, max } from '../integers/arithmetic.js';
import type { Pair } from '../integers/quadratic.js';
import type { Chart } from './chart.js';
import type { CurvePoint } from './curve.js';
import { addPoints, combinedPoints } from './curve.js';
import type { Ellipsoid } from './ellipsoid.js';
import { completedSquares, vectorsUpTo, visitRuns } from './ellipsoid.js';
import { canonicalHeight, HEIGHT_ERROR, heightExcess, heightMatrix } from './heights.js';
import { coveringMap, sizeOfForm } from './quartic.js';
import type { RankBounds } from './rank.js';

/** A ratio with both numbers up to the size comes from a point of at most this canonical height. */
export function heightFor(chart: Chart, size: bigint): number {
  const { curve, centre } = chart;
  const { top, bottom } = coveringMap(chart);
  const under = 4 * lnOf(size) + lnOf(max(sizeOfForm(top), sizeOfForm(bottom))) + heightExcess(curve);
  // The square root of the height is a norm, and the point under the ratio is 2P + centre.
  return (Math.sqrt(under) + Math.sqrt(Math.max(0, canonicalHeight(curve, centre)) + HEIGHT_ERROR)) ** 2 / 4;
}

/** The height as a form in the weights of the points, never above the truth. */
export const heightForm = ({ curve, points }: RankBounds): Ellipsoid =>
  completedSquares(heightMatrix(curve, points), 2 * HEIGHT_ERROR);

export const withTorsion = ({ curve, torsion }: RankBounds, point: CurvePoint): CurvePoint[] => [
  point,
  ...torsion.points.map((each) => addPoints(curve, point, each)),
];

/** Each pair once, the smallest first. */
export function distinctRatios(pairs: readonly Pair[]): Pair[] {
  const sizeOf = ({ x, y }: Pair): bigint => max(abs(x), y);
  return pairs
    .toSorted((a, b) => compare(sizeOf(a), sizeOf(b)) || compare(a.y, b.y) || compare(a.x, b.x))
    .filter(({ x, y }, i, all) => x !== all[i - 1]?.x || y !== all[i - 1]?.y);
}

/** The ratios of the points of finite order. Where the rank is 0, there are no others. */
export const torsionRatios = (chart: Chart, bounds: RankBounds): Pair[] =>
  distinctRatios(withTorsion(bounds, 'infinity').map(chart.ratioOf));

/** The ratios of all the points that the group's points make, up to a canonical height. There must be one such point. */
export function ratiosUpTo(chart: Chart, group: RankBounds, height: number): Pair[] {
  const { curve, points } = group;
  const [ratios, form] = [[] as Pair[], heightForm(group)];
  const expected = vectorsUpTo(form, height) * (group.torsion.points.length + 1);
  visitRuns(form, height, (vector, low, high) => {
    let point = combinedPoints(curve, points, vector.with(0, low));
    for (let n = low; n <= high; n++) {
      checkpoint('Drawing chords and tangents', Math.min(1, ratios.length / expected));
      ratios.push(...withTorsion(group, point).map(chart.ratioOf));
      point = addPoints(curve, point, assertDefined(points[0]));
    }
  });
  return distinctRatios(ratios);
}
