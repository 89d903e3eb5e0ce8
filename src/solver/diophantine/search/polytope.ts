import { assertDefined } from '../../../errors.js';
import { checkpoint } from '../../control.js';
import type { Sign } from '../../integers/arithmetic.js';
import { abs, ceilDiv, floorDiv, gcdOf, max, min, roundDiv, signOf } from '../../integers/arithmetic.js';
import { requireFewCandidates } from '../../integers/congruences.js';
import type { Span } from '../../integers/spans.js';
import { EVERYTHING, isEmptySpan, overlaps } from '../../integers/spans.js';
import type { Lattice, LinearRow, Vector } from '../../lattices/lattice.js';
import {
  addMultiple,
  determinantAt,
  dot,
  gramRow,
  isolate,
  reduceLattice,
  unitVector,
} from '../../lattices/lattice.js';
import { Multivariate } from '../../polynomials/multivariate.js';
import { nonNegativeSpans } from '../../polynomials/roots.js';
import { trimmed } from '../../polynomials/univariate.js';
import { rangeOfTerms } from '../model/bounds.js';
import type { Budget } from './enumerate.js';

/** Linear constraints on a list of variables, and the lattice on which the equations and congruences hold. */
export interface LinearSystem {
  readonly lattice: Lattice;
  /** Each is at least 0. An equation is here twice, with both signs. */
  readonly rows: readonly LinearRow[];
}

const MOST_ROWS = 400;

/** The range of one variable over the real solutions, by Fourier and Motzkin's elimination of the lattice's parameters. */
export function projectedSpan({ lattice: { offset, basis }, rows }: LinearSystem, place: number): Span {
  const unit = unitVector(offset.length, place);
  const { pivot, rest } = isolate(basis, unit);
  const directions = [...rest, pivot ?? []];
  let current: Vector[] = rows.map(({ coefficients, constant }) => [
    ...directions.map((b) => dot(b, coefficients)),
    dot(offset, coefficients) + constant,
  ]);
  for (let left = rest.length; left > 0; left--) {
    checkpoint('Bounding the unknowns');
    const withSign = (sign: Sign): Vector[] => current.filter(([first = 0n]) => signOf(first) === sign);
    requireFewCandidates(withSign(1).length * withSign(-1).length, 'inequalities', 10 * MOST_ROWS);
    const sums = withSign(1).flatMap((a) =>
      withSign(-1).map((b) =>
        addMultiple(
          a.map((c) => c * -(b[0] ?? 0n)),
          a[0] ?? 0n,
          b,
        ),
      ),
    );
    const lowest = [...withSign(0), ...sums].map((row) => {
      const common = gcdOf(row.slice(1, -1)) || 1n;
      return row.slice(1).map((c) => floorDiv(c, common));
    });
    current = [...new Map(lowest.map((row) => [row.join(), row])).values()];
  }
  const [span] = current.map(([a = 0n, b = 0n]) => nonNegativeSpans(trimmed([b, a]))).reduce(overlaps, [EVERYTHING]);
  if (!span) return { low: 1n, high: 0n };
  const [start, step] = [dot(offset, unit), dot(pivot ?? [], unit)];
  return rangeOfTerms(Multivariate.inPowersOf('t', [start, step]).terms, new Map([['t', span]]));
}

interface Edges {
  readonly low: bigint[];
  readonly high: bigint[];
}

/** Narrows the edges in place, and says whether anything is left between them. */
function tighten(rows: readonly LinearRow[], { low, high }: Edges): boolean {
  for (let round = 0, hasChanged = true; round < 4 && hasChanged; round++) {
    hasChanged = false;
    for (const { coefficients, constant } of rows) {
      const slack = coefficients.reduce(
        (sum, c, i) => (c === 0n ? sum : sum + c * ((c > 0n ? high : low)[i] ?? 0n)),
        constant,
      );
      if (slack < 0n) return false;
      for (const [i, c] of coefficients.entries()) {
        const [from = 0n, to = 0n] = [low[i], high[i]];
        if (c === 0n || abs(c) * (to - from) <= slack) continue;
        if (c > 0n) low[i] = to - slack / c;
        else high[i] = from - slack / c;
        hasChanged = true;
      }
    }
  }
  return true;
}

/** Receives the points start, start + step, …, and says whether to go on. */
export type Run = (start: Vector, step: Vector, count: bigint) => boolean;

/** Goes through the points within the spans in dictionary order, a line of them at a time. */
export function walkPolytope({ lattice, rows }: LinearSystem, spans: readonly Span[], budget: Budget, take: Run): void {
  const echelon: { place: number; step: Vector }[] = [];
  let { basis } = lattice;
  for (const place of lattice.offset.keys()) {
    const { pivot, rest } = isolate(basis, unitVector(spans.length, place));
    if (pivot) echelon.push({ place, step: (pivot[place] ?? 0n) > 0n ? pivot : pivot.map((c) => -c) });
    basis = rest;
  }
  const descend = (level: number, point: Vector, outer: Edges): boolean => {
    budget.spend(150 * spans.length * (rows.length + 2));
    const { place, step } = assertDefined(echelon[level]);
    const edges = { low: [...outer.low], high: [...outer.high] };
    for (const [i, value] of point.slice(0, place).entries()) {
      if (value < (edges.low[i] ?? 0n) || value > (edges.high[i] ?? 0n)) return true;
      [edges.low[i], edges.high[i]] = [value, value];
    }
    if (!tighten(rows, edges)) return true;
    const isLast = level === echelon.length - 1;
    const limits = [...point.keys()]
      .filter((i) => isLast || i === place)
      .flatMap((i) => [
        [(point[i] ?? 0n) - (edges.low[i] ?? 0n), step[i] ?? 0n],
        [(edges.high[i] ?? 0n) - (point[i] ?? 0n), -(step[i] ?? 0n)],
      ]);
    if (isLast)
      limits.push(
        ...rows.map(({ coefficients, constant }) => [dot(point, coefficients) + constant, dot(step, coefficients)]),
      );
    if (limits.some(([b = 0n, a]) => a === 0n && b < 0n)) return true;
    const first = limits.flatMap(([b = 0n, a = 0n]) => (a > 0n ? ceilDiv(-b, a) : [])).reduce(max);
    const last = limits.flatMap(([b = 0n, a = 0n]) => (a < 0n ? floorDiv(-b, a) : [])).reduce(min);
    if (isLast) return first > last || take(addMultiple(point, first, step), step, last - first + 1n);
    for (let t = first; t <= last; t++) if (!descend(level + 1, addMultiple(point, t, step), edges)) return false;
    return true;
  };
  if (!spans.some(isEmptySpan))
    descend(0, lattice.offset, {
      low: spans.map(({ low }) => BigInt(low)),
      high: spans.map(({ high }) => BigInt(high)),
    });
}

/** The same points in no order, through the ball around the spans, as Fincke and Pohst do. It suits large coefficients. */
export function walkBall(
  { lattice, rows }: LinearSystem,
  spans: readonly Span[],
  budget: Budget,
  take: (point: Vector) => boolean,
): void {
  const centre = spans.map(({ low, high }) => (BigInt(low) + BigInt(high)) / 2n);
  const { offset, basis, rows: gram } = reduceLattice({ ...lattice, offset: addMultiple(lattice.offset, -1n, centre) });
  const descend = (j: number, shifted: Vector, row: Vector, room: bigint): boolean => {
    budget.spend(200 * spans.length);
    if (j < 0) {
      const point = addMultiple(shifted, 1n, centre);
      const fits = point.every(
        (value, i) => value >= assertDefined(spans[i]).low && value <= assertDefined(spans[i]).high,
      );
      return (
        !fits || rows.some(({ coefficients, constant }) => dot(point, coefficients) + constant < 0n) || take(point)
      );
    }
    const [d, scale, along] = [
      determinantAt(gram, j),
      determinantAt(gram, j) * determinantAt(gram, j - 1),
      assertDefined(row[j]),
    ];
    const nearest = -roundDiv(along, d);
    for (const direction of [1n, -1n]) {
      for (let t = direction > 0n ? nearest : nearest - 1n; (along + t * d) ** 2n / scale <= room; t += direction) {
        const next = [
          addMultiple(shifted, t, assertDefined(basis[j])),
          addMultiple(row, t, assertDefined(gram[j])),
        ] as const;
        if (!descend(j - 1, ...next, room - (along + t * d) ** 2n / scale)) return false;
      }
    }
    return true;
  };
  const row = gramRow(offset, basis, gram);
  const radiusSquared = spans.reduce((sum, { low, high }) => sum + ((BigInt(high) - BigInt(low) + 1n) / 2n) ** 2n, 0n);
  descend(
    basis.length - 1,
    offset,
    row,
    radiusSquared - assertDefined(row.at(-1)) / determinantAt(gram, basis.length - 1),
  );
}
