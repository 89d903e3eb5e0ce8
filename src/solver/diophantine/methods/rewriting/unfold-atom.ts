import { assertDefined } from '../../../../errors.js';
import { assigned, largerThan, withUnknown } from '../../model/problem.js';
import { atomsShaped } from '../../model/shapes.js';
import { assuming, split } from '../cases.js';
import type { Method } from '../finding.js';

/** An absolute value, a remainder or the like becomes an unknown, with the constraints that say what it is. */
export const unfoldAtom: Method = {
  id: 'unfold-atom',
  apply(problem, solve) {
    const [atom] = atomsShaped(problem, 'piecewise');
    if (!atom) return undefined;
    const { name } = atom;
    const atoms = new Map([...problem.atoms].filter(([other]) => other !== name));
    const [wider, value] = withUnknown({ ...problem, atoms }, largerThan(...atom.args));
    const unfolded = assigned(wider, [[name, value]]);
    const cases = atom.cases(value).map((constraints) => assuming(unfolded, ...constraints));
    return split({ rule: 'unfolding', atom: name, unknown: assertDefined(value.name) }, cases, solve);
  },
};
