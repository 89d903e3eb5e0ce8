import { membersOf, widthOf } from '../../../integers/spans.js';
import { knownBounds, spanIn } from '../../model/bounds.js';
import { splitByValues } from '../cases.js';
import type { Method } from '../finding.js';

const MOST_BRANCHES = 20_000;

/** One unknown is bounded, and each of its values leaves a smaller problem. */
export const branching: Method = {
  id: 'branching',
  apply(problem, solve) {
    const box = knownBounds(problem);
    const [name] = problem.unknowns.toSorted((a, b) => widthOf(spanIn(box, a)) - widthOf(spanIn(box, b)) || 0);
    const span = spanIn(box, name ?? '');
    if (!name || widthOf(span) > MOST_BRANCHES || (problem.unknowns.length === 1 && widthOf(span) > 1))
      return undefined;
    return splitByValues({ rule: 'branching', unknown: name, span }, problem, name, membersOf(span), solve);
  },
};
