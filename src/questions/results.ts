import type { ProblemResult, Standing } from '../solver/diophantine/driver/answer.js';
import type { Problem } from '../solver/diophantine/model/problem.js';
import type { Assumption } from '../solver/proof/assumptions.js';
import type { Proviso } from './provisos.js';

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

export type Listed = Omit<SolutionSet, 'restsOn'>;
