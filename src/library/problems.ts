import { readQuestion } from '../../commands/solve/input.js';
import { solveQuestion } from '../../commands/solve/problem.js';
import { limitError } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { Selection } from '../solver/conics/conic.js';
import { factorMultivariate } from '../solver/polynomials/factoring.js';
import { Multivariate } from '../solver/polynomials/multivariate.js';
import type { Univariate } from '../solver/polynomials/univariate.js';
import { degreeOf, trimmed } from '../solver/polynomials/univariate.js';
import type { Domain } from '../syntax/formula/claim.js';
import { DOMAINS } from '../syntax/formula/claim.js';
import {
  arrayArgument,
  bigintArgument,
  choiceArgument,
  countArgument,
  objectArgument,
  optional,
  stringArgument,
} from './arguments.js';

export interface ProblemOptions extends Selection {
  readonly over?: Domain | undefined;
}

export interface IntegerSolutions {
  /** The unknowns in alphabetical order, which is the order of each solution's values. */
  readonly variables: readonly string[];
  readonly solutions: readonly (readonly bigint[])[];
  /** Whether it is proved that nothing is missing but what `total` or infinitely many solutions imply. */
  readonly complete: boolean;
  /** Where it is not complete: no solution with all absolute values up to this was missed. */
  readonly searched: bigint | undefined;
  /** Undefined where that is not known. */
  readonly finite: boolean | undefined;
  readonly total: bigint | undefined;
  readonly abridged: boolean;
  /** For congruences alone, whose solutions are the residues below it. */
  readonly modulus: bigint | undefined;
}

/**
 * Solves a problem in integers, written as `/solve` takes it.
 * @example solveIntegers('x^3 + y^3 = 1729', { over: 'positive' }).total // 4n
 * @throws {PellbotError} `input` where the text cannot be read.
 */
export function solveIntegers(problem: string, options: ProblemOptions = {}): IntegerSolutions {
  const text = stringArgument(problem, 'problem');
  const { count, within, over } = objectArgument(options, 'options');
  const wanted = { count: optional(count, 'count', countArgument), within: optional(within, 'within', bigintArgument) };
  const question = readQuestion(
    text,
    optional(over, 'over', (value, name) => choiceArgument(value, name, DOMAINS)),
  );
  const { solutions, complete, searched, finite, total, abridged, modulus } = solveQuestion(question, wanted);
  return { variables: question.letters, solutions, complete, searched, finite, total, abridged, modulus };
}

/**
 * The primitive irreducible factors of positive degree, each as often as it divides. Coefficients run from the constant term upward.
 * @example factorPolynomial([4n, 0n, 0n, 0n, 1n]).length // 2
 * @throws {PellbotError} `limit` above degree 100.
 */
export function factorPolynomial(coefficients: Univariate): Univariate[] {
  const f = trimmed(arrayArgument(coefficients, 'coefficients', bigintArgument));
  if (degreeOf(f) > LIMITS.polynomialDegree) throw limitError(`The degree may be at most ${LIMITS.polynomialDegree}.`);
  return factorMultivariate(Multivariate.inPowersOf('x', f)).powers.flatMap(({ factor, exponent }) =>
    new Array<Univariate>(exponent).fill(factor.univariate),
  );
}
