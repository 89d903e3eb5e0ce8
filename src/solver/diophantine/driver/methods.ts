import { linearInOne } from '../methods/curves/linear-in-one.js';
import { mordell } from '../methods/curves/mordell.js';
import { runge } from '../methods/curves/runge.js';
import { thue } from '../methods/curves/thue.js';
import { clashingSquares, fewPoints } from '../methods/elliptic/few-points.js';
import { groupWalk } from '../methods/elliptic/group-walk.js';
import { angleSieve, conicAndSquare, quarticForms } from '../methods/elliptic/whole-values.js';
import { equalPowers } from '../methods/exponential/equal-powers.js';
import { fastestTerm } from '../methods/exponential/fastest-term.js';
import { indexSieve } from '../methods/exponential/index-sieve.js';
import { largeExponentObstruction } from '../methods/exponential/large-exponent-obstruction.js';
import { namedExponent } from '../methods/exponential/named-exponent.js';
import { squareAndPower } from '../methods/exponential/square-and-power.js';
import { sumOfPowers } from '../methods/exponential/sum-of-powers.js';
import type { Method } from '../methods/finding.js';
import { boundedGcd, gcdOfConstantTerm } from '../methods/gcd/bounded-gcd.js';
import { commonDivisor } from '../methods/gcd/common-divisor.js';
import { coprimeParameters } from '../methods/gcd/coprime-parameters.js';
import { coprimeResidues } from '../methods/gcd/coprime-residues.js';
import { primitivePoints } from '../methods/gcd/primitive-points.js';
import { sharedFactor } from '../methods/gcd/shared-factor.js';
import { freeParameters } from '../methods/linear/free-parameters.js';
import { linearEquations, linearSystem } from '../methods/linear/linear.js';
import { obstruction } from '../methods/local/obstruction.js';
import { oneParameter, siftedCurve } from '../methods/local/one-parameter.js';
import { smallPrime } from '../methods/local/small-prime.js';
import { divisorCountShapes } from '../methods/multiplicative/divisor-count.js';
import { inverseImage } from '../methods/multiplicative/inverse-image.js';
import { constantProduct } from '../methods/products/constant-product.js';
import { rootsOfEquation } from '../methods/products/integer-roots.js';
import { polynomialMultiple } from '../methods/products/polynomial-multiple.js';
import { primeProduct } from '../methods/products/prime-product.js';
import { zeroProduct } from '../methods/products/zero-product.js';
import { conic } from '../methods/quadratic/conic.js';
import { conicDiscriminant } from '../methods/quadratic/conic-discriminant.js';
import { plainConic } from '../methods/quadratic/plain-conic.js';
import { legendreException, oneRepresentation } from '../methods/quadratic/sums-of-squares.js';
import { ternaryQuadratic } from '../methods/quadratic/ternary.js';
import { elimination } from '../methods/rewriting/elimination.js';
import { noUnknowns } from '../methods/rewriting/no-unknowns.js';
import { oneEquationFirst } from '../methods/rewriting/one-equation-first.js';
import { quotient } from '../methods/rewriting/quotient.js';
import { sharedUnknown } from '../methods/rewriting/shared-unknown.js';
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

/** These take a whole question as it was typed, never a case of one, and have all of its time. */
export const WHOLE_QUESTIONS: readonly Method[] = [plainConic];

/** Each restates the problem without loss, so whatever comes of it stands. */
export const REDUCTIONS: readonly Method[] = [
  noUnknowns,
  polynomialMultiple,
  unfoldAtom,
  rootsOfEquation,
  equalPowers,
  linearSystem,
  linearEquations,
  namedExponent,
  inverseImage,
  oneParameter,
  contradictoryBounds,
];

/** These are tried in turn, until one gives a complete answer. */
export const METHODS: readonly Method[] = [
  sharedFactor,
  boundedGcd,
  smallEnumeration,
  divisorCountShapes,
  conic,
  legendreException,
  obstruction,
  zeroProduct,
  substitution,
  elimination,
  sharedUnknown,
  coprimeResidues,
  primitivePoints,
  coprimeParameters,
  commonDivisor,
  quotient,
  primeProduct,
  smallPrime,
  linearInOne,
  constantProduct,
  ternaryQuadratic,
  fastestTerm,
  oneRepresentation,
  mediumEnumeration,
  sievedEnumeration,
  gcdOfConstantTerm,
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
  clashingSquares,
  freeParameters,
  siftedCurve,
];

/** These come after the others. They rest on a long computation, so a short line of moves is preferred to them. */
export const DESCENTS: readonly Method[] = [fewPoints];

/** These seldom prove more than that nothing is missed up to a vast size, so the first that does so ends the list. */
export const FAR_SEARCHES: readonly Method[] = [quarticForms, conicAndSquare, angleSieve, groupWalk, indexSieve];
