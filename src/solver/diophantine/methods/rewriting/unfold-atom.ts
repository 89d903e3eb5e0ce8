import { why } from '../../../proof/reason.js';
import { constrained, isPlain, largerThan, withUnknown } from '../../model/problem.js';
import type { Method } from '../finding.js';
import { byCases } from '../finding.js';

/** An absolute value, a remainder or the like becomes an unknown, with the constraints that say what it is. */
export const unfoldAtom: Method = (problem, solve) => {
  const [name, atom] =
    [...problem.atoms].find(([, { cases, args }]) => cases && args.every((argument) => isPlain(problem, argument))) ??
    [];
  if (!name || !atom?.cases) return undefined;
  const atoms = new Map([...problem.atoms].filter(([other]) => other !== name));
  const [wider, value] = withUnknown({ ...problem, atoms }, largerThan(...atom.args), name);
  const cases = atom.cases(value, ...atom.args).map((constraints) => constrained(wider, ...constraints));
  return byCases(solve, cases, ...(cases.length > 1 ? [why`Split into cases by what ${name} is.`] : []));
};
