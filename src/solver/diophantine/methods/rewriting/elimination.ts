import type { Multivariate } from '../../../polynomials/multivariate.js';
import { resultant } from '../../../polynomials/resultant.js';
import { zero } from '../../model/constraint.js';
import { constrained, equationsOf, isPlain } from '../../model/problem.js';
import { restated } from '../cases.js';
import type { Method } from '../finding.js';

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

/** A system of equations comes down to one in a single unknown. */
export const elimination: Method = {
  id: 'elimination',
  apply(problem, solve) {
    const single = eliminant(equationsOf(problem).filter((poly) => isPlain(problem, poly)));
    if (!single) return undefined;
    return restated({ rule: 'resultant', eliminant: single }, constrained(problem, zero(single)), solve);
  },
};
