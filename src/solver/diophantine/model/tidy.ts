import { floorDiv } from '../../integers/arithmetic.js';
import type { Reason } from '../../proof/reason.js';
import { why } from '../../proof/reason.js';
import type { Constraint } from './constraint.js';
import { nonNegative, nonzero, polysOf, zero } from './constraint.js';
import type { Problem } from './problem.js';
import { problemIn } from './problem.js';
import { Valuation } from './valuation.js';

/** The constraint without common factors, nothing where it always holds, or the reason why it never does. */
function tidiedConstraint(constraint: Constraint): Constraint | Reason | undefined {
  const { poly } = constraint;
  if (constraint.kind === 'divides' && constraint.divisor.value === 0n)
    return tidiedConstraint((constraint.negated ? nonzero : zero)(poly));
  if (polysOf(constraint).every(({ degree }) => degree === 0)) {
    if (new Valuation(problemIn([], [])).holds(constraint)) return undefined;
    return constraint.kind === 'nonzero'
      ? why`Multiplied out, the two sides are the same.`
      : why`The unknowns cancel out of one condition, and what is left is false.`;
  }
  const varying = poly.minus(poly.constantTerm);
  const [common, constant] = [varying.content, poly.constantTerm];
  if (constraint.kind === 'non-negative')
    return common === 1n ? constraint : nonNegative(varying.over(common).plus(floorDiv(constant, common)));
  if (constraint.kind !== 'zero' && constraint.kind !== 'nonzero') return constraint;
  if (constant % common === 0n) return { ...constraint, poly: poly.primitive };
  return constraint.kind === 'zero'
    ? why`In ${varying} = ${-constant} the left side is a multiple of ${common}, and the right side is not.`
    : undefined;
}

/** The problem without what says nothing, or the reason why it plainly has no solution. */
export function tidied(problem: Problem): Problem | Reason {
  const constraints: Constraint[] = [];
  for (const given of problem.constraints) {
    const constraint = tidiedConstraint(given);
    if (constraint && 'words' in constraint) return constraint;
    const isRepeat = (other: Constraint): boolean =>
      other.kind === constraint?.kind && !('negated' in other) && other.poly.equals(constraint.poly);
    if (constraint && !constraints.some(isRepeat)) constraints.push(constraint);
  }
  const used = new Set(constraints.flatMap(polysOf).flatMap(({ variables }) => variables));
  for (const [name, atom] of [...problem.atoms].reverse())
    if (atom.isPartial || used.has(name))
      for (const inner of [name, ...atom.args.flatMap(({ variables }) => variables)]) used.add(inner);
  return { ...problem, constraints, atoms: new Map([...problem.atoms].filter(([name]) => used.has(name))) };
}
