import { LARGEST_MORDELL, solveMordell } from '../../../curves/mordell.js';
import { primeFactors } from '../../../factoring/factorize.js';
import { abs } from '../../../integers/arithmetic.js';
import { sortedSet } from '../../../integers/spans.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { degreeOf } from '../../../polynomials/univariate.js';
import { why } from '../../../proof/reason.js';
import { reachOfPoly } from '../../model/problem.js';
import type { Method } from '../finding.js';
import { byValues } from '../finding.js';
import { squareConditions } from '../quadratic/square-values.js';
import { CONVERGENT_REACH, upToReach } from './reach.js';

/** A cubic that is a cube of a linear term plus a constant, up to a factor, must be a square. */
export const mordell: Method = (problem, solve) => {
  for (const { x, core, exceptions, reason } of squareConditions(problem)) {
    const [d = 0n, c = 0n, b = 0n, a = 0n] = core;
    if (degreeOf(core) !== 3 || b * b !== 3n * a * c) continue;
    // With X = slope·x + shift the cubic, times a square, is X³ + k.
    let [slope, shift, k] = [9n * a, 3n * b, 729n * a * a * d - 27n * b ** 3n];
    for (const { p } of primeFactors(3n * a))
      while (slope % p ** 2n === 0n && shift % p ** 2n === 0n && k % p ** 6n === 0n)
        [slope, shift, k] = [slope / p ** 2n, shift / p ** 2n, k / p ** 6n];
    if (abs(k) > LARGEST_MORDELL) continue;
    const linear = Multivariate.inPowersOf(x, [shift, slope]);
    const { values, isComplete: isEnded } = solveMordell(k, reachOfPoly(problem, linear, CONVERGENT_REACH));
    const whole = values.filter((value) => (value - shift) % slope === 0n).map((value) => (value - shift) / slope);
    const reasons = [
      reason,
      why`That is Mordell's equation Y² = ${Multivariate.of('X').pow(3).plus(k)} with X = ${linear}. Each solution comes from a cubic form of discriminant ${-108n * k} that takes the value 1.`,
      isEnded
        ? why`No such form needs a continued fraction, so the list is complete.`
        : why`The reduced forms were listed, and the continued fractions of their roots were followed far enough for every X of 500 digits.`,
    ];
    return upToReach(byValues(solve, problem, x, sortedSet([...whole, ...exceptions]), ...reasons), isEnded);
  }
  return undefined;
};
