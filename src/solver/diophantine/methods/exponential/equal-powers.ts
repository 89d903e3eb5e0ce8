import { primeFactors } from '../../../factoring/factorize.js';
import { abs, gcdOf, lcmOf, removeFactor } from '../../../integers/arithmetic.js';
import { sortedSet } from '../../../integers/spans.js';
import type { Monomial } from '../../../polynomials/multivariate.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { zero } from '../../model/constraint.js';
import type { Problem } from '../../model/problem.js';
import { constrained, without } from '../../model/problem.js';
import { asShape } from '../../model/shapes.js';
import { restated } from '../cases.js';
import type { Method } from '../finding.js';
import { found } from '../finding.js';

/** Bases up to here are factored at once. */
const LARGEST_BASE = 10n ** 24n;

interface Power {
  readonly base: bigint;
  readonly exponent: Multivariate;
}

/** The powers whose product a monomial is, where each has a constant base of at least 2. */
function powersIn(problem: Problem, monomial: Monomial): Power[] | undefined {
  const powers = monomial.map(([name, count]) => {
    const power = asShape(problem, name, 'any-power');
    const base = power?.base.value ?? 0n;
    return power && base > 1n && base < LARGEST_BASE
      ? { base, exponent: power.exponent.times(BigInt(count)) }
      : undefined;
  });
  return powers.every((power) => power !== undefined) ? powers : undefined;
}

const exponentOf = (p: bigint, coefficient: bigint, powers: readonly Power[]): Multivariate =>
  powers.reduce(
    (sum, { base, exponent }) => sum.plus(exponent.times(BigInt(removeFactor(base, p).exponent))),
    Multivariate.of(BigInt(removeFactor(coefficient, p).exponent)),
  );

/** One product of powers equals another, so each prime has the same exponent in both. */
export const equalPowers: Method = {
  id: 'equal-powers',
  apply(problem, solve) {
    for (const constraint of problem.constraints) {
      const [first, second, third] = constraint.poly.terms;
      if (constraint.kind !== 'zero' || !first || !second || third || first.coefficient * second.coefficient > 0n)
        continue;
      const [left, right] = [first, second].map(({ monomial }) => powersIn(problem, monomial));
      if (!left || !right) continue;
      const primes = sortedSet([...left, ...right].flatMap(({ base }) => primeFactors(base).map(({ p }) => p)));
      const exponents = primes.map((p) => ({
        prime: p,
        left: exponentOf(p, first.coefficient, left),
        right: exponentOf(p, second.coefficient, right),
      }));
      const rests = [first, second].map(({ coefficient }) =>
        primes.reduce((rest, p) => removeFactor(rest, p).rest, abs(coefficient)),
      );
      const sides = [Multivariate.sumOf([first]), Multivariate.sumOf([second]).negated()] as const;
      const stray = lcmOf(rests) / gcdOf(rests);
      const step = { rule: 'equal-powers', sides, exponents, stray } as const;
      if (stray > 1n) return found([], step);
      const equations = exponents.map((each) => zero(each.left.minus(each.right)));
      const simplified = constrained(without(problem, constraint), ...equations);
      return { ...restated(step, simplified, solve), simplified };
    }
    return undefined;
  },
};
