// The indices at which an expression in linear recurrences can be a power. Modulo a prime q at which the recurrences
// repeat after q − 1 terms, most classes of the index fail. The modulus of the classes grows one prime at a time.
// Source: Bugeaud, Mignotte and Siksek, "Fibonacci and Lucas perfect powers", Ann. of Math. 163 (2006).

import { checkpoint } from '../control.js';
import { gcd, lnOf, mod } from '../integers/arithmetic.js';
import { primesUpTo } from '../integers/primes.js';
import type { Rational } from '../integers/rational.js';
import { sortedSet } from '../integers/spans.js';
import { lazy } from '../lazy.js';
import type { Multivariate } from '../polynomials/multivariate.js';
import { exponentIn } from '../polynomials/multivariate.js';
import type { LinearRecurrence } from './linear.js';

/** The term of a recurrence in whole numbers at the index slope·n + shift. */
export interface IndexedTerm {
  readonly name: string;
  readonly law: LinearRecurrence;
  readonly slope: bigint;
  readonly shift: bigint;
}

export interface PowerCondition {
  readonly terms: readonly IndexedTerm[];
  /** A polynomial in the names of the terms. It must be a power with this exponent, or 0 where that is `zero`. */
  readonly value: Multivariate;
  readonly exponent: number | 'zero';
}

export interface SievedIndices {
  /** Every n that meets the condition is congruent to one of these, each the nearest to 0 of its class. */
  readonly survivors: readonly bigint[];
  readonly modulus: bigint;
  readonly primes: number;
  /** The first prime that ruled something out, with the classes modulo q − 1 that it left. */
  readonly example: { readonly q: number; readonly classes: readonly number[] } | undefined;
}

/** Products of two residues are exact in floating point below this. */
const LARGEST_PRIME = 2 ** 26;
const LARGEST_COFACTOR = 20_000;
/** More classes than this suggest infinitely many solutions. The first few steps have too few primes to keep to it. */
const MOST_CLASSES = { early: 30_000, later: 200, earlyUpTo: 32 };
/** A step ends after so many primes in a row that rule nothing out: the first where the classes are no more than before. */
const PATIENCE = { settled: 2, unsettled: 20 };

/** The classes that may be tried in all, which takes about two seconds. */
const MOST_TRIED = 2.5e6;

const reduce = (n: number, q: number): number => n - Math.floor(n / q) * q;

function powerMod(base: number, exponent: number, q: number): number {
  let result = 1;
  for (let square = base, rest = exponent; rest > 0; rest >>= 1, square = reduce(square * square, q))
    if (rest & 1) result = reduce(result * square, q);
  return result;
}

/** Whether a residue other than 0 is a square, by reciprocity, which is quicker than a power. */
function isResidue(value: number, q: number): boolean {
  let flips = 0;
  for (let top = value | 0, bottom = q | 0; top > 0; ) {
    const twos = 31 - Math.clz32(top & -top);
    const odd = top >> twos;
    flips ^= (twos & ((bottom ^ (bottom >> 1)) >> 1)) ^ ((odd & bottom) >> 1);
    top = bottom % odd;
    bottom = odd;
  }
  return (flips & 1) === 0;
}

/** A recurrence modulo q. A shift of its index is written as the weights that it gives the first terms. */
class Shifts {
  private readonly coefficients: number[];
  private readonly initial: number[];
  readonly none: number[];

  constructor(
    { coefficients, initial }: LinearRecurrence,
    private readonly q: number,
  ) {
    const residues = (values: readonly Rational[]): number[] => values.map(({ p }) => Number(mod(p, BigInt(q))));
    [this.coefficients, this.initial] = [residues(coefficients), residues(initial)];
    this.none = this.initial.map((_, i) => Number(i === 0));
  }

  joined(first: readonly number[], second: readonly number[]): number[] {
    const { q, coefficients } = this;
    const order = coefficients.length;
    const product = new Array<number>(first.length + second.length - 1).fill(0);
    for (let i = 0; i < first.length; i++)
      for (let k = 0; k < second.length; k++)
        product[i + k] = reduce((product[i + k] ?? 0) + (first[i] ?? 0) * (second[k] ?? 0), q);
    while (product.length > order) {
      const [top = 0, end] = [product.pop(), product.length - 1];
      for (let k = 0; k < order; k++)
        product[end - k] = reduce((product[end - k] ?? 0) + top * (coefficients[k] ?? 0), q);
    }
    return product;
  }

  by(places: number): number[] {
    let weights = this.none;
    for (let bit = 31 - Math.clz32(places); bit >= 0; bit--) {
      weights = this.joined(weights, weights);
      if ((places >> bit) & 1) weights = this.joined(weights, [0, 1]);
    }
    return weights;
  }

  /** The term so far on from a run of terms, which is the first run unless given. */
  term(weights: readonly number[], run: readonly number[] = this.initial): number {
    let sum = 0;
    for (let i = 0; i < weights.length; i++) sum = reduce(sum + (weights[i] ?? 0) * (run[i] ?? 0), this.q);
    return sum;
  }

  runAt(places: number): number[] {
    let weights = this.by(places);
    return this.initial.map(() => {
      const term = this.term(weights);
      weights = this.joined(weights, [0, 1]);
      return term;
    });
  }
}

/** For an index n, whether the condition can hold modulo q at n + k·stride, for each k below `count`. */
type Tester = (n: bigint) => (k: number) => boolean;

/** Undefined where the prime tells nothing, or the recurrences do not repeat after q − 1 terms. */
function testerAt(
  { terms, value, exponent }: PowerCondition,
  q: number,
  stride: bigint,
  count: number,
): Tester | undefined {
  const period = BigInt(q - 1);
  // By Euler's criterion, a residue is such a power where this power of it is 1.
  const criterion = exponent === 'zero' ? 0 : Number(period / gcd(period, BigInt(exponent)));
  const sequences = terms.map((term) => ({ ...term, shifts: new Shifts(term.law, q) }));
  if (criterion === q - 1 || sequences.some(({ shifts }) => String(shifts.by(q - 1)) !== String(shifts.none)))
    return undefined;
  const tables = sequences.map(({ shifts, slope }) => {
    const [step, table] = [shifts.by(Number(mod(slope * stride, period))), [shifts.none]];
    while (table.length < count) table.push(shifts.joined(table.at(-1) ?? [], step));
    return table;
  });
  const parts = value.terms.map(({ coefficient, monomial }) => ({
    coefficient: Number(mod(coefficient, BigInt(q))),
    factors: terms.flatMap(({ name }, i) => new Array<number>(exponentIn(monomial, name)).fill(i)),
  }));
  return (n) => {
    const runs = sequences.map(({ shifts, slope, shift, law }) =>
      shifts.runAt(Number(mod(slope * n + shift - law.first, period))),
    );
    return (k) => {
      let sum = 0;
      for (const { coefficient, factors } of parts) {
        let product = coefficient;
        for (const i of factors)
          product = reduce(product * (sequences[i]?.shifts.term(tables[i]?.[k] ?? [], runs[i]) ?? 0), q);
        sum = reduce(sum + product, q);
      }
      return (
        sum === 0 || (exponent === 2 ? isResidue(sum, q) : exponent !== 'zero' && powerMod(sum, criterion, q) === 1)
      );
    };
  };
}

/** For each number, the largest prime power that divides it, and its least prime. */
const factorTable = lazy(() => {
  const [largest, least] = [new Int32Array(LARGEST_COFACTOR + 1), new Int32Array(LARGEST_COFACTOR + 1)];
  for (const p of primesUpTo(LARGEST_COFACTOR))
    for (let power = p; power <= LARGEST_COFACTOR; power *= p)
      for (let n = power; n <= LARGEST_COFACTOR; n += power)
        [largest[n], least[n]] = [Math.max(largest[n] ?? 0, power), least[n] || p];
  return { largest, least, primes: primesUpTo(Math.sqrt(LARGEST_PRIME)) };
});

/** The primes q for which q − 1 divides the least common multiple of 1 to `power`, but not that of the smaller numbers. */
function* newPrimes(power: number, p: number): Generator<number> {
  const { largest, primes } = factorTable();
  for (let d = 1; d <= LARGEST_COFACTOR && d * power < LARGEST_PRIME; d++) {
    const q = d * power + 1;
    if (d % p !== 0 && (largest[d] ?? 0) < power && primes.every((each) => each === q || q % each !== 0)) yield q;
  }
}

function exampleOf(condition: PowerCondition): SievedIndices['example'] {
  for (const q of primesUpTo(100).slice(1)) {
    const admits = testerAt(condition, q, 1n, q - 1)?.(0n);
    const classes = [...Array(q - 1).keys()].filter((k) => admits?.(k) ?? true);
    if (classes.length < q - 1) return { q, classes };
  }
  return undefined;
}

/** Sieves until the modulus is past the bound, or the work is spent. Undefined where the classes stay many. */
export function sieveIndices(condition: PowerCondition, bound: bigint): SievedIndices | undefined {
  const { largest, least } = factorTable();
  let [classes, modulus, primes, tried] = [[0n], 1n, 0, 0];
  for (let power = 2; modulus <= bound && classes.length > 0 && tried < MOST_TRIED; power++) {
    if (power > LARGEST_COFACTOR) return undefined;
    if (largest[power] !== power) continue;
    const p = least[power] ?? power;
    let lifts = classes.map((n) => ({ n, steps: [...Array(p).keys()] }));
    let [count, idle] = [classes.length * p, 0];
    tried += count;
    for (const q of newPrimes(power, p)) {
      checkpoint('Sieving the indices', lnOf(modulus) / lnOf(bound));
      const tester = testerAt(condition, q, modulus, p);
      if (!tester) continue;
      lifts = lifts
        .map(({ n, steps }) => ({ n, steps: steps.filter(tester(n)) }))
        .filter(({ steps }) => steps.length > 0);
      const left = lifts.reduce((sum, { steps }) => sum + steps.length, 0);
      [count, idle, primes] = [left, left < count ? 0 : idle + 1, primes + 1];
      if (count === 0 || idle >= (count <= classes.length ? PATIENCE.settled : PATIENCE.unsettled)) break;
    }
    // Each prime should rule out about half, so a share that stays large never goes.
    if (primes > PATIENCE.unsettled && count * 100 > Number(modulus) * p) return undefined;
    if (count > (power < MOST_CLASSES.earlyUpTo ? MOST_CLASSES.early : MOST_CLASSES.later)) return undefined;
    classes = lifts.flatMap(({ n, steps }) => steps.map((k) => n + BigInt(k) * modulus));
    modulus *= BigInt(p);
  }
  const survivors = sortedSet(classes.map((n) => (2n * n > modulus ? n - modulus : n)));
  return { survivors, modulus, primes, example: exampleOf(condition) };
}
