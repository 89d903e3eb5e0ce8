import type { Pair } from '../integers/quadratic.js';
import { leadingOf } from '../polynomials/univariate.js';
import { chartOf } from './chart.js';
import { curveFactors } from './curve.js';
import type { Place } from './local.js';
import { badPlaces, failingPlace } from './local.js';
import type { Covering } from './quartic.js';
import type { RankBounds } from './rank.js';
import { isSettled, upperRankBound } from './rank.js';
import { coprimeSquares, pointsInRows, rowsUpTo } from './square-sieve.js';
import { hasFiniteOrder } from './torsion.js';
import { torsionRatios } from './walk.js';

/** Why a quartic form is a square at only these ratios. */
export type FewSquares = { readonly ratios: readonly Pair[] } & (
  | { readonly kind: 'no local point'; readonly place: Place }
  /** The rank is settled, and no point of the curve has a rational ratio over it. */
  | { readonly kind: 'no rational point'; readonly bounds: RankBounds }
  | { readonly kind: 'rank 0'; readonly bounds: RankBounds }
);

const SMALL_POINTS = [1, 4, 9].map((y) => ({ y, low: -5000, high: 5000 }));

/** All the ratios at which a quartic is a square, where they are proved to be finitely many. */
export function fewSquares(covering: Covering, known?: RankBounds): FewSquares | undefined {
  const { form, curve, scale } = covering;
  const places = new Set([...badPlaces(curve), 3n, ...curveFactors(scale.p).map(({ p }) => p)]);
  const place = failingPlace(form, [...places]);
  if (place !== undefined) return { kind: 'no local point', place, ratios: [] };
  const hasPoint = leadingOf(form) === 0n || coprimeSquares(form, rowsUpTo(form, 30)).length > 0;
  // That settles most curves before any descent.
  if (hasPoint && pointsInRows(curve, SMALL_POINTS).some((point) => !hasFiniteOrder(curve, point))) return undefined;
  const bounds = known ?? upperRankBound(curve);
  if (!isSettled(bounds)) return undefined;
  const chart = chartOf(covering, bounds);
  if (!chart) return { kind: 'no rational point', bounds, ratios: [] };
  return bounds.upper === 0 ? { kind: 'rank 0', bounds, ratios: torsionRatios(chart, bounds) } : undefined;
}
