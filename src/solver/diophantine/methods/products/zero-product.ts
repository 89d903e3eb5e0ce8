import { factorMultivariate } from '../../../polynomials/factoring.js';
import { why } from '../../../proof/reason.js';
import { nonzero, zero } from '../../model/constraint.js';
import { constrained, without } from '../../model/problem.js';
import type { Method } from '../finding.js';
import { byCases } from '../finding.js';
import { isProduct, productText } from './product.js';

/** A product is zero where one of its factors is. */
export const zeroProduct: Method = (problem, solve) => {
  for (const constraint of problem.constraints) {
    const factors =
      constraint.kind === 'zero' && constraint.poly.degree > 1 ? factorMultivariate(constraint.poly) : undefined;
    if (!factors || !isProduct(factors)) continue;
    const parts = factors.powers.map(({ factor }) => factor);
    const cases = parts.map((part, index) =>
      constrained(without(problem, constraint), zero(part), ...parts.slice(0, index).map(nonzero)),
    );
    return byCases(solve, cases, why`The equation is ${productText(factors)} = 0, so one of the factors is 0.`);
  }
  return undefined;
};
