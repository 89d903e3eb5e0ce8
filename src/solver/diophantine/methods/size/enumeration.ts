import { joined, why } from '../../../proof/reason.js';
import { soleEquation } from '../../model/problem.js';
import { Budget, enumerateAll } from '../../search/enumerate.js';
import type { Method } from '../finding.js';
import { found, rangeReason } from '../finding.js';

function enumeration(mostVolume: number, seconds: number): Method {
  return (problem) => {
    const all = enumerateAll(problem, mostVolume, new Budget(seconds));
    if (!all) return undefined;
    const ranges = joined(
      all.spans.map(([name, span]) => rangeReason(name, span)),
      ' and ',
    );
    return found(all.solutions, why`Any solution has ${ranges}, and every such value was tried.`);
  };
}

/** The constraints leave few points, or as many as can be tried in a second or two. */
export const smallEnumeration = enumeration(400, 1);
export const mediumEnumeration = enumeration(100_000, 1);
export const largeEnumeration = enumeration(3e8, 3);

/** With two unknowns, or three that the sieve can thin, running through a box is quicker than a problem for each value. */
export const sievedEnumeration: Method = (problem, solve) => {
  const equation = soleEquation(problem, 3);
  if (equation?.variables.every((name) => equation.degreeIn(name) > 1)) return enumeration(1e8, 2)(problem, solve);
  return problem.unknowns.length <= 2 ? enumeration(3e6, 1)(problem, solve) : undefined;
};
