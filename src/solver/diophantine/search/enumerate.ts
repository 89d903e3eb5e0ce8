import { assertDefined, limitError } from '../../../errors.js';
import { checkpoint } from '../../control.js';
import { requireFewCandidates } from '../../integers/congruences.js';
import type { Span } from '../../integers/spans.js';
import { INFINITY, isFiniteEnd, widthOf } from '../../integers/spans.js';
import { lazy } from '../../lazy.js';
import { Multivariate } from '../../polynomials/multivariate.js';
import { wholeRoots } from '../../polynomials/roots.js';
import type { Univariate } from '../../polynomials/univariate.js';
import { trimmed } from '../../polynomials/univariate.js';
import { choices } from '../../polynomials/zassenhaus.js';
import { boxOf, spanIn } from '../model/bounds.js';
import type { Constraint } from '../model/constraint.js';
import { polysOf } from '../model/constraint.js';
import type { Problem } from '../model/problem.js';
import { equationsOf, isPlain, unknownsIn, unknownsInAtoms } from '../model/problem.js';
import type { Solution } from '../model/solutions.js';
import { Valuation } from '../model/valuation.js';
import { ResidueSieve, SIEVE_LENGTH } from './residue-sieve.js';

/** Which unknowns are run through, and which then follow from an equation, in order. */
export interface Plan {
  readonly looped: readonly string[];
  readonly solved: readonly { readonly name: string; readonly equation: Multivariate }[];
}

const SHORTEST_SIEVED = 200;

function planWith(problem: Problem, looped: readonly string[]): Plan | undefined {
  const [known, solved] = [new Set(looped), [] as Plan['solved'][number][]];
  while (known.size < problem.unknowns.length) {
    const [step] = equationsOf(problem)
      .flatMap((equation) => {
        const [name, other] = unknownsIn(problem, equation).filter((unknown) => !known.has(unknown));
        return name && !other && !unknownsInAtoms(problem, equation).includes(name) ? [{ name, equation }] : [];
      })
      .sort((a, b) => a.equation.degreeIn(a.name) - b.equation.degreeIn(b.name));
    if (!step) return undefined;
    known.add(step.name);
    solved.push(step);
  }
  return { looped, solved };
}

/** The plan with the fewest points to run through, and then with the easiest equations. */
export function bestPlan(
  problem: Problem,
  width: (name: string) => number,
): { plan: Plan; volume: number } | undefined {
  const inAtoms = unknownsIn(problem, ...[...problem.atoms.keys()].map(Multivariate.of));
  // The innermost unknown is the one that is sieved, so it should be the widest that stands in no atom.
  const candidates = problem.unknowns
    .filter((name) => width(name) < INFINITY)
    .sort((a, b) => Number(inAtoms.includes(b)) - Number(inAtoms.includes(a)) || width(a) - width(b));
  let best: { plan: Plan; volume: number; effort: number } | undefined;
  for (
    let size = Math.max(0, problem.unknowns.length - equationsOf(problem).length);
    size <= candidates.length && !best;
    size++
  ) {
    for (const looped of choices(candidates, size)) {
      checkpoint('Planning the search');
      const plan = planWith(problem, looped);
      if (!plan) continue;
      const volume = looped.reduce((all, name) => all * width(name), 1);
      const effort = plan.solved.reduce((all, { name, equation }) => all * (1 + equation.degreeIn(name) / 100), volume);
      if (!best || effort < best.effort) best = { plan, volume, effort };
    }
  }
  return best;
}

/** Counts work in rough nanoseconds, so that where it stops does not depend on the machine. */
export class Budget {
  spent = 0;
  private nextCheckpoint = 0;

  constructor(readonly seconds: number) {}

  readonly spend = (nanoseconds: number): void => {
    this.spent += nanoseconds / 1e9;
    if (this.spent < this.nextCheckpoint) return;
    this.nextCheckpoint = this.spent + 0.002;
    checkpoint('Searching', this.spent / this.seconds);
    if (this.spent > this.seconds) throw limitError('That needs too many cases to be examined.');
  };
}

/** Runs through a box and hands over each solution. It throws a limit error where a span that it needs has no end. */
export class Enumerator {
  private readonly valuation: Valuation;
  private readonly sieve = lazy(() => new ResidueSieve(this.budget.spend));
  private readonly order: readonly string[];
  /** For each level, the constraints that can first be tested there. */
  private readonly tests: readonly Constraint[][];
  private readonly coefficients: readonly Multivariate[][];
  /** The first solved equation by the powers of its unknown and of the innermost looped one, where that can be sieved. */
  private readonly grid: Multivariate[][] | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly plan: Plan,
    private readonly budget: Budget,
  ) {
    this.valuation = new Valuation(problem, budget.spend);
    this.order = [...plan.looped, ...plan.solved.map(({ name }) => name)];
    const levelOf = (constraint: Constraint): number =>
      Math.max(0, ...unknownsIn(problem, ...polysOf(constraint)).map((name) => this.order.indexOf(name)));
    const isCheap = (constraint: Constraint): number =>
      Number(constraint.kind !== 'prime' && isPlain(problem, constraint.poly));
    const untested = problem.constraints
      .filter(({ kind, poly }) => kind !== 'zero' || !plan.solved.some(({ equation }) => equation === poly))
      .sort((a, b) => isCheap(b) - isCheap(a));
    this.tests = this.order.map((_, level) => untested.filter((constraint) => levelOf(constraint) === level));
    this.coefficients = plan.solved.map(({ name, equation }) => equation.coefficientsIn(name));
    const [inner, first] = [plan.looped.at(-1), plan.solved[0]];
    const canSieve =
      inner &&
      first &&
      first.equation.degreeIn(first.name) > 1 &&
      !unknownsInAtoms(problem, first.equation).includes(inner);
    this.grid = canSieve ? this.coefficients[0]?.map((c) => c.coefficientsIn(inner)) : undefined;
  }

  /** A solved unknown keeps to its span only where its equation leaves it free. */
  run(span: (name: string) => Span, take: (solution: Solution) => void, level = 0): void {
    const { valuation } = this;
    const name = this.order[level];
    if (name === undefined) {
      // With no unknown there was no level at which to test the constraints.
      const solution = valuation.solution(level === 0 ? this.problem.constraints : []);
      if (solution) take(solution);
      return;
    }
    const tests = assertDefined(this.tests[level]);
    for (const value of this.candidates(level, span(name))) {
      this.budget.spend(300);
      valuation.set(name, value);
      if (valuation.attempt(() => tests.every((test) => valuation.holds(test)))) this.run(span, take, level + 1);
    }
  }

  private candidates(level: number, span: Span): Iterable<bigint> {
    const { valuation, grid } = this;
    const coefficients = this.coefficients[level - this.plan.looped.length];
    if (coefficients) {
      const f = valuation.attempt(() => trimmed(coefficients.map((c) => valuation.of(c))));
      this.budget.spend(f && f.length > 3 ? 1000 * f.length ** 2 : 500);
      if (f?.length !== 0) return f ? wholeRoots(f) : [];
    }
    const isSieved = grid && level === this.plan.looped.length - 1 && widthOf(span) >= SHORTEST_SIEVED;
    return this.members(
      span,
      isSieved ? valuation.attempt(() => grid.map((row) => row.map((c) => valuation.of(c)))) : undefined,
    );
  }

  private *members({ low, high }: Span, f: readonly Univariate[] | undefined): Generator<bigint> {
    if (!isFiniteEnd(low) || !isFiniteEnd(high)) throw limitError('An unknown has no bound.');
    for (let start = low; start <= high; start += f ? BigInt(SIEVE_LENGTH) : 1n) {
      if (!f) yield start;
      else
        for (const offset of this.sieve().survivors(f, start, Math.min(SIEVE_LENGTH, widthOf({ low: start, high }))))
          yield start + BigInt(offset);
    }
  }
}

/** Every solution of a problem whose constraints bound it to at most `mostVolume` points, with the spans that were run through. */
export function enumerateAll(
  problem: Problem,
  mostVolume: number,
  budget: Budget,
): { solutions: Solution[]; spans: [string, Span][] } | undefined {
  const box = boxOf(problem);
  if (!box) return { solutions: [], spans: [] };
  const best = bestPlan(problem, (name) => widthOf(spanIn(box, name)));
  if (!best || best.volume > mostVolume) return undefined;
  const solutions: Solution[] = [];
  new Enumerator(problem, best.plan, budget).run(
    (name) => spanIn(box, name),
    (solution) => requireFewCandidates(solutions.push(solution), 'solutions', MOST_HELD),
  );
  return { solutions, spans: best.plan.looped.map((name) => [name, spanIn(box, name)]) };
}

/** The most solutions that are held at once. */
export const MOST_HELD = 1_000_000;
