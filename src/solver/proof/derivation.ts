import type { ConicAnalysis } from '../conics/solve.js';
import type { Atom } from '../diophantine/model/atoms.js';
import type { Constraint } from '../diophantine/model/constraint.js';
import type { Coverage } from '../diophantine/model/coverage.js';
import type { Problem } from '../diophantine/model/problem.js';
import type { Solution, Stream } from '../diophantine/model/solutions.js';
import type { Theorem } from './assumptions.js';
import type { Assignment, Step } from './steps.js';

/** What sets a case apart. */
export type Given = Constraint | ({ readonly kind: 'value' } & Assignment);

export interface Case {
  readonly given: readonly Given[];
  /** What the variables in those that are no unknowns stand for. */
  readonly atoms: ReadonlyMap<string, Atom>;
  readonly proof: Derivation;
  /** The first few of its solutions. */
  readonly solutions: readonly Solution[];
  /** Whether it has others too, or may have: `unknown` where it was not solved in full. */
  readonly others: 'none' | 'some' | 'unknown';
}

/** A step, and the cases that it leaves. One case with nothing given is simply the rest of the argument. */
export interface Argument {
  readonly step: Step;
  readonly cases: readonly Case[];
  /** Further cases, each proved to have no solution, which are too many to keep. */
  readonly omitted: number;
  /** What was shown first, and the step builds on. */
  readonly lemma?: Derivation | undefined;
}

/** The solutions that an argument arrives at. */
export interface Yield {
  readonly solutions: readonly Solution[];
  readonly streams: readonly Stream[];
  readonly coverage: Coverage;
  /** Where the problem is a conic and nothing else: its kind and its families. */
  readonly conic?: ConicAnalysis | undefined;
}

export interface Derivation extends Argument {
  /** The id of the method that took the step, or `driver`. */
  readonly method: string;
  /** What the variables that are no unknowns stand for at this step. */
  readonly atoms: ReadonlyMap<string, Atom>;
  /** The problem as it came to this step. Absent where the step joins several. */
  readonly problem: Problem | undefined;
  readonly outcome: Yield;
}

/** The argument with all those within it. */
function partsOf(argument: Argument): Argument[] {
  const parts = new Set([argument]);
  for (const { cases, lemma } of parts)
    for (const part of [...cases.map(({ proof }) => proof), ...(lemma ? [lemma] : [])]) parts.add(part);
  return [...parts];
}

/** The deep theorems that some step of an argument cites. */
export const theoremsCitedIn = (argument: Argument): Set<Theorem> =>
  new Set(partsOf(argument).flatMap(({ step }) => (step.rule === 'theorem' ? [step.theorem] : [])));

const CURVE_RULES: readonly Step['rule'][] = ['few-points', 'quartic-forms', 'angle-sieve', 'group-walk'];

/** Whether some step of an argument goes through an elliptic curve. */
export const restsOnCurve = (argument: Argument): boolean =>
  partsOf(argument).some(({ step }) => CURVE_RULES.includes(step.rule));
