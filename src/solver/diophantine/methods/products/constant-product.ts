import { assertDefined } from '../../../../errors.js';
import { countDivisors, divisorsOf, primeFactors } from '../../../factoring/factorize.js';
import { abs, compare } from '../../../integers/arithmetic.js';
import { factorMultivariate, isProduct } from '../../../polynomials/factoring.js';
import type { Multivariate } from '../../../polynomials/multivariate.js';
import { productOfPolys } from '../../../polynomials/multivariate.js';
import { zero } from '../../model/constraint.js';
import type { Problem } from '../../model/problem.js';
import { without } from '../../model/problem.js';
import { assuming, split } from '../cases.js';
import type { Method } from '../finding.js';

const MOST_DIVISORS = 8000n;

/** Constants c for which the polynomial less c may factor. It takes that value all along a factor's zeros, and so often. */
function likelyConstants(problem: Problem, poly: Multivariate): bigint[] {
  const varying = poly.minus(poly.constantTerm);
  const typed = problem.products.flatMap((product) => {
    const fits =
      product.degree > 0 &&
      product.minus(product.constantTerm).times(poly.leading).equals(varying.times(product.leading));
    return fits && (product.constantTerm * poly.leading) % product.leading === 0n
      ? [poly.constantTerm - (product.constantTerm * poly.leading) / product.leading]
      : [];
  });
  const counts = new Map<bigint, number>();
  const side = [0, 0, 21, 7, 4, 3, 3][poly.variables.length] ?? 0;
  for (let code = 0; code < side ** poly.variables.length; code++) {
    const value = poly.at((name) =>
      BigInt((Math.floor(code / side ** poly.variables.indexOf(name)) % side) - (side >> 1)),
    );
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const common = [...counts]
    .filter(([, count]) => count > 4)
    .sort((a, b) => b[1] - a[1])
    .slice(0, 2);
  return [...new Set([...typed, poly.constantTerm, ...common.map(([value]) => value)])].filter((value) => value !== 0n);
}

/** A product is a constant, so each factor is one of its divisors. */
export const constantProduct: Method = {
  id: 'constant-product',
  apply(problem, solve) {
    for (const constraint of problem.constraints) {
      const { kind, poly } = constraint;
      for (const constant of kind === 'zero' && poly.degree > 1 ? likelyConstants(problem, poly) : []) {
        const factors = factorMultivariate(poly.minus(constant));
        if (!isProduct(factors) || constant % factors.constant !== 0n) continue;
        const target = -constant / factors.constant;
        const [{ factor, exponent }, ...others] = [assertDefined(factors.powers[0]), ...factors.powers.slice(1)];
        const primes = primeFactors(target).map(({ p, e }) => ({ p, e: Math.floor(e / exponent) }));
        if (countDivisors(primes) > MOST_DIVISORS) continue;
        const rest = productOfPolys(others.map((power) => power.factor.pow(power.exponent)));
        const cases = divisorsOf(primes)
          .toSorted(compare)
          .flatMap((d) => [d, -d])
          .map((d) =>
            assuming(
              without(problem, constraint),
              zero(factor.minus(d)),
              zero(rest.minus(target / d ** BigInt(exponent))),
            ),
          );
        return split({ rule: 'divisors', factors, target: -constant, multiple: abs(target) }, cases, solve);
      }
    }
    return undefined;
  },
};
