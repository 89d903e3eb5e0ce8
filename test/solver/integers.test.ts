import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isProbablePrime, sqrtMod, withControl } from '../../src/library/index.js';
import { ecmDivisor } from '../../src/solver/factoring/ecm.js';
import { factorize, primeFactors } from '../../src/solver/factoring/factorize.js';
import { factorAsGauss } from '../../src/solver/factoring/gauss.js';
import { asPerfectPower } from '../../src/solver/factoring/perfect-power.js';
import { sieveDivisor } from '../../src/solver/factoring/quadratic-sieve.js';
import { extendedGcd, gcd as fastGcd } from '../../src/solver/integers/arithmetic.js';
import { iroot } from '../../src/solver/integers/roots.js';
import { integerFacts } from '../../src/solver/properties/facts.js';
import { neighbouringPrime } from '../../src/solver/properties/primality.js';
import { gcd, isPrime, range, seeded } from '../support/oracles.js';

const nextPrime = (n) => (isProbablePrime(n) ? n : nextPrime(n + 1n));
const randomPrime = (random, digits) =>
  nextPrime(
    BigInt(
      range(1, digits)
        .map(() => random(1, 9))
        .join(''),
    ),
  );

describe('integers', () => {
  it('takes the integer part of any root, also next to an exact power', () => {
    fc.assert(
      fc.property(fc.bigInt(1n, 10n ** 90n), fc.integer({ min: 2, max: 13 }), (root, k) => {
        const power = root ** BigInt(k);
        expect([iroot(power - 1n, k), iroot(power, k), iroot(power + 1n, k)]).toEqual([root - 1n, root, root]);
      }),
      { numRuns: 500 },
    );
  });

  it("finds Bézout's coefficients", () => {
    fc.assert(
      fc.property(fc.bigInt(), fc.bigInt(), (a, b) => {
        const { g, u, v } = extendedGcd(a, b);
        expect([g, u * a + v * b]).toEqual([gcd(a, b), gcd(a, b)]);
      }),
    );
  });

  it("finds Euclid's greatest common divisor of long numbers", () => {
    const long = fc.bigInt(-(10n ** 300n), 10n ** 300n);
    fc.assert(
      fc.property(long, long, long, (a, b, c) => fastGcd(a * c, b * c) === gcd(a * c, b * c)),
      { numRuns: 500 },
    );
  });

  it('tells primes as trial division does', () => {
    const numbers = range(-3, 40_000);
    expect(numbers.filter((n) => isProbablePrime(BigInt(n)))).toEqual(numbers.filter(isPrime));
  });

  it('is not fooled by strong pseudoprimes', () => {
    const composites = [
      3215031751n,
      3825123056546413051n,
      318665857834031151167461n,
      1093n ** 2n,
      3511n ** 2n,
      22499n,
      25199n,
    ];
    expect(composites.filter(isProbablePrime)).toEqual([]);
    expect(isProbablePrime(2n ** 521n - 1n)).toBe(true);
  });

  it('lists the shapes of a number as a search does', () => {
    for (const n of range(2, 300)) {
      const shapes = range(3, n).flatMap((s) =>
        range(3, 25)
          .filter((i) => (s - 2) * i * i - (s - 4) * i === 2 * n)
          .map((i) => ({ sides: BigInt(s), index: BigInt(i) })),
      );
      expect(integerFacts(BigInt(n)).polygonal).toEqual(shapes);
    }
  });
});

describe('square roots modulo m', () => {
  it('are those that brute force finds', () => {
    for (const m of [...range(1, 130), 256, 243, 720, 1000]) {
      const squares = range(0, m - 1).map((x) => (x * x) % m);
      for (const a of range(0, m - 1)) {
        const roots = squares.flatMap((square, x) => (square === a ? BigInt(x) : []));
        expect(sqrtMod(BigInt(a - m), BigInt(m))).toMatchObject({ roots, count: BigInt(roots.length) });
      }
    }
  });

  it('come as a pattern where they are too many', () => {
    expect(sqrtMod(0n, 10n ** 30n)).toMatchObject({
      count: 10n ** 15n,
      roots: undefined,
      pattern: { modulus: 10n ** 15n, residues: [0n] },
    });
  });
});

describe('factoring', () => {
  it('gives back the primes that a number was made of', () => {
    const random = seeded(1);
    for (let round = 0; round < 60; round++) {
      const primes = [...new Set(range(1, random(1, 4)).map(() => randomPrime(random, random(1, 11))))].sort((a, b) =>
        Number(a - b),
      );
      const factors = primes.map((p) => ({ p, e: random(1, 3) }));
      expect(primeFactors(factors.reduce((n, { p, e }) => n * p ** BigInt(e), -1n))).toEqual(factors);
    }
  });

  it.each([13, 14, 16, 18, 20])('splits two primes of %i digits by the sieve', (digits) => {
    const random = seeded(digits);
    const primes = [randomPrime(random, digits), randomPrime(random, digits)];
    expect(primes).toContain(sieveDivisor(primes[0] * primes[1], () => false));
  });

  it('finds a medium factor of a large number by elliptic curves', () => {
    expect(ecmDivisor(1000000000039n * (2n ** 521n - 1n), 750, 60, () => false)).toBe(1000000000039n);
  });

  it('marks what is left as composite when time runs short', () => {
    const hard = (2n ** 521n - 1n) * (2n ** 607n - 1n);
    const result = withControl({ checkpoint() {}, timeIsShort: () => true }, () => factorize(12n * hard));
    expect(result).toEqual({
      factors: [
        { p: 2n, e: 2 },
        { p: 3n, e: 1 },
      ],
      composites: [{ p: hard, e: 1 }],
    });
  });

  it.each([
    ['2^254 − 1', 1n, 2n ** 127n - 1n, 2n ** 127n + 1n],
    ['a multiple of 3^202 − 1', 35n, 3n ** 101n - 1n, 3n ** 101n + 1n],
    ['the repunit of 142 digits', 1n, (10n ** 71n - 1n) / 9n, 10n ** 71n + 1n],
    ['1234^57 + 1', 1n, 1234n ** 19n + 1n, 1234n ** 38n - 1234n ** 19n + 1n],
    ['2^734 + 1', 1n, 2n ** 367n - 2n ** 184n + 1n, 2n ** 367n + 2n ** 184n + 1n],
  ])('parts the algebraic factors of %s with no time for curves or the sieve', (_, small, left, right) => {
    const hurried = { checkpoint() {}, timeIsShort: () => true };
    const { factors, composites } = withControl(hurried, () => factorize(small * left * right));
    const large = [...factors, ...composites].filter(({ p }) => p > 10_000n);
    expect(large.filter(({ p }) => left % p !== 0n && right % p !== 0n)).toEqual([]);
  });

  it('finds every perfect power up to 5,000, and no other number', () => {
    const powers = new Set(range(2, 70).flatMap((base) => range(2, 12).map((exponent) => base ** exponent)));
    expect(range(2, 5000).filter((n) => asPerfectPower(BigInt(n)))).toEqual(
      range(2, 5000).filter((n) => powers.has(n)),
    );
  });

  it('splits products of primes that are too large for the first steps of rho and too small for the sieve', () => {
    const primeFrom = (n) => neighbouringPrime(n - 1n, 1n);
    const primes = fc.integer({ min: 5, max: 11 }).chain((digits) => {
      const start = fc.bigInt(10n ** BigInt(digits), 10n ** BigInt(digits + 1));
      return fc.tuple(start.map(primeFrom), start.map(primeFrom));
    });
    fc.assert(
      fc.property(primes, ([p, q]) => {
        const found = factorize(p * q).factors.flatMap(({ p: prime, e }) => Array(e).fill(prime));
        expect(found).toEqual(p < q ? [p, q] : [q, p]);
      }),
    );
  });
});

describe("Gauss's two methods", () => {
  const random = seeded(332);
  const numbers = [
    ...range(1, 400),
    ...range(1, 30).map(() => random(1e4, 1e9)),
    997331,
    999983 * 999979,
    101 ** 2 * 103,
    3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31,
  ].map(BigInt);

  it.each(['gauss-residues', 'gauss-roots'])('%s finds the same factors', (method) => {
    for (const n of numbers) expect(factorAsGauss(n, method).factors).toEqual(primeFactors(n));
  });

  it('uses true residues, and they leave few divisors to try', () => {
    const { found, exclusions, survivors, trialPrimes } = factorAsGauss(997331n, 'gauss-residues').residues;
    for (const { residue } of [...found, ...exclusions]) expect(sqrtMod(residue, 997331n).count).toBe(4n);
    expect([trialPrimes, survivors]).toEqual([167, [127n]]);
  });

  it('takes its two roots from representations of the number', () => {
    const [{ d, representations, divisor }] = factorAsGauss(997331n, 'gauss-roots').roots;
    for (const { form, x, y, root } of representations) {
      expect(form.a * x * x + form.b * x * y + form.c * y * y).toBe(997331n);
      expect((root * root + d) % 997331n).toBe(0n);
    }
    expect(gcd(representations[0].root - representations[1].root, 997331n)).toBe(divisor);
  });
});
