import { checkpoint } from '../control.js';
import type { BinaryForm } from '../curves/thue.js';
import { formAt } from '../curves/thue.js';
import { gcd, mod } from '../integers/arithmetic.js';
import { primesUpTo } from '../integers/primes.js';
import type { Pair } from '../integers/quadratic.js';
import { Rational } from '../integers/rational.js';
import { isSquare } from '../integers/roots.js';
import { EVERYTHING } from '../integers/spans.js';
import { squaresKernel } from '../kernels.js';
import { nonNegativeSpans } from '../polynomials/roots.js';
import { trimmed } from '../polynomials/univariate.js';
import type { EllipticCurve, FinitePoint } from './curve.js';
import { pointAt } from './curve.js';

/** The pairs with this y, and x from `low` to `high`. All three are whole and below 2⁵². */
export interface Row {
  readonly y: number;
  readonly low: number;
  readonly high: number;
}

const PRIMES = primesUpTo(110).slice(1).map(BigInt);
const BETWEEN_CHECKPOINTS = 2 ** 26;
/** Starting a row costs about as much as sieving so many pairs. */
const ROW_COST = 4000;

/** The cost of sieving the rows, in pairs. */
export const costOfRows = (rows: readonly Row[]): number =>
  rows.reduce((sum, { low, high }) => sum + Math.max(0, high - low) + ROW_COST, 0);

/** Every pair in the rows at which a form of degree 3 or 4 is a square. */
export function squaresInRows(form: BinaryForm, rows: readonly Row[], stage: string): Pair[] {
  const kernel = squaresKernel();
  kernel.startForm(form.length - 1);
  for (const p of PRIMES) {
    const [c0 = 0, c1 = 0, c2 = 0, c3 = 0, c4 = 0] = form.map((c) => Number(mod(c, p)));
    kernel.addPrime(Number(p), c0, c1, c2, c3, c4);
  }
  const survivors = new Float64Array(kernel.memory.buffer, kernel.survivors.value);
  const pairs: Pair[] = [];
  for (const [index, { y, low, high }] of rows.entries()) {
    for (let from = low; from <= high; from = Math.min(kernel.resumeAt.value, from + BETWEEN_CHECKPOINTS)) {
      if (index % 16 === 0 || high - low > 100_000) checkpoint(stage, index / rows.length);
      const count = kernel.sieveRow(y, from, Math.min(high, from + BETWEEN_CHECKPOINTS - 1));
      for (let i = 0; i < count; i++) {
        const pair = { x: BigInt(survivors[i] ?? 0), y: BigInt(y) };
        if (isSquare(formAt(form, pair))) pairs.push(pair);
      }
    }
  }
  return pairs;
}

const RATIO_UNIT = 2 ** 30;
/** Below this height it does not pay to find where a form is positive. */
const WORTH_SPANS = 500;

/** Rows with the pairs up to a height, but for most of those at which the form is negative. For an even form, x ≥ 0 only. */
export function rowsUpTo(form: BinaryForm, height: number): Row[] {
  const scaled = trimmed(form.map((c, i) => c * BigInt(RATIO_UNIT) ** BigInt(4 - i)));
  const spans = height < WORTH_SPANS ? [EVERYTHING] : nonNegativeSpans(scaled);
  const least = form[1] === 0n && form[3] === 0n ? 0 : -height;
  const rows = [{ y: 0, low: 1, high: 1 }];
  for (const span of spans) {
    const [from, to] = [(Number(span.low) - 1) / RATIO_UNIT, (Number(span.high) + 1) / RATIO_UNIT];
    for (let y = 1; y <= height; y++) {
      const [low, high] = [Math.max(least, Math.ceil(from * y)), Math.min(height, Math.floor(to * y))];
      if (low <= high) rows.push({ y, low, high });
    }
  }
  return rows;
}

/** The coprime pairs in the rows at which the form is a square. */
export const coprimeSquares = (form: BinaryForm, rows: readonly Row[]): Pair[] =>
  squaresInRows(form, rows, 'Searching for rational points').filter(({ x, y }) => gcd(x, y) === 1n);

/** One point of the curve for each ratio x/y in the rows that has one, where each y is a square. */
export const pointsInRows = (curve: EllipticCurve, rows: readonly Row[]): FinitePoint[] =>
  coprimeSquares(curve.cubic, rows).flatMap(({ x, y }) => pointAt(curve, Rational.of(x, y)) ?? []);
