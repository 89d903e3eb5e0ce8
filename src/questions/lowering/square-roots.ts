import { assertDefined } from '../../errors.js';
import type { Ratio } from '../../evaluate/symbolic/ratio.js';
import { compared } from '../../evaluate/symbolic/ratio.js';
import type { Constraint } from '../../solver/diophantine/model/constraint.js';
import { nonNegative, zero } from '../../solver/diophantine/model/constraint.js';
import { abs } from '../../solver/integers/arithmetic.js';
import { isqrt } from '../../solver/integers/roots.js';
import { Multivariate } from '../../solver/polynomials/multivariate.js';
import type { Relation } from '../../syntax/lexer/token.js';

/** The variables that stand for square roots, with what is under each. */
type Roots = ReadonlyMap<string, Multivariate>;

const MOST_ROOTS = 4;

/** The a and b for which the polynomial is a + b times the root. */
function split(roots: Roots, poly: Multivariate, name: string): [Multivariate, Multivariate] {
  const parts = poly.coefficientsIn(name).map((c, i) => c.times(assertDefined(roots.get(name)).pow(i >> 1)));
  const sumOf = (parity: number): Multivariate =>
    parts.filter((_, i) => i % 2 === parity).reduce((a, b) => a.plus(b), Multivariate.ZERO);
  return [sumOf(0), sumOf(1)];
}

/** Where positive multiples of roots add up to at most a constant, none is larger than that. */
function capsOnRoots(roots: Roots, poly: Multivariate): Constraint[] {
  if (poly.degree > 1 || !poly.variables.every((name) => roots.has(name))) return [];
  const radicand = (name: string): Multivariate => assertDefined(roots.get(name));
  const varying = poly.variables.filter((name) => radicand(name).degree > 0);
  if (varying.some((name) => poly.coefficientOf(name) < 0n)) return [];
  const most = poly.sizeAt((name) => (varying.includes(name) ? 0n : isqrt(abs(radicand(name).constantTerm)) + 1n));
  return varying.map((name) =>
    nonNegative(
      radicand(name)
        .times(-(poly.coefficientOf(name) ** 2n))
        .plus(most * most),
    ),
  );
}

/** Squaring clears one root exactly, given the signs. With more, it only narrows the points at which `pointwise` is tested. */
export function rootsCleared(
  roots: Roots,
  difference: Ratio,
  relation: Relation,
  pointwise: () => Constraint,
): Constraint[] {
  const squared = (poly: Multivariate, name: string): Multivariate => {
    const [a, b] = split(roots, poly, name);
    return b.value === 0n ? a : a.pow(2).minus(b.pow(2).times(assertDefined(roots.get(name))));
  };
  const rootsIn = (poly: Multivariate): string[] => poly.variables.filter((name) => roots.has(name));
  const top = rootsIn(difference.top).reduce(
    (poly, name) => Multivariate.inPowersOf(name, split(roots, poly, name)),
    difference.top,
  );
  const [name, ...others] = rootsIn(top);
  if (!name) return [compared({ ...difference, top }, relation)];
  const isEquation = relation === '=' || relation === '≡';
  const [a, b] = split(roots, top, name);
  if (isEquation && others.length === 0) return [zero(squared(top, name)), nonNegative(a.times(b).negated())];
  if (others.length >= MOST_ROOTS) return [pointwise()];
  if (isEquation)
    return [
      pointwise(),
      ...[top, top.negated()].flatMap((poly) => capsOnRoots(roots, poly)),
      zero([name, ...others].reduce(squared, top)),
    ];
  return [pointwise(), ...(difference.bottom.degree === 0 && '<≤'.includes(relation) ? capsOnRoots(roots, top) : [])];
}
