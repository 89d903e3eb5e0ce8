import { assertDefined } from '../../../../errors.js';
import { wholeRoots } from '../../../polynomials/roots.js';
import { joined, why } from '../../../proof/reason.js';
import { assigned, equationsOf, isPlain } from '../../model/problem.js';
import type { Method } from '../finding.js';
import { byCases } from '../finding.js';

export const equationInOneUnknown: Method = (problem, solve) => {
  const equation = equationsOf(problem).find((poly) => poly.variables.length === 1 && isPlain(problem, poly));
  if (!equation) return undefined;
  const [name, roots] = [assertDefined(equation.variables[0]), wholeRoots(equation.univariate)];
  const reason =
    roots.length > 0
      ? why`In integers, ${equation} = 0 holds only for ${name} = ${joined(roots)}.`
      : why`No integer is a root of ${equation}.`;
  return byCases(
    solve,
    roots.map((root) => assigned(problem, [[name, root]])),
    reason,
  );
};
