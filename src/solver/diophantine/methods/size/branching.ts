import { membersOf, widthOf } from '../../../integers/spans.js';
import { why } from '../../../proof/reason.js';
import { knownBounds, spanIn } from '../../model/bounds.js';
import type { Method } from '../finding.js';
import { byValues, rangeReason } from '../finding.js';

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
