import { assertDefined } from '../../../../errors.js';
import { LIMITS } from '../../../../limits.js';
import type { AffineMap, AffineRow } from '../../../conics/conic.js';
import { applyMap, inOrder } from '../../../conics/conic.js';
import type { Recurrence } from '../../../conics/hyperbola.js';
import { checkpoint } from '../../../control.js';
import { abs, gcd, lcmOf, max, requireDigits, roughDigits } from '../../../integers/arithmetic.js';
import { requireFewCandidates } from '../../../integers/congruences.js';
import type { Pair } from '../../../integers/quadratic.js';
import type { End } from '../../../integers/spans.js';
import { INFINITY, isFiniteEnd, lesser } from '../../../integers/spans.js';
import { lazy } from '../../../lazy.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { resultant } from '../../../polynomials/resultant.js';
import { rootBrackets } from '../../../polynomials/roots.js';
import type { Step } from '../../../proof/steps.js';
import type { Constraint } from '../../model/constraint.js';
import { modulusOf } from '../../model/constraint.js';
import { searchedTo } from '../../model/coverage.js';
import type { Problem } from '../../model/problem.js';
import { isPlain, reachOfPoly } from '../../model/problem.js';
import { hasFactoringAtom } from '../../model/shapes.js';
import type { Family, Listing, Solution } from '../../model/solutions.js';
import { mergedListings, sizeOfSolution } from '../../model/solutions.js';
import { Valuation } from '../../model/valuation.js';
import type { Finding } from '../finding.js';
import { found, streaming } from '../finding.js';
import { conicOf } from './coefficients.js';

const LONGEST_PERIOD = 20_000;
const LONGEST_WALKED = 30_000;
/** Where a constraint has no closed form, the points are tried up to this size, or the smaller where they are factored. */
const SIFTED_UP_TO = { usual: 10n ** 100n, factored: 10n ** 30n };

/** A map of the plane followed by a division. */
interface Stride {
  readonly map: AffineMap;
  readonly divisor: bigint;
}

function stepped({ map, divisor }: Stride, pair: Pair): Pair {
  checkpoint('Walking along the hyperbola');
  const { x, y } = applyMap(map, pair);
  return { x: x / divisor, y: y / divisor };
}

function composed(first: Stride, second: Stride): Stride {
  const [[p, q, r], [s, t, u]] = first.map;
  const rowOf = ([a, b, c]: AffineRow): AffineRow => [a * p + b * s, a * q + b * t, a * r + b * u + c * first.divisor];
  const [forX, forY] = [rowOf(second.map[0]), rowOf(second.map[1])];
  const common = [...forX, ...forY].reduce((g, entry) => gcd(g, entry % g), first.divisor * second.divisor);
  const lowest = ([a, b, c]: AffineRow): AffineRow => [a / common, b / common, c / common];
  return { map: [lowest(forX), lowest(forY)], divisor: (first.divisor * second.divisor) / common };
}

/** A number of steps after which every point has the same residues modulo m again. */
function periodOf(step: Stride, m: bigint): number {
  for (let [power, length] = [step, 1]; m > 1n; [power, length] = [composed(power, step), length + 1]) {
    checkpoint('Finding the period');
    const [[p, q, r], [s, t, u]] = power.map;
    if (power.divisor === 1n && [p - 1n, q, r, s, t - 1n, u].every((entry) => entry % m === 0n)) return length;
    requireFewCandidates(length, 'steps', LONGEST_PERIOD);
    requireDigits(p, 'A point', LONGEST_WALKED);
  }
  return 1;
}

/** The points from a start onward, on one arm of the curve, with |x| rising. */
interface Ray {
  readonly start: Pair;
  readonly step: Stride;
}

/**
 * The points of a hyperbola that meet the other constraints. Congruences repeat along each orbit, and beyond the last
 * crossing of the curve with a polynomial's zeros its sign stays as it is.
 */
export function alongHyperbola(problem: Problem, equation: Multivariate, recurrence: Recurrence): Finding | undefined {
  const [x = '', y = ''] = equation.variables;
  const others = problem.constraints.filter(({ kind }) => kind !== 'zero');
  const signs = others.filter(
    ({ kind, poly }) => (kind === 'nonzero' || kind === 'non-negative') && isPlain(problem, poly),
  );
  const congruences = others.filter((each) => modulusOf(each) !== undefined && isPlain(problem, each.poly));
  const isExact = signs.length + congruences.length === others.length && problem.atoms.size === 0;
  const valuation = new Valuation(problem);
  const at = (pair: Pair): Solution | undefined => valuation.set(x, pair.x).set(y, pair.y).solution(others);
  // Only polynomials speak for a whole ray. An atom without a value at one point may have one at the next.
  const meets = (pair: Pair, plain: readonly Constraint[]): boolean =>
    plain.every((constraint) => valuation.set(x, pair.x).set(y, pair.y).holds(constraint));

  const divisor = recurrence.divisor ?? 1n;
  const single = [recurrence.next, recurrence.previous].map((map): Stride => ({ map, divisor }));
  // A step with a negative trace jumps between the two branches, and twice that step does not.
  const jumps = recurrence.next[0][0] + recurrence.next[1][1] < 0n;
  const [forward, back] = single.map((step) => (jumps ? composed(step, step) : step)) as [Stride, Stride];
  const starts = recurrence.starts.flatMap((start) =>
    jumps ? [start, stepped(assertDefined(single[0]), start)] : [start],
  );
  const crossings = signs.flatMap(({ poly }) =>
    rootBrackets((poly.degreeIn(y) > 0 ? resultant(equation, poly, y) : poly).univariate),
  );
  const { a, b, c, d, e } = conicOf(equation, x, y);
  const beyond = [...crossings, (2n * c * d - b * e) / (b * b - 4n * a * c)].map(abs).reduce(max) + 1n;

  const [early, rays]: [Pair[], Ray[]] = [[], []];
  for (const start of starts) {
    const walk = (first: Pair, step: Stride): Pair[] => {
      const points = [first];
      for (let last = first; ; ) {
        const next = stepped(step, last);
        points.push(next);
        if (abs(last.x) > beyond && abs(next.x) > abs(last.x)) return points;
        last = next;
      }
    };
    const points = [...walk(stepped(back, start), back).reverse(), ...walk(start, forward)];
    for (const step of [forward, back]) {
      // The ray reaches back for as long as the signs allow, so that its family starts at a small solution.
      let first = meets(assertDefined(points.at(-1)), signs) && points.pop();
      while (
        first &&
        points.length > 0 &&
        meets(assertDefined(points.at(-1)), signs) &&
        abs(assertDefined(points.at(-1)).x) < abs(first.x)
      )
        first = points.pop();
      if (first) rays.push({ start: first, step });
      points.reverse();
    }
    early.push(...points);
  }
  const period = lazy(() => periodOf(forward, lcmOf(congruences.flatMap((each) => modulusOf(each) ?? []))));
  const living = rays.filter(({ start, step }) => {
    for (let [point, count] = [start, 0]; !meets(point, congruences); point = stepped(step, point))
      if (++count >= period()) return false;
    return true;
  });
  const upTo = ({ start, step }: Ray, bound: End, count: number): Listing => {
    const solutions: Solution[] = [];
    let reach = isFiniteEnd(bound) ? reachOfPoly(problem, Multivariate.of(x), bound) : INFINITY;
    for (let [point, digits] = [start, 0]; abs(point.x) <= reach; point = stepped(step, point)) {
      const solution = at(point);
      digits += solution ? roughDigits(point.x) : 0;
      if (digits > LIMITS.supportDigits / living.length || roughDigits(point.x) > LONGEST_WALKED)
        return { solutions, isAbridged: solutions.length < count };
      if (solution && solutions.push(solution) === count)
        reach = lesser(reach, reachOfPoly(problem, Multivariate.of(x), solutions.map(sizeOfSolution).reduce(max)));
    }
    return { solutions, isAbridged: false };
  };
  const solutions = early.flatMap((pair) => {
    const solution = at(pair);
    return solution ? [solution] : [];
  });
  const proofStep: Step = {
    rule: 'hyperbola',
    equation,
    chains: recurrence.starts.length,
    settled: signs.length > 0 ? { unknown: x, beyond } : undefined,
    hasCongruences: congruences.length > 0,
  };
  if (living.length === 0) return found(solutions, proofStep);
  if (!isExact) {
    const size = SIFTED_UP_TO[hasFactoringAtom(problem) ? 'factored' : 'usual'];
    const lists = living.map((ray) => upTo(ray, size, INFINITY));
    if (lists.some(({ isAbridged }) => isAbridged)) return undefined;
    return {
      ...found([...solutions, ...lists.flatMap((list) => list.solutions)], proofStep),
      coverage: searchedTo(size),
    };
  }
  const families = [forward, back].flatMap((step): Family[] => {
    const own = inOrder(living.filter((ray) => ray.step === step).map(({ start }) => start));
    const family = { parameters: [x, y], values: problem.outputs, needsSifting: congruences.length > 0 };
    return own.length > 0
      ? [{ ...family, type: 'recurrence', starts: own, next: step.map, divisor: step.divisor }]
      : [];
  });
  const first = (count: number, within: End): Listing => mergedListings(living.map((ray) => upTo(ray, within, count)));
  return { ...streaming({ total: 'infinite', families: () => families, first }, proofStep), solutions };
}
