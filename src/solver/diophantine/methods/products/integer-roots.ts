import { assertDefined } from '../../../../errors.js';
import { wholeRoots } from '../../../polynomials/roots.js';
import { equationsOf, isPlain } from '../../model/problem.js';
import { splitByValues } from '../cases.js';
import type { Method } from '../finding.js';

/** An equation in one unknown leaves a case for each of its integer roots. */
export const rootsOfEquation: Method = {
  id: 'integer-roots',
  apply(problem, solve) {
    const equation = equationsOf(problem).find((poly) => poly.variables.length === 1 && isPlain(problem, poly));
    if (!equation) return undefined;
    const [unknown, roots] = [assertDefined(equation.variables[0]), wholeRoots(equation.univariate)];
    return splitByValues({ rule: 'integer-roots', equation, unknown, roots }, problem, unknown, roots, solve);
  },
};
