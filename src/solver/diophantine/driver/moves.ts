// The moves of a contestant. Unlike a method, a move may lead nowhere, so the driver tries short lines of them before long ones.

import { factorAtInfinity, rungeQuotient } from '../methods/curves/factor-at-infinity.js';
import { fewPoints } from '../methods/elliptic/few-points.js';
import { exponentParity, forcedExponent } from '../methods/exponential/exponent-classes.js';
import { factorialRatio } from '../methods/exponential/factorial-ratio.js';
import { powerDivides } from '../methods/exponential/power-divides.js';
import { powerProduct } from '../methods/exponential/power-product.js';
import { powerRules } from '../methods/exponential/power-rules.js';
import { squareAndPower } from '../methods/exponential/square-and-power.js';
import { sumOfPowers } from '../methods/exponential/sum-of-powers.js';
import { constantPower, equalVariablePowers, smallBases } from '../methods/exponential/variable-base.js';
import type { Method } from '../methods/finding.js';
import { sharedFactor } from '../methods/gcd/shared-factor.js';
import { descent } from '../methods/local/descent.js';
import { jointResidues } from '../methods/local/joint-residues.js';
import { smallPrime } from '../methods/local/small-prime.js';
import { sumOfTwoSquares } from '../methods/local/two-squares.js';
import { coprimeFactors } from '../methods/products/coprime-factors.js';
import { dividingUnknown } from '../methods/products/dividing-unknown.js';
import { joinedDivisors } from '../methods/products/joined-divisors.js';
import { knownSquare } from '../methods/products/known-square.js';
import { primeDivides } from '../methods/products/prime-divides.js';
import { zeroProduct } from '../methods/products/zero-product.js';
import { quadric } from '../methods/quadratic/quadric.js';
import { vietaJumping } from '../methods/quadratic/vieta.js';
import { freeUnknown, hiddenDirection } from '../methods/rewriting/free-directions.js';
import { quotient } from '../methods/rewriting/quotient.js';
import { substitution } from '../methods/rewriting/substitution.js';
import { atomsAsUnknowns, definedUnknown } from '../methods/rewriting/weaker.js';
import { leastValues } from '../methods/size/least-values.js';
import { nearestSquares } from '../methods/size/nearest-squares.js';
import { anyOrder, symmetricOrder } from '../methods/size/ordering.js';
import { reducedMultiple } from '../methods/size/reduced-multiple.js';
import { shiftedBound } from '../methods/size/shifted-bound.js';
import { signSplit } from '../methods/size/signs.js';
import { smallQuotient } from '../methods/size/small-quotient.js';
import { darmonMerel } from '../methods/theorems/darmon-merel.js';
import { erdosSelfridge } from '../methods/theorems/erdos-selfridge.js';
import { fermat } from '../methods/theorems/fermat.js';
import { mihailescu } from '../methods/theorems/mihailescu.js';

/** These come even before the methods, and where one applies nothing else is tried. */
export const FORCED_MOVES: readonly Method[] = [powerRules, joinedDivisors, smallQuotient];

/** These cost nothing, because each leaves less to do. */
export const FREE_MOVES: readonly Method[] = [
  knownSquare,
  shiftedBound,
  jointResidues,
  constantPower,
  definedUnknown,
  descent,
  quadric,
  hiddenDirection,
  freeUnknown,
  sumOfTwoSquares,
  powerProduct,
  // These two methods come after the moves that factor, whose proofs are shorter.
  sumOfPowers,
  squareAndPower,
];

/** Each of these uses up one move of a line. The likeliest come first. */
export const MOVES: readonly Method[] = [
  vietaJumping,
  factorAtInfinity,
  rungeQuotient,
  primeDivides,
  equalVariablePowers,
  forcedExponent,
  powerDivides,
  atomsAsUnknowns,
  reducedMultiple,
  quotient,
  leastValues,
  nearestSquares,
  factorialRatio,
  symmetricOrder,
  dividingUnknown,
  coprimeFactors,
  anyOrder,
  exponentParity,
  smallBases,
  signSplit,
];

/** These cite a theorem or descend on a curve, so they are tried only where the lines of so many moves have all failed. */
export const CITATIONS: readonly Method[] = [fewPoints, fermat, mihailescu, darmonMerel, erdosSelfridge];
export const MOVES_BEFORE_CITING = 3;

/** These lose nothing and leave less to do, so where one fails, nothing else is tried in its place. */
export const SURE_STEPS: readonly Method[] = [
  sharedFactor,
  zeroProduct,
  substitution,
  smallPrime,
  knownSquare,
  shiftedBound,
  constantPower,
  hiddenDirection,
];
