import { describe, expect, it } from 'vitest';
import { formRoots, solveUnitEquation } from '../../../src/solver/curves/thue.js';
import { curveWith } from '../../../src/solver/elliptic/curve.js';
import { integerPoints } from '../../../src/solver/elliptic/integer-points.js';
import { isHilbertSymbolNegative, isSquareAt, localPoint } from '../../../src/solver/elliptic/local.js';
import { formOnBasis, hessianOf, quarticInvariants } from '../../../src/solver/elliptic/quartic.js';
import { reducedQuartics } from '../../../src/solver/elliptic/reduced-quartics.js';
import { squaresInRows } from '../../../src/solver/elliptic/square-sieve.js';
import { wholeModel } from '../../../src/solver/elliptic/whole-model.js';
import { cubicOf, curveOf, isBigSquare, seededCurves, seededLists, valueOfForm } from '../../support/curves.js';
import { gcd, range, seeded } from '../../support/oracles.js';

const bigRange = (first, last) => range(first, last).map(BigInt);
const coprimePairs = (size) =>
  range(-size, size).flatMap((x) =>
    range(-size, size).flatMap((y) => (gcd(x, y) === 1 ? [{ x: BigInt(x), y: BigInt(y) }] : [])),
  );

describe('the sieve for squares', () => {
  it('finds what trying each pair finds, for odd and even degree and either sign of y', () => {
    for (const list of seededLists(1, 12, [9, 9, 9, 9, 9])) {
      for (const form of [list, list.slice(0, 4)]) {
        const rows = [-15, -2, 0, 1, 3, 105].map((y) => ({ y, low: -2500 + y, high: 2203 }));
        const expected = rows.flatMap(({ y, low, high }) =>
          bigRange(low, high).flatMap((x) =>
            isBigSquare(valueOfForm(form, x, BigInt(y))) ? [{ x, y: BigInt(y) }] : [],
          ),
        );
        expect(squaresInRows(form, rows, '')).toEqual(expected);
      }
    }
  });

  it('goes on where the survivors fill its array', () => {
    expect(squaresInRows([1n, 0n, 0n, 0n, 1n], [{ y: 0, low: 1, high: 20_000 }], '')).toHaveLength(20_000);
  });
});

describe('the reduced quartics', () => {
  const pairs = coprimePairs(12);
  /** The values of a form and its Hessian at a pair. With the invariants, they fix the form in which that pair comes first. */
  const marksOf = (form) => pairs.map(({ x, y }) => `${valueOfForm(form, x, y)} ${valueOfForm(hessianOf(form), x, y)}`);

  it('hold a form of the class of every seeded quartic that is a square modulo 4', () => {
    const signatures = new Set();
    const completed = ([e, d, c, b, a, l, m, n]) => [
      4n * e + n * n,
      4n * d + 2n * m * n,
      4n * c + m * m + 2n * l * n,
      4n * b + 2n * l * m,
      4n * a + l * l,
    ];
    for (const form of seededLists(2, 250, [3, 3, 3, 3, 3, 1, 1, 1], completed).map(completed)) {
      if (!localPoint(form, 'real')) continue;
      const { i, j } = quarticInvariants(form);
      const own = new Set(marksOf(form));
      const listed = reducedQuartics(curveWith(i, j / 2n));
      expect(
        listed.some((each) => marksOf(each).filter((mark) => own.has(mark)).length > 20),
        String(form),
      ).toBe(true);
      signatures.add(
        4n * i ** 3n < j * j
          ? 'two real roots'
          : form[4] > 0n && pairs.every(({ x, y }) => valueOfForm(form, x, y) > 0n)
            ? 'none'
            : 'four',
      );
    }
    expect(signatures.size).toBe(3);
  });

  it('are refused past the limit', () => {
    expect(() => reducedQuartics(curveOf(0, 0, 0, 10 ** 9, 1))).toThrow('too many quartic forms');
  });

  it('keep their invariants under a change of basis', () => {
    const form = [3n, -1n, 4n, 1n, -5n];
    const moved = formOnBasis(form, { x: 7n, y: 2n }, { x: 3n, y: 1n });
    expect([quarticInvariants(moved), valueOfForm(moved, 2n, -1n)]).toEqual([
      quarticInvariants(form),
      valueOfForm(form, 11n, 3n),
    ]);
  });
});

describe('a form that equals 1', () => {
  it.each([
    ['a linear factor', [1n, 0n, -2n, 1n, 0n]],
    ['two quadratic factors', [1n, 0n, -3n, 0n, 1n]],
    ['no factor', [-1n, 0n, 0n, 0n, 2n]],
  ])('is solved with %s', (_, form) => {
    const expected = coprimePairs(30).filter(({ x, y }) => valueOfForm(form, x, y) === 1n);
    const text = (pairs) => [...new Set(pairs.map(({ x, y }) => `${x},${y}`))].sort();
    expect(text(solveUnitEquation(form, 10n ** 20n).pairs)).toEqual(text(expected));
  });

  it('has its rational roots found, the one at infinity too', () => {
    expect(formRoots([-3n, 2n, -3n, 2n, 0n])).toEqual([
      { x: 1n, y: 0n },
      { x: 3n, y: 2n },
    ]);
  });
});

describe('local points', () => {
  it('exist exactly where a search modulo a high power finds one', () => {
    const random = seeded(3);
    const verdicts = new Set();
    for (const list of seededLists(3, 60, [6, 6, 6, 6, 6])) {
      for (const [p, depth] of [
        [2n, 1024],
        [3n, 729],
        [5n, 625],
        [101n, 101],
      ]) {
        const form = list.map((c) => c * (random(0, 2) > 0 && p < 100n ? p : 1n));
        if (4n * quarticInvariants(form).i ** 3n === quarticInvariants(form).j ** 2n) continue;
        const searched = bigRange(0, depth).some(
          (t) => isSquareAt(valueOfForm(form, t), p) || isSquareAt(valueOfForm(form, 1n, p * t), p),
        );
        const point = localPoint(form, p);
        expect(point !== undefined && isSquareAt(valueOfForm(form, point.x, point.y), p), `${form} at ${p}`).toBe(
          searched,
        );
        verdicts.add(searched);
      }
    }
    expect(verdicts.size).toBe(2);
  });

  it('are ruled out at a large prime without trying each residue', () => {
    // 3 is no square modulo this prime, and the form is 3(x² + y²)² there, whose roots are no residues either.
    const p = 2n ** 61n - 1n;
    expect(localPoint([3n + p, 0n, 6n, 0n, 3n], p)).toBeUndefined();
  });

  it('are found in a narrow real window', () => {
    const form = [1n - 10n ** 12n, 6n * 10n ** 12n, -9n * 10n ** 12n, 0n, -1n];
    const { x, y } = localPoint(form, 'real');
    expect(valueOfForm(form, x, y) > 0n).toBe(true);
  });

  it("have Hilbert symbols that obey the product formula, and agree with Legendre's small cases", () => {
    for (const [a, b] of seededLists(4, 200, [60, 60], () => [1n, 0n, 0n, 0n, 1n]).filter(([a, b]) => a * b !== 0n)) {
      const places = ['real', 2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n, 53n, 59n];
      const negative = places.filter((place) => isHilbertSymbolNegative(a, b, place));
      const isSoluble = coprimePairs(20).some(({ x, y }) => isBigSquare(a * x * x + b * y * y));
      expect([negative.length % 2, negative.length === 0]).toEqual([0, isSoluble]);
    }
  });
});

describe('integer points', () => {
  const wholeValues = (f) => {
    const { curve, abscissa, divisor } = wholeModel(f);
    const found = new Set(integerPoints(curve, 10n ** 60n).values);
    return (t) => found.has(valueOfForm(abscissa, t) / divisor);
  };

  it('include all that a search finds, on seeded curves in long form', () => {
    let total = 0;
    for (const list of seededCurves(5, 60, 60)) {
      const f = cubicOf(...list);
      const searched = bigRange(-20, 3000).filter((t) => isBigSquare(valueOfForm(f, t)));
      expect(bigRange(-20, 3000).filter(wholeValues(f)), String(list)).toEqual(searched);
      total += searched.length;
    }
    expect(total).toBeGreaterThan(60);
  });

  it('include a planted large point', () => {
    // The tangent at (0, k) on y² = x³ + x + k² gives a third multiple with x = 64k⁶ + 8k².
    for (const k of [7n, 31n, 150n])
      expect(integerPoints(curveOf(0, 0, 0, 1, k * k), 10n ** 60n).values).toContain(64n * k ** 6n + 8n * k * k);
  });

  it('serve cubics with a leading coefficient, and symmetric quartics', () => {
    const quartic = ([e, c, a, p]) => formOnBasis([e, 0n, c, 0n, a], { x: 2n, y: 0n }, { x: p, y: 1n });
    const all = [
      ...seededLists(6, 30, [9, 9, 9, 9], (list) => [...list, 0n]).filter((f) => f[3] !== 0n),
      ...seededLists(7, 30, [9, 3, 2, 1], quartic).map(quartic),
    ];
    for (const f of all) {
      const searched = bigRange(-300, 300).filter((t) => isBigSquare(valueOfForm(f, t)));
      expect(searched.filter(wholeValues(f)), String(f)).toEqual(searched);
    }
  });
});
