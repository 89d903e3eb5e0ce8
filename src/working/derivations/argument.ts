import { assertDefined, withinLimits } from '../../errors.js';
import { plural } from '../../render/numbers.js';
import { verbatim } from '../../render/steps/expression.js';
import { m, Notation, PLAIN, say } from '../../render/steps/notation.js';
import type { Prose, WorkedStep } from '../../render/steps/step.js';
import { continued, flattened, proseText, step, withSteps } from '../../render/steps/step.js';
import { checkpoint } from '../../solver/control.js';
import { applyMethods } from '../../solver/diophantine/driver/solve.js';
import { linearInOne } from '../../solver/diophantine/methods/curves/linear-in-one.js';
import type { Method } from '../../solver/diophantine/methods/finding.js';
import { isComplete, signed } from '../../solver/diophantine/methods/finding.js';
import { linearEquations } from '../../solver/diophantine/methods/linear/linear.js';
import { zeroProduct } from '../../solver/diophantine/methods/products/zero-product.js';
import type { Constraint } from '../../solver/diophantine/model/constraint.js';
import { isolatedUnknown } from '../../solver/diophantine/model/isolate.js';
import type { Problem } from '../../solver/diophantine/model/problem.js';
import { equationsOf, problemIn } from '../../solver/diophantine/model/problem.js';
import { inSolutionOrder } from '../../solver/diophantine/model/solutions.js';
import { tidied } from '../../solver/diophantine/model/tidy.js';
import type { Case, Derivation } from '../../solver/proof/derivation.js';
import type { Step } from '../../solver/proof/steps.js';
import { joined, tuple } from '../by-hand.js';
import { conditionText, equationLine, solutionsLine } from '../constraints.js';
import { byTextbook, cleaned } from '../problems/choice.js';
import { hasClashingBounds, isSimpleBound, sifted } from '../problems/textbook.js';
import type { TableCell } from '../tables.js';
import { grid } from '../tables.js';
import { CURVE_STEPS } from './curves.js';
import { DESCENT_MOVES } from './descent-moves.js';
import { ELLIPTIC_STEPS } from './elliptic.js';
import { EXPONENTIAL_STEPS } from './exponential.js';
import { GCD_STEPS } from './gcd.js';
import { GENERAL_STEPS } from './general.js';
import { LINEAR_STEPS } from './linear.js';
import { LOCAL_STEPS } from './local.js';
import { MULTIPLICATIVE_STEPS } from './multiplicative.js';
import { ORDER_MOVES } from './order-moves.js';
import { POWER_MOVES } from './power-moves.js';
import { PRODUCT_STEPS } from './products.js';
import { QUADRATIC_STEPS } from './quadratic.js';
import { lemmaOpening, SHAPE_MOVES } from './shape-moves.js';
import { SIZE_STEPS } from './size.js';
import { trialParts } from './trials.js';
import type { Situation, Writers } from './writers.js';
import { mainConditions } from './writers.js';

const MOVE_WRITERS = { ...ORDER_MOVES, ...DESCENT_MOVES, ...POWER_MOVES, ...SHAPE_MOVES };

const WRITERS: Writers<Step> = {
  ...GENERAL_STEPS,
  ...PRODUCT_STEPS,
  ...SIZE_STEPS,
  ...LINEAR_STEPS,
  ...LOCAL_STEPS,
  ...QUADRATIC_STEPS,
  ...CURVE_STEPS,
  ...ELLIPTIC_STEPS,
  ...EXPONENTIAL_STEPS,
  ...GCD_STEPS,
  ...MULTIPLICATIVE_STEPS,
  ...MOVE_WRITERS,
};

const LEMMAS_IN_OWN_UNKNOWNS: readonly Step['rule'][] = [
  'one-equation',
  'symmetry',
  'defined-unknown',
  'atoms-as-unknowns',
  'jumps',
  'runge-quotient',
  'free-unknown',
  'coprime-factors',
];

/** So few cases each get their own argument, if that takes few steps. More go in a table. */
const [MOST_ARGUED, MOST_STEPS_IN_CASES] = [4, 22];
/** The cases of a move hold the heart of a proof, so more of them are shown. */
const [MOST_ARGUED_IN_MOVE, MOST_EXAMPLES_IN_MOVE] = [6, 3];
/** Each is tried in turn as the room for the cases of a move, until the whole argument is short enough. */
const STEPS_IN_MOVE = [32, 24, 16, 8];
const MOST_STEPS_IN_ALL = 36;
const MOST_STEPS_IN_EXAMPLE = 10;
/** No more cases than this are worked in all. The others keep their row in a table. */
const MOST_WORKED = 600;
const MOST_CONDITIONS_SHOWN = 4;

/** What the tuples of an argument are. */
export interface Subject {
  readonly letters: readonly string[];
  readonly noun: 'solution' | 'counterexample';
}

const fixesNumbers = ({ given }: Case): boolean =>
  given[0]?.kind === 'value' &&
  given.every((each) => (each.kind === 'value' ? each.value.degree === 0 : each.kind === 'non-negative'));

/** An equation in one unknown such as y² = 5 or 2ʸ = 8, which is solved at sight. */
function isAtSight({ problem }: Derivation): boolean {
  const [only, other] = problem ? mainConditions(problem).filter(({ kind }) => kind !== 'nonzero') : [];
  return (
    problem?.unknowns.length === 1 &&
    only?.kind === 'zero' &&
    !other &&
    only.poly.minus(only.poly.constantTerm).terms.length === 1
  );
}

/** Whether nothing is left to do in a case but to put its numbers in, and perhaps to solve for one more. */
const isMereTrial = (each: Case): boolean =>
  ['evaluation', 'false-condition'].includes(each.proof.step.rule) ||
  (fixesNumbers(each) && each.others !== 'unknown' && isAtSight(each.proof));

/** The inequality that the values of a case break at once. */
function brokenCondition(problem: Problem, { given, proof }: Case): Constraint | undefined {
  if (proof.step.rule !== 'false-condition') return undefined;
  const values = new Map(given.flatMap((each) => (each.kind === 'value' ? [[each.unknown, each.value] as const] : [])));
  return problem.constraints.find(({ kind, poly }) => {
    const { value } = poly.substitute(values);
    return value !== undefined && (kind === 'nonzero' ? value === 0n : kind === 'non-negative' && value < 0n);
  });
}

/** What is left to solve, where that is short enough to say. */
function remaining({ problem: given }: Derivation): Prose | undefined {
  const isLinear =
    given?.unknowns.length === 1 &&
    equationsOf(given).every(({ degree }) => degree <= 1) &&
    equationsOf(given).length > 0;
  const problem = given && !isLinear ? (cleaned(given) ?? given) : given;
  const conditions = problem ? mainConditions(problem) : [];
  return problem && conditions.some(({ kind }) => kind !== 'nonzero') && conditions.length <= MOST_CONDITIONS_SHOWN
    ? joined(conditions.map((each) => conditionText(problem, each)))
    : undefined;
}

/** The method that a person would use where the engine's settles everything at once. */
function handMethod({ method, step: taken }: Derivation, problem: Problem): Method | undefined {
  if (method === 'linear-system' && equationsOf(problem).length > 1)
    return isolatedUnknown(problem, 1) && linearEquations;
  if (taken.rule !== 'conic' || method !== 'plain-conic') return undefined;
  return taken.kind === 'parabola' ? linearInOne : taken.factors && zeroProduct;
}

/** Another derivation of the same result, by that method. */
function rederived(derivation: Derivation): Derivation {
  const problem = derivation.problem && cleaned(derivation.problem);
  const method = problem && handMethod(derivation, problem);
  const finding = problem && withinLimits(() => method?.apply(problem, (smaller) => applyMethods(smaller)));
  return finding && isComplete(finding) ? signed(finding, method?.id, problem).proof : derivation;
}

/** Turns the engine's derivations into working. */
export class ArgumentWriter {
  /** Cases of one step that state their own outcome. */
  private readonly concluded = new WeakSet<WorkedStep>();

  constructor(
    private readonly subject: Subject,
    private readonly budget = { cases: MOST_WORKED, stepsInMove: MOST_STEPS_IN_CASES },
  ) {}

  /** By a textbook method where one applies, and otherwise as the engine went. */
  steps(derivation: Derivation): readonly WorkedStep[] {
    checkpoint('Writing the working');
    const { problem, outcome } = derivation;
    if (problem && outcome.solutions.length === 0 && hasClashingBounds(problem)) {
      const bounds = problem.constraints
        .filter((each) => isSimpleBound(problem, each))
        .map((each) => conditionText(problem, each));
      return [
        step(
          'size',
          say`The bounds ${joined(bounds)} cannot all hold${mainConditions(problem).some(({ kind }) => kind === 'prime') && ' together with the other conditions'}.`,
        ),
      ];
    }
    return byTextbook(derivation)?.steps ?? this.engineSteps(rederived(derivation));
  }

  engineSteps(derivation: Derivation): WorkedStep[] {
    const { step: taken, lemma, cases, omitted } = derivation;
    const given = derivation.problem ?? problemIn([], []);
    const tidy = tidied(given);
    const problem = tidy.kind === 'problem' ? tidy.problem : given;
    const situation = {
      notation: new Notation(derivation.atoms),
      derivation,
      problem,
      letters: this.subject.letters,
      cases: cases.length + omitted,
    };
    // The table has an entry for each rule, which takes the steps of that rule.
    const write = WRITERS[taken.rule] as (taken: Step, situation: Situation) => WorkedStep | readonly WorkedStep[];
    const first =
      'unknowns' in taken && LEMMAS_IN_OWN_UNKNOWNS.includes(taken.rule)
        ? new ArgumentWriter({ letters: taken.unknowns, noun: 'solution' }, this.budget)
        : this;
    return [
      ...lemmaOpening(taken, situation),
      ...(lemma ? first.steps(lemma) : []),
      ...[write(taken, situation)].flat(),
      ...this.caseSteps(situation),
    ];
  }

  private caseSteps(situation: Situation): readonly WorkedStep[] {
    const { cases, omitted, step: taken } = situation.derivation;
    const [only] = cases;
    if (!only) return [];
    // That step has tried the small values itself.
    if (taken.rule === 'fastest-term' && situation.problem.unknowns.length === 1)
      return cases.filter((each) => !fixesNumbers(each)).map((each) => this.caseStep(situation, each));
    const isWhole =
      only.given.length === 0 || taken.rule === 'integer-roots' || only.proof.problem?.unknowns.length === 0;
    if (cases.length === 1 && omitted === 0 && isWhole) return this.restated(only);
    const isTrial = (each: Case): boolean => isMereTrial(each) && fixesNumbers(each);
    const [trials, others] = [cases.filter(isTrial), cases.filter((each) => !isTrial(each))];
    if (others.length === 0 || (trials.length > 1 && others.length === 1))
      return [...this.trials(situation, trials), ...others.map((each) => this.caseStep(situation, each))];
    const isMove = taken.rule in MOVE_WRITERS;
    const worked = cases.flatMap((each) => (--this.budget.cases > 0 ? this.caseStep(situation, each) : []));
    if (
      worked.length === cases.length + omitted &&
      worked.length <= (isMove ? MOST_ARGUED_IN_MOVE : MOST_ARGUED) &&
      flattened(worked).length <= (isMove ? this.budget.stepsInMove : MOST_STEPS_IN_CASES)
    )
      return worked;
    const examples = this.examplesAmong(cases, worked, isMove);
    const opening =
      examples.length > 0
        ? say`${examples.length > 1 ? 'Those were some of the cases' : 'That was one case'}. Here are all of them, with their results.`
        : say`Each case is a problem of its own, with this result.`;
    return [
      ...examples,
      { ...this.table(situation, cases, opening), details: worked.filter((each) => !examples.includes(each)) },
    ];
  }

  /** The cases that are shown in full before the table: one short one, or for a move as many as fit. Those with a solution go first. */
  private examplesAmong(cases: readonly Case[], worked: readonly WorkedStep[], isMove: boolean): WorkedStep[] {
    const isFruitless = (each: WorkedStep): number => Number(!cases[worked.indexOf(each)]?.solutions.length);
    let room = isMove ? this.budget.stepsInMove - 1 : MOST_STEPS_IN_EXAMPLE - 1;
    const chosen = worked
      .filter((each) => each.steps.length > 0)
      .sort((a, b) => isFruitless(a) - isFruitless(b))
      .filter((each) => {
        const { length } = flattened([each]);
        if (length > room) return false;
        room -= length;
        return true;
      })
      .slice(0, isMove ? MOST_EXAMPLES_IN_MOVE : 1);
    return worked.filter((each) => chosen.includes(each));
  }

  private restated({ proof, solutions }: Case): readonly WorkedStep[] {
    if (proof.problem?.unknowns.length === 0)
      return solutions.length > 0
        ? []
        : proof.step.rule === 'false-condition'
          ? this.engineSteps(proof)
          : [step('conditions', say`That fails one of the conditions.`)];
    const left = remaining(proof);
    const isSolved =
      proof.step.rule === 'integer-roots' &&
      proof.step.equation.degree === 1 &&
      proseText(left ?? []) === equationLine(PLAIN, proof.step.equation).text;
    return [...(left && !isSolved ? [step('substitution', say`That leaves ${left}.`)] : []), ...this.steps(proof)];
  }

  /** The argument of a case, without a first step that would only repeat the value which the case gives. */
  private within({ given, proof }: Case): readonly WorkedStep[] {
    const {
      step: taken,
      cases: [only],
    } = proof;
    const isRepeat =
      taken.rule === 'integer-roots' &&
      taken.equation.degree === 1 &&
      given.some((each) => each.kind === 'zero' && each.poly.equals(taken.equation));
    return isRepeat && only ? this.restated(only) : this.steps(proof);
  }

  private givenText({ derivation }: Situation, { given, atoms }: Case): Prose {
    const all = { atoms: new Map([...atoms, ...derivation.atoms]) };
    const texts = new Map(given.map((each) => conditionText(all, each)).map((prose) => [proseText(prose), prose]));
    return texts.size > 0 ? joined([...texts.values()]) : say`no earlier case applies`;
  }

  private caseStep(situation: Situation, each: Case): WorkedStep {
    const left =
      fixesNumbers(each) || each.given.some(({ kind }) => kind === 'value') ? remaining(each.proof) : undefined;
    const broken = brokenCondition(situation.problem, each);
    const consequence = broken
      ? say` Then ${conditionText(situation.problem, broken)} fails.`
      : left && say` That leaves ${left}.`;
    const heading = say`Suppose that ${this.givenText(situation, each)}.${consequence}`;
    const steps = isMereTrial(each) ? [] : this.within(each);
    const outcome = this.outcomeText(each);
    if (steps.length === 0) {
      const whole = step('case', heading, outcome);
      this.concluded.add(whole);
      return whole;
    }
    const last = assertDefined(steps.at(-1));
    return withSteps(
      step('case', heading),
      last.steps.length > 0 || this.concluded.has(last)
        ? [...steps, step('conclusion', outcome)]
        : [...steps.slice(0, -1), continued(last, outcome)],
    );
  }

  private outcomeText({ solutions, others, proof }: Case): Prose {
    const { letters, noun } = this.subject;
    if (others === 'unknown')
      return say`This case is not settled${solutions.length > 0 && say`, but it has ${solutionsLine(letters, solutions)}`}.`;
    if (proof.outcome.streams.length > 0) return say`Each value that this leaves gives a ${noun}.`;
    return solutions.length === 0
      ? say`This case has no ${noun}.`
      : say`This case gives ${solutionsLine(letters, inSolutionOrder(proof.outcome.solutions), 8)}.`;
  }

  private trials(situation: Situation, cases: readonly Case[]): readonly WorkedStep[] {
    const {
      derivation: { step: taken, omitted },
      problem,
    } = situation;
    const given = cases.flatMap(({ given: [first] }) => (first?.kind === 'value' ? first.value.constantTerm : []));
    if (taken.rule === 'integer-roots' && problem.unknowns.length === 1)
      return sifted(
        problem,
        problem.unknowns,
        given.map((value) => [value]),
      ).steps;
    const parts = omitted === 0 ? trialParts(problem, given) : [];
    return [
      parts.length > 0
        ? step('case', say`Try each value that is left.`, ...parts)
        : this.table(situation, cases, say`Put in each value, and solve what is left.`),
    ];
  }

  private table(situation: Situation, cases: readonly Case[], opening: Prose): WorkedStep {
    const { omitted } = situation.derivation;
    const { letters, noun } = this.subject;
    const asCell = (prose: Prose): TableCell =>
      verbatim(
        proseText(prose),
        prose.map((piece) => (typeof piece === 'string' ? `\\text{${piece}}` : piece.latex)).join(''),
      );
    const lefts = cases.map((each) =>
      each.given.some(({ kind }) => kind === 'value') ? remaining(each.proof) : undefined,
    );
    const showsLeft = lefts.some((left) => left) && lefts.every((left) => proseText(left ?? []).length <= 24);
    const rows = cases.map((each, i) => {
      const { solutions, others } = each;
      const listed = others === 'none' ? m`${solutions.map(tuple)}` : m`${[...solutions.slice(0, 2).map(tuple), m`…`]}`;
      const result = solutions.length > 0 ? listed : { none: 'none', some: 'a family', unknown: 'not settled' }[others];
      return [asCell(this.givenText(situation, each)), ...(showsLeft ? [asCell(lefts[i] ?? [])] : []), result];
    });
    return step(
      'case',
      opening,
      grid(['case', ...(showsLeft ? ['leaves'] : []), tuple(letters)], rows),
      omitted > 0 &&
        say`The same computation finds no ${noun} in the other ${plural(omitted, 'case')}, which are not listed.`,
    );
  }
}

/** The working of a whole derivation, with as many of its cases in full as there is room for. */
export function argumentSteps(subject: Subject, derivation: Derivation): readonly WorkedStep[] {
  let steps: readonly WorkedStep[] = [];
  for (const stepsInMove of STEPS_IN_MOVE) {
    steps = new ArgumentWriter(subject, { cases: MOST_WORKED, stepsInMove }).steps(derivation);
    if (flattened(steps).length <= MOST_STEPS_IN_ALL) break;
  }
  return steps;
}
