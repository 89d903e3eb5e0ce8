import { assertDefined, withinLimits } from '../../../errors.js';
import { whileThereIsTime } from '../../control.js';
import { max } from '../../integers/arithmetic.js';
import { requireFewCandidates } from '../../integers/congruences.js';
import type { Span } from '../../integers/spans.js';
import { greater, INFINITY, lesser, overlap, widthOf } from '../../integers/spans.js';
import { boxOf, cappedAt, spanIn } from '../model/bounds.js';
import type { Coverage } from '../model/coverage.js';
import { NOTHING_KNOWN, searchedTo } from '../model/coverage.js';
import { isolatedUnknown } from '../model/isolate.js';
import type { Problem } from '../model/problem.js';
import { assigned, without } from '../model/problem.js';
import type { Solution } from '../model/solutions.js';
import { inSolutionOrder, sizeOfSolution } from '../model/solutions.js';
import { tidied } from '../model/tidy.js';
import { Budget, bestPlan, Enumerator, enumerateAll, MOST_HELD } from './enumerate.js';

export interface SearchGoal {
  /** The search stops once it is sure of the first so many solutions. */
  readonly enough: number;
  readonly seconds: number;
  /** A size to reach, and not to pass. */
  readonly bound?: bigint | undefined;
}

export interface SearchResult {
  readonly solutions: readonly Solution[];
  readonly coverage: Coverage;
}

interface Progress {
  readonly solutions: readonly Solution[];
  /** No solution with all absolute values up to this was missed. */
  readonly searched: bigint;
}

/** 1, 2, …, 10, 20, 30, 50, 100, 200, 300, 500, … */
function nextRound(bound: bigint): bigint {
  const scale = 10n ** BigInt(String(bound).length - 1);
  return bound < 10n ? bound + 1n : assertDefined([2n, 3n, 5n, 10n].find((lead) => lead * scale > bound)) * scale;
}

/** The problem without the unknowns that linear equations give outright. Those that remain keep their meaning. */
function withoutDependents(problem: Problem): Problem {
  const pair = isolatedUnknown(problem, 1);
  return pair ? withoutDependents(assigned(without(problem, pair.constraint), [[pair.name, pair.value]])) : problem;
}

/** Tries ever larger boxes, for as long as the budget and the caller's time allow. */
export function search(typed: Problem, { enough, seconds, bound }: SearchGoal): SearchResult {
  const tidy = tidied(withoutDependents(bound === undefined ? typed : cappedAt(typed, bound)));
  const problem = tidy.kind === 'problem' ? tidy.problem : undefined;
  const box = problem && boxOf(problem);
  if (!problem || !box) return { solutions: [], coverage: searchedTo(bound ?? 0n) };
  const isTyped = (name: string): boolean => typed.outputs.some((output) => output.name === name);
  const { plan } = assertDefined(
    bestPlan(problem, (name) => (isTyped(name) ? Math.min(1e9, widthOf(spanIn(box, name))) : INFINITY)),
  );
  // Where the conditions keep an unknown far from 0, its window starts there.
  const distance = (name: string): bigint =>
    BigInt([spanIn(box, name).low, -spanIn(box, name).high].reduce(greater, 0n));
  const windowAt =
    (radius: bigint) =>
    (name: string): Span => {
      const reach = distance(name) > 100n ? distance(name) + radius : radius;
      return overlap(spanIn(box, name), { low: -reach, high: reach });
    };
  const volumeAt = (radius: bigint): number =>
    plan.looped.reduce((all, name) => all * Math.max(1, widthOf(windowAt(radius)(name))), 1);
  const isWhole = (radius: bigint): boolean =>
    plan.looped.every((name) => widthOf(windowAt(radius)(name)) === widthOf(spanIn(box, name)));
  const farthest = problem.unknowns.filter(isTyped).map(distance).reduce(max, 0n);

  const budget = new Budget(seconds);
  const enumerator = new Enumerator(problem, plan, budget);
  let result: Progress = { solutions: [], searched: farthest - 1n };
  const tryRadius = (radius: bigint): boolean => {
    const solutions: Solution[] = [];
    const finished = whileThereIsTime(0.7, () => {
      const span = (name: string): Span =>
        bound !== undefined && isWhole(radius) ? spanIn(box, name) : windowAt(radius)(name);
      enumerator.run(span, (solution) => requireFewCandidates(solutions.push(solution), 'solutions', MOST_HELD / 4));
      return true;
    });
    const alone =
      plan.looped.length === 1 && problem.unknowns.length === 1 && farthest > 100n ? farthest + radius : radius;
    const searched = bound !== undefined && isWhole(radius) ? bound : max(result.searched, alone);
    result = finished
      ? { solutions, searched }
      : { ...result, solutions: inSolutionOrder([...result.solutions, ...solutions]) };
    return finished === true;
  };
  for (let radius = 1n, before = 0; tryRadius(radius); ) {
    const isSure = (solution: Solution): boolean => sizeOfSolution(solution) <= result.searched;
    const isPlenty = result.solutions.length > 20 * enough + 10_000;
    if (result.solutions.filter(isSure).length >= enough || isPlenty || result.searched >= (bound ?? 10n ** 18n)) break;
    const [cost, last] = [budget.spent - before, radius];
    const fits = (next: bigint, growth: number): boolean =>
      volumeAt(next) <= growth * volumeAt(last) && (cost * volumeAt(next)) / volumeAt(last) < seconds - budget.spent;
    before = budget.spent;
    radius = nextRound(last);
    if (!fits(radius, INFINITY)) break;
    // Atoms can grow so fast that only small steps are safe.
    while (radius >= 10n && problem.atoms.size === 0 && radius < 10n * last && fits(nextRound(radius), 12))
      radius = nextRound(radius);
  }
  if (result.searched >= 0n)
    return {
      solutions: inSolutionOrder(result.solutions),
      coverage: searchedTo(BigInt(lesser(result.searched, bound ?? INFINITY))),
    };
  // "Up to 0" is a claim too.
  const origin = withinLimits(() => enumerateAll(cappedAt(problem, 0n), INFINITY, new Budget(1)));
  return {
    solutions: inSolutionOrder([...result.solutions, ...(origin?.solutions ?? [])]),
    coverage: origin ? searchedTo(0n) : NOTHING_KNOWN,
  };
}
