import { coveringOf } from '../../../elliptic/quartic.js';
import { fewSquares } from '../../../elliptic/rational-squares.js';
import { split } from '../cases.js';
import { firstOf } from '../covering.js';
import type { Method } from '../finding.js';
import { casesAt, casesAtOrigin, curvesOf, pointsOf } from './genus-one.js';

/** A curve of rank 0, or one without a rational point, has only a few points to try. */
export const fewPoints: Method = {
  id: 'few-points',
  apply: (problem, solve) =>
    firstOf(curvesOf(problem), (curve) => {
      const few = fewSquares(coveringOf(curve.quartic));
      if (!few) return undefined;
      const { origin } = curve;
      const points = pointsOf(curve, few.ratios);
      const cases = [...casesAtOrigin(problem, origin), ...points.flatMap((point) => casesAt(problem, origin, point))];
      return split({ rule: 'few-points', origin, few, points }, cases, solve);
    }),
};
