import { abs, floorDiv } from '../integers/arithmetic.js';
import { Multivariate } from '../polynomials/multivariate.js';
import type { Reason } from './finding.js';
import { why } from './finding.js';
import type { Constraint, Problem } from './problem.js';
import { isPlain, nonNegative, nonzero, polysOf, problemIn, unknownsIn, zero } from './problem.js';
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

/** An unknown that an equation of at most this degree gives as a polynomial in the others, and that stands in no atom. */
export function isolatedUnknown(
  problem: Problem,
  mostDegree: number,
): { constraint: Constraint; name: string; value: Multivariate } | undefined {
  const inAtoms = unknownsIn(problem, ...[...problem.atoms.keys()].map(Multivariate.of));
  for (const constraint of problem.constraints) {
    const { kind, poly } = constraint;
    if (kind !== 'zero' || poly.degree > mostDegree || !isPlain(problem, poly)) continue;
    for (const name of poly.variables.toReversed()) {
      const [rest = Multivariate.ZERO, lead, higher] = poly.coefficientsIn(name);
      const unit = lead?.value ?? 0n;
      const isTyped = (other: string): boolean => problem.outputs.some((output) => output.name === other);
      // A search runs through typed unknowns, so one of them is never given in terms of a helper.
      if (
        !higher &&
        abs(unit) === 1n &&
        !inAtoms.includes(name) &&
        (mostDegree > 1 || !isTyped(name) || rest.variables.every(isTyped))
      )
        return { constraint, name, value: rest.times(-unit) };
    }
  }
  return undefined;
}
