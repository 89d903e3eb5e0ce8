import { abs } from '../../../integers/arithmetic.js';
import { factorMultivariate } from '../../../polynomials/factoring.js';
import { why } from '../../../proof/reason.js';
import { nonzero, zero } from '../../model/constraint.js';
import { constrained, equationsOf } from '../../model/problem.js';
import type { Method } from '../finding.js';
import { byCases } from '../finding.js';
import { isProduct, productText } from './product.js';

/** A product is prime only where one of its factors is ±1. */
export const primeProduct: Method = (problem, solve) => {
  for (const constraint of problem.constraints) {
    if (constraint.kind !== 'prime' || constraint.negated || constraint.poly.degree === 0) continue;
    const factors = factorMultivariate(constraint.poly);
    const units = factors.powers.flatMap(({ factor }) => [factor.minus(1n), factor.plus(1n)]);
    if (
      (!isProduct(factors) && abs(factors.constant) === 1n) ||
      equationsOf(problem).some((poly) => units.some((unit) => unit.primitive.equals(poly)))
    )
      continue;
    const cases = units.map((unit, index) => constrained(problem, zero(unit), ...units.slice(0, index).map(nonzero)));
    return {
      ...byCases(solve, cases),
      reasons: [why`${constraint.poly} = ${productText(factors)}, which can be prime only where a factor is 1 or −1.`],
    };
  }
  return undefined;
};
