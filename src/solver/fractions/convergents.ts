import { assertDefined } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { bitLength, lnOf, signOf } from '../integers/arithmetic.js';
import { Rational } from '../integers/rational.js';
import type { Fraction } from '../polynomials/univariate.js';
import type { Expansion } from './expand.js';
import { continuants, convergentsOf, type Term } from './terms.js';
import { enclose } from './value.js';

/** sign · 10^log10. It holds sizes that no machine number does. */
export interface LogNumber {
  readonly sign: number;
  readonly log10: number;
}

export interface Accuracy {
  /** The convergent minus the value, right to about three digits. Undefined where an interval leaves it open. */
  readonly error: LogNumber | undefined;
  /** log₁₀ of Lagrange's bound on the size of the error (§73). Undefined without a next term. */
  readonly logBound: number | undefined;
}

/** The convergents from the first, as many as fit the limit on a table's digits. */
export function writableConvergents(terms: readonly Term[]): Fraction[] {
  const convergents: Fraction[] = [];
  let [total, length, ratio] = [0, 0, 0];
  for (const convergent of convergentsOf(terms)) {
    // Measuring a long number costs more than forming it, so lengths come from the ratios of denominators.
    const { a, sign } = assertDefined(terms[convergents.length]);
    if (convergents.length > 0) {
      const growth = Number(a) + sign * ratio;
      length += Number.isFinite(growth) ? Math.log(growth) : lnOf(a);
      ratio = 1 / growth;
    }
    total += (2 * length + lnOf(assertDefined(terms[0]).a || 1n)) / Math.LN10;
    if (total > LIMITS.tableDigits) break;
    convergents.push(convergent);
  }
  return convergents;
}

/** How near each of the first `count` convergents comes. */
export function accuracies({ value, kind, terms: allTerms, next }: Expansion, count: number): Accuracy[] {
  const terms = [...allTerms, ...(next ? [next] : [])].slice(0, count + 1);
  const denominators = [...continuants(terms, 1n, 0n)];
  const { low, high } = enclose(value, 2 * bitLength(denominators.at(-1) ?? 1n) + 24);
  // p·x.q − q·x.p follows the same recurrence as p and q, which spares two long products a row.
  const [fromLow, fromHigh] = [continuants(terms, -low.p, low.q), continuants(terms, -high.p, high.q)];
  const [lnLow, lnHigh] = [lnOf(low.q), lnOf(high.q)];
  return denominators.slice(0, Math.min(count, allTerms.length)).map((q, index) => {
    const [a, b]: [bigint, bigint] = [fromLow.next().value, fromHigh.next().value];
    const [lnQ, lnMiss] = [lnOf(q), lnOf(a) - lnLow];
    const known = signOf(a) === signOf(b) && (a === 0n || Math.abs(lnMiss - (lnOf(b) - lnHigh)) < 0.01);
    const nextQ = denominators[index + 1];
    // Where terms may round up, the next complete quotient can fall short of its term by less than 1.
    const span = nextQ && (kind === 'regular' ? nextQ : nextQ - q);
    return {
      error: known ? { sign: signOf(a), log10: (lnMiss - lnQ) / Math.LN10 } : undefined,
      logBound: span && span > 0n ? -(lnQ + lnOf(span)) / Math.LN10 : undefined,
    };
  });
}

/** The differences of the convergents as a series of unit fractions (Lagrange, §75). */
export function seriesTerms(terms: readonly Term[]): Rational[] {
  const convergents = [...convergentsOf(terms)].map(({ p, q }) => Rational.of(p, q));
  return convergents.map((convergent, i) => convergent.minus(convergents[i - 1] ?? 0n));
}
