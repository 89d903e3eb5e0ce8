// How a move ends. A move is worth only a complete answer, so it gives up at the first case that stays open.

import { assertDefined, withinLimits } from '../../../errors.js';
import type { End } from '../../integers/spans.js';
import { Multivariate } from '../../polynomials/multivariate.js';
import type { Derivation } from '../../proof/derivation.js';
import type { Step } from '../../proof/steps.js';
import type { Constraint } from '../model/constraint.js';
import { nonNegative, zero } from '../model/constraint.js';
import { withPlainPowers } from '../model/plain-powers.js';
import type { Problem } from '../model/problem.js';
import { constrained, isPlain, problemIn, withUnknown } from '../model/problem.js';
import type { Listing } from '../model/solutions.js';
import { inSolutionOrder, isAmong, mergedListings } from '../model/solutions.js';
import type { Branch } from './cases.js';
import { joinCases, putting } from './cases.js';
import type { Finding, Solve } from './finding.js';
import { isComplete, withLemma } from './finding.js';

/** The findings of all the cases, or nothing where one is not complete. */
export function solvedAll(branches: readonly Branch[], solve: Solve): Finding<Derivation>[] | undefined {
  const findings: Finding<Derivation>[] = [];
  for (const { problem } of branches) {
    const finding = solve(withPlainPowers(problem));
    if (!isComplete(finding)) return undefined;
    findings.push(finding);
  }
  return findings;
}

/** The findings of cases that may overlap, as one. A solution that is in several counts once. */
export function joinOverlapping(
  step: Step,
  branches: readonly Branch[],
  findings: readonly Finding<Derivation>[],
): Finding {
  const joined = joinCases(step, branches, findings);
  const { streams } = joined;
  const solutions = inSolutionOrder(joined.solutions);
  if (streams.length === 0) return { ...joined, solutions };
  // Counts cannot be added here, but one infinite case makes the whole so.
  const total = streams.some((stream) => stream.total === 'infinite') ? 'infinite' : 'uncounted';
  if (total === 'uncounted' && branches.length === 1) return joined;
  const first = (count: number, within: End): Listing => {
    const listing = mergedListings(streams.map((stream) => stream.first(count + solutions.length, within)));
    return {
      ...listing,
      solutions: inSolutionOrder(listing.solutions).filter((solution) => !isAmong(solution, solutions)),
    };
  };
  return {
    ...joined,
    solutions,
    streams: [{ total, families: () => streams.flatMap((stream) => stream.families()), first }],
  };
}

/** Solves cases that cover the problem, and may overlap. It declines where that would lose a count. */
export function covering(step: Step, branches: readonly Branch[], solve: Solve): Finding | undefined {
  const findings = solvedAll(branches, solve);
  const joined = findings && joinOverlapping(step, branches, findings);
  return branches.length > 1 && joined?.streams[0]?.total === 'uncounted' ? undefined : joined;
}

/** The first of the attempts that gives an answer. */
export function firstOf<T>(options: Iterable<T>, attempt: (option: T) => Finding | undefined): Finding | undefined {
  for (const option of options) {
    const finding = withinLimits(() => attempt(option));
    if (finding) return finding;
  }
  return undefined;
}

/** The problem as a question of its own, whose solutions give these unknowns. They must be all that its constraints hold. */
export const inOwnUnknowns = (problem: Problem, names: readonly string[] = problem.unknowns): Problem => ({
  ...problemIn(names, problem.constraints),
  atoms: problem.atoms,
});

const MOST_VALUES = 2000;

/** Solves a weaker problem that has finitely many solutions. Each of them, as values of `parts`, is then a case. */
export function throughWeaker(
  problem: Problem,
  weaker: Problem,
  parts: readonly Multivariate[],
  stepOf: (count: number) => Step,
  solve: Solve,
): Finding | undefined {
  const part = solve(withPlainPowers(weaker));
  if (!isComplete(part) || part.streams.length > 0 || part.solutions.length > MOST_VALUES) return undefined;
  const cases = inSolutionOrder(part.solutions).map((values) => {
    const pairs = parts.map((poly, i) => [poly, assertDefined(values[i])] as const);
    const isUnknown = ([poly]: (typeof pairs)[number]): boolean => poly.name !== undefined && isPlain(problem, poly);
    const equations = pairs.filter((pair) => !isUnknown(pair)).map(([poly, value]) => zero(poly.minus(value)));
    const branch = putting(
      constrained(problem, ...equations),
      ...pairs.filter(isUnknown).map(([poly, value]) => [assertDefined(poly.name), value] as const),
    );
    return { ...branch, given: [...branch.given, ...equations] };
  });
  const finding = covering(stepOf(cases.length), cases, solve);
  return finding && withLemma(finding, part.proof);
}

/** The problem with more unknowns that are at least 0, and no larger than `size`. */
export function withCounters(problem: Problem, size: Multivariate, count: number): [Problem, Multivariate[]] {
  let wider = problem;
  const counters = Array.from({ length: count }, () => {
    const [next, counter] = withUnknown(wider, size);
    wider = constrained(next, nonNegative(counter));
    return counter;
  });
  return [wider, counters];
}

export function permutationsOf<T>(items: readonly T[]): T[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((item, place) => permutationsOf(items.toSpliced(place, 1)).map((rest) => [item, ...rest]));
}

/** Each unknown is at most the next. */
export const rising = (names: readonly string[]): Constraint[] =>
  names.slice(1).map((name, i) => nonNegative(Multivariate.of(name).minus(Multivariate.of(assertDefined(names[i])))));

/** Values of the unknowns, with those of `names` in every order. */
export const rearrangements = <T>(unknowns: readonly string[], names: readonly string[], values: readonly T[]): T[][] =>
  permutationsOf(names).map((order) =>
    unknowns.map((name) => assertDefined(values[unknowns.indexOf(order[names.indexOf(name)] ?? name)])),
  );
