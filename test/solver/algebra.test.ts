import { describe, expect, it } from 'vitest';
import { solveMordell } from '../../src/solver/curves/mordell.js';
import { sortedSet } from '../../src/solver/integers/spans.js';
import { countRepresentations } from '../../src/solver/lattices/denumerant.js';
import { discreteLog } from '../../src/solver/modular/discrete-log.js';
import { congruenceRoots } from '../../src/solver/modular/residues.js';
import { factorMultivariate } from '../../src/solver/polynomials/factoring.js';
import { Multivariate, productOfPolys } from '../../src/solver/polynomials/multivariate.js';
import { nonNegativeSpans, wholeRoots } from '../../src/solver/polynomials/roots.js';
import { multiplyPolynomials } from '../../src/solver/polynomials/univariate.js';
import { ask } from '../support/ask.js';
import { gcd, isSquare, range, seeded } from '../support/oracles.js';

const random = seeded(11);
const bigs = (count, size) => range(1, count).map(() => BigInt(random(-size, size)));
const members = ({ modulus, residues }, end) => range(0, end - 1).filter((x) => residues.includes(BigInt(x) % modulus));

describe('polynomials in one integer', () => {
  it('are non-negative and zero exactly where trying shows', () => {
    for (let run = 0; run < 300; run++) {
      const f = bigs(random(1, 4), 25).reduce(
        (all, root) => multiplyPolynomials(all, [root, BigInt(random(1, 2))]),
        [BigInt(random(0, 1) * 2 - 1)],
      );
      const g = f.with(0, f[0] + BigInt(random(-1, 1) * random(0, 500)));
      const [spans, values] = [nonNegativeSpans(g), range(-600, 600).map(BigInt)];
      const at = (x) => g.reduce((sum, c, i) => sum + c * x ** BigInt(i), 0n);
      expect(values.filter((x) => spans.some(({ low, high }) => low <= x && x <= high) !== at(x) >= 0n)).toEqual([]);
      expect(sortedSet(wholeRoots(g))).toEqual(values.filter((x) => at(x) === 0n));
    }
  });

  it('have the roots modulo m that trying shows, repeated ones too', () => {
    for (let run = 0; run < 200; run++) {
      const m = [128, 243, 250, 211, 613, 1009, 360][run % 7];
      const root = BigInt(random(0, 30));
      const f = multiplyPolynomials(
        [...bigs(random(0, 3), 12), 1n],
        run % 2 ? [root * root, -2n * root, 1n] : [root, 3n],
      );
      const tried = range(0, m - 1).filter(
        (x) => f.reduce((sum, c, i) => sum + c * BigInt(x) ** BigInt(i), 0n) % BigInt(m) === 0n,
      );
      expect(members(congruenceRoots(f, BigInt(m)), m)).toEqual(tried);
    }
  });
});

describe('factoring a polynomial', () => {
  const randomPoly = (names) =>
    Multivariate.sumOf(
      range(0, 3).map(() => ({
        coefficient: BigInt(random(-6, 6)),
        monomial: names.map((name) => [name, random(0, 2)]).filter(([, e]) => e > 0),
      })),
    );

  it('multiplies back, and splits every planted factor off', () => {
    for (let run = 0; run < 90; run++) {
      const parts = range(0, random(1, 2))
        .map(() => randomPoly(['x', 'y', 'z'].slice(0, 1 + (run % 3))))
        .filter(({ degree }) => degree > 0);
      const { constant, powers } = factorMultivariate(productOfPolys(parts));
      const count = (found) => found.reduce((sum, { exponent }) => sum + exponent, 0);
      expect(
        productOfPolys(powers.map(({ factor, exponent }) => factor.pow(exponent)))
          .times(constant)
          .equals(productOfPolys(parts)),
      ).toBe(true);
      expect(count(powers)).toBe(count(parts.flatMap((part) => factorMultivariate(part).powers)));
    }
  });

  it.each([
    ['x^4+4', ['x^2 + 2*x + 2', 'x^2 - 2*x + 2']],
    ['x^3-y^3', ['x - y', 'x^2 + x*y + y^2']],
    ['a^3+b^3+c^3-3abc', ['a + b + c', 'a^2 - a*b - a*c + b^2 - b*c + c^2']],
    // It splits modulo every prime.
    ['x^4-10x^2+1', ['x^4 - 10*x^2 + 1']],
  ])('/factor %s', async (typed, factors) => {
    expect((await ask(`/factor ${typed}`)).factors.map(({ p }) => p).sort()).toEqual(factors);
  });

  it('gives xⁿ − 1 one factor for each divisor of n', async () => {
    for (const n of [12, 30, 49, 60])
      expect((await ask(`/factor x^${n}-1`)).factors).toHaveLength(range(1, n).filter((d) => n % d === 0).length);
  });
});

it('counts representations as a table does', () => {
  for (let run = 0; run < 100; run++) {
    const [target, weights] = [random(0, 200), range(0, random(0, 4)).map(() => random(1, 20))];
    const bounds = weights.map(() => (random(0, 1) ? random(0, 9) : Number.POSITIVE_INFINITY));
    const ways = weights.reduce(
      (known, weight, i) =>
        known.map((_, n) =>
          range(0, Math.min(bounds[i], Math.floor(n / weight))).reduce((sum, k) => sum + known[n - k * weight], 0),
        ),
      range(0, target).map((n) => Number(n === 0)),
    );
    const ends = bounds.map((bound) => (Number.isFinite(bound) ? BigInt(bound) : bound));
    expect(countRepresentations(BigInt(target), weights.map(BigInt), ends)).toBe(BigInt(ways[target]));
  }
});

it('takes discrete logarithms as stepping does', () => {
  for (let run = 0; run < 300; run++) {
    const [m, base, target] = [random(2, 400), random(1, 50), random(0, 50)];
    if (gcd(base, m) > 1) continue;
    let power = 1;
    const tried = range(0, 399).filter((x) => {
      power = x === 0 ? 1 : (power * base) % m;
      return power === target % m;
    });
    expect(members(discreteLog(BigInt(base), BigInt(target % m), BigInt(m)), 400)).toEqual(tried);
  }
});

it("finds every small point of Mordell's curves", () => {
  for (const k of [...range(-40, 40), ...range(1, 15).map(() => random(-3000, 3000))].filter((value) => value !== 0)) {
    const { values } = solveMordell(BigInt(k), 10n ** 6n);
    expect([k, values.map(Number).filter((x) => x <= 6000)]).toEqual([
      k,
      range(-20, 6000).filter((x) => isSquare(x ** 3 + k)),
    ]);
  }
});
