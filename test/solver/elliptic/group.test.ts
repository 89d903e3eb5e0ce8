import { describe, expect, it } from 'vitest';
import { angleOf, wholeRatios } from '../../../src/solver/elliptic/angles.js';
import { pointCharacters } from '../../../src/solver/elliptic/characters.js';
import { chartOf } from '../../../src/solver/elliptic/chart.js';
import { addPoints, combinedPoints, multiplePoint, pointAt } from '../../../src/solver/elliptic/curve.js';
import { completedSquares, formDeterminant } from '../../../src/solver/elliptic/ellipsoid.js';
import { generatorsFrom, pointGroup } from '../../../src/solver/elliptic/generators.js';
import { canonicalHeight, heightExcess, heightLoss, heightMatrix } from '../../../src/solver/elliptic/heights.js';
import { integerPoints } from '../../../src/solver/elliptic/integer-points.js';
import { descendByIsogeny } from '../../../src/solver/elliptic/isogeny.js';
import { pairsNontrivially } from '../../../src/solver/elliptic/pairing.js';
import { coveringOf, pointUnder } from '../../../src/solver/elliptic/quartic.js';
import { rankBounds } from '../../../src/solver/elliptic/rank.js';
import { selmerGroup } from '../../../src/solver/elliptic/selmer.js';
import { pointsInRows } from '../../../src/solver/elliptic/square-sieve.js';
import { halfPeriods, torsionOf } from '../../../src/solver/elliptic/torsion.js';
import { heightFor, ratiosUpTo } from '../../../src/solver/elliptic/walk.js';
import { lnOf } from '../../../src/solver/integers/arithmetic.js';
import { curveOf, isBigSquare, seededCurves, seededLists, valueOfForm } from '../../support/curves.js';
import { gcd, range } from '../../support/oracles.js';

const regulatorOf = (curve, points) => formDeterminant(completedSquares(heightMatrix(curve, points)));
const groups = () => seededCurves(11, 50, 40).map((list) => pointGroup(curveOf(...list)));
const withPoints = () => groups().filter(({ points }) => points.length > 0);

// The values in the tables are those of PARI/GP.
describe('torsion', () => {
  it.each([
    [[0, 0, 1, -1, 0], []],
    [[0, 0, 0, 0, 1], [6]],
    [[0, -1, 1, 0, 0], [5]],
    [[1, -1, 1, -3, 3], [7]],
    [[1, -1, 1, -14, 29], [9]],
    [[1, 0, 0, -45, 81], [10]],
    [[1, -1, 1, -122, 1721], [12]],
    [
      [0, 0, 0, -1, 0],
      [2, 2],
    ],
    [
      [1, 1, 1, -10, -10],
      [4, 2],
    ],
    [
      [1, 0, 1, -19, 26],
      [6, 2],
    ],
    [
      [1, 0, 0, -1070, 7812],
      [8, 2],
    ],
  ])('of %j is %j', (list, structure) => {
    const torsion = torsionOf(curveOf(...list));
    expect([torsion.structure, torsion.points.length + 1]).toEqual([structure, structure.reduce((a, b) => a * b, 1)]);
  });
});

describe('the rank', () => {
  it.each([
    [[0, 0, 1, -1, 0], 1, 0.0511114082],
    [[0, 1, 1, -2, 0], 2, 0.1524601779],
    [[0, 0, 1, -7, 6], 3, 0.4171435588],
    [[1, -1, 0, -79, 289], 4, 1.5043448883],
    [[0, 0, 1, -79, 342], 5, 14.7905275701],
    [[0, 0, 0, -1156, 0], 2, 7.0996751825],
  ])('of %j is %i, with its regulator', (list, rank, regulator) => {
    const { curve, points, upper, generates } = pointGroup(curveOf(...list));
    expect([points.length, upper, generates]).toEqual([rank, rank, true]);
    expect(regulatorOf(curve, points)).toBeCloseTo(regulator, 5);
  });

  it.each([
    [[0, -1, 1, -929, -10595], 2],
    [[0, 0, 0, 17, 0], 2],
    [[0, 0, 0, -289, 0], 2],
  ])('of %j is 0, which takes the pairing', (list, paired) => {
    expect(rankBounds(curveOf(...list))).toMatchObject({ upper: 0, descent: { paired } });
  });

  it('stays between two bounds where the generator is out of reach', () => {
    expect(pointGroup(curveOf(0, 0, 0, 0, 7823))).toMatchObject({ points: [], upper: 1, generates: false });
  });

  it("is settled by a point of the partner curve, for Zagier's triangle of area 157", () => {
    expect(rankBounds(curveOf(0, 0, 0, -(157 ** 2), 0))).toMatchObject({ points: { length: 1 }, upper: 1 });
  });

  it('has only a lower bound on a curve that is too large', () => {
    expect(rankBounds(curveOf(0, 0, 0, 10 ** 9 + 7, 9))).toMatchObject({ points: { length: 1 }, upper: undefined });
  });

  it('has a quartic for every point that a search finds, and such a point pairs trivially with all', () => {
    let pairs = 0;
    for (const { curve } of groups()) {
      const classes = [...selmerGroup(curve).classes.keys()];
      const found = pointsInRows(
        curve,
        range(1, 10).map((d) => ({ y: d * d, low: -2000, high: 2000 })),
      );
      for (const vector of new Set(found.map((point) => pointCharacters(curve, point)))) {
        expect(classes).toContain(vector);
        for (const other of classes) expect(pairsNontrivially(curve, vector, other)).toBe(false);
        pairs += classes.length;
      }
    }
    expect(pairs).toBeGreaterThan(100);
  });

  it('is bounded by an isogeny no more tightly than by the quartics', () => {
    for (const [a, b] of seededLists(12, 40, [30, 90], ([a, b]) => [0n, b, a, 1n, 0n])) {
      const curve = curveOf(0, a, 0, b, 0);
      const halves = halfPeriods(curve);
      const byQuartics = selmerGroup(curve).dimension - Math.log2(halves.length + 1);
      const { upper } = descendByIsogeny(curve, halves[0]);
      expect([upper >= byQuartics, (upper - byQuartics) % 2]).toEqual([true, 0]);
    }
  });
});

describe('heights', () => {
  it('are quadratic, and within their bounds of the height of x', () => {
    for (const { curve, points, torsion } of withPoints()) {
      const { scale, loss } = heightLoss(curve);
      for (const n of [1, 2, 3, 5]) {
        const point = addPoints(curve, multiplePoint(curve, points[0], n), torsion.points[0] ?? 'infinity');
        const height = canonicalHeight(curve, point);
        expect(height).toBeCloseTo(n * n * canonicalHeight(curve, points[0]), 5);
        expect(height).toBeLessThan(lnOf(point.x.height) + heightExcess(curve));
        expect(height).toBeGreaterThan(lnOf(point.x.p ** 2n + (BigInt(scale) * point.x.q) ** 2n) / 2 - loss);
      }
    }
  });
});

describe('generators', () => {
  it('are found again from points of odd index', () => {
    const bounds = rankBounds(curveOf(0, 1, 1, -2, 0));
    const { curve } = bounds;
    const points = [
      [3, 2],
      [4, -3],
    ].map((weights) => combinedPoints(curve, bounds.points, weights));
    const group = generatorsFrom({ ...bounds, points });
    expect(group.generates).toBe(true);
    expect(regulatorOf(curve, group.points)).toBeCloseTo(0.1524601779, 6);
  });

  it('are not claimed for a multiple whose quotient is too large to find', () => {
    const bounds = rankBounds(curveOf(0, 0, 0, -(53 ** 2), 0));
    const points = [multiplePoint(bounds.curve, bounds.points[0], 3)];
    expect([generatorsFrom(bounds).generates, generatorsFrom({ ...bounds, points }).generates]).toEqual([true, false]);
  });
});

describe('angles', () => {
  it('add as the points do', () => {
    for (const { curve, points } of withPoints()) {
      const [first, second = first] = points;
      const gap =
        angleOf(curve, combinedPoints(curve, [first, second], [5, -2])) -
        5 * angleOf(curve, first) +
        2 * angleOf(curve, second);
      expect(Math.abs(gap - Math.round(gap))).toBeLessThan(1e-12);
    }
  });

  it('lead to the same large points as the quartic forms', () => {
    for (const list of [
      [0, 0, 0, 1, 400],
      [1, 0, 1, -118, 584],
    ]) {
      const curve = curveOf(...list);
      const group = pointGroup(curve);
      const { values } = wholeRatios(chartOf(coveringOf([...curve.cubic, 0n]), group), group, 10n ** 40n);
      expect([values, values.at(-1) > 500_000_000n]).toEqual([integerPoints(curve, 10n ** 40n).values, true]);
    }
  });

  it("give Ljunggren's values of 2x⁴ − 1", () => {
    const form = [-1n, 0n, 0n, 0n, 2n];
    const covering = coveringOf(form);
    const group = pointGroup(covering.curve);
    expect(wholeRatios(chartOf(covering, group), group, 10n ** 500n).values).toEqual([-13n, -1n, 1n, 13n]);
  });
});

describe('the chart of a quartic', () => {
  const studied = () =>
    seededLists(13, 60, [6, 4, 4, 4, 4]).map((form) => {
      const covering = coveringOf(form);
      const group = pointGroup(covering.curve);
      return { form, group, chart: chartOf(covering, group) };
    });

  it('takes P to a ratio over 2P + centre', () => {
    for (const { group, chart } of studied().filter(({ chart }) => chart)) {
      const { curve, points, torsion } = group;
      for (const point of [...points, ...torsion.points, chart.centre, 'infinity']) {
        const expected = addPoints(curve, multiplePoint(curve, point, 2), chart.centre);
        expect(pointUnder(chart, chart.ratioOf(point))).toEqual(
          expected === 'infinity' ? expected : pointAt(curve, expected.x),
        );
      }
    }
  });

  it('gives every ratio up to a size that a search finds, and is missing only where there is none', () => {
    let total = 0;
    for (const { form, group, chart } of studied().filter(({ group }) => group.generates && group.points.length > 0)) {
      const searched = range(1, 60).flatMap((y) =>
        range(-60, 60).flatMap((x) =>
          gcd(x, y) === 1 && isBigSquare(valueOfForm(form, BigInt(x), BigInt(y))) ? [`${x}/${y}`] : [],
        ),
      );
      const walked = chart ? ratiosUpTo(chart, group, heightFor(chart, 60n)).map(({ x, y }) => `${x}/${y}`) : [];
      expect(walked, String(form)).toEqual(expect.arrayContaining(searched));
      total += searched.length;
    }
    expect(total).toBeGreaterThan(100);
  });
});
