import { assertDefined } from '../../../../errors.js';
import type { InT } from '../../../conics/formulas.js';
import { solveConic } from '../../../conics/solve.js';
import { abs } from '../../../integers/arithmetic.js';
import { isSquare } from '../../../integers/roots.js';
import { sortedSet } from '../../../integers/spans.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { degreeOf, leadingOf } from '../../../polynomials/univariate.js';
import { joined, why } from '../../../proof/reason.js';
import { nonNegative, nonzero } from '../../model/constraint.js';
import { assigned, constrained, withUnknown } from '../../model/problem.js';
import type { Method } from '../finding.js';
import { byCases, byValues } from '../finding.js';
import { squareConditions } from './square-values.js';

/** Where the core has degree 2 or less, its square values come from a conic. */
export const conicDiscriminant: Method = (problem, solve) => {
  for (const { x, core, exceptions, reason } of squareConditions(problem)) {
    if (degreeOf(core) > 2 || (core.length === 1 && isSquare(leadingOf(core)))) continue;
    const [f = 0n, d = 0n, a = 0n] = core;
    const { total, solutions, formulas, kind } = solveConic({ a, b: 0n, c: -1n, d, e: 0n, f });
    if (total !== undefined)
      return byValues(
        solve,
        problem,
        x,
        sortedSet([...exceptions, ...solutions.map((pair) => pair.x)]),
        reason,
        why`That is a conic with ${total} integer points, and each was tried.`,
      );
    if (kind !== 'parabola') continue;
    const [wider, t] = withUnknown(problem, Multivariate.inPowersOf(x, core.map(abs)).plus(1n));
    const inT = (coefficients: InT): Multivariate => Multivariate.inPowersOf(assertDefined(t.name), coefficients);
    const ordinary = constrained(wider, ...exceptions.map((value) => nonzero(Multivariate.of(x).minus(value))));
    const cases = [
      ...formulas.map((formula) => assigned(constrained(ordinary, nonNegative(inT(formula.y))), [[x, inT(formula.x)]])),
      ...exceptions.map((value) => assigned(problem, [[x, value]])),
    ];
    const listed = joined(
      formulas.slice(0, 4).map((formula) => inT(formula.x)),
      ' or ',
    );
    return {
      ...byCases(solve, cases),
      reasons: [
        reason,
        why`So ${x} = ${listed}${formulas.length > 4 ? ' or the like' : ''}, and then the equation factors.`,
      ],
    };
  }
  return undefined;
};
