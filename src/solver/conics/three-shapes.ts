// Numbers that are polygonal in three ways. Those of two shapes grow geometrically, so few of them are below a vast bound,
// and each is tried for the third shape.

import { assertDefined, verify } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { checkpoint, whileThereIsTime } from '../control.js';
import { CONVERGENT_REACH } from '../curves/thue.js';
import { coveringOf } from '../elliptic/quartic.js';
import type { RankBounds } from '../elliptic/rank.js';
import { fewSquares } from '../elliptic/rational-squares.js';
import { isSquare } from '../integers/roots.js';
import { sortedSet } from '../integers/spans.js';
import type { Univariate } from '../polynomials/univariate.js';
import { multiplyPolynomials } from '../polynomials/univariate.js';
import type { Figurate } from '../properties/figurate.js';
import { figurateCoefficients, figurateIndex, figurateNumber, requireShape } from '../properties/figurate.js';
import type { Range } from '../range.js';
import { requireRange } from '../range.js';
import { DEFAULT_COUNT } from './conic.js';
import type { PolygonalSeries } from './polygonal.js';
import { polygonalEquation, polygonalSeries } from './polygonal.js';

export type ThreeShapes = readonly [Figurate, Figurate, Figurate];

export interface TripleTerm {
  readonly value: bigint;
  readonly first: bigint;
  readonly second: bigint;
  readonly third: bigint;
}

/** Why the list is right. `pair` are the two shapes whose common numbers were tried. */
export type TripleReason = { readonly pair: readonly [Figurate, Figurate] } & (
  | /** Every number of the pair has the third shape too. */ { readonly kind: 'implied' }
  /** The third shape is one of the pair's in some classes of its index, so the terms recur for ever. */
  | { readonly kind: 'periodic'; readonly akin: Figurate }
  /** The pair has finitely many numbers in common. */
  | { readonly kind: 'finite pair'; readonly tried: number }
  | { readonly kind: 'rank 0'; readonly product: Univariate; readonly bounds: RankBounds }
  | { readonly kind: 'searched'; readonly tried: number; readonly upTo: bigint }
);

export interface TripleSeries {
  readonly terms: readonly TripleTerm[];
  /** How many are known; undefined where the series has no end. */
  readonly total: number | undefined;
  /** Whether some terms that were asked for are too long to write. */
  readonly abridged: boolean;
  readonly third: Figurate;
  readonly reason: TripleReason;
}

/** A number v has the shape only if this linear polynomial in v is a square. */
export function squareOfShape(shape: Figurate): Univariate {
  const { a, b, c } = figurateCoefficients(shape);
  return [b * b - 4n * a * c, 8n * a];
}

/** Whether the indices of two shapes are linear in each other, as those of the triangular and the hexagonal numbers are. */
const areAkin = (first: Figurate, second: Figurate): boolean => polygonalEquation(first, second).n === 0n;

/** For shapes that are akin, the common indices go up in equal steps from 1, so two of them decide. */
const implies = (first: Figurate, second: Figurate): boolean =>
  areAkin(first, second) && figurateIndex(second, figurateNumber(first, 2n)) !== undefined;

function termsAmong(shapes: ThreeShapes, values: readonly bigint[]): TripleTerm[] {
  return values.flatMap((value) => {
    checkpoint('Checking the terms');
    const [first, second, third] = shapes.map((shape) => figurateIndex(shape, value));
    return first && second && third ? [{ value, first, second, third }] : [];
  });
}

const valuesOf = ({ terms }: PolygonalSeries): bigint[] => terms.map(({ value }) => value);

/** Each way to set one shape apart from the other two. */
const splitsOf = ([a, b, c]: ThreeShapes): { pair: [Figurate, Figurate]; third: Figurate }[] => [
  { pair: [a, b], third: c },
  { pair: [a, c], third: b },
  { pair: [b, c], third: a },
];

/** The terms where one shape is akin to another, which is then in the pair. */
function recurringSeries(shapes: ThreeShapes, { count = DEFAULT_COUNT, from = 1n }: Range): TripleSeries | undefined {
  const splits = splitsOf(shapes);
  const implied = splits.find(({ pair, third }) => pair.some((shape) => implies(shape, third)));
  if (implied) {
    const series = polygonalSeries(...implied.pair, { count, from });
    const terms = termsAmong(shapes, valuesOf(series));
    verify(terms.length === series.terms.length, 'each term has the third shape');
    return {
      terms,
      total: series.total,
      abridged: series.abridged,
      third: implied.third,
      reason: { kind: 'implied', pair: implied.pair },
    };
  }
  const periodic = splits.find(({ pair, third }) => pair.some((shape) => areAkin(shape, third)));
  if (!periodic || polygonalSeries(...periodic.pair, { count: 1 }).total !== undefined) return undefined;
  const { pair, third } = periodic;
  const reason = { kind: 'periodic', pair, akin: assertDefined(pair.find((shape) => areAkin(shape, third))) } as const;
  const wanted = Number(from) - 1 + count;
  for (let tried = Math.min(2 * wanted, LIMITS.count); ; tried = Math.min(2 * tried, LIMITS.count)) {
    const series = polygonalSeries(...pair, { count: tried });
    const terms = termsAmong(shapes, valuesOf(series));
    if (terms.length >= wanted || series.abridged || tried === LIMITS.count)
      return {
        terms: terms.slice(Number(from) - 1, wanted),
        total: undefined,
        abridged: terms.length < wanted,
        third,
        reason,
      };
  }
}

/** The numbers of two shapes up to CONVERGENT_REACH, where they have no end. */
function valuesInReach(pair: readonly [Figurate, Figurate]): bigint[] {
  for (let count = 2; ; count *= 2) {
    const series = polygonalSeries(...pair, { count });
    // A term that is too long to write is far past the bound.
    if (series.abridged || valuesOf(series).some((value) => value > CONVERGENT_REACH))
      return valuesOf(series).filter((value) => value <= CONVERGENT_REACH);
  }
}

/** All the candidates that are known, where no two shapes are akin or two have only finitely many numbers in common. */
function candidatesOf(shapes: ThreeShapes): Pick<TripleSeries, 'third' | 'reason'> & { values: bigint[] } {
  const splits = splitsOf(shapes);
  const finite = splits.find(({ pair }) => !areAkin(...pair) && isSquare(polygonalEquation(...pair).d));
  if (finite) {
    const values = valuesOf(polygonalSeries(...finite.pair, { count: LIMITS.count }));
    return { values, third: finite.third, reason: { kind: 'finite pair', pair: finite.pair, tried: values.length } };
  }
  const { pair, third } = assertDefined(splits[0]);
  const product = shapes.map(squareOfShape).reduce(multiplyPolynomials);
  const few = whileThereIsTime(0.2, () => fewSquares(coveringOf([...product, 0n])));
  if (few?.kind === 'rank 0') {
    const values = sortedSet(few.ratios.flatMap(({ x, y }) => (y === 1n ? [x] : [])));
    return { values, third, reason: { kind: 'rank 0', pair, product, bounds: few.bounds } };
  }
  const values = valuesInReach(pair);
  return { values, third, reason: { kind: 'searched', pair, tried: values.length, upTo: CONVERGENT_REACH } };
}

/** The numbers of all three shapes, rising from 1. */
export function tripleSeries(shapes: ThreeShapes, range: Range = {}): TripleSeries {
  shapes.forEach(requireShape);
  requireRange(range);
  const recurring = recurringSeries(shapes, range);
  if (recurring) return recurring;
  const { count = DEFAULT_COUNT, from = 1n } = range;
  const { values, third, reason } = candidatesOf(shapes);
  const all = termsAmong(shapes, values);
  return {
    terms: all.slice(Number(from) - 1, Number(from) - 1 + count),
    total: all.length,
    abridged: false,
    third,
    reason,
  };
}
