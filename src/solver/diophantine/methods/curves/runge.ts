// Runge's method: a polynomial whose leading term is a k-th power lies between two neighbouring k-th powers once x is
// large. Source: Runge, "Über ganzzahlige Lösungen von Gleichungen zwischen zwei Veränderlichen", Crelle 100 (1887).

import { lcmOf, max, min } from '../../../integers/arithmetic.js';
import { Rational } from '../../../integers/rational.js';
import { exactRoot } from '../../../integers/roots.js';
import { sortedSet } from '../../../integers/spans.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { nonNegativeSpans, wholeRoots } from '../../../polynomials/roots.js';
import type { Univariate } from '../../../polynomials/univariate.js';
import { degreeOf, leadingOf } from '../../../polynomials/univariate.js';
import { inSpan, zero } from '../../model/constraint.js';
import type { Problem } from '../../model/problem.js';
import { problemIn, soleEquation } from '../../model/problem.js';
import { Budget, enumerateAll } from '../../search/enumerate.js';
import { splitByValues } from '../cases.js';
import type { Method } from '../finding.js';
import type { SquareCondition } from '../quadratic/square-values.js';
import { squareConditions } from '../quadratic/square-values.js';

/** Squares come from a discriminant, and higher powers from an equation a·yᵏ = f(x). */
function powerConditions(problem: Problem): SquareCondition[] {
  const equation = soleEquation(problem, 2);
  const higher = (equation?.variables ?? []).flatMap((y): SquareCondition[] => {
    const [rest = Multivariate.ZERO, ...others] = equation?.coefficientsIn(y) ?? [];
    const [index, lead, x] = [others.length, others.at(-1)?.value, rest.variables[0]];
    if (index < 3 || !lead || !x || others.slice(0, -1).some(({ terms }) => terms.length > 0)) return [];
    const core = rest.times(-(lead ** BigInt(index - 1)));
    return [{ x, core: core.univariate, exceptions: [], need: { core, index, root: y, mayVanish: false } }];
  });
  return [...squareConditions(problem), ...higher];
}

/** The polynomial part of the k-th root of f, times the least `scale` that makes it whole, by Euler's rule for a power of a series. */
function polynomialRoot(f: Univariate, k: number, lead: bigint): { root: Univariate; scale: bigint } {
  const fromTop = [Rational.of(lead)];
  for (let n = 1; n <= degreeOf(f) / k; n++) {
    const sum = fromTop.reduce(
      (all, c, i) => all.plus(c.times(BigInt((k + 1) * (n - i) - k * n) * (f[degreeOf(f) - n + i] ?? 0n))),
      Rational.ZERO,
    );
    fromTop.push(sum.over(BigInt(k * n) * leadingOf(f)));
  }
  const scale = lcmOf(fromTop.map(({ q }) => q));
  return { root: fromTop.map((c) => c.times(scale).p).reverse(), scale };
}

export const runge: Method = {
  id: 'runge',
  apply(problem, solve) {
    for (const { x, core, exceptions, need } of powerConditions(problem)) {
      const { index } = need;
      const lead = degreeOf(core) > 2 && degreeOf(core) % index === 0 ? exactRoot(leadingOf(core), index) : undefined;
      if (lead === undefined) continue;
      const { root, scale } = polynomialRoot(core, index, lead);
      const [f, q] = [Multivariate.inPowersOf(x, core), Multivariate.inPowersOf(x, root)];
      const rest = f.times(scale ** BigInt(index)).minus(q.pow(index));
      if (rest.terms.length === 0) continue;
      const gaps = [1n, -1n].map((step) => q.plus(step).pow(index).minus(q.pow(index)));
      const near = gaps.flatMap((gap) => nonNegativeSpans(rest.pow(2).minus(gap.pow(2)).univariate));
      const ends = [0n, ...near.flatMap(({ low, high }) => [BigInt(low), BigInt(high)])];
      const span = { low: ends.reduce(min), high: ends.reduce(max) };
      const k = x === 'k' ? 'j' : 'k';
      const powers = problemIn(
        [x, k],
        [zero(f.minus(Multivariate.of(k).pow(index))), ...inSpan(Multivariate.of(x), span)],
      );
      const inside = enumerateAll(powers, 3e8, new Budget(3));
      if (!inside) continue;
      const values = sortedSet([
        ...inside.solutions.map(([value = 0n]) => value),
        ...wholeRoots(rest.univariate),
        ...exceptions,
      ]);
      const step = { rule: 'squeeze', need, unknown: x, scale: scale ** BigInt(index), root: q, rest, span } as const;
      return splitByValues(step, problem, x, values, solve);
    }
    return undefined;
  },
};
