import { assertDefined } from '../../../../errors.js';
import type { InT } from '../../../conics/formulas.js';
import { solveConic } from '../../../conics/solve.js';
import { extractSquare } from '../../../factoring/factorize.js';
import { abs } from '../../../integers/arithmetic.js';
import { isSquare } from '../../../integers/roots.js';
import { sortedSet } from '../../../integers/spans.js';
import { factorMultivariate } from '../../../polynomials/factoring.js';
import { Multivariate, productOfPolys } from '../../../polynomials/multivariate.js';
import { discriminantIn } from '../../../polynomials/resultant.js';
import { wholeRoots } from '../../../polynomials/roots.js';
import type { Univariate } from '../../../polynomials/univariate.js';
import { degreeOf, leadingOf } from '../../../polynomials/univariate.js';
import type { Reason } from '../../../proof/reason.js';
import { joined, why } from '../../../proof/reason.js';
import { nonNegative, nonzero } from '../../model/constraint.js';
import type { Problem } from '../../model/problem.js';
import { assigned, constrained, soleEquation, withUnknown } from '../../model/problem.js';
import type { Method } from '../finding.js';
import { byCases, byValues } from '../finding.js';

/** An equation in two unknowns that is quadratic in y, and so needs a polynomial in x to be a square. */
export interface SquareCondition {
  readonly x: string;
  /** The discriminant without its square factors. */
  readonly core: Univariate;
  /** Where the discriminant or the coefficient of y² is 0, so that the core need not be a square. */
  readonly exceptions: readonly bigint[];
  readonly reason: Reason;
}

export function squareConditions(problem: Problem): SquareCondition[] {
  const equation = soleEquation(problem, 2);
  return (equation?.variables ?? []).flatMap((y) => {
    const x = equation?.variables.find((name) => name !== y);
    const discriminant = equation?.degreeIn(y) === 2 ? discriminantIn(equation, y) : Multivariate.ZERO;
    if (!x || discriminant.terms.length === 0) return [];
    const { constant, powers } = factorMultivariate(discriminant);
    const odd = powers.filter(({ exponent }) => exponent % 2 === 1).map(({ factor }) => factor);
    const core = productOfPolys(odd).times(constant / extractSquare(abs(constant)).outside ** 2n);
    const exceptions = powers.flatMap(({ factor }) => wholeRoots(factor.univariate));
    const repeated = powers.some(({ exponent }) => exponent > 1) ? ', or its discriminant is 0' : '';
    return [
      {
        x,
        core: core.univariate,
        exceptions,
        reason: why`As a quadratic in ${y}, the equation has a whole root only if ${core} is a square${repeated}.`,
      },
    ];
  });
}

/** Where the core has degree 2 or less, its square values come from a conic. */
export const conicDiscriminant: Method = (problem, solve) => {
  for (const { x, core, exceptions, reason } of squareConditions(problem)) {
    if (degreeOf(core) > 2 || (core.length === 1 && isSquare(leadingOf(core)))) continue;
    const [f = 0n, d = 0n, a = 0n] = core;
    const { total, solutions, formulas, kind } = solveConic({ a, b: 0n, c: -1n, d, e: 0n, f });
    if (total !== undefined)
      return byValues(
        solve,
        problem,
        x,
        sortedSet([...exceptions, ...solutions.map((pair) => pair.x)]),
        reason,
        why`That is a conic with ${total} integer points, and each was tried.`,
      );
    if (kind !== 'parabola') continue;
    const [wider, t] = withUnknown(problem, Multivariate.inPowersOf(x, core.map(abs)).plus(1n));
    const inT = (coefficients: InT): Multivariate => Multivariate.inPowersOf(assertDefined(t.name), coefficients);
    const ordinary = constrained(wider, ...exceptions.map((value) => nonzero(Multivariate.of(x).minus(value))));
    const cases = [
      ...formulas.map((formula) => assigned(constrained(ordinary, nonNegative(inT(formula.y))), [[x, inT(formula.x)]])),
      ...exceptions.map((value) => assigned(problem, [[x, value]])),
    ];
    const listed = joined(
      formulas.slice(0, 4).map((formula) => inT(formula.x)),
      ' or ',
    );
    return {
      ...byCases(solve, cases),
      reasons: [
        reason,
        why`So ${x} = ${listed}${formulas.length > 4 ? ' or the like' : ''}, and then the equation factors.`,
      ],
    };
  }
  return undefined;
};
