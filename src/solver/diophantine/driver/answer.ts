import { LIMITS } from '../../../limits.js';
import type { Selection } from '../../conics/conic.js';
import { DEFAULT_COUNT } from '../../conics/conic.js';
import { requireListable } from '../../conics/formulas.js';
import { requireSelection } from '../../conics/solve.js';
import { whileThereIsTime } from '../../control.js';
import type { End } from '../../integers/spans.js';
import { INFINITY } from '../../integers/spans.js';
import type { Derivation } from '../../proof/derivation.js';
import type { Finding } from '../methods/finding.js';
import { isComplete } from '../methods/finding.js';
import { obstructionOf } from '../methods/local/failing-modulus.js';
import { covers, searchedBound, searchedTo, wider } from '../model/coverage.js';
import type { Problem } from '../model/problem.js';
import type { Family, Solution } from '../model/solutions.js';
import { inSolutionOrder, mergedListings, sizeOfSolution } from '../model/solutions.js';
import { search } from '../search/search.js';
import { applyMethods, signed } from './solve.js';

export interface Wanted extends Selection {
  /** The search stops at this size, however long that takes. Without it, it goes on for about a second. */
  readonly searchTo?: bigint | undefined;
}

export interface ProblemResult {
  /** By the largest absolute value, then by each unknown in turn. */
  readonly solutions: readonly Solution[];
  readonly complete: boolean;
  /** Where it is not complete: no solution with all absolute values up to this was missed. */
  readonly searched: bigint | undefined;
  readonly finite: boolean | undefined;
  readonly total: bigint | undefined;
  /** Whether less is listed than was asked for. */
  readonly abridged: boolean;
  /** Whether a longer list can be had. */
  readonly hasMore: boolean;
  readonly families: readonly Family[];
  /** Solutions that are in no family. */
  readonly isolated: readonly Solution[];
  readonly obstruction: number | undefined;
  readonly derivation: Derivation;
}

/** What a search found is listed whole up to here. */
const LONGEST_FOUND = 100;
const SEARCH_SECONDS = 1.2;
/** A search for its own sake adds nothing to a method that got this far. */
const BEYOND_SEARCH = 10n ** 15n;

function withSearch(
  problem: Problem,
  finding: Finding<Derivation>,
  { count, within, searchTo }: Wanted,
): Finding<Derivation> {
  const bound = within ?? searchTo;
  if (finding.isSample || covers(finding.coverage, bound ?? BEYOND_SEARCH)) return finding;
  const enough = count ?? (within === undefined ? LONGEST_FOUND + 1 : LIMITS.listLength + 1);
  const { solutions, searched } = search(problem, {
    enough,
    bound,
    seconds: bound === undefined ? SEARCH_SECONDS : INFINITY,
  });
  const lemma = finding.coverage.kind !== 'nothing' || finding.streams.length > 0 ? finding.proof : undefined;
  const proof = { step: { rule: 'search', upTo: searched }, cases: [], omitted: 0, lemma } as const;
  const coverage = wider(finding.coverage, searchedTo(searched));
  return signed({ ...finding, solutions: [...finding.solutions, ...solutions], coverage, proof });
}

/** Solves a problem as far as the methods go, and searches where they stop. */
export function solveProblem(problem: Problem, wanted: Wanted = {}): ProblemResult {
  requireSelection(wanted);
  const finding = withSearch(problem, applyMethods(problem), wanted);
  const [complete, { streams }] = [isComplete(finding), finding];
  const isolated = inSolutionOrder(finding.solutions);
  const totals = streams.map((stream) => stream.total);
  const finite = totals.includes('infinite') ? false : complete || finding.isFinite ? true : undefined;
  const total =
    complete && totals.every((each) => typeof each === 'bigint')
      ? totals.reduce((a, b) => a + b, BigInt(isolated.length))
      : undefined;

  const within = wanted.within ?? INFINITY;
  const isWhole =
    total !== undefined ? total <= LIMITS.listLength : streams.length === 0 && isolated.length <= LONGEST_FOUND;
  const count = wanted.count ?? (wanted.within !== undefined || isWhole ? LIMITS.listLength + 1 : DEFAULT_COUNT);
  const listing = mergedListings(streams.map((stream) => stream.first(count, within)));
  const all = inSolutionOrder(
    [...isolated, ...listing.solutions].filter((solution) => sizeOfSolution(solution) <= within),
  );
  const solutions = all.slice(0, count);
  if (solutions.length > LIMITS.listLength && total === undefined) requireListable(solutions.length, 1);
  const isCut =
    solutions.length > LIMITS.listLength ||
    (wanted.count === undefined && wanted.within === undefined && finite === true && complete && !isWhole);
  const isShort = wanted.within !== undefined && !covers(finding.coverage, within) && solutions.length < count;
  return {
    solutions: solutions.slice(0, LIMITS.listLength),
    complete,
    searched: searchedBound(finding.coverage),
    finite,
    total,
    abridged: listing.isAbridged || isCut || isShort || finding.isSample === true,
    hasMore: all.length > count || (streams.length > 0 && solutions.length === count && BigInt(count) !== total),
    families: streams.flatMap((stream) => stream.families()),
    isolated,
    obstruction: total === 0n ? whileThereIsTime(0.7, () => obstructionOf(problem)) : undefined,
    derivation: finding.proof,
  };
}

/** The first solution. A glance at small values comes before the methods, since most false claims fail there. */
export function leastSolution(
  problem: Problem,
  searchTo?: bigint,
): { solution: Solution | undefined; searched: End; derivation: Derivation | undefined } {
  const glance = search(problem, { enough: 1, seconds: 0.002 });
  const [small] = glance.solutions;
  if (small && sizeOfSolution(small) <= glance.searched)
    return { solution: small, searched: glance.searched, derivation: undefined };
  const { solutions, searched, derivation, abridged, finite } = solveProblem(problem, { count: 1, searchTo });
  const isTooLarge = solutions.length === 0 && (abridged || finite === false);
  return {
    solution: solutions[0] ?? small,
    searched: isTooLarge ? glance.searched : (searched ?? INFINITY),
    derivation,
  };
}
