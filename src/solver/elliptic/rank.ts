// Bounds on the rank. A descent gives the upper one, and points that are independent modulo doubles give the lower.

import { limitError, verify, withinLimits } from '../../errors.js';
import type { BinaryForm } from '../curves/thue.js';
import { compare } from '../integers/arithmetic.js';
import type { Pair } from '../integers/quadratic.js';
import { ONE } from '../integers/quadratic.js';
import { Rational } from '../integers/rational.js';
import { INFINITY } from '../integers/spans.js';
import { BinarySpan } from './binary-span.js';
import { pointCharacters } from './characters.js';
import { chartAt } from './chart.js';
import type { CurvePoint, EllipticCurve, FinitePoint } from './curve.js';
import { perCurve } from './curve.js';
import type { Isogeny } from './isogeny.js';
import { descendByIsogeny, pointFromSide } from './isogeny.js';
import { pairingKernel } from './pairing.js';
import { coveringOf, pointUnder } from './quartic.js';
import { listingCost } from './reduced-quartics.js';
import type { SelmerGroup } from './selmer.js';
import { selmerGroup } from './selmer.js';
import { coprimeSquares, costOfRows, pointsInRows, rowsUpTo } from './square-sieve.js';
import type { Torsion } from './torsion.js';
import { halfPeriods, torsionOf } from './torsion.js';

/** The descent that gave the upper bound. `paired` is the rank of the Cassels-Tate pairing, where that was needed. */
export type Descent =
  | { readonly kind: 'isogeny'; readonly isogeny: Isogeny }
  | { readonly kind: 'quartics'; readonly selmer: SelmerGroup; readonly paired: number };

export interface RankBounds {
  readonly curve: EllipticCurve;
  readonly torsion: Torsion;
  /** Independent points of infinite order. Their number is the lower bound. */
  readonly points: readonly FinitePoint[];
  /** Undefined, with the descent, where the curve is too large for one. */
  readonly upper: number | undefined;
  readonly descent: Descent | undefined;
}

export const isSettled = ({ points, upper }: RankBounds): boolean => points.length === upper;

/** A quartic whose rational points give points of the curve. Those of one `span` are searched until it holds their `bits`. */
interface Cover {
  readonly form: BinaryForm;
  readonly bits: bigint;
  readonly span: BinarySpan;
  pointFrom(pair: Pair): CurvePoint;
}

/** The heights to which quartics are searched in turn, before the pairing and after it. */
const HEIGHTS = { quick: [10, 120], deep: [700, 3000, 10_000, 30_000] };
const MOST_PAIRS_SEARCHED = 2e9;
const FORMS_OF_A_CLASS = 3;
/** Whole x up to here are tried on the curve itself, where no descent gives quartics. */
const PLAIN_SEARCH = 1_000_000;

/** The points found so far. */
class Independent {
  readonly points: FinitePoint[] = [];
  readonly vectors: bigint[];
  readonly span: BinarySpan;

  constructor(
    private readonly curve: EllipticCurve,
    torsion: Torsion,
  ) {
    this.vectors = torsion.generators.map((point) => pointCharacters(curve, point));
    this.span = new BinarySpan(this.vectors);
    // Otherwise a point of finite order could be counted as independent.
    if (this.span.dimension !== torsion.structure.filter((order) => order % 2 === 0).length)
      throw limitError('The points of order 2 of that curve could not be told apart.');
  }

  add(found: readonly CurvePoint[]): void {
    const finite = found.flatMap((point) => (point === 'infinity' ? [] : [point]));
    for (const point of finite.sort((a, b) => compare(a.x.height, b.x.height))) {
      const vector = pointCharacters(this.curve, point);
      if (!this.span.add(vector)) continue;
      this.points.push(point);
      this.vectors.push(vector);
    }
  }

  /** Searches until there are `enough` points. */
  search(covers: readonly Cover[], heights: readonly number[], enough: number): void {
    let searched = 0;
    for (const height of heights) {
      for (const { form, bits, span, pointFrom } of covers) {
        if (this.points.length >= enough) return;
        if (span.has(bits)) continue;
        const rows = rowsUpTo(form, height);
        searched += costOfRows(rows);
        if (searched > MOST_PAIRS_SEARCHED) return;
        const pairs = coprimeSquares(form, rows);
        this.add(pairs.slice(0, 4).map(pointFrom));
        if (pairs.length > 0) span.add(bits);
      }
    }
  }
}

/** The descents by each point of order 2, the tightest first. */
const isogeniesOf = perCurve((curve) =>
  halfPeriods(curve)
    .flatMap((point) => withinLimits(() => descendByIsogeny(curve, point)) ?? [])
    .sort((a, b) => a.upper - b.upper),
);

function isogenyCovers(curve: EllipticCurve, isogeny: Isogeny): Cover[] {
  return isogeny.sides.flatMap((side) => {
    const span = new BinarySpan();
    return side.classes
      .filter(({ failsAt }) => failsAt === undefined)
      .map(({ form, bits, divisor }) => ({
        form,
        bits,
        span,
        pointFrom: ({ x, y }: Pair) => pointFromSide(curve, isogeny, side, { x: divisor * x * x, y: y * y }),
      }));
  });
}

const selmerCovers = (curve: EllipticCurve, { classes }: SelmerGroup, span: BinarySpan): Cover[] =>
  [...classes].flatMap(([bits, forms]) =>
    forms.slice(0, FORMS_OF_A_CLASS).map((form) => ({
      form,
      bits,
      span,
      pointFrom: (pair: Pair) => pointUnder({ form, curve, scale: Rational.ONE }, pair),
    })),
  );

/** The quartics of the partner curve, on which a generator may be half as high. */
function partnerCovers(curve: EllipticCurve, isogeny: Isogeny): Cover[] {
  const [, side] = isogeny.sides;
  const covering = coveringOf([0n, side.b, side.a, 1n, 0n]);
  const partner = covering.curve;
  if (listingCost(partner) > MOST_PAIRS_SEARCHED) return [];
  const { ratioOf } = chartAt(covering, ONE);
  const span = new BinarySpan(torsionOf(partner).generators.map((point) => pointCharacters(partner, point)));
  return selmerCovers(partner, selmerGroup(partner), span).map((cover) => ({
    ...cover,
    pointFrom: (pair) => pointFromSide(curve, isogeny, side, ratioOf(cover.pointFrom(pair))),
  }));
}

/** The best upper bound, with the points that a quick search finds, and the quartics that may hold more. */
function descend(
  curve: EllipticCurve,
  torsion: Torsion,
  found: Independent,
): Pick<RankBounds, 'upper' | 'descent'> & { covers: Cover[] } {
  const [isogeny] = isogeniesOf(curve);
  const covers = isogeny ? isogenyCovers(curve, isogeny) : [];
  const first = { upper: isogeny?.upper, descent: isogeny && ({ kind: 'isogeny', isogeny } as const), covers };
  found.search(covers, HEIGHTS.quick, first.upper ?? 0);
  const selmer = found.points.length === first.upper ? undefined : withinLimits(() => selmerGroup(curve));
  if (!selmer) return first;

  const bound = selmer.dimension - torsion.structure.filter((order) => order % 2 === 0).length;
  const quartics = selmerCovers(curve, selmer, found.span);
  found.search(quartics, HEIGHTS.quick, bound);
  verify(
    found.vectors.every((vector) => selmer.classes.has(vector)),
    'each point has its quartic',
  );
  // The pairing is alternating, so its rank is even.
  const kernel = bound - found.points.length > 1 ? pairingKernel(curve, found.vectors) : undefined;
  const paired = kernel ? selmer.dimension - kernel.dimension : 0;
  const open = [...covers, ...quartics.filter(({ bits }) => kernel?.has(bits) ?? true)];
  if (first.upper !== undefined && first.upper <= bound - paired) return { ...first, covers: open };
  return { upper: bound - paired, descent: { kind: 'quartics', selmer, paired }, covers: open };
}

function boundsAfter(heights: readonly number[]): (curve: EllipticCurve) => RankBounds {
  return perCurve((curve) => {
    const torsion = torsionOf(curve);
    const found = new Independent(curve, torsion);
    const { upper, descent, covers } = descend(curve, torsion, found);
    if (upper === undefined) found.add(pointsInRows(curve, [{ y: 1, low: -PLAIN_SEARCH, high: PLAIN_SEARCH }]));
    else found.search(covers, heights, upper);
    if (heights.length > 0 && found.points.length < (upper ?? 0)) {
      const others = isogeniesOf(curve).flatMap((isogeny) => withinLimits(() => partnerCovers(curve, isogeny)) ?? []);
      found.search(others, [...HEIGHTS.quick, ...heights], upper ?? 0);
    }
    verify(found.points.length <= (upper ?? INFINITY), 'the bounds on the rank agree');
    return { curve, torsion, points: found.points, upper, descent };
  });
}

/** The upper bound, with only the points that are quickly found. */
export const upperRankBound = boundsAfter([]);
export const rankBounds = boundsAfter(HEIGHTS.deep);
