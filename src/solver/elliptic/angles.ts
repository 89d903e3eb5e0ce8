// The whole x that make a cubic or quartic a square, from generators. The real points of a curve make a circle on which
// adding points adds angles, and a large whole x is very near a point at infinity, so few sums have the right angle.
// Source: the elliptic logarithms of Tzanakis, Acta Arith. 75 (1996), without the bound from linear forms in logarithms.

import { assertDefined, limitError } from '../../errors.js';
import { checkpoint } from '../control.js';
import { formAt } from '../curves/thue.js';
import { abs } from '../integers/arithmetic.js';
import type { Pair } from '../integers/quadratic.js';
import { sortedSet } from '../integers/spans.js';
import { rootBound } from '../polynomials/roots.js';
import { degreeOf, leadingOf, trimmed } from '../polynomials/univariate.js';
import type { Chart } from './chart.js';
import type { CurvePoint, EllipticCurve } from './curve.js';
import { addPoints, combinedPoints } from './curve.js';
import { vectorsUpTo, visitRuns } from './ellipsoid.js';
import type { PointGroup } from './generators.js';
import { doublingForms, roundedRatio, workingBits } from './heights.js';
import { coveringMap } from './quartic.js';
import { squaresInRows } from './square-sieve.js';
import { heightFor, heightForm, withTorsion } from './walk.js';

/** Whole x up to this size are sieved one by one. */
export const SIEVED_SIZE = 200_000_000;
const DIGITS_OF_ANGLE = 48;
/** Each angle is within 2⁻⁴⁸, and a sum has weights that add up to less than 10⁴. */
const ANGLE_ERROR = 1e-9;
const MOST = { weight: 1000, sums: 3e8, candidates: 300 };

/**
 * The angle of 2P in turns, from 0 to ½ as its sign is left open, from the x of a real point P. Each doubling gives one
 * binary digit, because the sextic is negative exactly where a point is more than a quarter turn from infinity.
 */
function foldedAngle(curve: EllipticCurve, ratio: Pair): number {
  const { b2, b4, b6, b8 } = curve;
  const sextic = [b4 * b8 - b6 * b6, b2 * b8 - b4 * b6, 10n * b8, 10n * b6, 5n * b4, b2, 2n];
  const [[top, bottom], bits] = [doublingForms(curve), workingBits(curve)];
  const isFar: boolean[] = [];
  for (let pair = roundedRatio(ratio, bits); isFar.length < DIGITS_OF_ANGLE; isFar.push(formAt(sextic, pair) < 0n))
    pair = roundedRatio({ x: formAt(top, pair), y: formAt(bottom, pair) }, bits);
  return isFar.reduceRight((angle, far) => (far ? 0.5 - angle / 2 : angle / 2), 0.25);
}

/** The angle of twice the point. Doubling brings every point to the branch through infinity. */
export function angleOf(curve: EllipticCurve, point: CurvePoint): number {
  const double = addPoints(curve, point, point);
  if (point === 'infinity' || double === 'infinity') return 0;
  return (double.w.sign < 0 ? -1 : 1) * foldedAngle(curve, { x: point.x.p, y: point.x.q });
}

/** How far the angle of the point under x can be from that under infinity, for |x| above SIEVED_SIZE. */
function tolerance({ form, curve, scale }: Chart): number {
  const f = trimmed(form);
  // At four times the size of its roots and beyond, the polynomial is at least a quarter of its leading term in size.
  if (4n * rootBound(f) > SIEVED_SIZE) throw limitError('The coefficients are too large for that.');
  const power = degreeOf(f) / 2 - 1;
  const arc =
    (2 * Number(scale.p)) / (Number(scale.q) * Math.sqrt(Number(abs(leadingOf(f)))) * power * SIEVED_SIZE ** power);
  // No two roots of the curve's cubic are further apart than this, so a whole turn is at least 2/√spread long.
  const spread = 1 + Math.sqrt(Math.abs(Number(curve.c4))) / 3 + Math.cbrt(2 * Math.abs(Number(curve.c6))) / 6;
  // The covering doubles an arc, and so does taking the angle of twice a point.
  return 2 * arc * Math.sqrt(spread) + ANGLE_ERROR;
}

/** The whole x, up to the bound in size, at which the chart's form at (x, 1) is a square. The group's points must generate. */
export function wholeRatios(chart: Chart, group: PointGroup, bound: bigint): { values: bigint[]; sums: number } {
  const { form, curve, centre } = chart;
  const [ellipsoid, height, near] = [heightForm(group), heightFor(chart, bound), tolerance(chart)];
  const offsets = withTorsion(group, 'infinity');
  const expected = vectorsUpTo(ellipsoid, height) * offsets.length;
  if (!(expected < MOST.sums) || 4 * near * expected > MOST.candidates)
    throw limitError('That curve has too many rational points to sift.');
  const { top, bottom } = coveringMap(chart);
  const target = foldedAngle(curve, { x: leadingOf(top), y: leadingOf(bottom) });
  // The angles of 2P + centre.
  const steps = group.points.map((point) => 2 * angleOf(curve, point));
  const starts = offsets.map((point) => 2 * angleOf(curve, point) + angleOf(curve, centre));
  const [candidates, [step = 0]] = [[] as CurvePoint[], steps];
  let sums = 0;
  visitRuns(ellipsoid, height, (vector, low, high) => {
    checkpoint('Sifting the sums of points', Math.min(1, sums / expected));
    if (Math.max(-low, high, ...vector.map(Math.abs)) > MOST.weight)
      throw limitError('That curve has too many rational points to sift.');
    const base = vector.reduce((sum, weight, i) => sum + weight * (steps[i] ?? 0), 0);
    for (const [i, start] of starts.entries())
      for (let n = low; n <= high; n++) {
        const angle = base + start + n * step;
        if (Math.abs(Math.abs(angle - Math.round(angle)) - target) <= near)
          candidates.push(
            addPoints(curve, combinedPoints(curve, group.points, vector.with(0, n)), assertDefined(offsets[i])),
          );
      }
    sums += (high - low + 1) * starts.length;
  });
  const small = squaresInRows(form, [{ y: 1, low: -SIEVED_SIZE, high: SIEVED_SIZE }], 'Trying whole numbers');
  const whole = [...small, ...candidates.map(chart.ratioOf)].filter(({ y }) => y === 1n);
  return { values: sortedSet(whole.map(({ x }) => x)), sums };
}
