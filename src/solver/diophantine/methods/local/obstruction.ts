import { INFINITY } from '../../../integers/spans.js';
import type { Method } from '../finding.js';
import { found } from '../finding.js';
import { obstructionOf } from './failing-modulus.js';

/** No residues satisfy the equations modulo some small number. */
export const obstruction: Method = {
  id: 'obstruction',
  apply(problem) {
    const modulus = obstructionOf(problem, problem.unknowns.length >= problem.outputs.length ? INFINITY : 16);
    return modulus === undefined ? undefined : found([], { rule: 'obstruction', modulus });
  },
};
