import { describe, expect, it } from 'vitest';
import { makeSquare, Rational } from '../../src/library/index.js';
import { solveTernary } from '../../src/solver/squares/legendre.js';
import { ask, askText, failureOf } from '../support/ask.js';
import { isSquare, range, seeded } from '../support/oracles.js';

const valueAt = (f, x) => f.reduceRight((value, c) => value.times(x).plus(c), Rational.ZERO);

describe('/make-square', () => {
  it.each([
    ['1+2x-xx+x^3 known:0', '2', '§115'],
    ['4+6x-5xx+3x^3 known:0', '29/12', '§115'],
    ['1-4x+6xx-5x^3 known:0', '-1', '§116'],
    ['3+x^3 known:1', '-23/16', '§115'],
    ['3+x^3 known:1', '1873/1521', '§116'],
    ['1+3x^3 known:1', '-629/1323', '§116'],
    ['1+3x^3 known:2', '8/25', '§115'],
    ['2x^4-1 known:1', '13', '§130'],
    ['2x^4-1 known:13', '42422452969/9788425919', ''],
    ['1+8xx+x^4 known:2', '-58/2911', '§130'],
    ['1+8xx+x^4 known:2', '-15/28', '§134'],
    ['y^2 = 1+8xx+x^4 known:2', '-2', '§135'],
  ])("finds Euler's value for %s: %s", async (question, x, rule) => {
    const found = await ask(`/make-square ${question} count:10`);
    expect(found.points).toContainEqual(expect.objectContaining({ x, method: expect.stringContaining(rule) }));
  });

  it('gives distinct values that make squares, for any formula through a known point', () => {
    const random = seeded(112);
    const methods = new Set();
    for (let round = 0; round < 400; round++) {
      const higher = range(1, random(1, 4)).map(() => Rational.of(BigInt(random(-6, 6) || 1), BigInt(random(1, 2))));
      const f = [Rational.of(BigInt(random(0, 4) ** 2)), ...higher];
      const { points } = makeSquare(f, Rational.ZERO, 6);
      expect(new Set(points.map(({ x }) => `${x}`)).size).toBe(points.length);
      for (const { x, y, method } of points) {
        expect([y.sign >= 0, y.squared()]).toEqual([true, valueAt(f, x)]);
        methods.add(method);
      }
    }
    expect([...methods]).toEqual(
      expect.arrayContaining([115, 116, 130, 132, 134, 135].map((section) => `Algebra §${section}`)),
    );
  });

  it.each(['1-x^2+x^4', '2-3xx+2x^4 known:1'])(
    'proves that %s, on which the rules stall, has no further value',
    async (question) => {
      expect(await ask(`/make-square ${question}`)).toMatchObject({ ending: 'complete', rank: '0' });
    },
  );

  it('says that the rules stall where the rank is not settled, and claims no more', async () => {
    expect((await ask('/make-square x^3+877x')).ending).toBe('stalled');
    expect(await askText('/make-square x^3+877x')).toContain('does not show that no other value exists');
  });

  it('gives a family for a repeated factor and for low degrees', async () => {
    expect((await ask('/make-square 1-x-xx+x^3')).family).toEqual({ top: ['-1', '0', '1'], bottom: ['1'] });
    for (const formula of [
      '3x+5',
      '2x^2+7',
      '1009x^2+(10^9+7)^2-1009*77777^2',
      '(x^2+1)^2',
      '(x-1)^2(x^2+3) known:1',
    ]) {
      const { points, family } = await ask(`/make-square ${formula}`);
      expect([points.length, family === null], formula).toEqual([6, false]);
    }
    expect(await ask('/make-square 3x^2+2')).toMatchObject({ points: [], ending: 'complete' });
  });

  it('decides x² = ay² + bz² as a search does', () => {
    for (const a of range(-15, 15).filter(Boolean)) {
      for (const b of range(-15, 15).filter(Boolean)) {
        const found = solveTernary(BigInt(a), BigInt(b));
        const exists = range(0, 15).some((y) => range(0, 15).some((z) => y + z > 0 && isSquare(a * y * y + b * z * z)));
        expect(
          found?.some(Boolean) === true && found[0] ** 2n === BigInt(a) * found[1] ** 2n + BigInt(b) * found[2] ** 2n,
          `${a}, ${b}`,
        ).toBe(exists);
        expect(found !== undefined).toBe(exists);
      }
    }
  });

  it('refuses a `known` that gives no square', async () => {
    expect(await failureOf('/make-square 3+x^3 known:2')).toMatchObject({
      code: 'input',
      message: expect.stringContaining('11'),
    });
  });
});
