import type { End, Span } from '../../integers/spans.js';
import { INFINITY, isFiniteEnd, lesser } from '../../integers/spans.js';
import type { Reason } from '../../proof/reason.js';
import { why } from '../../proof/reason.js';
import type { Problem } from '../model/problem.js';
import { assigned } from '../model/problem.js';
import type { Solution, Stream } from '../model/solutions.js';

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

export function rangeReason(name: string, { low, high }: Span): Reason {
  if (isFiniteEnd(low) && isFiniteEnd(high))
    return low === high ? why`${name} = ${low}` : why`${low} ≤ ${name} ≤ ${high}`;
  return isFiniteEnd(low) ? why`${name} ≥ ${low}` : why`${name} ≤ ${high}`;
}
