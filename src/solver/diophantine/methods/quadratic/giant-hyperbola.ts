import { hyperbolaPoints } from '../../../conics/hyperbola.js';
import type { Orbits } from '../../../conics/orbits.js';
import { max, signOf } from '../../../integers/arithmetic.js';
import type { End } from '../../../integers/spans.js';
import { isFiniteEnd } from '../../../integers/spans.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import type { Problem } from '../../model/problem.js';
import { reachOfPoly } from '../../model/problem.js';
import type { Listing, Solution } from '../../model/solutions.js';
import { sizeOfSolution } from '../../model/solutions.js';
import { Valuation } from '../../model/valuation.js';
import type { Finding } from '../finding.js';
import { streaming } from '../finding.js';
import { conicOf } from './coefficients.js';

/** Unless a bound is given, the points are listed up to this size. */
const LISTED_UP_TO = 10n ** 1000n;

/**
 * ax² + cy² + f = 0 with bounds on x and y, where the recurrence is too long to write. Changing a sign keeps a point
 * on the curve, so there are endless points in each quadrant, and one is left unless an unknown is bounded both ways.
 */
export function alongGiantHyperbola(problem: Problem, equation: Multivariate, orbits: Orbits): Finding | undefined {
  const [x = '', y = ''] = equation.variables;
  const { b, d, e } = conicOf(equation, x, y);
  const others = problem.constraints.filter(({ kind }) => kind !== 'zero');
  const bounds = others.filter(({ kind }) => kind === 'non-negative').map(({ poly }) => poly);
  const isSimple = others.every(
    ({ kind, poly }) =>
      (kind === 'non-negative' || kind === 'nonzero') && poly.degree === 1 && [x, y].includes(poly.variables.join()),
  );
  const isBoundedBothWays = (name: string): boolean =>
    [1, -1].every((sign) => bounds.some((poly) => signOf(poly.coefficientOf(name)) === sign));
  if (b !== 0n || d !== 0n || e !== 0n || !isSimple || problem.atoms.size > 0 || [x, y].some(isBoundedBothWays))
    return undefined;

  const valuation = new Valuation(problem);
  const first = (count: number, within: End): Listing => {
    const bound = isFiniteEnd(within) ? within : LISTED_UP_TO;
    const reach = max(reachOfPoly(problem, Multivariate.of(x), bound), reachOfPoly(problem, Multivariate.of(y), bound));
    const solutions = hyperbolaPoints(orbits, { within: reach })
      .points.map((pair) => valuation.set(x, pair.x).set(y, pair.y).solution(others))
      .filter((solution): solution is Solution => solution !== undefined && sizeOfSolution(solution) <= bound);
    return { solutions, isAbridged: !isFiniteEnd(within) && solutions.length < count };
  };
  return streaming({ total: 'infinite', families: () => [], first }, { rule: 'giant-hyperbola', equation });
}
