import { factorMultivariate, isProduct } from '../../../polynomials/factoring.js';
import { nonzero, zero } from '../../model/constraint.js';
import { without } from '../../model/problem.js';
import { assuming, split } from '../cases.js';
import type { Method } from '../finding.js';

/** A product is zero where one of its factors is. */
export const zeroProduct: Method = {
  id: 'zero-product',
  apply(problem, solve) {
    for (const constraint of problem.constraints) {
      const factors =
        constraint.kind === 'zero' && constraint.poly.degree > 1 ? factorMultivariate(constraint.poly) : undefined;
      if (!factors || !isProduct(factors)) continue;
      const parts = factors.powers.map(({ factor }) => factor);
      const cases = parts.map((part, index) =>
        assuming(without(problem, constraint), zero(part), ...parts.slice(0, index).map(nonzero)),
      );
      return split({ rule: 'zero-product', factors }, cases, solve);
    }
    return undefined;
  },
};
