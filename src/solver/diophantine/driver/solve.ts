import { withinLimits } from '../../../errors.js';
import { checkpoint, whileThereIsTime } from '../../control.js';
import { linearInOne } from '../methods/curves/linear-in-one.js';
import { mordell } from '../methods/curves/mordell.js';
import { runge } from '../methods/curves/runge.js';
import { thue } from '../methods/curves/thue.js';
import { fastestTerm } from '../methods/exponential/fastest-term.js';
import { largeExponentObstruction } from '../methods/exponential/large-exponent-obstruction.js';
import { squareAndPower } from '../methods/exponential/square-and-power.js';
import { sumOfPowers } from '../methods/exponential/sum-of-powers.js';
import type { Finding, Method, Solve } from '../methods/finding.js';
import { found, isComplete, OPEN } from '../methods/finding.js';
import { freeParameters } from '../methods/linear/free-parameters.js';
import { linearEquations, linearSystem } from '../methods/linear/linear.js';
import { obstruction } from '../methods/local/obstruction.js';
import { oneParameter, siftedCurve } from '../methods/local/one-parameter.js';
import { smallPrime } from '../methods/local/small-prime.js';
import { constantProduct } from '../methods/products/constant-product.js';
import { equationInOneUnknown } from '../methods/products/integer-roots.js';
import { primeProduct } from '../methods/products/prime-product.js';
import { zeroProduct } from '../methods/products/zero-product.js';
import { conic } from '../methods/quadratic/conic.js';
import { conicDiscriminant } from '../methods/quadratic/conic-discriminant.js';
import { legendreException, manySquares } from '../methods/quadratic/sums-of-squares.js';
import { ternaryQuadratic } from '../methods/quadratic/ternary.js';
import { elimination } from '../methods/rewriting/elimination.js';
import { noUnknowns } from '../methods/rewriting/no-unknowns.js';
import { oneEquationFirst } from '../methods/rewriting/one-equation-first.js';
import { quotient } from '../methods/rewriting/quotient.js';
import { substitution } from '../methods/rewriting/substitution.js';
import { unfoldAtom } from '../methods/rewriting/unfold-atom.js';
import { branching } from '../methods/size/branching.js';
import { contradictoryBounds } from '../methods/size/contradictory-bounds.js';
import { definiteEquation } from '../methods/size/definite.js';
import { dominantTerm } from '../methods/size/dominant-term.js';
import {
  largeEnumeration,
  mediumEnumeration,
  sievedEnumeration,
  smallEnumeration,
} from '../methods/size/enumeration.js';
import type { Problem } from '../model/problem.js';
import { tidied } from '../model/tidy.js';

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
