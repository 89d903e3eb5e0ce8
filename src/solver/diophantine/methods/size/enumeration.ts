import { membersOf, widthOf } from '../../../integers/spans.js';
import { joined, why } from '../../../proof/reason.js';
import { knownBounds, spanIn } from '../../model/bounds.js';
import { soleEquation } from '../../model/problem.js';
import { Budget, enumerateAll } from '../../search/enumerate.js';
import type { Method } from '../finding.js';
import { byValues, found, rangeReason } from '../finding.js';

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

const MOST_BRANCHES = 20_000;

/** One unknown is bounded, and each of its values leaves a smaller problem. */
export const branching: Method = (problem, solve) => {
  const box = knownBounds(problem);
  const [name] = problem.unknowns.toSorted((a, b) => widthOf(spanIn(box, a)) - widthOf(spanIn(box, b)) || 0);
  const span = spanIn(box, name ?? '');
  if (!name || widthOf(span) > MOST_BRANCHES || (problem.unknowns.length === 1 && widthOf(span) > 1)) return undefined;
  return byValues(
    solve,
    problem,
    name,
    membersOf(span),
    why`Any solution has ${rangeReason(name, span)}, and each such value leaves a smaller problem, which was solved in full.`,
  );
};

/** With two unknowns, or three that the sieve can thin, running through a box is quicker than a problem for each value. */
export const sievedEnumeration: Method = (problem, solve) => {
  const equation = soleEquation(problem, 3);
  if (equation?.variables.every((name) => equation.degreeIn(name) > 1)) return enumeration(1e8, 2)(problem, solve);
  return problem.unknowns.length <= 2 ? enumeration(3e6, 1)(problem, solve) : undefined;
};
