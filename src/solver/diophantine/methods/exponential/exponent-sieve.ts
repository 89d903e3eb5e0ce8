import { assertDefined } from '../../../../errors.js';
import { checkpoint } from '../../../control.js';
import { primesUpTo } from '../../../integers/primes.js';
import { INFINITY } from '../../../integers/spans.js';
import { lazy } from '../../../lazy.js';

/** What one modulus says about some exponents. */
export interface ExponentTest {
  readonly modulus: number;
  /** For each exponent, a period of its part in the test. */
  readonly periods: readonly number[];
  allows(exponents: readonly number[]): boolean;
}

const MOST_TUPLES = 150_000;
const MOST_ROUNDS = 120;
const LONGEST_PERIOD = 1e13;

/** Moduli stay below this, so that a product of two residues is exact. */
export const LARGEST_SIEVE_MODULUS = 9e7;

const smallGcd = (a: number, b: number): number => (b === 0 ? a : smallGcd(b, a % b));

export function smallPower(base: number, exponent: number, m: number): number {
  let result = 1 % m;
  for (let [square, left] = [base, exponent]; left > 0; left = Math.floor(left / 2), square = (square * square) % m)
    if (left % 2 === 1) result = (result * square) % m;
  return result;
}

/** The least divisor of `multiple` that passes the test, where those that pass are the multiples of one. */
export function leastPeriod(multiple: number, isPeriod: (period: number) => boolean): number {
  let period = multiple;
  for (let [p, rest] = [2, multiple]; rest > 1; p = p * p > rest ? rest : p + 1)
    for (; rest % p === 0; rest /= p) if (isPeriod(period / p)) period /= p;
  return period;
}

export const SIEVE_PRIMES = lazy(() => primesUpTo(30_000));

/** The classes of exponents that no test so far has ruled out. */
interface Survivors {
  readonly periods: readonly number[];
  readonly tuples: readonly (readonly number[])[];
}

const ratiosFor = ({ periods }: Survivors, test: ExponentTest): number[] =>
  test.periods.map((period, i) => period / smallGcd(period, periods[i] ?? 1));
const growthFor = (survivors: Survivors, test: ExponentTest): number =>
  ratiosFor(survivors, test).reduce((a, b) => a * b, 1);

function sifted(survivors: Survivors, test: ExponentTest): Survivors | undefined {
  checkpoint('Looking for a modulus');
  const ratios = ratiosFor(survivors, test);
  const periods = survivors.periods.map((period, i) => period * (ratios[i] ?? 1));
  if (
    survivors.tuples.length * growthFor(survivors, test) > MOST_TUPLES ||
    periods.some((period) => period > LONGEST_PERIOD)
  )
    return undefined;
  const split = ratios.reduce(
    (tuples, ratio, i) =>
      ratio === 1
        ? tuples
        : tuples.flatMap((tuple) =>
            Array.from({ length: ratio }, (_, k) => tuple.with(i, (tuple[i] ?? 0) + k * (survivors.periods[i] ?? 0))),
          ),
    survivors.tuples,
  );
  return { periods, tuples: split.filter((tuple) => test.allows(tuple)) };
}

/** Moduli that between them rule out every tuple of exponents. The first tests are all used; the others as they help. */
export function closingModuli(first: readonly ExponentTest[], others: readonly ExponentTest[]): number[] | undefined {
  const start: Survivors = {
    periods: assertDefined(first[0]).periods.map(() => 1),
    tuples: [assertDefined(first[0]).periods.map(() => 0)],
  };
  const closes = (tests: readonly ExponentTest[]): boolean =>
    tests.reduce<Survivors | undefined>((survivors, test) => survivors && sifted(survivors, test), start)?.tuples
      .length === 0;
  let [survivors, used] = [start, [] as ExponentTest[]];
  const apply = (test: ExponentTest): void => {
    const next = sifted(survivors, test);
    if (next && next.tuples.length < survivors.tuples.length * growthFor(survivors, test))
      [survivors, used] = [next, [...used, test]];
  };
  first.forEach(apply);
  const unused = new Set(others);
  for (let round = 0; round < MOST_ROUNDS && survivors.tuples.length > 0; round++) {
    // A test splits each class into many, and keeps about one in its modulus.
    let [best, bestScore]: [ExponentTest | undefined, number] = [undefined, INFINITY];
    for (const test of unused) {
      const growth = growthFor(survivors, test);
      const score =
        growth * survivors.tuples.length > MOST_TUPLES
          ? INFINITY
          : (growth * (1 + growth / 1000)) / Math.sqrt(test.modulus);
      if (score < bestScore) [best, bestScore] = [test, score];
    }
    if (!best) break;
    unused.delete(best);
    apply(best);
  }
  if (survivors.tuples.length > 0) return undefined;
  for (const test of used.length > 30 ? [] : used)
    if (closes(used.filter((other) => other !== test))) used = used.filter((other) => other !== test);
  return used.map(({ modulus }) => modulus);
}
