import type { Problem } from '../../model/problem.js';
import { soleEquation } from '../../model/problem.js';
import { Budget, enumerateAll } from '../../search/enumerate.js';
import type { Finding, Method } from '../finding.js';
import { found } from '../finding.js';

function enumerated(problem: Problem, mostVolume: number, seconds: number): Finding | undefined {
  const all = enumerateAll(problem, mostVolume, new Budget(seconds));
  return all && found(all.solutions, { rule: 'enumeration', spans: all.spans });
}

/** The constraints leave few points, or as many as can be tried in a second or two. */
export const smallEnumeration: Method = { id: 'small-enumeration', apply: (problem) => enumerated(problem, 400, 1) };
export const mediumEnumeration: Method = {
  id: 'medium-enumeration',
  apply: (problem) => enumerated(problem, 100_000, 1),
};
export const largeEnumeration: Method = { id: 'large-enumeration', apply: (problem) => enumerated(problem, 3e8, 3) };

/** With two unknowns, or three that the sieve can thin, running through a box is quicker than a problem for each value. */
export const sievedEnumeration: Method = {
  id: 'sieved-enumeration',
  apply(problem) {
    const equation = soleEquation(problem, 3);
    if (equation?.variables.every((name) => equation.degreeIn(name) > 1)) return enumerated(problem, 1e8, 2);
    return problem.unknowns.length <= 2 ? enumerated(problem, 3e6, 1) : undefined;
  },
};
