import { assertDefined } from '../../errors.js';
import type { AffineMap } from '../conics/conic.js';
import { abs, compare, max } from '../integers/arithmetic.js';
import type { Pair } from '../integers/quadratic.js';
import type { End, Span } from '../integers/spans.js';
import { INFINITY, isFiniteEnd, lesser } from '../integers/spans.js';
import type { Multivariate } from '../polynomials/multivariate.js';
import type { Problem, Solution } from './problem.js';
import { assigned } from './problem.js';

/** A sentence of the argument. Its formulas stay values, for the reply to write. */
export interface Reason {
  readonly words: readonly string[];
  readonly values: readonly (Multivariate | bigint | number | string | Reason)[];
}

export const why = (words: readonly string[], ...values: Reason['values']): Reason => ({ words, values });

export const joined = (values: Reason['values'], separator = ', '): Reason => ({
  words: ['', ...values.map((_, index) => (index < values.length - 1 ? separator : ''))],
  values,
});

/** Infinitely many solutions, or very many, in closed form. */
export type Family = {
  /** The typed unknowns in terms of the parameters. */
  readonly values: readonly Multivariate[];
  readonly parameters: readonly string[];
  /** Whether it also gives tuples that fail the other conditions, and are to be passed over. */
  readonly needsSifting: boolean;
} & (
  | /** The parameters are any integers, or the one parameter runs over the span. */
  { readonly type: 'formula'; readonly span?: Span }
  /** The values are divided by their greatest common divisor, and multiplied by any integer. */
  | { readonly type: 'projective' }
  /** The two parameters begin at each start, and take any number of steps. */
  | {
      readonly type: 'recurrence';
      readonly starts: readonly Pair[];
      readonly next: AffineMap;
      readonly divisor: bigint;
    }
);

export interface Listing {
  readonly solutions: readonly Solution[];
  /** Whether some that were asked for were too hard to find or too long to write. */
  readonly isAbridged: boolean;
}

/** Solutions that are too many to hold. */
export interface Stream {
  readonly total: bigint | 'infinite' | 'uncounted';
  families(): readonly Family[];
  /** At least its first `count` solutions of size up to `within`, or all of them if there are fewer. */
  first(count: number, within: End): Listing;
}

/** What a method found. No solution is in it twice. */
export interface Finding {
  readonly solutions: readonly Solution[];
  readonly streams: readonly Stream[];
  readonly reasons: readonly Reason[];
  /** No solution up to this size is missing. It is infinite where the finding is complete. */
  readonly searched: End;
  /** Whether the solutions are finitely many, though not all were found. */
  readonly isFinite?: boolean;
  /** Whether it shows some of very many solutions, which no search would improve on. */
  readonly isSample?: boolean;
}

export type Solve = (problem: Problem) => Finding;

/** A method declines a problem, solves it, or hands smaller problems to `solve`. */
export type Method = (problem: Problem, solve: Solve) => Finding | undefined;

export const found = (solutions: readonly Solution[], ...reasons: Reason[]): Finding => ({
  solutions,
  streams: [],
  reasons,
  searched: INFINITY,
});
export const streaming = (stream: Stream, ...reasons: Reason[]): Finding => ({
  ...found([], ...reasons),
  streams: [stream],
});

/** Nothing is known. */
export const OPEN: Finding = { ...found([]), searched: -1n };

export const isComplete = ({ searched }: Finding): boolean => searched === INFINITY;
export const because = (reason: Reason, finding: Finding): Finding => ({
  ...finding,
  reasons: [reason, ...finding.reasons],
});

/** Of so few cases each gets its own argument, and each is tried even after one stays open. */
const FEW_CASES = 3;

/** The solutions of cases that exclude each other. */
export function byCases(solve: Solve, cases: readonly Problem[], ...reasons: Reason[]): Finding {
  const findings: Finding[] = [];
  for (const problem of cases) {
    findings.push(solve(problem));
    if (cases.length > FEW_CASES && findings.at(-1)?.searched === OPEN.searched) return OPEN;
  }
  const numbered = ({ reasons: [first, ...rest] }: Finding, index: number): Reason[] =>
    first ? [cases.length > 1 ? why`Case ${index + 1}. ${first}` : first, ...rest] : [];
  return together(findings, ...reasons, ...(cases.length > FEW_CASES ? [] : findings.flatMap(numbered)));
}

/** Findings that share no solution, as one. */
export const together = (findings: readonly Finding[], ...reasons: Reason[]): Finding => ({
  solutions: findings.flatMap(({ solutions }) => solutions),
  streams: findings.flatMap(({ streams }) => streams),
  reasons,
  searched: findings.map(({ searched }) => searched).reduce(lesser, INFINITY),
  isFinite: findings.every((finding) => finding.isFinite || (isComplete(finding) && finding.streams.length === 0)),
});

/** One case for each value of an unknown. */
export const byValues = (
  solve: Solve,
  problem: Problem,
  name: string,
  values: readonly bigint[],
  ...reasons: Reason[]
): Finding => ({
  ...byCases(
    solve,
    values.map((value) => assigned(problem, [[name, value]])),
  ),
  reasons,
});

export const sizeOfSolution = (solution: Solution): bigint =>
  solution.reduce((size, value) => max(size, abs(value)), 0n);

export const compareSolutions = (a: Solution, b: Solution): number =>
  compare(sizeOfSolution(a), sizeOfSolution(b)) ||
  a.reduce<number>((order, value, i) => order || compare(value, b[i] ?? 0n), 0);

/** By the largest absolute value, then by each unknown in turn; each solution once. */
export function inSolutionOrder(solutions: readonly Solution[]): Solution[] {
  const sorted = solutions.toSorted(compareSolutions);
  return sorted.filter(
    (solution, index) => index === 0 || compareSolutions(solution, assertDefined(sorted[index - 1])) !== 0,
  );
}

/** Listings as one. Where one stops short, the whole stops with it, so that nothing is skipped. */
export function mergedListings(listings: readonly Listing[]): Listing {
  const short = listings.filter(({ isAbridged }) => isAbridged);
  const end = short
    .map(({ solutions }) => solutions.map(sizeOfSolution).reduce(max, -1n))
    .reduce<End>(lesser, INFINITY);
  const solutions = listings
    .flatMap((listing) => listing.solutions)
    .filter((solution) => sizeOfSolution(solution) <= end);
  return { solutions, isAbridged: short.length > 0 };
}

export function rangeReason(name: string, { low, high }: Span): Reason {
  if (isFiniteEnd(low) && isFiniteEnd(high))
    return low === high ? why`${name} = ${low}` : why`${low} ≤ ${name} ≤ ${high}`;
  return isFiniteEnd(low) ? why`${name} ≥ ${low}` : why`${name} ≤ ${high}`;
}
