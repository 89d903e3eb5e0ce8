import { LARGEST_MORDELL, solveMordell } from '../../../curves/mordell.js';
import { solveThue } from '../../../curves/thue.js';
import { primeFactors } from '../../../factoring/factorize.js';
import { abs, gcdOf, signOf } from '../../../integers/arithmetic.js';
import { lesser, sortedSet } from '../../../integers/spans.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import type { Univariate } from '../../../polynomials/univariate.js';
import { degreeOf } from '../../../polynomials/univariate.js';
import { choices, irreducibleFactors } from '../../../polynomials/zassenhaus.js';
import { why } from '../../../proof/reason.js';
import { reachOfPoly, soleEquation } from '../../model/problem.js';
import { solutionsAmong } from '../../model/valuation.js';
import type { Finding, Method } from '../finding.js';
import { byValues, found } from '../finding.js';
import { squareConditions } from '../quadratic/square-values.js';

/** Thue's and Mordell's equations are solved up to this size. */
export const CONVERGENT_REACH = 10n ** 500n;

/** The finding, which is certain only up to CONVERGENT_REACH unless every continued fraction ended. */
const upToReach = (finding: Finding, isEnded: boolean): Finding =>
  isEnded ? finding : { ...finding, searched: lesser(finding.searched, CONVERGENT_REACH), isFinite: true };

/** The shift (h, k) for which the polynomial is a form in x + h and y + k plus a constant, if any can be. */
function centreOf(poly: Multivariate, x: string, y: string): { h: bigint; k: bigint; q: bigint } | undefined {
  const top = poly.homogeneousPart(poly.degree);
  const [a, b, c] = [top.derivative(x), top.derivative(y), poly.homogeneousPart(poly.degree - 1)].map(
    (part) => part.substitute(new Map([[y, Multivariate.ONE]])).univariate,
  ) as [Univariate, Univariate, Univariate];
  for (const [i = 0, j = 0] of choices([...Array(poly.degree).keys()], 2)) {
    const minor = (u: Univariate, v: Univariate): bigint => (u[i] ?? 0n) * (v[j] ?? 0n) - (u[j] ?? 0n) * (v[i] ?? 0n);
    const common = gcdOf([minor(c, b), minor(a, c), minor(a, b)]) * BigInt(signOf(minor(a, b)));
    if (common !== 0n) return { h: minor(c, b) / common, k: minor(a, c) / common, q: minor(a, b) / common };
  }
  return undefined;
}

export const thue: Method = (problem) => {
  const equation = soleEquation(problem, 2);
  const [x = '', y = ''] = equation?.variables ?? [];
  const centre = equation && equation.degree > 2 ? centreOf(equation, x, y) : undefined;
  if (!equation || !centre) return undefined;
  const { h, k, q } = centre;
  const [u, v] = [Multivariate.of(x).times(q).plus(h), Multivariate.of(y).times(q).plus(k)];
  const top = equation.homogeneousPart(equation.degree);
  const m = top
    .substitute(
      new Map([
        [x, u],
        [y, v],
      ]),
    )
    .minus(equation.times(q ** BigInt(equation.degree))).value;
  const form = top.substitute(new Map([[y, Multivariate.ONE]])).univariate;
  if (m === undefined || degreeOf(form) < equation.degree || irreducibleFactors(form).length > 1) return undefined;
  const { pairs, isComplete: isEnded } =
    m === 0n
      ? { pairs: [{ x: 0n, y: 0n }], isComplete: true }
      : solveThue(form, m, reachOfPoly(problem, v, CONVERGENT_REACH));
  const whole = pairs.filter((pair) => (pair.x - h) % q === 0n && (pair.y - k) % q === 0n);
  const shifted = h === 0n && k === 0n ? '' : why`, with ${u} for ${x} and ${v} for ${y}`;
  const reasons =
    m === 0n
      ? [why`The form ${top} has no linear factor, so it is 0 only at the origin${shifted}.`]
      : [
          why`This is Thue's equation ${top} = ${m}${shifted}, which has finitely many solutions.`,
          why`Congruences bring it to forms that equal ±1, whose large solutions are convergents of their roots. ${isEnded ? 'Every branch of that search ended.' : 'Those were followed past 500 digits.'}`,
        ];
  return upToReach(
    found(
      solutionsAmong(
        problem,
        [x, y],
        whole.map((pair) => [(pair.x - h) / q, (pair.y - k) / q]),
      ),
      ...reasons,
    ),
    isEnded,
  );
};

/** A cubic that is a cube of a linear term plus a constant, up to a factor, must be a square. */
export const mordell: Method = (problem, solve) => {
  for (const { x, core, exceptions, reason } of squareConditions(problem)) {
    const [d = 0n, c = 0n, b = 0n, a = 0n] = core;
    if (degreeOf(core) !== 3 || b * b !== 3n * a * c) continue;
    // With X = slope·x + shift the cubic, times a square, is X³ + k.
    let [slope, shift, k] = [9n * a, 3n * b, 729n * a * a * d - 27n * b ** 3n];
    for (const { p } of primeFactors(3n * a))
      while (slope % p ** 2n === 0n && shift % p ** 2n === 0n && k % p ** 6n === 0n)
        [slope, shift, k] = [slope / p ** 2n, shift / p ** 2n, k / p ** 6n];
    if (abs(k) > LARGEST_MORDELL) continue;
    const linear = Multivariate.inPowersOf(x, [shift, slope]);
    const { values, isComplete: isEnded } = solveMordell(k, reachOfPoly(problem, linear, CONVERGENT_REACH));
    const whole = values.filter((value) => (value - shift) % slope === 0n).map((value) => (value - shift) / slope);
    const reasons = [
      reason,
      why`That is Mordell's equation Y² = ${Multivariate.of('X').pow(3).plus(k)} with X = ${linear}. Each solution comes from a cubic form of discriminant ${-108n * k} that takes the value 1.`,
      isEnded
        ? why`No such form needs a continued fraction, so the list is complete.`
        : why`The reduced forms were listed, and the continued fractions of their roots were followed far enough for every X of 500 digits.`,
    ];
    return upToReach(byValues(solve, problem, x, sortedSet([...whole, ...exceptions]), ...reasons), isEnded);
  }
  return undefined;
};
