// The whole x, up to CONVERGENT_REACH, at which polynomials in x are squares.

import { withinLimits } from '../../../../errors.js';
import { LIMITS } from '../../../../limits.js';
import { solveConic } from '../../../conics/solve.js';
import { CONVERGENT_REACH } from '../../../curves/thue.js';
import { wholeRatios } from '../../../elliptic/angles.js';
import { chartOf } from '../../../elliptic/chart.js';
import { pointGroup } from '../../../elliptic/generators.js';
import { integerPoints } from '../../../elliptic/integer-points.js';
import { coveringOf } from '../../../elliptic/quartic.js';
import { listingCost } from '../../../elliptic/reduced-quartics.js';
import { wholeModel } from '../../../elliptic/whole-model.js';
import { abs } from '../../../integers/arithmetic.js';
import { isqrt, isSquare } from '../../../integers/roots.js';
import { sortedSet } from '../../../integers/spans.js';
import { addPolynomials } from '../../../polynomials/finite-field.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { resultant } from '../../../polynomials/resultant.js';
import { wholeRoots } from '../../../polynomials/roots.js';
import { leadingOf, trimmed, valueAt } from '../../../polynomials/univariate.js';
import { choices } from '../../../polynomials/zassenhaus.js';
import type { Step } from '../../../proof/steps.js';
import type { Problem } from '../../model/problem.js';
import { reachOfPoly } from '../../model/problem.js';
import { splitByValues } from '../cases.js';
import { firstOf } from '../covering.js';
import type { Finding, Method, Solve } from '../finding.js';
import { squarefreePart } from '../quadratic/square-values.js';
import type { GenusOne, SquareNeed } from './genus-one.js';
import { curvesOfSquares, searchedFar, squareNeeds } from './genus-one.js';

/** Where a hyperbola can be walked instead, the forms are listed only if that is this quick. */
const PAIRS_BESIDE_HYPERBOLA = 1e9;
const MEMBERS_SHOWN = 6;

const curvesInOneUnknown = (problem: Problem): GenusOne[] =>
  curvesOfSquares(problem).filter(({ origin }) => !origin.isHomogeneous);

const boundOn = (problem: Problem, x: string): bigint => reachOfPoly(problem, Multivariate.of(x), CONVERGENT_REACH);

function casesOf(
  step: Step,
  problem: Problem,
  { origin, exceptions }: GenusOne,
  values: readonly bigint[],
  solve: Solve,
): Finding {
  const whole = exceptions.flatMap(([x = 0n, y]) => (y === 1n ? [x] : []));
  return splitByValues(step, problem, origin.unknowns.join(), sortedSet([...values, ...whole]), solve);
}

function isHyperbola({ unknowns, need: { core } }: SquareNeed): boolean {
  return unknowns.length === 1 && core.degree === 2 && core.leading > 0n && !isSquare(core.leading);
}

/** The conditions that are hyperbolas, with those that the product of two linear ones makes. */
function hyperbolasAmong(needs: readonly SquareNeed[]): SquareNeed[] {
  const linear = needs.filter(({ unknowns, need }) => unknowns.length === 1 && need.core.degree === 1);
  const products = [...choices(linear, 2)].flatMap(([first, second]) => {
    if (!first || !second || String(first.unknowns) !== String(second.unknowns)) return [];
    const { core } = squarefreePart(first.need.core.times(second.need.core));
    return [{ ...first, factors: [...first.factors, ...second.factors], need: { ...first.need, core } }];
  });
  return [...needs, ...products].filter(isHyperbola);
}

/** A cubic or a symmetric quartic must be a square, which gives an integer point of an elliptic curve. */
export const quarticForms: Method = {
  id: 'quartic-forms',
  apply(problem, solve) {
    const most = hyperbolasAmong(squareNeeds(problem)).length > 0 ? PAIRS_BESIDE_HYPERBOLA : LIMITS.quarticPairs;
    const options = curvesInOneUnknown(problem).flatMap((curve) => {
      const model = withinLimits(() => wholeModel(trimmed(curve.quartic)));
      return model ? [{ curve, model, cost: listingCost(model.curve) }] : [];
    });
    const [cheapest] = options.filter(({ cost }) => cost <= most).sort((a, b) => a.cost - b.cost);
    if (!cheapest) return undefined;
    const { curve, model } = cheapest;
    const { origin, quartic } = curve;
    const x = origin.unknowns.join();
    const result = integerPoints(model.curve, valueAt(model.abscissa.map(abs), boundOn(problem, x)));
    const values = result.values
      .flatMap((value) => wholeRoots(addPolynomials(model.abscissa, [-value * model.divisor])))
      .filter((value) => isSquare(valueAt(quartic, value)));
    const finding = casesOf({ rule: 'quartic-forms', origin, model, result }, problem, curve, values, solve);
    return result.isComplete ? finding : searchedFar(problem, x, finding);
  },
};

/** One condition is a hyperbola, whose solutions grow so fast that all up to the bound can be tried in the others. */
export const conicAndSquare: Method = {
  id: 'conic-and-square',
  apply(problem, solve) {
    const all = squareNeeds(problem);
    return firstOf(hyperbolasAmong(all), (first) => {
      const { core } = first.need;
      const x = first.unknowns.join();
      // A condition that shares a root with the hyperbola may hold along infinitely much of it.
      const others = all.filter(
        ({ unknowns, need }) => unknowns.join() === x && resultant(core, need.core, x).terms.length > 0,
      );
      if (others.length === 0) return undefined;
      const [f = 0n, d = 0n, a = 0n] = core.univariate;
      const within = isqrt(valueAt([f, d, a].map(abs), boundOn(problem, x))) + 1n;
      const { solutions, abridged } = solveConic({ a, b: 0n, c: -1n, d, e: 0n, f }, { within });
      if (abridged) return undefined;
      const members = [...new Set(solutions.map((pair) => pair.x))];
      const values = members.filter((value) =>
        others.every(({ need }) => isSquare(valueAt(need.core.univariate, value))),
      );
      const exceptions = [first, ...others]
        .flatMap(({ factors }) => factors)
        .flatMap((factor) => wholeRoots(factor.univariate));
      const needs = [first, ...others].map(({ need }) => need);
      const step = {
        rule: 'conic-and-square',
        unknown: x,
        needs,
        members: members.slice(0, MEMBERS_SHOWN),
        count: members.length,
      } as const;
      return searchedFar(problem, x, splitByValues(step, problem, x, sortedSet([...values, ...exceptions]), solve));
    });
  },
};

/** Any other cubic or quartic, where its curve's generators are known. */
export const angleSieve: Method = {
  id: 'angle-sieve',
  apply: (problem, solve) =>
    firstOf(curvesInOneUnknown(problem), (curve) => {
      const { origin, quartic } = curve;
      const covering = coveringOf(quartic);
      const group = pointGroup(covering.curve);
      const chart = group.generates && group.points.length > 0 ? chartOf(covering, group) : undefined;
      if (!chart || leadingOf(quartic) < 0n) return undefined;
      const x = origin.unknowns.join();
      const { values, sums } = wholeRatios(chart, group, boundOn(problem, x));
      return searchedFar(
        problem,
        x,
        casesOf({ rule: 'angle-sieve', origin, group, sums }, problem, curve, values, solve),
      );
    }),
};
