import { INFINITY } from '../../../integers/spans.js';
import { isolatedUnknown } from '../../model/isolate.js';
import type { Problem } from '../../model/problem.js';
import { assigned, without } from '../../model/problem.js';
import { restated } from '../cases.js';
import type { Finding, Method, Solve } from '../finding.js';

export function substitutionOfDegree(problem: Problem, solve: Solve, mostDegree: number): Finding | undefined {
  const isolated = isolatedUnknown(problem, mostDegree);
  if (!isolated) return undefined;
  const { constraint, name, value } = isolated;
  const smaller = assigned(without(problem, constraint), [[name, value]]);
  return restated({ rule: 'substitution', unknown: name, value }, smaller, solve);
}

/** One unknown is a polynomial in the others. */
export const substitution: Method = {
  id: 'substitution',
  apply: (problem, solve) => substitutionOfDegree(problem, solve, INFINITY),
};
