import { assertDefined, verify } from '../../errors.js';
import { checkpoint } from '../control.js';
import type { FactorBase } from '../factoring/factor-base.js';
import { factorBase, kronecker, LeadingCoefficients } from '../factoring/factor-base.js';
import type { SmoothValue } from '../factoring/form-sieve.js';
import { FormSieve } from '../factoring/form-sieve.js';
import type { Form } from '../forms/form.js';
import { formWith } from '../forms/form.js';
import { abs, mod, removeFactor, roughDigits } from '../integers/arithmetic.js';
import { primesUpTo } from '../integers/primes.js';
import { dividesConductor } from './analytic.js';

/** The ideal of (root + √D)/2 as a product of prime forms. Without a root, it is that of a rational number. */
export interface IdealRelation {
  readonly exponents: Float64Array;
  readonly root: bigint;
}

/** So many relations should hold each prime, or the matrix is likely to miss some. */
const LEAST_WEIGHT = 2;
/** Relations for each prime. Spare ones give elimination more pivots to choose from, which leaves a smaller dense matrix. */
const SURPLUS = 1.8;
const RELATIONS_FROM_ONE = 8;
/** A small discriminant has only so many smooth values, and so many leading coefficients in a row without one show that they ran out. */
const MOST_FRUITLESS = 40;

/** Relations among the prime forms of a discriminant. An indefinite one has a last column for the form that represents −1. */
export class RelationFinder {
  readonly relations: IdealRelation[] = [];
  readonly columns: number;
  private readonly base: FactorBase;
  private readonly sieve: FormSieve;
  private readonly leading: LeadingCoefficients;
  private readonly weights: Int32Array;
  private readonly seen = new Set<bigint>();

  /** All primes up to the bound are used, and more where that makes the sieve quicker. `stretch` widens the search. */
  constructor(
    readonly discriminant: bigint,
    bound: number,
    stretch: number,
  ) {
    const digits = roughDigits(discriminant);
    const wanted = stretch * Math.max(24, 420 * 2 ** ((digits - 40) / 7.5));
    const usable = primesUpTo(Math.max(bound, Math.ceil(40 * wanted))).filter(
      (p) => !dividesConductor(discriminant, p) && kronecker(discriminant, p) >= 0,
    );
    this.base = factorBase(
      discriminant,
      usable.filter((p, index) => p <= bound || index < wanted),
    );
    const length = stretch * (digits < 12 ? 256 : digits < 22 ? 2048 : digits < 34 ? 8192 : 32_768);
    this.sieve = new FormSieve(discriminant, this.base, {
      length,
      leastSieved: digits < 22 ? 3 : 30,
      slack: digits < 7 ? 40 : 11,
      largestCofactor: 1,
    });
    this.leading = new LeadingCoefficients(this.base, this.sieve.idealLeading, 1000);
    this.columns = this.base.primes.length + Number(discriminant > 0n);
    this.weights = new Int32Array(this.columns);
    for (let column = 0; column < this.columns; column++) {
      const p = this.base.primes[column];
      if (p === undefined || discriminant % BigInt(p) === 0n)
        this.relations.push({ exponents: new Float64Array(this.columns).fill(2, column, column + 1), root: 0n });
    }
  }

  /** Values of the principal form near x = 0. For a small discriminant, no other form that is sieved takes a negative value. */
  private addNegativeValues(): void {
    const [values = []] = this.sieve.smoothValues([]);
    for (const value of values.filter(({ isNegative }) => isNegative).slice(0, 4)) this.add(value);
  }

  get primes(): Int32Array {
    return this.base.primes;
  }

  /** The form that a column stands for. */
  formOf(column: number): Form {
    const { discriminant, base } = this;
    const [p, root] = [BigInt(base.primes[column] ?? -1), BigInt(base.roots[column] ?? 0)];
    const b = [root, root + p, 1n, 2n].find((middle) => (middle * middle - discriminant) % (4n * p) === 0n);
    return formWith(p, assertDefined(b), discriminant);
  }

  /** Each round asks for every prime to be in one more relation, and for more relations than primes. False where they run out. */
  gather(round: number): boolean {
    const { primes } = this.base;
    if (round === 0 && this.discriminant > 0n) this.addNegativeValues();
    for (let index = primes.length - 1; index >= 0 && primes[index] !== 2; index--) {
      checkpoint('Sieving for relations', this.relations.length / this.columns / SURPLUS);
      const isLarge = index > primes.length / 4;
      for (let own = 0; (isLarge && own === 0) || (this.weights[index] ?? 0) < LEAST_WEIGHT + round; own++)
        if (!this.find([index], 1)) return false;
    }
    const wanted = Math.max(this.relations.length + 10, this.columns * (SURPLUS + round / 4) + 30);
    while (this.relations.length < wanted) if (!this.find([], RELATIONS_FROM_ONE)) return false;
    return true;
  }

  /** Up to `most` relations from the forms of one leading coefficient that holds the required primes. False where none is found. */
  private find(required: readonly number[], most: number): boolean {
    const start = this.relations.length;
    for (let tries = 0; tries < MOST_FRUITLESS && this.relations.length === start; tries++) {
      for (const values of this.sieve.smoothValues(this.leading.next(required))) {
        checkpoint('Sieving for relations', this.relations.length / this.columns / SURPLUS);
        // Few factors keep the matrix sparse.
        const [value] = values
          .filter(({ root }) => !this.seen.has(abs(root)))
          .sort((a, b) => a.factors.length - b.factors.length);
        if (value) this.add(value);
        if (this.relations.length >= start + most) return true;
      }
    }
    return this.relations.length > start;
  }

  /** A form whose first coefficient is smooth, as a product of the forms of the columns. */
  exponentsOf({ a, b }: Form): Float64Array {
    const factors = [...this.primes.entries()].flatMap(([index, p]) =>
      Array<number>(removeFactor(a, BigInt(p)).exponent).fill(index),
    );
    return this.exponentsFrom({ root: b, factors, isNegative: a < 0n, cofactor: 1 });
  }

  private exponentsFrom({ root, factors, isNegative }: SmoothValue): Float64Array {
    const exponents = new Float64Array(this.columns);
    for (const index of factors) {
      const p = this.base.primes[index] ?? 1;
      const isOwn = p === 2 ? mod(root, 4n) !== 3n : Number(mod(root, BigInt(p))) === this.base.roots[index];
      exponents[index] = (exponents[index] ?? 0) + (isOwn ? 1 : -1);
    }
    if (isNegative) exponents[this.columns - 1] = 1;
    return exponents;
  }

  private add(value: SmoothValue): void {
    const { root, factors, isNegative } = value;
    const product = factors.reduce((all, index) => all * BigInt(this.primes[index] ?? 0), isNegative ? -4n : 4n);
    verify(product === root * root - this.discriminant, 'the primes of a relation multiply back');
    for (const index of new Set(factors)) this.weights[index] = (this.weights[index] ?? 0) + 1;
    this.seen.add(abs(root));
    this.relations.push({ exponents: this.exponentsFrom(value), root });
  }
}
