import { withinLimits } from '../../../../errors.js';
import type { Conic } from '../../../conics/conic.js';
import type { ConicKind, ConicResult } from '../../../conics/solve.js';
import { factorMultivariate, isProduct } from '../../../polynomials/factoring.js';
import type { Multivariate } from '../../../polynomials/multivariate.js';
import type { Step } from '../../../proof/steps.js';

export const conicOf = (poly: Multivariate, x: string, y: string): Conic => ({
  a: poly.coefficientOf(x, x),
  b: poly.coefficientOf(x, y),
  c: poly.coefficientOf(y, y),
  d: poly.coefficientOf(x),
  e: poly.coefficientOf(y),
  f: poly.constantTerm,
});

const LINE_PAIRS: readonly ConicKind[] = ['crossing lines', 'parallel lines', 'double line'];

/** `points` is undefined for infinitely many. */
export function conicStep(
  equation: Multivariate,
  kind: ConicKind,
  reduced: ConicResult['reduced'],
  points: number | undefined,
): Step {
  const factors = LINE_PAIRS.includes(kind) ? withinLimits(() => factorMultivariate(equation)) : undefined;
  return {
    rule: 'conic',
    equation,
    kind,
    reduced,
    factors: factors && isProduct(factors) ? factors : undefined,
    points,
  };
}
