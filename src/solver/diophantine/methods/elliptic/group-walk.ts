import { LIMITS } from '../../../../limits.js';
import { whileThereIsTime } from '../../../control.js';
import type { Chart } from '../../../elliptic/chart.js';
import { chartOf } from '../../../elliptic/chart.js';
import { vectorsUpTo } from '../../../elliptic/ellipsoid.js';
import type { PointGroup } from '../../../elliptic/generators.js';
import { pointGroup } from '../../../elliptic/generators.js';
import { coveringOf } from '../../../elliptic/quartic.js';
import { heightFor, heightForm, ratiosUpTo } from '../../../elliptic/walk.js';
import { max } from '../../../integers/arithmetic.js';
import type { Vector } from '../../../lattices/lattice.js';
import type { Derivation } from '../../../proof/derivation.js';
import type { CurveOrigin } from '../../../proof/elliptic-steps.js';
import { NOTHING_KNOWN, narrower, searchedTo } from '../../model/coverage.js';
import type { Problem } from '../../model/problem.js';
import { reachOfPoly } from '../../model/problem.js';
import { isAmong, sizeOfSolution } from '../../model/solutions.js';
import type { Branch } from '../cases.js';
import { firstOf, joinOverlapping } from '../covering.js';
import type { Finding, Method, Solve } from '../finding.js';
import { isComplete } from '../finding.js';
import type { GenusOne } from './genus-one.js';
import { casesAt, casesAtOrigin, curvesOf, pointsOf } from './genus-one.js';

/** The digits of the sizes that are covered in turn, while the work stays within the budget. */
const DIGITS = [1, 2, 4, 8, 16, 32, 64, 100, 160, 250, 360, 500, 750, 1100, 1600, 2200, 3000];
/** In units of about 30 microseconds. */
const MOST_WORK = 80_000;
const SHARE_OF_TIME = 0.4;
const workOfPoint = (height: number): number => 2 + (height / 130) ** 1.45;
/** The walk is long enough once it has so many solutions, or covers so many multiples of one, and is past a plain search. */
const ENOUGH = { solutions: 100, multiples: 10_000n, digits: 16 };

interface Tried {
  readonly point: Vector;
  readonly branch: Branch;
  readonly finding: Finding<Derivation>;
}

/** Whether linear inequalities alone rule out every multiple of a point, 0 included, which spares most of the work. */
function failsBySign(problem: Problem, { unknowns, isHomogeneous }: CurveOrigin, point: Vector): boolean {
  const linear = problem.constraints.filter(
    ({ kind, poly }) =>
      kind === 'non-negative' && poly.degree === 1 && poly.variables.every((name) => unknowns.includes(name)),
  );
  const fails = (sign: bigint): boolean =>
    linear.some(
      ({ poly }) =>
        poly.constantTerm < 0n && poly.at((name) => sign * (point[unknowns.indexOf(name)] ?? 0n)) <= poly.constantTerm,
    );
  return isHomogeneous && fails(1n) && fails(-1n);
}

function isEnough(tried: readonly Tried[], digits: number): boolean {
  const covered = 10n ** BigInt(digits) / ENOUGH.multiples;
  const hasFamily = tried.some(({ point, finding }) => finding.streams.length > 0 && sizeOfSolution(point) <= covered);
  return (
    digits >= ENOUGH.digits &&
    (hasFamily || tried.flatMap(({ finding }) => finding.solutions).length > ENOUGH.solutions)
  );
}

const matters = ({ finding }: { finding: Finding }): boolean =>
  finding.solutions.length + finding.streams.length > 0 || !isComplete(finding);

/** The points up to ever larger sizes, each time with the size, for as long as the work allows. */
function* rounds(
  problem: Problem,
  curve: GenusOne,
  chart: Chart,
  group: PointGroup,
): Generator<{ digits: number; points: Vector[] }> {
  const form = heightForm(group);
  let work = 0;
  for (const digits of DIGITS.filter((each) => curve.origin.isHomogeneous || each <= LIMITS.convergentDigits)) {
    const height = heightFor(
      chart,
      curve.ratio.map((poly) => reachOfPoly(problem, poly, 10n ** BigInt(digits))).reduce(max),
    );
    work += vectorsUpTo(form, height) * (group.torsion.points.length + 1) * workOfPoint(height);
    const points =
      work < MOST_WORK
        ? whileThereIsTime(SHARE_OF_TIME, () => pointsOf(curve, ratiosUpTo(chart, group, height)))
        : undefined;
    if (!points) return;
    yield { digits, points };
  }
}

function walk(problem: Problem, curve: GenusOne, solve: Solve): Finding | undefined {
  const { origin } = curve;
  const covering = coveringOf(curve.quartic);
  const group = pointGroup(covering.curve);
  const chart = group.points.length > 0 ? chartOf(covering, group) : undefined;
  if (!chart) return undefined;
  const tried: Tried[] = [];
  let last: { digits: number; points: Vector[] } | undefined;
  for (const round of rounds(problem, curve, chart, group)) {
    const fresh = round.points.filter(
      (point) => !isAmong(point, last?.points ?? []) && !failsBySign(problem, origin, point),
    );
    const cases = fresh.flatMap((point) =>
      casesAt(problem, origin, point).map((branch) => ({ point, branch, finding: solve(branch.problem) })),
    );
    tried.push(...cases.filter(matters));
    last = round;
    if (isEnough(tried, round.digits) || tried.some(({ finding }) => !isComplete(finding))) break;
  }
  if (!last) return undefined;
  const kept =
    tried.length > 0
      ? tried
      : casesAtOrigin(problem, origin)
          .map((branch) => ({ branch, finding: solve(branch.problem) }))
          .filter(matters);
  const reach = group.generates ? 10n ** BigInt(last.digits) : undefined;
  const step = { rule: 'group-walk', origin, group, walked: last.points.length, reach } as const;
  const joined = joinOverlapping(
    step,
    kept.map(({ branch }) => branch),
    kept.map(({ finding }) => finding),
  );
  return {
    ...joined,
    coverage: narrower(joined.coverage, reach ? searchedTo(reach) : NOTHING_KNOWN),
    isFinite: !origin.isHomogeneous && problem.unknowns.length === 2,
  };
}

/** A plane cubic, or a quartic form that must be a square, has points of infinite order. They are taken by rising height. */
export const groupWalk: Method = {
  id: 'group-walk',
  apply: (problem, solve) =>
    firstOf(
      curvesOf(problem)
        .filter(({ origin }) => origin.isHomogeneous || origin.kind === 'cubic')
        .slice(0, 1),
      (curve) => walk(problem, curve, solve),
    ),
};
