import { abs } from '../../../integers/arithmetic.js';
import { factorMultivariate, isProduct } from '../../../polynomials/factoring.js';
import { nonzero, zero } from '../../model/constraint.js';
import { constrained, equationsOf } from '../../model/problem.js';
import { assuming, split } from '../cases.js';
import type { Method } from '../finding.js';

/** A product is prime only where one of its factors is ±1. */
export const primeProduct: Method = {
  id: 'prime-product',
  apply(problem, solve) {
    for (const constraint of problem.constraints) {
      if (constraint.kind !== 'prime' || constraint.negated || constraint.poly.degree === 0) continue;
      const factors = factorMultivariate(constraint.poly);
      const units = factors.powers.flatMap(({ factor }) => [factor.minus(1n), factor.plus(1n)]);
      if (
        (!isProduct(factors) && abs(factors.constant) === 1n) ||
        equationsOf(problem).some((poly) => units.some((unit) => unit.primitive.equals(poly)))
      )
        continue;
      const cases = units.map((unit, index) =>
        assuming(constrained(problem, ...units.slice(0, index).map(nonzero)), zero(unit)),
      );
      return split({ rule: 'prime-product', product: constraint.poly, factors }, cases, solve);
    }
    return undefined;
  },
};
