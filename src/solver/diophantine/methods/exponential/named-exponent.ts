import { abs } from '../../../integers/arithmetic.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import type { Atom } from '../../model/atoms.js';
import type { Problem } from '../../model/problem.js';
import { assigned, isPlain, withUnknown } from '../../model/problem.js';
import { restated } from '../cases.js';
import type { Method } from '../finding.js';

/** The linear exponent of a power with a constant base, or what stands before a factorial's mark. */
function exponentOf(problem: Problem, { kind, args }: Atom): Multivariate | undefined {
  const exponent = kind === 'factorial' || (kind === 'power' && args[0]?.degree === 0) ? args.at(-1) : undefined;
  return exponent?.degree === 1 && isPlain(problem, exponent) ? exponent : undefined;
}

/** An exponent such as −x or x + y becomes an unknown in place of x, which is the shape that the other methods take. */
export const namedExponent: Method = {
  id: 'named-exponent',
  apply(problem, solve) {
    const exponents = [...problem.atoms.values()].flatMap((atom) => exponentOf(problem, atom) ?? []);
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
