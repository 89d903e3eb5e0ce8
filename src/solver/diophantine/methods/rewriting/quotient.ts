import { why } from '../../../proof/reason.js';
import { nonzero, polysOf, zero } from '../../model/constraint.js';
import { constrained, isPlain, without, withUnknown } from '../../model/problem.js';
import type { Method } from '../finding.js';
import { together } from '../finding.js';

/** "a divides b" says that b = ka, or that both are 0. */
export const quotient: Method = (problem, solve) => {
  const constraint = problem.constraints.find(
    (each) => each.kind === 'divides' && !each.negated && each.divisor.degree > 0,
  );
  if (constraint?.kind !== 'divides' || !polysOf(constraint).every((poly) => isPlain(problem, poly))) return undefined;
  const { poly, divisor } = constraint;
  const rest = without(problem, constraint);
  const [wider, k] = withUnknown(rest, poly);
  const [ordinary, vanishing] = [
    solve(constrained(wider, nonzero(divisor), zero(poly.minus(k.times(divisor))))),
    solve(constrained(rest, zero(divisor), zero(poly))),
  ];
  return together(
    [ordinary, vanishing],
    why`Call the quotient ${k}, so that ${poly} = ${k}(${divisor}).`,
    ...ordinary.reasons,
  );
};
