import { INFINITY } from '../../../integers/spans.js';
import { why } from '../../../proof/reason.js';
import type { Method } from '../finding.js';
import { found } from '../finding.js';
import { obstructionOf } from './failing-modulus.js';

export const obstruction: Method = (problem) => {
  const modulus = obstructionOf(problem, problem.unknowns.length >= problem.outputs.length ? INFINITY : 16);
  return modulus === undefined
    ? undefined
    : found([], why`Modulo ${modulus} there is no solution, as trying every residue shows.`);
};
