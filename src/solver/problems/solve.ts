import { withinLimits } from '../../errors.js';
import { checkpoint, whileThereIsTime } from '../control.js';
import type { Finding, Method, Solve } from './finding.js';
import { found, isComplete, OPEN } from './finding.js';
import {
  contradictoryBounds,
  equationInOneUnknown,
  noUnknowns,
  obstruction,
  quotient,
  substitution,
  unfoldAtom,
} from './methods/basics.js';
import {
  branching,
  largeEnumeration,
  mediumEnumeration,
  sievedEnumeration,
  smallEnumeration,
} from './methods/bounded.js';
import { conic } from './methods/conic.js';
import { mordell, thue } from './methods/cubic-curves.js';
import { definiteEquation } from './methods/definite.js';
import { dominantTerm } from './methods/dominance.js';
import { largeExponentObstruction, sumOfPowers } from './methods/exponents.js';
import { constantProduct, primeProduct, zeroProduct } from './methods/factoring.js';
import { freeParameters } from './methods/free.js';
import { fastestTerm } from './methods/growth.js';
import { linearEquations, linearSystem } from './methods/linear.js';
import { linearInOne } from './methods/linear-in-one.js';
import { oneParameter, siftedCurve } from './methods/one-parameter.js';
import { smallPrime } from './methods/primes.js';
import { runge } from './methods/runge.js';
import { squareAndPower } from './methods/square-and-power.js';
import { conicDiscriminant } from './methods/square-values.js';
import { legendreException, manySquares } from './methods/sums-of-squares.js';
import { elimination, oneEquationFirst } from './methods/systems.js';
import { ternaryQuadratic } from './methods/ternary.js';
import type { Problem } from './problem.js';
import { tidied } from './tidy.js';

/** Each restates the problem without loss, so whatever comes of it stands. */
const REDUCTIONS: readonly Method[] = [
  noUnknowns,
  unfoldAtom,
  equationInOneUnknown,
  linearSystem,
  linearEquations,
  oneParameter,
  contradictoryBounds,
];

/** These are tried in turn, until one gives a complete answer. */
const METHODS: readonly Method[] = [
  smallEnumeration,
  conic,
  legendreException,
  obstruction,
  zeroProduct,
  substitution,
  elimination,
  quotient,
  primeProduct,
  smallPrime,
  linearInOne,
  constantProduct,
  ternaryQuadratic,
  fastestTerm,
  manySquares,
  mediumEnumeration,
  sievedEnumeration,
  largeExponentObstruction,
  sumOfPowers,
  squareAndPower,
  conicDiscriminant,
  runge,
  oneEquationFirst,
  dominantTerm,
  branching,
  largeEnumeration,
  definiteEquation,
  thue,
  mordell,
  freeParameters,
  siftedCurve,
];

/** Problems that one request may be split into. */
const MOST_STEPS = 60_000;
const MOST_DEPTH = 60;

const isBetter = (a: Finding, b: Finding): boolean =>
  a.searched > b.searched || (a.searched === b.searched && a.streams.length > b.streams.length);

/** What the methods can prove, in at most half of the caller's time. */
export function applyMethods(whole: Problem): Finding {
  let [steps, depth] = [0, 0];
  const firstAnswer = (problem: Problem): Finding => {
    for (const reduction of REDUCTIONS) {
      const finding = withinLimits(() => reduction(problem, solve));
      if (finding) return finding;
    }
    let best = OPEN;
    for (const method of METHODS) {
      const finding = steps > MOST_STEPS ? undefined : withinLimits(() => method(problem, solve));
      if (finding && (isComplete(finding) || finding.isSample)) return finding;
      if (finding && isBetter(finding, best)) best = finding;
    }
    return best;
  };
  const solve: Solve = (given) => {
    checkpoint('Solving');
    if (++steps > MOST_STEPS || depth > MOST_DEPTH) return OPEN;
    const problem = tidied(given);
    if ('words' in problem) return found([], problem);
    depth++;
    try {
      return firstAnswer(problem);
    } finally {
      depth--;
    }
  };
  return whileThereIsTime(0.5, () => solve(whole)) ?? OPEN;
}
