import { assertDefined } from '../../../../errors.js';
import type { Multivariate } from '../../../polynomials/multivariate.js';
import { resultant } from '../../../polynomials/resultant.js';
import { why } from '../../../proof/reason.js';
import { polysOf, zero } from '../../model/constraint.js';
import { assigned, constrained, equationsOf, isPlain, problemIn } from '../../model/problem.js';
import type { Method } from '../finding.js';
import { because, byCases, isComplete } from '../finding.js';

const LARGEST_DEGREE_PRODUCT = 64;

/** An equation in one unknown that follows from the others, by resultants. */
function eliminant(equations: readonly Multivariate[]): Multivariate | undefined {
  const single = equations.find(({ variables }) => variables.length === 1);
  if (single || equations.length < 2) return single;
  for (const name of new Set(equations.flatMap(({ variables }) => variables))) {
    const [pivot, ...others] = equations
      .filter((poly) => poly.degreeIn(name) > 0)
      .sort((a, b) => a.degreeIn(name) - b.degreeIn(name));
    if (!pivot || others.length === 0 || others.some(({ degree }) => degree * pivot.degree > LARGEST_DEGREE_PRODUCT))
      continue;
    const results = others
      .map((poly) => resultant(pivot, poly, name).primitive)
      .filter(({ terms }) => terms.length > 0);
    return (
      results.find(({ degree }) => degree === 0) ??
      eliminant([...equations.filter((poly) => poly.degreeIn(name) === 0), ...results])
    );
  }
  return undefined;
}

export const elimination: Method = (problem, solve) => {
  const single = eliminant(equationsOf(problem).filter((poly) => isPlain(problem, poly)));
  if (!single) return undefined;
  return because(
    why`Resultants eliminate the other unknowns and leave ${single} = 0.`,
    solve(constrained(problem, zero(single))),
  );
};

/** One equation of a system has finitely many solutions by itself. */
export const oneEquationFirst: Method = (problem, solve) => {
  for (const equation of equationsOf(problem).filter((poly) => isPlain(problem, poly))) {
    const names = equation.variables;
    if (equationsOf(problem).length === 1 && names.length === problem.unknowns.length) continue;
    const own = problem.constraints.filter(
      (each) =>
        each.poly === equation ||
        (each.kind !== 'zero' && polysOf(each).every((poly) => poly.variables.every((name) => names.includes(name)))),
    );
    const part = solve(problemIn(names, own));
    if (!isComplete(part) || part.streams.length > 0) continue;
    const cases = part.solutions.map((values) =>
      assigned(
        problem,
        names.map((name, i) => [name, assertDefined(values[i])]),
      ),
    );
    const reason = why`So ${equation} = 0 has ${cases.length} solutions by itself, and each was put into the other conditions.`;
    return { ...byCases(solve, cases), reasons: [...part.reasons, reason] };
  }
  return undefined;
};
