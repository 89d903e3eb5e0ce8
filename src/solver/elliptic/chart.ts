// A curve y² = g(u, v) with a rational point is its own Jacobian. Its ratios u : v are then the slopes of the lines through
// one point of that curve. Source: Mordell, Diophantine Equations (1969), ch. 10.

import { assertDefined } from '../../errors.js';
import { formAt, formRoots } from '../curves/thue.js';
import type { Pair } from '../integers/quadratic.js';
import { negate, ONE } from '../integers/quadratic.js';
import { Rational } from '../integers/rational.js';
import { exactSqrt, isSquare } from '../integers/roots.js';
import { leadingOf } from '../polynomials/univariate.js';
import type { CurvePoint, FinitePoint } from './curve.js';
import { addPoints, slopeThrough } from './curve.js';
import type { Covering } from './quartic.js';
import { coveringMap, formOnBasis, hessianOf, partnerOf, seminvariantOf } from './quartic.js';
import { coprimeSquares, rowsUpTo } from './square-sieve.js';
import type { Torsion } from './torsion.js';

export interface Chart extends Covering {
  /** The ratio of a point P lies over the point 2P + centre, in the sense of `coveringMap`. */
  readonly centre: CurvePoint;
  /** A coprime pair at which the form is a square. Every such ratio comes from a rational point of the curve. */
  ratioOf(point: CurvePoint): Pair;
}

/** The same ratio with y > 0, or as 1 : 0. */
export const normalRatio = ({ x, y }: Pair): Pair => (y < 0n || (y === 0n && x < 0n) ? negate({ x, y }) : { x, y });

/** The chart in which the point at infinity has this ratio, at which the form is a square. */
export function chartAt(covering: Covering, base: Pair): Chart {
  const { curve, scale } = covering;
  const partner = partnerOf(base);
  const moved = formOnBasis(covering.form, base, partner);
  const [, , c = 0n, b = 0n, a = 0n] = moved;
  const back = (t: Rational | undefined): Pair =>
    normalRatio(t ? { x: t.p * base.x + t.q * partner.x, y: t.p * base.y + t.q * partner.y } : base);
  if (a === 0n) {
    const along = ({ x }: FinitePoint): Rational =>
      x
        .times(12n)
        .plus(curve.b2)
        .times(scale.squared())
        .minus(c)
        .over(3n * b);
    return {
      ...covering,
      centre: 'infinity',
      ratioOf: (point) => back(point === 'infinity' ? undefined : along(point)),
    };
  }
  const stretch = scale.times(assertDefined(exactSqrt(a)));
  const centre = {
    x: Rational.of(-leadingOf(hessianOf(moved)), 4n)
      .over(stretch.squared())
      .minus(curve.b2)
      .over(12n),
    w: Rational.of(seminvariantOf(moved), 32n).over(stretch.pow(3n)),
  };
  const ratioOf = (point: CurvePoint): Pair => {
    const slope = point === 'infinity' ? undefined : slopeThrough(curve, point, centre);
    return back(
      slope
        ?.times(stretch.times(2n))
        .minus(b)
        .over(4n * a),
    );
  };
  return { ...covering, centre, ratioOf };
}

/** The ratios that lie over a point of the curve. The form is a square at each. */
export function ratiosOver(covering: Covering, point: CurvePoint): Pair[] {
  const { top, bottom } = coveringMap(covering);
  const { p, q } = point === 'infinity' ? { p: 1n, q: 0n } : point.x;
  return formRoots(top.map((c, i) => c * q - p * (bottom[i] ?? 0n))).filter((pair) =>
    isSquare(formAt(covering.form, pair)),
  );
}

const SEARCH_HEIGHTS = [3, 60];

/**
 * A chart of the covering. Its rational points lie over one coset of the doubles, so one point of each coset is tried.
 * Where the rank is settled, undefined therefore means that the form is never a square.
 */
export function chartOf(
  covering: Covering,
  { torsion, points }: { torsion: Torsion; points: readonly FinitePoint[] },
): Chart | undefined {
  const { form, curve } = covering;
  if (leadingOf(form) === 0n) return chartAt(covering, ONE);
  for (const height of SEARCH_HEIGHTS) {
    const [base] = coprimeSquares(form, rowsUpTo(form, height));
    if (base) return chartAt(covering, base);
  }
  const cosets: CurvePoint[] = ['infinity'];
  for (const generator of [...torsion.generators, ...points])
    cosets.push(...cosets.map((point) => addPoints(curve, point, generator)));
  for (const point of cosets) {
    const [base] = ratiosOver(covering, point);
    if (base) return chartAt(covering, base);
  }
  return undefined;
}
