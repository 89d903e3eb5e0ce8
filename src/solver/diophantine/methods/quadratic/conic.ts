import { assertDefined } from '../../../../errors.js';
import { inOrder } from '../../../conics/conic.js';
import type { InT } from '../../../conics/formulas.js';
import { recurrenceOf } from '../../../conics/hyperbola.js';
import { structureOf } from '../../../conics/solve.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { soleEquation, withUnknown } from '../../model/problem.js';
import { solutionsAmong } from '../../model/valuation.js';
import { putting, split } from '../cases.js';
import type { Method } from '../finding.js';
import { found } from '../finding.js';
import { conicOf, conicStep } from './coefficients.js';
import { alongGiantHyperbola } from './giant-hyperbola.js';
import { alongHyperbola } from './hyperbola.js';

/** One equation of degree 2 in two unknowns, with any other constraints applied to its families. */
export const conic: Method = {
  id: 'conic',
  apply(problem, solve) {
    const equation = soleEquation(problem, 2);
    const [x = '', y = ''] = equation?.variables ?? [];
    if (equation?.degree !== 2) return undefined;
    const { kind, formulas = [], points = [], orbits, centred } = structureOf(conicOf(equation, x, y));
    if (orbits) {
      const recurrence = recurrenceOf(orbits);
      return recurrence
        ? alongHyperbola(problem, equation, recurrence)
        : alongGiantHyperbola(problem, equation, orbits);
    }
    if (formulas.length === 0) {
      const pairs = inOrder(points).map((pair) => [pair.x, pair.y]);
      const step = conicStep(equation, kind, centred && { d: centred.d, n: centred.n }, pairs.length);
      return found(solutionsAmong(problem, [x, y], pairs), step);
    }
    if (kind !== 'parabola') return undefined;
    // Along a parabola the parameter is no larger than a linear form in x and y, with coefficients below those of the equation.
    const [wider, t] = withUnknown(
      problem,
      Multivariate.of(x)
        .plus(Multivariate.of(y))
        .plus(1n)
        .times(equation.sizeAt(() => 1n)),
    );
    const inT = (coefficients: InT): Multivariate => Multivariate.inPowersOf(assertDefined(t.name), coefficients);
    const cases = formulas.map((formula) => putting(wider, [x, inT(formula.x)], [y, inT(formula.y)]));
    return split({ rule: 'parabola', equation }, cases, solve);
  },
};
