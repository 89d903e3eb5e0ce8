import { describe, expect, it } from 'vitest';
import { ask, askCsv, askText, failureOf } from '../support/ask.js';
import { range } from '../support/oracles.js';

const REACH = String(10n ** 500n);
const valuesOf = ({ solutions }, letter) => [...new Set(solutions.map((each) => each[letter]))];

describe('/solve on a curve', () => {
  it('finds a point that no search reaches, and says how far it is sure', async () => {
    const result = await ask('/solve y^2 = x^3 + x + 400');
    expect([valuesOf(result, 'x'), result.complete, result.searched, result.finite]).toEqual([
      ['0', '4096003200'],
      false,
      REACH,
      true,
    ]);
  });

  it('does not call the solutions finite where another unknown is free', async () => {
    expect((await ask('/solve y^2 = x^3 - x + 1, z > x')).finite).toBe(false);
    expect((await ask('/solve y^2 = x^3 - x + 1, x > 100, z > x')).finite).toBeNull();
    expect((await ask('/solve (y+z)^2 = x^3+x+7, x > 1')).finite).not.toBe(true);
  });

  it('searches past the limit on the coefficients', async () => {
    const result = await ask('/solve y^2 = x^3 + 1000000007x + 9');
    expect([valuesOf(result, 'x'), result.complete, BigInt(result.searched) < 10n ** 20n]).toEqual([
      ['0'],
      false,
      true,
    ]);
  });

  it('reads binomial coefficients as polynomials', async () => {
    const result = await ask('/solve C(n,2) = C(m,3), n > 1, m > 2');
    expect([valuesOf(result, 'm'), result.searched]).toEqual([['3', '5', '10', '22', '36'], REACH]);
  });

  it('takes several squares at once', async () => {
    const result = await ask('/solve x+1 is a square, 3x+1 is a square, 8x+1 is a square');
    expect([valuesOf(result, 'x'), result.searched]).toEqual([['0', '120'], REACH]);
  });

  it('settles fourth powers by descent, and cites nothing', async () => {
    expect(await ask('/solve x^4+y^4 = z^2 over:positive')).toMatchObject({
      solutions: [],
      complete: true,
      theorems: [],
    });
  });

  it('walks a cubic until the conditions hold, and writes the answer out', async () => {
    const line = '/solve a/(b+c)+b/(a+c)+c/(a+b) = 4, 0<a<b<c';
    const { solutions, searched, finite } = await ask(line);
    const [a, b, c] = Object.values(solutions[0]).map(BigInt);
    expect(a * (a + b) * (a + c) + b * (a + b) * (b + c) + c * (a + c) * (b + c)).toBe(
      4n * (a + b) * (a + c) * (b + c),
    );
    expect([String(c).length, BigInt(searched) > c, finite]).toEqual([81, true, false]);
    expect(await askText(line)).toContain(`c = ${c}`);
  });

  it('sieves a defined recurrence', async () => {
    const result = await ask('/solve a(n) is a square where a(n)=2a(n-1)+a(n-2), a(0)=0, a(1)=1');
    expect([valuesOf(result, 'n'), result.searched, result.finite]).toEqual([['0', '1', '7'], REACH, null]);
  });
});

describe('/make-square with a rank', () => {
  it.each([
    ['1+x^3', ['-1', '0', '2']],
    ['x^4+1', ['0']],
    ['1+x^3 known:2', ['-1', '0', '2']],
    ['8x^3+1', ['-1/2', '0', '1']],
    ['2x^4-34', []],
    ['3x^4+2', []],
  ])('lists every value of %s', async (formula, values) => {
    const { points, ending, certainty } = await ask(`/make-square ${formula}`);
    expect([points.map(({ x }) => x).sort(), ending, certainty]).toEqual([values, 'complete', 'proved']);
  });

  it('is complete only where the count holds every value', async () => {
    expect([
      (await ask('/make-square 1+x^3 count:2')).ending,
      (await ask('/make-square 1+x^3 count:3')).ending,
    ]).toEqual(['count', 'complete']);
  });

  it('keeps a bound on the whole values beside their proof', async () => {
    expect(await ask('/make-square 1+x^3')).toMatchObject({ integersComplete: true, integersSearched: REACH });
  });

  it('gives generators, and goes on from them where the rules stall', async () => {
    const { rank, torsion, generators, generatorsProved, points } = await ask('/make-square x^3-53^2x');
    expect([rank, torsion, generatorsProved, points.length]).toEqual(['1', ['2', '2'], true, 6]);
    expect(points.map(({ x }) => x)).toContain(generators[0].value);
  });

  it('gives both bounds where they differ', async () => {
    const line = '/make-square x^3+7823';
    expect(await ask(line)).toMatchObject({ rank: null, rankBounds: { lower: '0', upper: '1' }, ending: 'stalled' });
    expect(await askText(line)).toContain('at least 0 and at most 1');
  });

  it('keeps a settled rank where its generators are too costly to prove', async () => {
    expect((await ask('/make-square x^3-(100000000034^2+1)x')).rank).toBe('1');
  });

  it('has no rank where the curve is not elliptic', async () => {
    expect(await ask('/make-square 1-x-x^2+x^3')).toMatchObject({ rank: null, generators: null });
  });
});

describe('/polygonal with three shapes', () => {
  const SHAPES = [...range(3, 11).map((sides) => [sides, false]), ...[3, 4, 6, 8, 9].map((sides) => [sides, true])];
  const numbersOf = ([sides, centered]) =>
    range(1, 40_000)
      .map((i) => (centered ? (sides * i * (i - 1)) / 2 + 1 : ((sides - 2) * i * i - (sides - 4) * i) / 2))
      .filter((value) => value < 10 ** 8);
  const nameOf = ([sides, centered]) => `${centered ? 'centered ' : ''}${sides}`;

  it('agrees with plain search, whatever the shapes have in common', async () => {
    const sets = SHAPES.map((shape) => new Set(numbersOf(shape)));
    const triples = range(0, 69).map((k) => [
      k % 14,
      (3 * k + Math.floor(k / 14)) % 14,
      (5 * k + 3 * Math.floor(k / 7)) % 14,
    ]);
    const kinds = new Set();
    for (const triple of [...triples, [0, 3, 13], [3, 13, 2], [1, 12, 0], [1, 7, 2]]) {
      const [first, second, third] = triple.map((i) => nameOf(SHAPES[i]));
      const { terms, finite, complete } = await ask(`/polygonal ${first} second:${second} third:${third} count:8`);
      const common = [...sets[triple[0]]].filter((value) => triple.every((i) => sets[i].has(value)));
      expect(
        terms.map(({ value }) => Number(value)).filter((value) => value < 10 ** 8),
        String(triple),
      ).toEqual(common.slice(0, 8));
      kinds.add(`${finite} ${complete}`);
    }
    expect([...kinds].sort()).toEqual(['false true', 'true false', 'true true']);
  });

  it('starts from a later term, with three indices', async () => {
    expect(await askCsv('/polygonal 3 second:5 third:6 from:2 count:1')).toMatch(
      /^value,first,second,third\r?\n40755,285,165,143/,
    );
  });

  it('refuses a third shape that is none', async () => {
    expect((await failureOf('/polygonal 3 second:4 third:2')).message).toContain('at least 3 sides');
  });
});
