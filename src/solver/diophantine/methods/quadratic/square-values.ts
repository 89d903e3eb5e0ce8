import { extractSquare } from '../../../factoring/factorize.js';
import { abs } from '../../../integers/arithmetic.js';
import { factorMultivariate } from '../../../polynomials/factoring.js';
import { Multivariate, productOfPolys } from '../../../polynomials/multivariate.js';
import { discriminantIn } from '../../../polynomials/resultant.js';
import { wholeRoots } from '../../../polynomials/roots.js';
import type { Univariate } from '../../../polynomials/univariate.js';
import type { PowerNeeded } from '../../../proof/parts.js';
import type {} from '../../../proof/steps.js';
import type { Problem } from '../../model/problem.js';
import { soleEquation } from '../../model/problem.js';

/** An equation in two unknowns that is quadratic in y, and so needs a polynomial in x to be a square. */
export interface SquareCondition {
  readonly x: string;
  /** The discriminant without its square factors. */
  readonly core: Univariate;
  /** Where the discriminant or the coefficient of y² is 0, so that the core need not be a square. */
  readonly exceptions: readonly bigint[];
  readonly need: PowerNeeded;
}

/** A polynomial without its square factors, with all of its factors. `mayVanish` says that one of them was repeated. */
export function squarefreePart(poly: Multivariate): {
  core: Multivariate;
  factors: Multivariate[];
  mayVanish: boolean;
} {
  const { constant, powers } = factorMultivariate(poly);
  const odd = powers.filter(({ exponent }) => exponent % 2 === 1).map(({ factor }) => factor);
  return {
    core: productOfPolys(odd).times(constant / extractSquare(abs(constant)).outside ** 2n),
    factors: powers.map(({ factor }) => factor),
    mayVanish: powers.some(({ exponent }) => exponent > 1),
  };
}

export function squareConditions(problem: Problem): SquareCondition[] {
  const equation = soleEquation(problem, 2);
  return (equation?.variables ?? []).flatMap((y) => {
    const x = equation?.variables.find((name) => name !== y);
    const discriminant = equation?.degreeIn(y) === 2 ? discriminantIn(equation, y) : Multivariate.ZERO;
    if (!x || discriminant.terms.length === 0) return [];
    const { core, factors, mayVanish } = squarefreePart(discriminant);
    const exceptions = factors.flatMap((factor) => wholeRoots(factor.univariate));
    const need = { core, index: 2, root: y, mayVanish };
    return [{ x, core: core.univariate, exceptions, need }];
  });
}
