import { abs } from '../../integers/arithmetic.js';
import { Multivariate } from '../../polynomials/multivariate.js';
import type { Constraint } from './constraint.js';
import type { Problem } from './problem.js';
import { isPlain, unknownsIn } from './problem.js';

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
