// What the elliptic curve of a cubic or quartic says about the fractions that make it a square.

import { whileThereIsTime } from '../control.js';
import type { Chart } from '../elliptic/chart.js';
import { chartAt, chartOf } from '../elliptic/chart.js';
import type { CurvePoint } from '../elliptic/curve.js';
import { multiplePoint } from '../elliptic/curve.js';
import type { PointGroup } from '../elliptic/generators.js';
import { pointGroup } from '../elliptic/generators.js';
import { coveringOf } from '../elliptic/quartic.js';
import type { FewSquares } from '../elliptic/rational-squares.js';
import { fewSquares } from '../elliptic/rational-squares.js';
import { distinctRatios, torsionRatios, withTorsion } from '../elliptic/walk.js';
import type { Pair } from '../integers/quadratic.js';
import { Rational } from '../integers/rational.js';
import type { Univariate } from '../polynomials/univariate.js';
import { degreeOf, leadingOf } from '../polynomials/univariate.js';

export interface SquareCurve {
  readonly group: PointGroup;
  /** Where the values are proved to be finitely many. */
  readonly few: FewSquares | undefined;
  /** Undefined where no value is known. */
  readonly chart: Chart | undefined;
}

/** The rest of the time is kept for the whole values and for Euler's rules. */
const SHARE_OF_TIME = 0.35;

/** For a polynomial without a repeated root. Undefined where its curve is too large, or takes too long. */
export function curveOfSquare(f: Univariate, known?: Rational): SquareCurve | undefined {
  return whileThereIsTime(SHARE_OF_TIME, () => {
    const covering = coveringOf(degreeOf(f) === 3 ? [...f, 0n] : f);
    const group = pointGroup(covering.curve);
    const few = fewSquares(covering, group);
    const chart = few?.ratios.length === 0 ? undefined : chartOf(covering, group);
    return { group, few, chart: chart ?? (known && chartAt(covering, { x: known.p, y: known.q })) };
  });
}

export const finiteValues = (ratios: readonly Pair[]): Rational[] =>
  ratios.flatMap(({ x, y }) => (y === 0n ? [] : [Rational.of(x, y)]));

/** The x of a cubic at a point of its curve. On a quartic that would depend on which value is taken as zero. */
export const cubicValue = (chart: Chart, point: CurvePoint): Rational | undefined =>
  leadingOf(chart.form) === 0n ? finiteValues([chart.ratioOf(point)])[0] : undefined;

/** The values that the multiples of each generator give, shifted by each point of finite order. */
export function* valuesOfGroup({ group, chart }: SquareCurve): Generator<Rational> {
  if (!chart) return;
  yield* finiteValues(torsionRatios(chart, group));
  for (let n = 1; group.points.length > 0; n++) {
    const multiples = group.points.flatMap((point) => [n, -n].map((each) => multiplePoint(group.curve, point, each)));
    yield* finiteValues(distinctRatios(multiples.flatMap((point) => withTorsion(group, point)).map(chart.ratioOf)));
  }
}
