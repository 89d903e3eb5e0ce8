// The quadratic sieve. Smooth values of x² − kn, alone or in pairs that share one large prime, multiply to a square.
// Source: Pomerance, "The quadratic sieve factoring algorithm" (1985), with the forms of form-sieve.ts.

import { assertDefined, verify } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, gcd, lnOf, roughDigits } from '../integers/arithmetic.js';
import { primesUpTo } from '../integers/primes.js';
import type { FactorBase } from './factor-base.js';
import { factorBase, kronecker, LeadingCoefficients } from './factor-base.js';
import type { SieveShape, SmoothValue } from './form-sieve.js';
import { FormSieve } from './form-sieve.js';
import { dependencies } from './square-combiner.js';

/** Knuth and Schroeppel's multiplier, which makes small primes divide more values, as the discriminant that it gives. */
function bestDiscriminant(n: bigint): bigint {
  const primes = primesUpTo(roughDigits(n) > 40 ? 1000 : 100);
  const candidates = Array.from({ length: 75 }, (_, i) => BigInt(i + 1))
    .filter((k) => [4n, 9n, 25n, 49n].every((square) => k % square !== 0n))
    .map((k) => ((k * n) % 4n === 1n ? k * n : 4n * k * n));
  const gain = (discriminant: bigint, p: number): number =>
    [0, 1 / p, 2 / (p - 1)][kronecker(discriminant, p) + 1] ?? 0;
  const scores = candidates.map((d) => primes.reduce((sum, p) => sum + gain(d, p) * Math.log(p), -lnOf(d) / 2));
  return assertDefined(candidates[scores.indexOf(Math.max(...scores))]);
}

/** The matrix of so many primes takes about 120 MB. */
const MOST_PRIMES = 32_000;

/** Found by timing semiprimes of 36 to 72 digits. `ratio` is that of the largest cofactor to the largest prime. */
function tuningFor(digits: number): Omit<SieveShape, 'largestCofactor'> & { size: number; ratio: number } {
  return {
    size: Math.min(MOST_PRIMES, Math.round(1400 * 2 ** ((digits - 50) / 6.4))),
    length: digits < 34 ? 8192 : digits < 58 ? 32_768 : digits < 74 ? 65_536 : 131_072,
    leastSieved: digits < 40 ? 30 : 250,
    slack: digits < 40 ? 12 : digits < 54 ? 22 : 28,
    ratio: digits < 40 ? 30 : 100,
  };
}

/** The values of a relation multiply to base primes times a square. */
type Relation = readonly SmoothValue[];

/** Column 0 is the sign. */
function oddColumns(relation: Relation): number[] {
  const odd = new Set<number>();
  for (const { isNegative, factors } of relation)
    for (const column of [...(isNegative ? [0] : []), ...factors.map((index) => index + 1)])
      if (!odd.delete(column)) odd.add(column);
  return [...odd];
}

function divisorFrom(relations: readonly Relation[], { primes }: FactorBase, n: bigint): bigint {
  const exponents = new Int32Array(primes.length);
  let [x, y] = [1n, 1n];
  for (const relation of relations) {
    y = (y * BigInt(assertDefined(relation[0]).cofactor * 2 ** relation.length)) % n;
    for (const { root, factors } of relation) {
      x = (x * root) % n;
      for (const index of factors) exponents[index] = (exponents[index] ?? 0) + 1;
    }
  }
  for (const [index, exponent] of exponents.entries())
    y = (y * BigInt(primes[index] ?? 1) ** BigInt(exponent >> 1)) % n;
  verify((x * x - y * y) % n === 0n, 'the chosen relations multiply to a square');
  return gcd(x - y, n);
}

/** A proper divisor of n, which has at least 20 digits and no small factor, and is not a perfect power. */
export function sieveDivisor(n: bigint, stop: () => boolean): bigint | undefined {
  const discriminant = bestDiscriminant(n);
  const { size, ratio, ...shape } = tuningFor(roughDigits(n));
  const base = factorBase(discriminant, primesUpTo(32 * size), size);
  const sieve = new FormSieve(discriminant, base, {
    ...shape,
    largestCofactor: ratio * assertDefined(base.primes.at(-1)),
  });
  const leading = new LeadingCoefficients(base, sieve.idealLeading, 2000);
  const [relations, vectors]: [Relation[], number[][]] = [[], []];
  const [awaitingPartner, seen] = [new Map<number, SmoothValue>(), new Set<bigint>()];
  for (let wanted = 0.9 * size; ; ) {
    for (const values of sieve.smoothValues(leading.next())) {
      if (stop()) return undefined;
      checkpoint('Factoring by the quadratic sieve', Math.min(1, relations.length / size));
      for (const value of values.filter(({ root }) => !seen.has(abs(root)))) {
        seen.add(abs(value.root));
        const partner = awaitingPartner.get(value.cofactor);
        if (!partner && value.cofactor > 1) awaitingPartner.set(value.cofactor, value);
        else {
          const relation = partner ? [value, partner] : [value];
          relations.push(relation);
          vectors.push(oddColumns(relation));
        }
      }
    }
    if (relations.length < wanted) continue;
    for (const members of dependencies(vectors, base.primes.length + 1)) {
      const divisor = divisorFrom(
        members.map((index) => assertDefined(relations[index])),
        base,
        n,
      );
      if (divisor !== 1n && divisor !== n) return divisor;
    }
    wanted = relations.length + size / 60;
  }
}
