import { primeFactors } from '../../../factoring/factorize.js';
import type { Multivariate } from '../../../polynomials/multivariate.js';
import { modulusOf, multipleOf, nonzero, zero } from '../../model/constraint.js';
import type { Problem } from '../../model/problem.js';
import { constrained, without } from '../../model/problem.js';
import { assuming, split } from '../cases.js';
import type { Method } from '../finding.js';
import { failsModulo } from './failing-modulus.js';

const MODULI = [2n, 16n, 3n, 9n, 5n, 7n];
const LARGEST_TYPED = 10_000n;

/** Where one of the numbers that must be prime always shares a factor with a modulus, it is that factor. */
export const smallPrime: Method = {
  id: 'small-prime',
  apply(problem, solve) {
    const primes = problem.constraints.flatMap((each) =>
      each.kind === 'prime' && !each.negated && each.poly.degree > 0 ? [each.poly] : [],
    );
    const typed = problem.constraints.flatMap((each) => modulusOf(each) ?? []).filter((m) => m <= LARGEST_TYPED);
    for (const modulus of primes.length > 0 ? [...MODULI, ...typed] : []) {
      const factors = primeFactors(modulus).map(({ p }) => p);
      const pairs = primes.flatMap((poly) => factors.map((q) => ({ poly, q })));
      if (!failsModulo(constrained(problem, ...pairs.map(({ poly, q }) => multipleOf(q, poly, true))), Number(modulus)))
        continue;
      const others = (poly: Multivariate): Problem =>
        without(problem, ...problem.constraints.filter((each) => each.kind === 'prime' && each.poly === poly));
      const cases = pairs.map(({ poly, q }, index) =>
        assuming(
          constrained(others(poly), ...pairs.slice(0, index).map((other) => nonzero(other.poly.minus(other.q)))),
          zero(poly.minus(q)),
        ),
      );
      return split({ rule: 'small-prime', modulus, factors, primes }, cases, solve);
    }
    return undefined;
  },
};
