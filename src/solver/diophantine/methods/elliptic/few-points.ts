import { coveringOf } from '../../../elliptic/quartic.js';
import { fewSquares } from '../../../elliptic/rational-squares.js';
import { isSquare } from '../../../integers/roots.js';
import { sortedSet } from '../../../integers/spans.js';
import { productOfPolys } from '../../../polynomials/multivariate.js';
import { wholeRoots } from '../../../polynomials/roots.js';
import { choices } from '../../../polynomials/zassenhaus.js';
import { splitByValues } from '../cases.js';
import { firstOf, joinOverlapping } from '../covering.js';
import type { Method } from '../finding.js';
import { squarefreePart } from '../quadratic/square-values.js';
import { casesAt, casesAtOrigin, curvesOf, pointsOf, squareNeeds } from './genus-one.js';

/** A curve of rank 0, or one without a rational point, has only a few points to try. */
export const fewPoints: Method = {
  id: 'few-points',
  apply: (problem, solve) =>
    firstOf(curvesOf(problem), (curve) => {
      const few = fewSquares(coveringOf(curve.quartic));
      if (!few) return undefined;
      const { origin } = curve;
      const points = pointsOf(curve, few.ratios);
      const cases =
        points.length > 0 ? points.flatMap((point) => casesAt(problem, origin, point)) : casesAtOrigin(problem, origin);
      const findings = cases.map((each) => solve(each.problem));
      return joinOverlapping({ rule: 'few-points', origin, few, points }, cases, findings);
    }),
};

/** Two polynomials that must be squares differ by a factor that is no square, so they are 0. */
export const clashingSquares: Method = {
  id: 'clashing-squares',
  apply: (problem, solve) =>
    firstOf(
      choices(
        squareNeeds(problem).filter(({ unknowns }) => unknowns.length === 1),
        2,
      ),
      (parts) => {
        const needs = parts.map(({ need }) => need);
        const ratio = squarefreePart(productOfPolys(needs.map(({ core }) => core))).core.value;
        if (ratio === undefined || isSquare(ratio)) return undefined;
        const values = sortedSet(
          parts.flatMap(({ factors }) => factors).flatMap((factor) => wholeRoots(factor.univariate)),
        );
        return splitByValues(
          { rule: 'clashing-squares', needs, ratio },
          problem,
          String(parts[0]?.unknowns),
          values,
          solve,
        );
      },
    ),
};
