// The self-initialising sieve, for smooth values of the forms ax² + bx + c of one discriminant. Factoring and class
// groups both draw on it. Source: Contini, "Factoring integers with the self-initializing quadratic sieve" (1997).

import { assertDefined, verify } from '../../errors.js';
import { formWith } from '../forms/form.js';
import { lnOf, modInverse } from '../integers/arithmetic.js';
import type { SieveKernel } from '../kernels.js';
import { sieveKernel, wordsAt } from '../kernels.js';
import type { FactorBase } from './factor-base.js';

/** root² − D is 4 times a product of base primes and the cofactor, up to sign. */
export interface SmoothValue {
  readonly root: bigint;
  readonly isNegative: boolean;
  /** Indices into the base, each as often as its prime divides. */
  readonly factors: readonly number[];
  readonly cofactor: number;
}

export interface SieveShape {
  /** x runs over this many integers around 0. A multiple of 64, and of the block where it is longer than one. */
  readonly length: number;
  /** Smaller primes cost much sieving and add little, so only candidates are divided by them. */
  readonly leastSieved: number;
  /** The bits that those primes are allowed for. */
  readonly slack: number;
  readonly largestCofactor: number;
}

/** The first-level cache of most processors holds this many bytes. */
const BLOCK = 32_768;

/** The sieve whose primes the kernel holds. */
let loaded: FormSieve | undefined;

/** The values that the kernel found for ax² + bx + c. Each record is x, the sign, the cofactor, and a counted list of factors. */
function readRecords(
  records: Int32Array,
  words: number,
  a: bigint,
  b: bigint,
  chosen: readonly number[],
): SmoothValue[] {
  const values: SmoothValue[] = [];
  for (let at = 0; at < words; ) {
    const [x, isNegative, cofactor] = [records[at] as number, records[at + 1] === 1, records[at + 2] as number];
    const own = records.subarray(at + 4, at + 4 + (records[at + 3] as number));
    // One allocation of the exact length matters here, since a long sieve keeps hundreds of thousands of these.
    values.push({ root: a * BigInt(2 * x) + b, isNegative, factors: chosen.concat([...own]), cofactor });
    at += 4 + own.length;
  }
  return values;
}

export class FormSieve {
  constructor(
    private readonly discriminant: bigint,
    private readonly base: FactorBase,
    private readonly shape: SieveShape,
  ) {}

  /** The logarithm of the leading coefficient that makes the values smallest. */
  get idealLeading(): number {
    return (lnOf(this.discriminant) + Math.LN2) / 2 - Math.log(this.shape.length);
  }

  /**
   * For each form whose leading coefficient is the product of these odd base primes, its smooth values. The kernel holds
   * one such family at a time, so the caller must not sieve anything else between two of its forms.
   */
  *smoothValues(chosen: readonly number[]): Generator<SmoothValue[]> {
    const { discriminant, base, shape } = this;
    const factors = chosen.map((index) => BigInt(assertDefined(base.primes[index])));
    const a = factors.reduce((product, q) => product * q, 1n);
    const multiples = factors.map(
      (q, j) => (BigInt(base.roots[chosen[j] as number] as number) * assertDefined(modInverse(a / q, q))) % q,
    );
    const terms = factors.map((q, j) => (a / q) * assertDefined(multiples[j]));
    const sum = terms.reduce((total, term) => total + term, 0n);
    const isShifted = (sum - discriminant) % 2n !== 0n;

    const kernel = this.loadedKernel();
    wordsAt(kernel, kernel.CHOSEN.value).set(chosen);
    wordsAt(kernel, kernel.MULTIPLES.value).set(multiples.map(Number));
    kernel.startFamily(chosen.length, isShifted);
    // The allowance is for powers of small primes, and for the rounding of logarithms.
    const allowedBits = Math.log2(shape.largestCofactor) + (shape.largestCofactor > 1 ? 2 : 6);
    kernel.setDivision(chosen.length, shape.largestCofactor, Math.round(allowedBits));
    const records = wordsAt(kernel, kernel.RECORDS.value);
    const [start, roundedA] = [this.startingSum(a), Number(a)];
    let b = isShifted ? sum + a : sum;
    // Gray's code changes the sign of one term of b at a time.
    for (let code = 0; code < 2 ** (terms.length - 1); code++) {
      if (code > 0) {
        verify(loaded === this, 'the kernel still holds this sieve');
        const flipped = 31 - Math.clz32(code & -code);
        const adds = ((code >> flipped) & 2) !== 0;
        b += (adds ? 2n : -2n) * assertDefined(terms[flipped]);
        kernel.flipTerm(flipped, adds);
      }
      const { c } = formWith(a, b, discriminant);
      kernel.setForm(a, b, c, roundedA, Number(b), Number(c));
      yield readRecords(records, kernel.sieveForm(start), a, b, chosen);
    }
  }

  /** What the sums start from, so that they reach 128 where a value may be smooth. */
  private startingSum(a: bigint): number {
    const { length, largestCofactor, slack } = this.shape;
    const middle = Number(this.discriminant) / Number(4n * a);
    const largest = Math.max(Math.abs((Number(a) * length ** 2) / 4 - middle), Math.abs(middle));
    return 128 - Math.max(0, Math.min(127, Math.round(Math.log2(largest / largestCofactor) - slack)));
  }

  private loadedKernel(): SieveKernel {
    const { base, shape } = this;
    const kernel = sieveKernel();
    if (loaded === this) return kernel;
    verify(base.primes.length < 2 ** 16 && (base.primes.at(-1) ?? 0) < 2 ** 25, 'the primes fit the sieve');
    kernel.layOut(base.primes.length, shape.length, Math.min(shape.length, BLOCK));
    wordsAt(kernel, kernel.primes.value).set(base.primes);
    wordsAt(kernel, kernel.squareRoots.value).set(base.roots);
    kernel.tabulate(shape.leastSieved);
    loaded = this;
    return kernel;
  }
}
