import { LIMITS } from '../../../../limits.js';
import { whileThereIsTime } from '../../../control.js';
import { chartOf } from '../../../elliptic/chart.js';
import { vectorsUpTo } from '../../../elliptic/ellipsoid.js';
import { pointGroup } from '../../../elliptic/generators.js';
import { coveringOf } from '../../../elliptic/quartic.js';
import { heightFor, heightForm, ratiosUpTo } from '../../../elliptic/walk.js';
import { max } from '../../../integers/arithmetic.js';
import type { Vector } from '../../../lattices/lattice.js';
import type { Derivation } from '../../../proof/derivation.js';
import { NOTHING_KNOWN, narrower, searchedTo } from '../../model/coverage.js';
import type { Problem } from '../../model/problem.js';
import { reachOfPoly } from '../../model/problem.js';
import { sizeOfSolution } from '../../model/solutions.js';
import type { Branch } from '../cases.js';
import { joinCases } from '../cases.js';
import { firstOf } from '../covering.js';
import type { Finding, Method, Solve } from '../finding.js';
import { isComplete } from '../finding.js';
import type { GenusOne } from './genus-one.js';
import { casesAt, casesAtOrigin, curvesOf, pointsOf } from './genus-one.js';

/** The digits of the sizes that are covered in turn, while the work stays within the budget. */
const DIGITS = [1, 2, 4, 8, 16, 32, 64, 100, 160, 250, 360, 500, 750, 1100, 1600, 2200, 3000];
/** In units of about a tenth of a millisecond. */
const MOST_WORK = 25_000;
const workOfPoint = (height: number): number => 2 + (height / 130) ** 1.45;
/** The walk is long enough once it has so many solutions, or covers so many multiples of one, and is past a plain search. */
const ENOUGH = { solutions: 100, multiples: 10_000n, digits: 16 };

interface Tried {
  readonly point: Vector;
  readonly branch: Branch;
  readonly finding: Finding<Derivation>;
}

/** Whether inequalities alone rule out every multiple of a point, which spares most of the work. */
function failsBySign(problem: Problem, unknowns: readonly string[], point: Vector): boolean {
  const linear = problem.constraints.filter(
    ({ kind, poly }) =>
      kind === 'non-negative' && poly.degree === 1 && poly.variables.every((name) => unknowns.includes(name)),
  );
  const fails = (sign: bigint): boolean =>
    linear.some(({ poly }) => {
      const value = poly.at((name) => sign * (point[unknowns.indexOf(name)] ?? 0n));
      return value < 0n && value <= poly.constantTerm;
    });
  return fails(1n) && fails(-1n);
}

function isEnough(tried: readonly Tried[], digits: number): boolean {
  const covered = 10n ** BigInt(digits) / ENOUGH.multiples;
  const hasFamily = tried.some(({ point, finding }) => finding.streams.length > 0 && sizeOfSolution(point) <= covered);
  return (
    digits >= ENOUGH.digits &&
    (hasFamily || tried.flatMap(({ finding }) => finding.solutions).length > ENOUGH.solutions)
  );
}

function walk(problem: Problem, curve: GenusOne, solve: Solve): Finding | undefined {
  const { origin, ratio } = curve;
  const covering = coveringOf(curve.quartic);
  const group = pointGroup(covering.curve);
  const chart = group.points.length > 0 ? chartOf(covering, group) : undefined;
  if (!chart) return undefined;
  const form = heightForm(group);
  let [tried, seen, reach, work] = [[] as Tried[], new Set<string>(), 0n, 0];
  for (const digits of DIGITS.filter((each) => origin.isHomogeneous || each <= LIMITS.convergentDigits)) {
    const size = 10n ** BigInt(digits);
    const height = heightFor(chart, ratio.map((poly) => reachOfPoly(problem, poly, size)).reduce(max));
    work = vectorsUpTo(form, height) * (group.torsion.points.length + 1) * workOfPoint(height) + work;
    const ratios = work < MOST_WORK ? whileThereIsTime(0.4, () => ratiosUpTo(chart, group, height)) : undefined;
    if (!ratios) break;
    const points = pointsOf(curve, ratios).filter(
      (point) => !seen.has(point.map((entry) => entry.toString(16)).join()),
    );
    for (const point of points) {
      seen.add(point.map((entry) => entry.toString(16)).join());
      for (const branch of failsBySign(problem, origin.unknowns, point) ? [] : casesAt(problem, origin, point))
        tried.push({ point, branch, finding: solve(branch.problem) });
    }
    tried = tried.filter(
      ({ finding }) => finding.solutions.length + finding.streams.length > 0 || !isComplete(finding),
    );
    reach = size;
    if (isEnough(tried, digits) || tried.some(({ finding }) => !isComplete(finding))) break;
  }
  if (reach === 0n) return undefined;
  const atOrigin = casesAtOrigin(problem, origin).map((branch) => ({ branch, finding: solve(branch.problem) }));
  const cases = [...atOrigin, ...tried].filter(
    ({ finding }) => finding.solutions.length + finding.streams.length > 0 || !isComplete(finding),
  );
  const step = {
    rule: 'group-walk',
    origin,
    group,
    walked: seen.size,
    reach: group.generates ? reach : undefined,
  } as const;
  const joined = joinCases(
    step,
    cases.map(({ branch }) => branch),
    cases.map(({ finding }) => finding),
  );
  return {
    ...joined,
    coverage: narrower(joined.coverage, group.generates ? searchedTo(reach) : NOTHING_KNOWN),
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
