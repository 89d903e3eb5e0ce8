import { inputError } from '../../errors.js';
import { Rational } from '../integers/rational.js';
import type { Fraction } from '../polynomials/univariate.js';
import type { Real } from '../reals/real.js';
import type { Reals } from '../reals/reals.js';
import { lastConvergents, plainTerms, spanning, type Term } from './terms.js';
import { openInterval, type Value } from './value.js';

/** The value of [head; (period)], where a negative term is a negative denominator. */
export function realFromTerms(head: readonly bigint[], period: readonly bigint[], reals: Reals): Real {
  const { last, before } = lastConvergents(plainTerms(head));
  if (period.length === 0) return reals.rational(Rational.of(last.p, last.q));
  const turn = lastConvergents(plainTerms(period));
  const trace = turn.last.p + turn.before.q;
  const discriminant = trace * trace - (period.length % 2 ? -4n : 4n);
  if (discriminant < 0n || trace === 0n || turn.last.q === 0n) {
    throw inputError('That continued fraction does not converge.');
  }
  // The tail is the fixed point that repeating the period approaches: the one of the larger eigenvalue.
  const linear = (slope: bigint, x: Real, offset: bigint): Real =>
    reals.add(reals.multiply(reals.rational(slope), x), reals.rational(offset));
  const root = reals.root(reals.rational(discriminant), 2);
  const tail = reals.divide(
    linear(trace > 0n ? 1n : -1n, root, turn.last.p - turn.before.q),
    reals.rational(2n * turn.last.q),
  );
  return reals.divide(linear(last.p, tail, before.p), linear(last.q, tail, before.q));
}

/** All numbers whose fraction starts with these terms and goes on. */
export function intervalFromTerms(head: readonly bigint[], isTailSigned: boolean): Value {
  const { last, before } = lastConvergents(plainTerms(head));
  const withTail = (tail: bigint): Fraction => Rational.of(tail * last.p + before.p, tail * last.q + before.q);
  // A fraction with negative terms goes on with one of either sign, at least 2 in size.
  if (isTailSigned || head.slice(1).some((a) => a < 0n)) return openInterval(spanning(withTail(2n), withTail(-2n)));
  return openInterval(spanning(withTail(1n), Rational.of(last.p, last.q)));
}

/** The same fraction with every numerator 1 and the signs moved to the denominators (Lagrange, §69). */
export function signedDenominators(terms: readonly Term[]): bigint[] {
  let flip = 1n;
  return terms.map(({ a, sign }) => {
    flip *= BigInt(sign);
    return flip * a;
  });
}
