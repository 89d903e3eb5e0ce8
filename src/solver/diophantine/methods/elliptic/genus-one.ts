// The curves of genus 1 that a problem's equations lie on, each as a quartic form that must be a square.

import { assertDefined } from '../../../../errors.js';
import type { BinaryForm } from '../../../curves/thue.js';
import { formRoots } from '../../../curves/thue.js';
import { binaryFormOf, projectCubic } from '../../../elliptic/plane-cubic.js';
import type { Pair } from '../../../integers/quadratic.js';
import type { Vector } from '../../../lattices/lattice.js';
import { Multivariate, productOfPolys } from '../../../polynomials/multivariate.js';
import { discriminantIn } from '../../../polynomials/resultant.js';
import { choices } from '../../../polynomials/zassenhaus.js';
import type { CurveOrigin } from '../../../proof/elliptic-steps.js';
import type { PowerNeeded } from '../../../proof/parts.js';
import type {} from '../../../proof/steps.js';
import type { Problem } from '../../model/problem.js';
import { equationsOf, isPlain, withUnknown } from '../../model/problem.js';
import { inSolutionOrder } from '../../model/solutions.js';
import type { Branch } from '../cases.js';
import { putting } from '../cases.js';
import { upToReach } from '../curves/reach.js';
import type { Finding } from '../finding.js';
import { squarefreePart } from '../quadratic/square-values.js';

/** Points are projective. Unless the curve is homogeneous, they have one more entry than it has unknowns, which is 1 at a solution. */
export interface GenusOne {
  readonly origin: CurveOrigin;
  readonly quartic: BinaryForm;
  /** At a solution, the quartic is a square at the values of these two. */
  readonly ratio: readonly [Multivariate, Multivariate];
  pointsOver(ratio: Pair): Vector[];
  /** Points that may be solutions though they lie over no such ratio. */
  readonly exceptions: readonly Vector[];
}

/** An equation that is quadratic in one unknown, with a discriminant in one other, or homogeneous in two. */
export interface SquareNeed {
  readonly unknowns: readonly string[];
  readonly need: PowerNeeded;
  /** The factors of the discriminant. Where one is 0, the core need not be a square. */
  readonly factors: readonly Multivariate[];
}

const MOST_DEGREE = 12;
const MOST_NEEDS = 6;
const DENOMINATOR = '#';

const isHomogeneous = (poly: Multivariate): boolean => poly.homogeneousPart(poly.degree).equals(poly);

/** The discriminant of an equation that is quadratic in an unknown, or holds it only in one even power. Otherwise 0. */
function discriminantOfEven(equation: Multivariate, root: string): Multivariate {
  const [rest = Multivariate.ZERO, ...higher] = equation.coefficientsIn(root);
  const lead = higher.pop() ?? Multivariate.ZERO;
  if (higher.length === 1) return discriminantIn(equation, root);
  return higher.length % 2 === 1 && higher.every(({ terms }) => terms.length === 0)
    ? rest.times(lead).negated()
    : Multivariate.ZERO;
}

export function squareNeeds(problem: Problem): SquareNeed[] {
  const equations = equationsOf(problem).filter(
    (poly) => isPlain(problem, poly) && poly.degree <= MOST_DEGREE && poly.variables.length <= 3,
  );
  return equations.flatMap((equation) =>
    equation.variables.flatMap((root) => {
      const discriminant = discriminantOfEven(equation, root);
      const { variables: unknowns } = discriminant;
      const fits =
        unknowns.length === 1 ||
        (unknowns.length === 2 && isHomogeneous(discriminant) && discriminant.degree % 2 === 0);
      if (!fits) return [];
      const { core, factors, mayVanish } = squarefreePart(discriminant);
      return core.degree > 0 ? [{ unknowns, factors, need: { core, index: 2, root, mayVanish } }] : [];
    }),
  );
}

/** A product of squares is a square. Undefined unless that leaves a curve of genus 1. */
function curveOfProduct(parts: readonly SquareNeed[]): GenusOne | undefined {
  const { unknowns } = assertDefined(parts[0]);
  const [x = '', y] = unknowns;
  const needs = parts.map(({ need }) => need);
  const product = productOfPolys(needs.map(({ core }) => core));
  const core = parts.length > 1 ? squarefreePart(product).core : product;
  if (core.degree !== 4 && (core.degree !== 3 || y)) return undefined;
  const roots = parts.flatMap(({ factors }) => factors).flatMap((factor) => formRoots(binaryFormOf(factor, x)));
  return {
    origin: { kind: 'squares', unknowns, isHomogeneous: y !== undefined, needs, core },
    quartic: binaryFormOf(core, x, 4),
    ratio: [Multivariate.of(x), Multivariate.of(y ?? 1n)],
    pointsOver: (ratio) => [[ratio.x, ratio.y]],
    exceptions: roots.map((root) => [root.x, root.y]),
  };
}

/** The curves that one, two or three square conditions on the same unknowns make. */
export function curvesOfSquares(problem: Problem): GenusOne[] {
  const needs = squareNeeds(problem).slice(0, MOST_NEEDS);
  return [1, 2, 3]
    .flatMap((size) => [...choices(needs, size)])
    .filter((parts) => new Set(parts.map(({ unknowns }) => unknowns.join())).size === 1)
    .flatMap((parts) => curveOfProduct(parts) ?? []);
}

/** A cubic form in three unknowns, or a cubic in two that is of degree 3 in both. */
function curveOfCubic(equation: Multivariate): GenusOne | undefined {
  const { variables: unknowns } = equation;
  const isProjective = unknowns.length === 3 && isHomogeneous(equation);
  if (
    equation.degree !== 3 ||
    !(isProjective || (unknowns.length === 2 && unknowns.every((name) => equation.degreeIn(name) === 3)))
  )
    return undefined;
  const cubic = Multivariate.inPowersOf(
    DENOMINATOR,
    [3, 2, 1, 0].map((degree) => equation.homogeneousPart(degree)),
  );
  const projection = projectCubic(cubic, isProjective ? unknowns : [...unknowns, DENOMINATOR]);
  if (!projection) return undefined;
  const { point, quartic, slope, pointsOn } = projection;
  const affine = (poly: Multivariate): Multivariate => poly.substitute(new Map([[DENOMINATOR, Multivariate.ONE]]));
  const ratio = [affine(slope[0]), affine(slope[1])] as const;
  return {
    origin: { kind: 'cubic', unknowns, isHomogeneous: isProjective, point, quartic, ratio },
    quartic,
    ratio,
    pointsOver: pointsOn,
    exceptions: [point],
  };
}

export const curvesOf = (problem: Problem): GenusOne[] => [
  ...equationsOf(problem).flatMap((equation) => (isPlain(problem, equation) && curveOfCubic(equation)) || []),
  ...curvesOfSquares(problem),
];

/** The points over these ratios and the exceptions, each once and the smallest first. */
export function pointsOf({ pointsOver, exceptions }: GenusOne, ratios: readonly Pair[]): Vector[] {
  return inSolutionOrder([...ratios.flatMap(pointsOver), ...exceptions]);
}

/** The case of a point, or none where it is no point in integers. Those of a homogeneous curve overlap at the origin. */
export function casesAt(problem: Problem, { unknowns, isHomogeneous: isCone }: CurveOrigin, point: Vector): Branch[] {
  if (!isCone)
    return point.at(-1) === 1n ? [putting(problem, ...unknowns.map((name, i) => [name, point[i] ?? 0n] as const))] : [];
  const size = unknowns.reduce((sum, name) => sum.plus(Multivariate.of(name)), Multivariate.ZERO);
  const [wider, t] = withUnknown(problem, size);
  return [putting(wider, ...unknowns.map((name, i) => [name, t.times(point[i] ?? 0n)] as const))];
}

/** The case of the origin of a homogeneous curve, for when no point covers it. */
export const casesAtOrigin = (problem: Problem, { unknowns, isHomogeneous: isCone }: CurveOrigin): Branch[] =>
  isCone ? [putting(problem, ...unknowns.map((name) => [name, 0n] as const))] : [];

/**
 * The finding of a search up to CONVERGENT_REACH on a curve that has finitely many integer points, by Siegel's theorem.
 * The solutions are finitely many too where x fixes each other unknown up to a choice of roots.
 */
export function searchedFar(problem: Problem, x: string, finding: Finding): Finding {
  const isFixed = (name: string): boolean =>
    equationsOf(problem).some(
      (poly) => poly.degreeIn(name) > 0 && poly.variables.every((each) => each === x || each === name),
    );
  const isFew = finding.isFinite === true && problem.unknowns.every((name) => name === x || isFixed(name));
  return { ...upToReach(finding, false), isFinite: isFew };
}
