import type { Selection } from '../../conics/conic.js';
import type { Derivation } from '../../proof/derivation.js';
import type { Branch } from '../methods/cases.js';
import type { Coverage } from '../model/coverage.js';
import { COMPLETE, covers, narrower } from '../model/coverage.js';
import type { Solution } from '../model/solutions.js';
import { inSolutionOrder, sizeOfSolution } from '../model/solutions.js';
import { search } from '../search/search.js';
import { solveCases } from './answer.js';
import type { Wanted } from './cases.js';

export interface LeastSolution {
  readonly solution: Solution | undefined;
  /** Nothing smaller than the solution, or with none nothing at all, was missed within this. */
  readonly coverage: Coverage;
  /** Undefined where small values decided. */
  readonly derivation: Derivation | undefined;
}

const GLANCE_SECONDS = 0.002;
/** For the other cases to catch up with one that has a small solution. */
const CATCH_UP_SECONDS = 0.05;

function glanceAt(cases: readonly Branch[], seconds: number, bound?: bigint): LeastSolution {
  const results = cases.map(({ problem }) => search(problem, { enough: 1, seconds, bound }));
  return {
    solution: inSolutionOrder(results.flatMap(({ solutions }) => solutions))[0],
    coverage: results.map(({ coverage }) => coverage).reduce(narrower, COMPLETE),
    derivation: undefined,
  };
}

export const isSurelyLeast = ({ solution, coverage }: LeastSolution): boolean =>
  solution !== undefined && covers(coverage, sizeOfSolution(solution));

/** The first solution of cases that may overlap. Small values come before the methods, since most false claims fail there. */
export function leastSolution(cases: readonly Branch[], wanted: Omit<Wanted, keyof Selection> = {}): LeastSolution {
  const glance = glanceAt(cases, GLANCE_SECONDS);
  if (isSurelyLeast(glance)) return glance;
  const second =
    glance.solution && cases.length > 1
      ? glanceAt(cases, CATCH_UP_SECONDS, sizeOfSolution(glance.solution))
      : undefined;
  if (second && isSurelyLeast(second)) return second;
  const { solutions, coverage, derivation, abridged, extent } = solveCases(cases, { ...wanted, count: 1 });
  const isTooLarge = solutions.length === 0 && (abridged || extent.kind === 'infinite');
  const [solution] = inSolutionOrder([...solutions, ...(glance.solution ? [glance.solution] : [])]);
  return { solution, coverage: isTooLarge ? glance.coverage : coverage, derivation };
}
