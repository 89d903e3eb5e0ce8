import { LARGEST_MORDELL, solveMordell } from '../../../curves/mordell.js';
import { CONVERGENT_REACH } from '../../../curves/thue.js';
import { primeFactors } from '../../../factoring/factorize.js';
import { abs } from '../../../integers/arithmetic.js';
import { sortedSet } from '../../../integers/spans.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { degreeOf } from '../../../polynomials/univariate.js';
import { reachOfPoly } from '../../model/problem.js';
import { splitByValues } from '../cases.js';
import type { Method } from '../finding.js';
import { squareConditions } from '../quadratic/square-values.js';
import { upToReach } from './reach.js';

/** A cubic that is a cube of a linear term plus a constant, up to a factor, must be a square. */
export const mordell: Method = {
  id: 'mordell',
  apply(problem, solve) {
    for (const { x, core, exceptions, need } of squareConditions(problem)) {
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
      const step = { rule: 'mordell', need, k, linear, hasEnded: isEnded } as const;
      return upToReach(splitByValues(step, problem, x, sortedSet([...whole, ...exceptions]), solve), isEnded);
    }
    return undefined;
  },
};
