import { assertDefined, withinLimits } from '../../../../errors.js';
import { abs } from '../../../integers/arithmetic.js';
import type { End, Span } from '../../../integers/spans.js';
import { EVERYTHING, INFINITY, isEmptySpan, isFiniteEnd, lesser, overlap, widthOf } from '../../../integers/spans.js';
import { countRepresentations } from '../../../lattices/denumerant.js';
import type { LinearRow, Vector } from '../../../lattices/lattice.js';
import { addMultiple } from '../../../lattices/lattice.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { nonNegativeSpans } from '../../../polynomials/roots.js';
import type { Box } from '../../model/bounds.js';
import { rangeOf, spanIn } from '../../model/bounds.js';
import type { Constraint } from '../../model/constraint.js';
import { zero } from '../../model/constraint.js';
import type { Problem } from '../../model/problem.js';
import { freshNames, reachOfPoly } from '../../model/problem.js';
import type { Family, Solution, Stream } from '../../model/solutions.js';
import { sizeOfSolution } from '../../model/solutions.js';
import { Budget } from '../../search/enumerate.js';
import type { Lister } from '../../search/listing.js';
import { firstBySize } from '../../search/listing.js';
import { projectedSpan, walkBall, walkPolytope } from '../../search/polytope.js';
import type { Finding } from '../finding.js';
import { found, streaming } from '../finding.js';
import { formulasOf, latticeOf, rowOf } from './linear-constraints.js';

const COUNTING_SECONDS = 1.5;
const FEW = 2000n;

/** The count by a generating function, for one equation or inequality and a range for each unknown. */
function denumerant(problem: Problem, box: Box): bigint | undefined {
  const [main, other] = problem.constraints.filter(
    ({ kind, poly }) => kind !== 'non-negative' || poly.variables.length > 1,
  );
  if (other || main?.kind === 'divides') return undefined;
  const poly = main?.poly ?? Multivariate.ZERO;
  const own = (name: string): Span =>
    problem.constraints
      .filter((each) => each !== main && each.poly.variables[0] === name)
      .reduce((span, each) => overlap(span, assertDefined(nonNegativeSpans(each.poly.univariate)[0])), EVERYTHING);
  // Each unknown is counted from the end at which the polynomial is largest.
  const rises = (name: string): boolean => poly.coefficientOf(name) > 0n;
  const sign =
    main?.kind === 'zero' && poly.variables.some((name) => rises(name) && !isFiniteEnd(own(name).high)) ? -1n : 1n;
  const isFromTop = (name: string): boolean => rises(name) === sign > 0n;
  const startOf = (name: string): bigint => BigInt(isFromTop(name) ? spanIn(box, name).high : spanIn(box, name).low);
  const lengthOf = (name: string): bigint => BigInt(spanIn(box, name).high) - BigInt(spanIn(box, name).low);
  const bounds = poly.variables.map((name) =>
    isFiniteEnd(isFromTop(name) ? own(name).low : own(name).high) ? lengthOf(name) : INFINITY,
  );
  const weights = [
    ...poly.variables.map((name) => abs(poly.coefficientOf(name))),
    ...(main?.kind === 'non-negative' ? [1n] : []),
  ];
  const count = countRepresentations(sign * poly.at(startOf), weights, bounds);
  return (
    count &&
    problem.unknowns
      .filter((name) => !poly.variables.includes(name))
      .reduce((all, name) => all * (lengthOf(name) + 1n), count)
  );
}

/** A linear problem with two or more free parameters. The outputs come first among its variables, to list them in order. */
export function solveRegion(problem: Problem, box: Box): Finding | undefined {
  const outputs = problem.outputs.map((output, i) =>
    output.name && problem.outputs.findIndex(({ name }) => name === output.name) === i ? output.name : `#${i}`,
  );
  const names = [...new Set([...outputs, ...problem.unknowns])];
  const constraints = [
    ...problem.constraints,
    ...problem.outputs.map((output, i) => zero(output.minus(Multivariate.of(outputs[i] ?? '')))),
  ];
  const lattice = assertDefined(latticeOf(constraints, names));
  const rowsOf = (given: readonly Constraint[]): LinearRow[] =>
    given
      .flatMap(({ kind, poly }) =>
        kind === 'divides' || poly.degree === 0 ? [] : kind === 'zero' ? [poly, poly.negated()] : [poly],
      )
      .map((poly) => rowOf(poly, names));
  const system = {
    lattice,
    rows: rowsOf(constraints.filter(({ kind, poly }) => kind === 'zero' || poly.variables.length > 1)),
  };
  const spans = names.map((name, place) => {
    const known = rangeOf(problem.outputs[place] ?? Multivariate.of(name), box);
    return widthOf(known) < INFINITY
      ? known
      : overlap(known, projectedSpan({ lattice, rows: rowsOf(constraints) }, place));
  });
  if (spans.some(isEmptySpan)) return found([], { rule: 'empty-region' });

  let isSparse = false;
  const list: Lister = (bound, most) => {
    const capped = spans.map((span, place) => {
      const size = place < outputs.length ? bound : reachOfPoly(problem, Multivariate.of(names[place] ?? ''), bound);
      return overlap(span, { low: -size, high: size });
    });
    let points: Solution[] = [];
    const take = (point: Vector): boolean => points.push(point.slice(0, outputs.length)) < most;
    const inOrder = (): boolean => {
      walkPolytope(system, capped, new Budget(0.15 + most / 20_000), (start, step, count) => {
        for (let t = 0n; t < count; t++) if (!take(addMultiple(start, t, step))) return false;
        return true;
      });
      return true;
    };
    isSparse ||= !withinLimits(inOrder);
    if (!isSparse) return points;
    points = [];
    if (!capped.some(isEmptySpan)) walkBall(system, capped, new Budget(2), take);
    return points;
  };
  const parameters = freshNames(problem.reach, lattice.basis.length);
  const needsSifting = problem.constraints.some(({ kind }) => kind === 'non-negative');
  const family: Family = {
    type: 'formula',
    parameters,
    values: formulasOf(lattice, parameters).slice(0, outputs.length),
    needsSifting,
  };
  const stream = (total: Stream['total'], largest: End): Stream => ({
    total,
    families: () => [family],
    first: (count, within) => firstBySize(list, count, lesser(within, largest)),
  });
  const region = { rule: 'region', parameters: parameters.length } as const;
  if (spans.some((span) => widthOf(span) === INFINITY)) {
    // A region without bound has an integer direction without bound, so one point gives infinitely many.
    return needsSifting && stream('infinite', INFINITY).first(1, INFINITY).solutions.length === 0
      ? undefined
      : streaming(stream('infinite', INFINITY), { ...region, count: 'infinite' });
  }
  const largest = sizeOfSolution(spans.flatMap(({ low, high }) => [BigInt(low), BigInt(high)]));
  const counted = problem.unknowns.every((name) => widthOf(spanIn(box, name)) < INFINITY)
    ? denumerant(problem, box)
    : undefined;
  const total =
    counted ??
    withinLimits(() => {
      let sum = 0n;
      walkPolytope(system, spans, new Budget(COUNTING_SECONDS), (_start, _step, count) => {
        sum += count;
        return true;
      });
      return sum;
    });
  const step = { ...region, count: counted === undefined ? 'by bounds' : 'by generating function' } as const;
  if (total !== undefined && total > FEW) return streaming(stream(total, largest), step);
  const few = withinLimits(() => (total === 0n ? [] : list(largest, Number(FEW) + 1)));
  return few && few.length <= FEW ? found(few, step) : streaming(stream(total ?? 'uncounted', largest), step);
}
