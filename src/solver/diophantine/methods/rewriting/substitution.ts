import { INFINITY } from '../../../integers/spans.js';
import { why } from '../../../proof/reason.js';
import { isolatedUnknown } from '../../model/isolate.js';
import type { Problem } from '../../model/problem.js';
import { assigned, without } from '../../model/problem.js';
import type { Finding, Method, Solve } from '../finding.js';
import { because } from '../finding.js';

export function substitutionOfDegree(problem: Problem, solve: Solve, mostDegree: number): Finding | undefined {
  const isolated = isolatedUnknown(problem, mostDegree);
  if (!isolated) return undefined;
  const { constraint, name, value } = isolated;
  return because(why`Put ${name} = ${value}.`, solve(assigned(without(problem, constraint), [[name, value]])));
}

/** One unknown is a polynomial in the others. */
export const substitution: Method = (problem, solve) => substitutionOfDegree(problem, solve, INFINITY);
