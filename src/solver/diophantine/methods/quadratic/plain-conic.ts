import { LIMITS } from '../../../../limits.js';
import { analyseConic } from '../../../conics/solve.js';
import type { Pair } from '../../../integers/quadratic.js';
import type { End } from '../../../integers/spans.js';
import { isFiniteEnd } from '../../../integers/spans.js';
import type { Multivariate } from '../../../polynomials/multivariate.js';
import type { Problem } from '../../model/problem.js';
import type { Listing, Solution } from '../../model/solutions.js';
import type { Method } from '../finding.js';
import { found, streaming } from '../finding.js';
import { conicOf, conicStep } from './coefficients.js';

/** The equation of a problem that is nothing but one polynomial of degree at most 2, in one or two typed unknowns. */
export function plainQuadratic({ constraints, atoms, unknowns, outputs }: Problem): Multivariate | undefined {
  const [only, other] = constraints.filter(({ kind, poly }) => kind !== 'nonzero' || !poly.value);
  const isBare =
    !other && atoms.size === 0 && outputs.length <= 2 && unknowns.join() === outputs.map(({ name }) => name).join();
  return isBare && only?.kind === 'zero' && only.poly.degree <= 2 ? only.poly : undefined;
}

/** A conic with no other condition, whose families are then those of the curve itself. */
export const plainConic: Method = {
  id: 'plain-conic',
  apply(problem) {
    const equation = plainQuadratic(problem);
    const [x, y] = problem.unknowns;
    if (!equation || !x || !y) return undefined;
    const conic = analyseConic(conicOf(equation, x, y));
    const step = conicStep(equation, conic.kind, conic.reduced, conic.total);
    const asSolutions = (pairs: readonly Pair[]): Solution[] => pairs.map((pair) => [pair.x, pair.y]);
    if (conic.points) return { ...found(asSolutions(conic.points), step), conic };
    const first = (count: number, within: End): Listing => {
      const { solutions, abridged } = conic.select({
        count: count > LIMITS.count ? undefined : count,
        within: isFiniteEnd(within) ? within : undefined,
      });
      return { solutions: asSolutions(solutions), isAbridged: abridged };
    };
    return { ...streaming({ total: 'infinite', families: () => [], first }, step), conic };
  },
};
