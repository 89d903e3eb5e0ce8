import { assertDefined } from '../../../../errors.js';
import type { InT } from '../../../conics/formulas.js';
import { solveConic } from '../../../conics/solve.js';
import { abs } from '../../../integers/arithmetic.js';
import { isSquare } from '../../../integers/roots.js';
import { sortedSet } from '../../../integers/spans.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { degreeOf, leadingOf } from '../../../polynomials/univariate.js';
import { nonNegative, nonzero } from '../../model/constraint.js';
import { constrained, withUnknown } from '../../model/problem.js';
import { putting, split, splitByValues } from '../cases.js';
import type { Method } from '../finding.js';
import { squareConditions } from './square-values.js';

/** Where the core has degree 2 or less, its square values come from a conic. */
export const conicDiscriminant: Method = {
  id: 'conic-discriminant',
  apply(problem, solve) {
    for (const { x, core, exceptions, need } of squareConditions(problem)) {
      if (degreeOf(core) > 2 || (core.length === 1 && isSquare(leadingOf(core)))) continue;
      const [f = 0n, d = 0n, a = 0n] = core;
      const { total, solutions, formulas, kind } = solveConic({ a, b: 0n, c: -1n, d, e: 0n, f });
      if (total !== undefined) {
        const values = sortedSet([...exceptions, ...solutions.map((pair) => pair.x)]);
        return splitByValues({ rule: 'discriminant-conic', need, points: total }, problem, x, values, solve);
      }
      if (kind !== 'parabola') continue;
      const [wider, t] = withUnknown(problem, Multivariate.inPowersOf(x, core.map(abs)).plus(1n));
      const inT = (coefficients: InT): Multivariate => Multivariate.inPowersOf(assertDefined(t.name), coefficients);
      const ordinary = constrained(wider, ...exceptions.map((value) => nonzero(Multivariate.of(x).minus(value))));
      const cases = [
        ...formulas.map((formula) => putting(constrained(ordinary, nonNegative(inT(formula.y))), [x, inT(formula.x)])),
        ...exceptions.map((value) => putting(problem, [x, value])),
      ];
      const values = formulas.map((formula) => inT(formula.x));
      return split({ rule: 'discriminant-parabola', need, unknown: x, values }, cases, solve);
    }
    return undefined;
  },
};
