import { abs } from '../../../integers/arithmetic.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import type { Problem } from '../../model/problem.js';
import { assigned, isPlain, withUnknown } from '../../model/problem.js';
import { atomsShaped } from '../../model/shapes.js';
import { restated } from '../cases.js';
import type { Method } from '../finding.js';

/** The linear exponents of powers with a constant base, and what stands before a factorial's mark. */
const linearExponents = (problem: Problem): Multivariate[] =>
  [
    ...atomsShaped(problem, 'any-power').flatMap(({ base, exponent }) => (base.degree === 0 ? exponent : [])),
    ...atomsShaped(problem, 'any-factorial').map(({ argument }) => argument),
  ].filter((exponent) => exponent.degree === 1 && isPlain(problem, exponent));

/** An exponent such as −x or x + y becomes an unknown in place of x, which is the shape that the other methods take. */
export const namedExponent: Method = {
  id: 'named-exponent',
  apply(problem, solve) {
    const exponents = linearExponents(problem);
    for (const exponent of exponents.filter(({ name }) => !name)) {
      // An unknown that stands in another exponent too would only spoil that one.
      const unknown = exponent.variables.find(
        (name) =>
          abs(exponent.coefficientOf(name)) === 1n &&
          exponents.every((other) => other.degreeIn(name) === 0 || other.equals(exponent)),
      );
      if (!unknown) continue;
      const [wider, t] = withUnknown(problem, exponent);
      const sign = exponent.coefficientOf(unknown);
      const value = t.minus(exponent).times(sign).plus(Multivariate.of(unknown));
      return restated({ rule: 'substitution', unknown, value }, assigned(wider, [[unknown, value]]), solve);
    }
    return undefined;
  },
};
