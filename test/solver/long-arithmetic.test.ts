import { describe, expect, it } from 'vitest';
import { extendedGcd, gcd, modPow } from '../../src/solver/integers/arithmetic.js';
import { isProbablePrime, primesUpTo } from '../../src/solver/integers/primes.js';
import { exactSqrt } from '../../src/solver/integers/roots.js';
import { binomial, factorial } from '../../src/solver/integers/sequences.js';
import { discreteLog } from '../../src/solver/modular/discrete-log.js';
import { kernelVector } from '../../src/solver/modular/packed-elimination.js';
import { cyclotomicOrders, cyclotomicPolynomial } from '../../src/solver/polynomials/cyclotomic.js';
import { multiplyPolynomials } from '../../src/solver/polynomials/univariate.js';
import { digitSum } from '../../src/solver/properties/digits.js';
import { neighbouringPrime } from '../../src/solver/properties/primality.js';
import { countUpTo, nthPrime, primeCount } from '../../src/solver/properties/prime-count.js';
import { ask, failureOf } from '../support/ask.js';
import { range, seeded } from '../support/oracles.js';

const random = seeded(1);
const draw = (bits) =>
  BigInt(
    `0x1${range(1, bits >> 2)
      .map(() => random(0, 15).toString(16))
      .join('')}`,
  );
const abs = (n) => (n < 0n ? -n : n);

describe('long gcds', () => {
  const fibonacci = (n) => range(1, n).reduce(([a, b]) => [b, a + b], [0n, 1n]);

  it("divide both numbers and satisfy Bézout's identity, with the least multiplier", () => {
    const pairs = [
      ...[300, 3000, 21_000, 60_000, 200_000].flatMap((bits) => [
        [draw(bits), draw(bits)],
        [-draw(bits), draw(bits >> 1)],
        [draw(bits - 200), -draw(bits)],
        [draw(bits), draw(bits)].map((n) => n * 3n ** BigInt(bits >> 1)),
      ]),
      fibonacci(40_000),
      [2n ** 90_000n - 1n, 2n ** 60_000n - 1n],
      [7n ** 20_000n, 7n ** 20_000n],
      [7n ** 20_000n + 1n, 7n ** 20_000n],
    ];
    for (const [a, b] of pairs) {
      const { g, u, v } = extendedGcd(a, b);
      expect([a % g, b % g, u * a + v * b - g, gcd(a, b) - g]).toEqual([0n, 0n, 0n, 0n]);
      expect(2n * abs(u) * g <= abs(b)).toBe(true);
    }
  });
});

describe('products from primes', () => {
  it('are the plain products', () => {
    const product = (from, to) => range(from, to).reduce((all, k) => all * BigInt(k), 1n);
    for (const n of [1999, 2000, 2003, 4096]) expect(factorial(BigInt(n))).toBe(product(1, n));
    for (const [n, k] of [
      [4000, 2000],
      [5003, 3001],
      [100_000, 2001],
    ])
      expect(binomial(BigInt(n), BigInt(k))).toBe(product(n - k + 1, n) / product(1, k));
  });

  it('reach a million digits, and are refused past that', async () => {
    expect(digitSum(binomial(2_000_000n, 1_000_000n))).toBe(2705643n);
    expect((await failureOf('/check binomial(4000000, 2000000)')).code).toBe('limit');
  });
});

describe('long square roots', () => {
  it('pass the test by residues exactly for squares', () => {
    for (const root of range(1, 40).map(() => draw(2400)))
      expect([exactSqrt(root * root), exactSqrt(root * root + 1n)]).toEqual([root, undefined]);
  });
});

describe('counting primes', () => {
  const primes = primesUpTo(3_000_000);
  const plainCount = (x) => primes.findLastIndex((p) => p <= x) + 1;

  it('agrees with a sieve, wherever the split is put', () => {
    const edges = [571 ** 2, 571 ** 2 - 1, 101 ** 3, 101 ** 3 - 1, 1_048_576, primes[100_000], primes[100_000] - 1];
    for (const x of [...edges, ...range(1, 40).map(() => random(200_001, 3_000_000))])
      for (const y of [undefined, 170, Math.floor(Math.sqrt(x))])
        expect(countUpTo(x, y), `${x} ${y}`).toBe(plainCount(x));
    for (const x of [-5, 0, 1, 2, 3, 199_999, 200_000]) expect(primeCount(BigInt(x))).toBe(BigInt(plainCount(x)));
  });

  it('gives the published counts, over many segments', () => {
    expect([10n ** 10n, 10n ** 12n, 10n ** 13n].map(primeCount)).toEqual([455052511n, 37607912018n, 346065536839n]);
  });

  it('numbers the primes, on either side of the estimate', () => {
    for (const n of [1, 17_984, 17_985, ...range(1, 60).map(() => random(17_985, primes.length))])
      expect(nthPrime(BigInt(n))).toBe(BigInt(primes[n - 1]));
    expect(nthPrime(10n ** 11n)).toBe(2760727302517n);
  });

  it('skips no prime in the sieve before the next one', () => {
    for (const n of [draw(210), draw(300), 10n ** 100n + 267n])
      for (const direction of [1n, -1n]) {
        let expected = n + direction;
        while (!isProbablePrime(expected)) expected += direction;
        expect(neighbouringPrime(n, direction)).toBe(expected);
      }
  });
});

describe('index calculus', () => {
  function safePrime(bits) {
    let half = neighbouringPrime(draw(bits), 1n);
    while (!isProbablePrime(2n * half + 1n)) half = neighbouringPrime(half, 1n);
    return 2n * half + 1n;
  }

  it('finds a planted exponent, modulo a prime and modulo a product', () => {
    for (const bits of [40, 48, 60, 72, 80]) {
      const p = safePrime(bits);
      const exponent = draw(bits - 8);
      for (const m of [p, 1009n * p])
        expect(discreteLog(9n, modPow(9n, exponent, m), m).residues, String(m)).toEqual([exponent]);
    }
  });

  it.each([
    ['2 is a power', 2077756847362348863128179n, 3n],
    ['the modulus is a square', 12479484989707n ** 2n, 2n],
  ])('finds it where %s', (_, m, base) => {
    expect(discreteLog(base, modPow(base, 123456789012345n, m), m).residues).toEqual([123456789012345n]);
  });

  it('finds none where the target is no power of the base', () => {
    const p = safePrime(60);
    expect(discreteLog(9n, p - 1n, p).residues).toEqual([]);
  });

  it('eliminates with rows that are dependent or empty', () => {
    const q = 2n ** 89n - 1n;
    const rows = [
      [
        [0, 6],
        [1, -2],
      ],
      [
        [1, 5],
        [2, -3],
      ],
      [
        [0, 6],
        [1, 3],
        [2, -3],
      ],
      [],
    ].map((row) => new Map(row));
    expect(kernelVector(rows, 3, q)).toEqual([1n, 3n, 5n]);
  });
});

describe('cyclotomic polynomials', () => {
  it('multiply to each sum or alternating sum of evenly rising powers', () => {
    for (const step of range(1, 12))
      for (const terms of range(2, 7))
        for (const ratio of [1n, -1n]) {
          const f = range(0, step * (terms - 1)).map((i) => (i % step === 0 ? ratio ** BigInt(i / step) : 0n));
          expect(cyclotomicOrders(f).map(cyclotomicPolynomial).reduce(multiplyPolynomials)).toEqual(
            f.map((c) => c * f.at(-1)),
          );
        }
  });

  it('are not seen in other polynomials', () => {
    for (const f of [
      [2n, 0n, 1n],
      [1n, 1n, -1n],
      [1n, 1n, 0n, 1n],
      [0n, 1n, 1n],
      [1n, 2n, 4n],
    ])
      expect(cyclotomicOrders(f)).toBeUndefined();
  });

  it('factor past the usual limit on the degree', async () => {
    expect((await ask('/factor x^258-1')).factors).toHaveLength(8);
    expect((await ask('/factor 2y^105-2x^105')).constant).toBe('-2');
    for (const other of ['x^258-2', 'x^1000-1']) expect((await failureOf(`/factor ${other}`)).code).toBe('limit');
  });
});
