import { LIMITS } from '../../../limits.js';
import { DEFAULT_COUNT } from '../../conics/conic.js';
import { requireListable } from '../../conics/formulas.js';
import type { ConicAnalysis } from '../../conics/solve.js';
import { requireSelection } from '../../conics/solve.js';
import { whileThereIsTime } from '../../control.js';
import { CONVERGENT_REACH } from '../../curves/thue.js';
import { INFINITY, lesser } from '../../integers/spans.js';
import { lazy } from '../../lazy.js';
import type { Derivation } from '../../proof/derivation.js';
import type { Branch } from '../methods/cases.js';
import type { Finding } from '../methods/finding.js';
import { isComplete } from '../methods/finding.js';
import { obstructionOf } from '../methods/local/failing-modulus.js';
import type { Coverage } from '../model/coverage.js';
import { covers, searchedBound } from '../model/coverage.js';
import type { Family, Solution } from '../model/solutions.js';
import { inSolutionOrder, mergedListings, sizeOfSolution } from '../model/solutions.js';
import type { Wanted } from './cases.js';
import { examineCases, LONGEST_FOUND } from './cases.js';

/** How many solutions there are, as far as that is proved. */
export type Extent =
  { readonly kind: 'counted'; readonly total: bigint } | { readonly kind: 'finite' | 'infinite' | 'unknown' };

export interface ProblemResult {
  /** By the largest absolute value, then by each unknown in turn. */
  readonly solutions: readonly Solution[];
  readonly coverage: Coverage;
  readonly extent: Extent;
  /** Whether less is listed than was asked for. */
  readonly abridged: boolean;
  /** Whether a longer list can be had. */
  readonly hasMore: boolean;
  families(): readonly Family[];
  /** Solutions that are in no family. */
  readonly isolated: readonly Solution[];
  /** The least modulus found at which there is no solution. */
  obstruction(): number | undefined;
  readonly conic: ConicAnalysis | undefined;
  readonly derivation: Derivation;
}

/** The coverage and the extent as JSON and the library give them. */
export interface Standing {
  readonly complete: boolean;
  readonly searched: bigint | undefined;
  readonly finite: boolean | undefined;
  readonly total: bigint | undefined;
}

export const standingOf = ({ coverage, extent }: ProblemResult): Standing => ({
  complete: coverage.kind === 'complete',
  searched: searchedBound(coverage),
  finite: extent.kind === 'unknown' ? undefined : extent.kind !== 'infinite',
  total: extent.kind === 'counted' ? extent.total : undefined,
});

function extentOf(finding: Finding, isolated: number): Extent {
  const totals = finding.streams.map((stream) => stream.total);
  if (totals.includes('infinite')) return { kind: 'infinite' };
  if (!isComplete(finding)) return { kind: finding.isFinite ? 'finite' : 'unknown' };
  return totals.every((each) => typeof each === 'bigint')
    ? { kind: 'counted', total: totals.reduce((a, b) => a + b, BigInt(isolated)) }
    : { kind: 'finite' };
}

function leastObstruction([only, other]: readonly Branch[], { conic }: Finding): number | undefined {
  if (conic) return conic.obstruction;
  return only && !other ? whileThereIsTime(0.7, () => obstructionOf(only.problem)) : undefined;
}

/** Solves cases that exclude each other as far as the methods go, and searches where they stop. */
export function solveCases(cases: readonly Branch[], wanted: Wanted = {}): ProblemResult {
  requireSelection(wanted);
  const finding = examineCases(cases, wanted);
  const { streams, coverage } = finding;
  const isolated = inSolutionOrder(finding.solutions);
  const extent = extentOf(finding, isolated.length);
  const total = extent.kind === 'counted' ? extent.total : undefined;

  const within = wanted.within ?? INFINITY;
  const isWhole =
    total !== undefined
      ? total <= LIMITS.listLength
      : streams.length === 0 && (isolated.length <= LONGEST_FOUND || covers(coverage, CONVERGENT_REACH));
  const count = wanted.count ?? (wanted.within !== undefined || isWhole ? LIMITS.listLength + 1 : DEFAULT_COUNT);
  const listing = mergedListings(streams.map((stream) => stream.first(count, within)));
  const largest = lesser(within, listing.wholeUpTo ?? INFINITY);
  const all = inSolutionOrder(
    [...isolated, ...listing.solutions].filter((solution) => sizeOfSolution(solution) <= largest),
  );
  const solutions = all.slice(0, count);
  if (solutions.length > LIMITS.listLength && total === undefined) requireListable(solutions.length, 1);
  const isUnasked = wanted.count === undefined && wanted.within === undefined;
  const isCut =
    solutions.length > LIMITS.listLength ||
    (isUnasked && isComplete(finding) && extent.kind !== 'infinite' && !isWhole);
  const isShort = wanted.within !== undefined && !covers(coverage, within) && solutions.length < count;
  return {
    solutions: solutions.slice(0, LIMITS.listLength),
    coverage,
    extent,
    abridged: listing.isAbridged || isCut || isShort || finding.isSample === true,
    hasMore: all.length > count || (streams.length > 0 && solutions.length === count && BigInt(count) !== total),
    families: lazy(() => streams.flatMap((stream) => stream.families())),
    isolated,
    obstruction: lazy(() => (total === 0n ? leastObstruction(cases, finding) : undefined)),
    conic: finding.conic,
    derivation: finding.proof,
  };
}
