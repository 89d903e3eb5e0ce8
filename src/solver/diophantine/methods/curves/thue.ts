import { CONVERGENT_REACH, solveThue } from '../../../curves/thue.js';
import { gcdOf, signOf } from '../../../integers/arithmetic.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import type { Univariate } from '../../../polynomials/univariate.js';
import { degreeOf } from '../../../polynomials/univariate.js';
import { choices, irreducibleFactors } from '../../../polynomials/zassenhaus.js';
import { reachOfPoly, soleEquation } from '../../model/problem.js';
import { solutionsAmong } from '../../model/valuation.js';
import type { Method } from '../finding.js';
import { found } from '../finding.js';
import { upToReach } from './reach.js';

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

/** An irreducible form of degree 3 or more equals a constant, perhaps after a shift. */
export const thue: Method = {
  id: 'thue',
  apply(problem) {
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
    const shift =
      h === 0n && k === 0n
        ? []
        : [
            { unknown: x, value: u },
            { unknown: y, value: v },
          ];
    const points = whole.map((pair) => [(pair.x - h) / q, (pair.y - k) / q]);
    const step = { rule: 'thue', form: top, value: m, shift, hasEnded: isEnded } as const;
    return upToReach(found(solutionsAmong(problem, [x, y], points), step), isEnded);
  },
};
