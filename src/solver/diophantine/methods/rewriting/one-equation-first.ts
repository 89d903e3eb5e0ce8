import { assertDefined } from '../../../../errors.js';
import { why } from '../../../proof/reason.js';
import { polysOf } from '../../model/constraint.js';
import { assigned, equationsOf, isPlain, problemIn } from '../../model/problem.js';
import type { Method } from '../finding.js';
import { byCases, isComplete } from '../finding.js';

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
