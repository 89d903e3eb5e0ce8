import { checkSolutions } from '../evaluate/truth/substitution.js';
import { whileThereIsTime } from '../solver/control.js';
import type { ProblemResult, Standing } from '../solver/diophantine/driver/answer.js';
import { solveCases, standingOf } from '../solver/diophantine/driver/answer.js';
import type { Wanted } from '../solver/diophantine/driver/cases.js';
import { proveCases } from '../solver/diophantine/driver/cases.js';
import { leastSolution } from '../solver/diophantine/driver/least-solution.js';
import type { Branch } from '../solver/diophantine/methods/cases.js';
import { inSpan, modulusOf } from '../solver/diophantine/model/constraint.js';
import type { Problem } from '../solver/diophantine/model/problem.js';
import { constrained } from '../solver/diophantine/model/problem.js';
import { lcmOf } from '../solver/integers/arithmetic.js';
import { lazy } from '../solver/lazy.js';
import { Multivariate } from '../solver/polynomials/multivariate.js';
import type { Assumption } from '../solver/proof/assumptions.js';
import { trackingAssumptions } from '../solver/proof/assumptions.js';
import { allOf, conjunctsOf, isCondition, not } from '../syntax/formula/formula.js';
import { lower } from './lowering/lower.js';
import type { Proviso } from './provisos.js';
import { boundsIn, conditionsAmong, exponentProvisos, valueProvisos } from './provisos.js';
import type { Question } from './question.js';
import { lettersIn, withinRange } from './question.js';

/** The answer to a question whose goal is a list. Each solution has been put back into the conditions as they were typed. */
export interface SolutionSet extends ProblemResult, Standing {
  readonly letters: readonly string[];
  /** The problem as the solver took it, where that was in one piece. */
  readonly problem: Problem | undefined;
  /** For congruences alone, whose solutions are the residues below it. */
  readonly modulus: bigint | undefined;
  /** The conditions that were added. The answer is to the question with them. */
  readonly assumed: readonly Proviso[];
  /** What came of negative exponents, where the others gave no solution. */
  readonly negativeExponents: 'none' | 'none found' | undefined;
  readonly restsOn: ReadonlySet<Assumption>;
}

type Listed = Omit<SolutionSet, 'restsOn'>;

/** Negative exponents are a second thought, so their search is short. */
const PROBE_SECONDS = 0.03;
const PROBE_SHARE_OF_TIME = 0.75;

/** The common modulus of cases that are nothing but polynomial congruences. */
function commonModulus(cases: readonly Branch[]): bigint | undefined {
  const moduli = cases
    .flatMap(({ problem }) => problem.constraints)
    .filter(({ kind, poly }) => kind !== 'nonzero' || !poly.value)
    .map(modulusOf);
  const isPolynomial = cases.every(({ problem }) =>
    [...problem.atoms.values()].every(({ kind, args }) => kind === 'power' && args[1]?.degree === 0),
  );
  return isPolynomial && moduli.length > 0 && moduli.every((modulus) => modulus !== undefined)
    ? lcmOf(moduli)
    : undefined;
}

function listed(question: Question, assumed: readonly Proviso[], wanted: Wanted): Listed {
  const letters = lettersIn(question);
  const added = conditionsAmong(assumed);
  const cases = lower(question, allOf([question.formula, ...question.range, ...added]));
  const modulus = wanted.within === undefined ? commonModulus(cases) : undefined;
  const residues = modulus
    ? letters.flatMap((name) => inSpan(Multivariate.of(name), { low: 0n, high: modulus - 1n }))
    : [];
  const result = solveCases(
    modulus ? cases.map((each) => ({ ...each, problem: constrained(each.problem, ...residues) })) : cases,
    wanted,
  );
  checkSolutions(question.text, withinRange(question, question.formula, ...added), letters, result.solutions);
  const problem = cases.length === 1 ? cases[0]?.problem : undefined;
  const set = { ...result, ...standingOf(result), letters, problem, modulus, assumed, negativeExponents: undefined };
  if (!modulus || letters.length > 1) return set;
  // Without the bounds, the answer comes as classes to the least modulus.
  const { streams, proof } = proveCases(cases);
  return {
    ...set,
    isolated: [],
    families: lazy(() => streams.flatMap((stream) => stream.families())),
    derivation: proof.step.rule === 'open' ? result.derivation : proof,
  };
}

function withConventions(question: Question, wanted: Wanted): Listed {
  const { goal, formula, range } = question;
  const whole = allOf([formula, ...range]);
  // A term without a value rules a point out even where another alternative holds, which has to be said.
  const alternatives = allOf(conjunctsOf(whole).filter((part) => !isCondition(part)));
  const values = valueProvisos(
    question,
    alternatives,
    boundsIn(question, allOf(conjunctsOf(whole).filter(isCondition))),
  );
  const exponents = goal.kind === 'list' && goal.allowsNegatives ? [] : exponentProvisos(question, whole);
  const usual = listed(question, [...exponents, ...values], wanted);
  const hasNone =
    usual.solutions.length === 0 &&
    usual.isolated.length === 0 &&
    (usual.total === 0n || !usual.complete) &&
    usual.finite !== false;
  if (exponents.length === 0 || !hasNone) return usual;
  const negative = allOf([whole, not(allOf(conditionsAmong(exponents)))]);
  const probe = whileThereIsTime(PROBE_SHARE_OF_TIME, () =>
    leastSolution(lower(question, negative, true), { searchSeconds: PROBE_SECONDS }),
  );
  if (probe?.solution) return listed(question, values, wanted);
  return { ...usual, negativeExponents: probe?.coverage.kind === 'complete' ? 'none' : 'none found' };
}

export function solutionsOf(question: Question, wanted: Wanted = {}): SolutionSet {
  const { value, assumptions } = trackingAssumptions(() => withConventions(question, wanted));
  return { ...value, restsOn: assumptions };
}
