import { assertDefined } from '../../src/errors.js';
import { approximateText } from '../../src/render/decimals.js';
import { extentOf, nearMarks, PLOTTABLE, traceBranches } from '../../src/render/pictures/curves.js';
import type { Extent, PlotPicture, Point } from '../../src/render/pictures/picture.js';
import { Rational } from '../../src/solver/integers/rational.js';
import type { SquarePoint } from '../../src/solver/squares/make-square.js';
import type { Coefficients } from '../../src/solver/squares/rules.js';
import { shiftedTo } from '../../src/solver/squares/rules.js';

const MOST_GUIDES = 3;
/** Chords are sought among so many of the simplest points. */
const MOST_JOINED = 8;

const real = (value: Rational): number => Number(approximateText(value));
const heightAt = (f: readonly number[], x: number): number => f.reduceRight((value, c) => value * x + c, 0);

/** A line or a parabola through known points of the curve, which meets it again at `x`. */
interface Guide {
  readonly origin: Rational;
  /** In powers of the distance from the origin. */
  readonly root: Coefficients;
  readonly through: readonly Rational[];
}

/** The tangents and chords of a cubic whose third point is known too. */
function linesOf(f: Coefficients, points: readonly SquarePoint[]): Guide[] {
  const [, , square = Rational.ZERO, cube = Rational.ONE] = f;
  const simplest = points.slice(0, MOST_JOINED);
  const lines = simplest.flatMap(({ x, y }, i) => {
    const tangent = y.sign === 0 ? [] : [{ other: x, slope: assertDefined(shiftedTo(f, x)[1]).over(y.times(2n)) }];
    const chords = simplest
      .slice(0, i)
      .flatMap((other) =>
        [other.y, other.y.negated()].map((end) => ({ other: other.x, slope: end.minus(y).over(other.x.minus(x)) })),
      );
    return [...tangent, ...chords].map(({ other, slope }) => ({
      origin: x,
      root: [y, slope],
      through: [x, other, slope.squared().minus(square).over(cube).minus(x).minus(other)],
    }));
  });
  // A line and its mirror image show the same, and the axis is drawn already.
  const byPoints = new Map(lines.toReversed().map((line) => [line.through.map(String).sort().join(), line]));
  return [...byPoints.values()]
    .reverse()
    .filter(({ root, through }) => root.some(({ sign }) => sign !== 0) && new Set(through.map(String)).size > 1);
}

/** The roots that Euler's rules set a quartic equal to the square of. */
const parabolasOf = (points: readonly SquarePoint[]): Guide[] =>
  points.flatMap(({ x, derivation }) => (derivation ? [{ ...derivation, through: [derivation.origin, x] }] : []));

function traced({ origin, root }: Guide, across: Extent, up: Extent): Point[][] {
  const [start, coefficients] = [real(origin), root.map(real)];
  return traceBranches((x) => [heightAt(coefficients, x - start), Number.NaN], across, up);
}

export function curvePicture(
  f: Coefficients,
  points: readonly SquarePoint[],
  title: string,
  axes: [string, string],
): PlotPicture | undefined {
  const coefficients = f.map(real);
  if (coefficients.some((c) => Math.abs(c) > PLOTTABLE)) return undefined;
  const label = ({ x }: SquarePoint): string => (x.height < 100_000n ? `${axes[0]} = ${x}`.replace('-', '−') : '');
  const upper = nearMarks(
    points.slice(0, 40).map((point) => ({ at: [real(point.x), real(point.y)], label: label(point) })),
  );
  const marks = [...upper, ...upper.flatMap(({ at: [x, y] }) => (y > 0 ? [{ at: [x, -y] as const, label: '' }] : []))];
  const across = extentOf(marks.length > 0 ? marks.map(({ at }) => at[0]) : [0], 7);
  const up = extentOf([-2, 2, ...marks.map(({ at }) => at[1])], 6);
  const height = (x: number): number => Math.sqrt(heightAt(coefficients, x));
  const curves = traceBranches((x) => [height(x), -height(x)], across, up);
  const isMarked = (x: Rational): boolean => upper.some(({ at }) => at[0] === real(x));
  const isCubic = f.findLastIndex(({ sign }) => sign !== 0) === 3;
  const guides = (isCubic ? linesOf(f, points) : parabolasOf(points))
    .filter(({ through }) => through.every(isMarked))
    .slice(0, MOST_GUIDES);
  const joined =
    guides.length === 0
      ? ''
      : `, and ${isCubic ? 'chords and tangents' : "the parabolas of Euler's rules"} through them`;
  return curves.length > 0
    ? {
        kind: 'plot',
        alt: `The curve ${title}, with ${marks.length} of its rational points marked${joined}`,
        title: title.length > 60 ? 'Rational points' : title,
        axes,
        view: [across, up],
        curves,
        guides: guides.flatMap((guide) => traced(guide, across, up)),
        dots: [],
        marks,
      }
    : undefined;
}
