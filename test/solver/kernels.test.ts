import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ecmDivisor } from '../../src/solver/factoring/ecm.js';
import { factorBase, LeadingCoefficients } from '../../src/solver/factoring/factor-base.js';
import { FormSieve } from '../../src/solver/factoring/form-sieve.js';
import { ResidueBank } from '../../src/solver/factoring/residue-bank.js';
import { dependencies } from '../../src/solver/factoring/square-combiner.js';
import { abs, mod } from '../../src/solver/integers/arithmetic.js';
import { primesUpTo } from '../../src/solver/integers/primes.js';
import { range, seeded } from '../support/oracles.js';

describe('registers of residues', () => {
  /** (a + b)(a − b), and then that times itself plus a, over and over. */
  function compare(n, as, bs) {
    const bank = new ResidueBank(n);
    const { kernel } = bank;
    const [a, b, sum, result] = range(1, 4).map(() => kernel.newRegister());
    bank.write(a, as);
    bank.write(b, bs);
    kernel.add(sum, a, b);
    kernel.subtract(result, a, b);
    kernel.multiply(result, sum, result);
    let expected = as.map((value, lane) => mod(value ** 2n - bs[lane] ** 2n, n));
    for (const _ of range(1, 5)) {
      kernel.add(sum, result, a);
      kernel.multiply(result, sum, sum);
      expected = expected.map((value, lane) => mod((value + as[lane]) ** 2n, n));
    }
    expect(bank.read(result)).toEqual(expected);
  }

  it('multiply as BigInt does', () => {
    const lanes = fc.array(fc.bigInt({ min: -(2n ** 900n), max: 2n ** 900n }), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(fc.bigInt({ min: 2n ** 899n, max: 2n ** 900n }), fc.nat(897), lanes, lanes, (n, cut, as, bs) =>
        compare((n >> BigInt(cut)) | 1n, as, bs),
      ),
    );
  });

  it('do not overflow where every limb is full, at any length that is factored', () => {
    for (const bits of [...range(2, 240), ...range(1, 110).map((step) => 61 * step)]) {
      const n = 2n ** BigInt(bits) - 1n;
      compare(n, [-1n, -1n, 0n, -2n], [-1n, 0n, -1n, -3n]);
    }
  });
});

describe('the sieve of forms', () => {
  const productOf = ({ factors, cofactor, isNegative }, { primes }) =>
    factors.reduce((all, index) => all * BigInt(primes[index]), BigInt(isNegative ? -cofactor : cofactor));

  it.each([
    [10n ** 40n + 9n, 2001, 98_304],
    [-(10n ** 36n) - 3n, 4003, 65_536],
    [4n * (10n ** 22n + 7n), 202, 2048],
  ])('factors the values of discriminant %s exactly', (discriminant, size, length) => {
    const base = factorBase(discriminant, primesUpTo(100_000), size);
    const sieve = new FormSieve(discriminant, base, { length, leastSieved: 30, slack: 12, largestCofactor: 100_000 });
    const values = [...sieve.smoothValues(new LeadingCoefficients(base, sieve.idealLeading, 500).next())].flat();
    const wrong = values.filter((value) => value.root ** 2n - discriminant !== 4n * productOf(value, base));
    expect([values.length > 50, wrong]).toEqual([true, []]);
  });

  it('finds, in every block, each smooth value without a repeated prime that trial division finds', () => {
    const [discriminant, length] = [-(10n ** 16n) - 3n, 65_536];
    const base = factorBase(discriminant, primesUpTo(40_000));
    const sieve = new FormSieve(discriminant, base, { length, leastSieved: 30, slack: 30, largestCofactor: 1 });
    const found = new Set([...sieve.smoothValues([])].flat().map(({ root }) => root));
    const everyPrime = base.primes.reduce((all, p) => all * BigInt(p), 1n);
    const smooth = range(0, 4000)
      .map((step) => BigInt(2 * (16 * step - length / 2) + 1))
      .filter((root) => everyPrime % abs((root * root - discriminant) / 4n) === 0n);
    expect([smooth.length > 30, smooth.filter((root) => !found.has(root))]).toEqual([true, []]);
  });
});

it.each([40, 300, 3300])('combines %i random vectors into different sets that add up to zero', (count) => {
  const random = seeded(count);
  const vectors = range(1, count).map(() => [...new Set(range(1, 12).map(() => random(0, count - 21)))]);
  const sets = [...dependencies(vectors, count - 20)];
  for (const members of sets) {
    const odd = new Set();
    for (const column of members.flatMap((index) => vectors[index])) if (!odd.delete(column)) odd.add(column);
    expect([members.length > 0, odd.size]).toEqual([true, 0]);
  }
  expect(new Set(sets.map(String)).size).toBeGreaterThanOrEqual(20);
});

it('the second stage of the curves finds factors that the first alone misses', () => {
  const primes = [100000000003n, 200000000041n, 300000000077n, 400000000019n, 500000000023n, 700000000009n];
  expect(primes.map((p) => ecmDivisor(p * (2n ** 127n - 1n), 250, 160, () => false))).toEqual(primes);
});
