import { inputError, PellbotError } from '../../src/errors.js';
import type { Assertion } from '../../src/evaluate/assertions.js';
import { assertionsOf } from '../../src/evaluate/assertions.js';
import { problemOf } from '../../src/evaluate/lower.js';
import { Evaluator } from '../../src/evaluate/numeric/evaluator.js';
import type { Constraint } from '../../src/solver/diophantine/model/constraint.js';
import { modulusOf } from '../../src/solver/diophantine/model/constraint.js';
import type { Problem } from '../../src/solver/diophantine/model/problem.js';
import { lcmOf } from '../../src/solver/integers/arithmetic.js';
import { rationalOf } from '../../src/solver/reals/real.js';
import type { Node } from '../../src/syntax/expression/tree.js';
import { childrenOf, isRemainder, lettersOf } from '../../src/syntax/expression/tree.js';
import type { Claim, Domain } from '../../src/syntax/formula/claim.js';
import { allConditions, domainText, printClaim, readClaim } from '../../src/syntax/formula/claim.js';
import { isValue, nodesOf } from '../../src/syntax/formula/conditions.js';
import { latexClaim } from '../../src/syntax/formula/latex.js';

/** A problem as it was typed, and as the solver takes it. */
export interface Question {
  readonly label: string;
  readonly latex: string;
  readonly letters: readonly string[];
  readonly assertions: readonly Assertion[];
  readonly domain: Domain;
  readonly problem: Problem;
}

const hasDivision = (node: Node): boolean =>
  (node.kind === 'product' && node.operands.some(({ inverted }) => inverted)) || childrenOf(node).some(hasDivision);

/** "a mod m = r", for a remainder r that can occur, says what a congruence says. */
function asCongruence(assertion: Assertion): Assertion {
  const { condition, text } = assertion;
  if (condition.kind !== 'chain' || condition.modulus || condition.relations[0] !== '=') return assertion;
  const call = condition.sides.find(isRemainder);
  const other = condition.sides.find((side) => side !== call);
  const [dividend, modulus] = call?.args ?? [];
  if (!other || !dividend || !modulus || lettersOf(other, modulus).length > 0) return assertion;
  const evaluator = new Evaluator(text);
  const remainder = rationalOf(evaluator.real(other));
  if (!remainder?.isInteger || remainder.p < 0n || remainder.p >= evaluator.modulus(modulus) || hasDivision(dividend))
    return assertion;
  return { text, condition: { kind: 'chain', sides: [dividend, other], relations: ['≡'], modulus } };
}

/** A value alone is taken to be 0, and the echo says so. */
function readProblem(typed: string): Claim {
  const claim = readClaim(typed, 'integers');
  if (claim.conditions.length > 1 && claim.conditions.some(isValue))
    throw inputError(
      'One of those conditions has no `=`, `<` or other relation. Conditions look like `x + y = 10, x > 0`.',
    );
  const conditions = claim.conditions.flatMap((condition) =>
    isValue(condition)
      ? assertionsOf({ text: claim.text, conditions: [condition] }).map((each) => each.condition)
      : [condition],
  );
  return { ...claim, conditions };
}

export const printProblem = (typed: string): string => printClaim(readProblem(typed), 'in');

export function readQuestion(typed: string, over?: Domain): Question {
  const read = readProblem(typed);
  if (over && read.domain && over !== read.domain)
    throw inputError(
      `The problem says ${domainText(read.domain)} and \`over\` says ${domainText(over)}. Leave one of them out.`,
    );
  const claim = { ...read, domain: over ?? read.domain };
  const letters = lettersOf(...allConditions(claim).flatMap(nodesOf));
  if (letters.length === 0)
    throw new PellbotError('input', 'That has no unknown to solve for. `/check` tests a claim.', undefined, 'check');
  const assertions = [claim, ...claim.assumptions].flatMap(assertionsOf).map(asCongruence);
  const domain = claim.domain ?? 'integers';
  return {
    label: printClaim(claim, 'in'),
    latex: latexClaim(claim),
    letters,
    assertions,
    domain,
    problem: problemOf(assertions, letters, domain),
  };
}

/** The constraints that are about the unknowns. */
const liveConstraints = ({ problem }: Question): Constraint[] =>
  problem.constraints.filter(({ kind, poly }) => kind !== 'nonzero' || !poly.value);

/** The common modulus of a question that is nothing but polynomial congruences. */
export function commonModulus(question: Question): bigint | undefined {
  const moduli = liveConstraints(question).map(modulusOf);
  const isPolynomial = [...question.problem.atoms.values()].every(
    ({ kind, args }) => kind === 'power' && args[1]?.degree === 0,
  );
  return isPolynomial && moduli.every((modulus) => modulus !== undefined) ? lcmOf(moduli) : undefined;
}
