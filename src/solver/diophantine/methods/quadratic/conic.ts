import { assertDefined } from '../../../../errors.js';
import { inOrder } from '../../../conics/conic.js';
import type { InT } from '../../../conics/formulas.js';
import { recurrenceOf } from '../../../conics/hyperbola.js';
import { structureOf } from '../../../conics/solve.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { why } from '../../../proof/reason.js';
import { assigned, soleEquation, withUnknown } from '../../model/problem.js';
import { solutionsAmong } from '../../model/valuation.js';
import type { Method } from '../finding.js';
import { byCases, found } from '../finding.js';
import { conicOf } from './coefficients.js';
import { alongGiantHyperbola } from './giant-hyperbola.js';
import { alongHyperbola } from './hyperbola.js';

/** One equation of degree 2 in two unknowns, with any other constraints applied to its families. */
export const conic: Method = (problem, solve) => {
  const equation = soleEquation(problem, 2);
  const [x = '', y = ''] = equation?.variables ?? [];
  if (equation?.degree !== 2) return undefined;
  const { kind, formulas = [], points = [], orbits, centred } = structureOf(conicOf(equation, x, y));
  if (orbits) {
    const recurrence = recurrenceOf(orbits);
    return recurrence ? alongHyperbola(problem, equation, recurrence) : alongGiantHyperbola(problem, equation, orbits);
  }
  if (formulas.length === 0) {
    const pairs = inOrder(points).map((pair) => [pair.x, pair.y]);
    const reduced = centred && Multivariate.of('U').pow(2).minus(Multivariate.of('V').pow(2).times(centred.d));
    const how = reduced
      ? why`Completing the square turns ${equation} = 0 into ${reduced} = ${centred.n}, which Lagrange's method solves in full.`
      : kind === 'rational hyperbola'
        ? why`The equation ${equation} = 0 says that two linear factors multiply to a constant, and every divisor of that was tried.`
        : why`Completing the square decides ${equation} = 0.`;
    return found(
      solutionsAmong(problem, [x, y], pairs),
      why`${how} That gives ${pairs.length} integer ${pairs.length === 1 ? 'point' : 'points'}.`,
    );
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
  const cases = formulas.map((formula) =>
    assigned(wider, [
      [x, inT(formula.x)],
      [y, inT(formula.y)],
    ]),
  );
  return {
    ...byCases(solve, cases),
    reasons: [
      why`${equation} = 0 is a parabola. A congruence gives its integer points as formulas in one parameter, and the other conditions were put to those.`,
    ],
  };
};
