import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, bitLength, signOf } from '../integers/arithmetic.js';
import { Rational } from '../integers/rational.js';
import type { Fraction, Univariate } from '../polynomials/univariate.js';
import { leadingOf, shiftPolynomial, trimmed } from '../polynomials/univariate.js';
import type { FractionKind, Surd } from './surd.js';
import { SurdWalk } from './surd.js';
import type { Enclosure, Term } from './terms.js';
import { lastConvergents, spanning } from './terms.js';
import type { Value } from './value.js';
import { enclose } from './value.js';

/** dividend = term × divisor + remainder. The remainder is negative where the term was rounded up. */
export interface Division {
  readonly dividend: bigint;
  readonly term: bigint;
  readonly divisor: bigint;
  readonly remainder: bigint;
}

/** Euclid's divisions, which give these terms of the fraction. */
export function euclidDivisions({ p, q }: Fraction, terms: readonly Term[]): Division[] {
  let [dividend, divisor] = [p, q];
  return terms.map(({ a }) => {
    const division = { dividend, term: a, divisor, remainder: dividend - a * divisor };
    [dividend, divisor] = [divisor, abs(division.remainder)];
    return division;
  });
}

/** The first complete quotients of a surd, from the surd itself. */
export function completeQuotients(surd: Surd, kind: FractionKind, count: number): Surd[] {
  const walk = new SurdWalk(surd.d, kind);
  const quotients = [surd];
  while (quotients.length < count) quotients.push(walk.step(assertDefined(quotients.at(-1))).next);
  return quotients;
}

/** The equation of each complete quotient: x = a + ε/t turns one into the next (Lagrange, §81-88). */
export function transformedEquations(polynomial: Univariate, terms: readonly Term[]): Univariate[] {
  const equations: Univariate[] = [];
  let f = polynomial;
  for (const [index, { a }] of terms.entries()) {
    checkpoint('Transforming the equation');
    const flip = BigInt(signOf(leadingOf(f)));
    equations.push(f.map((c) => flip * c));
    const sign = BigInt(terms[index + 1]?.sign ?? 1);
    f = trimmed(
      shiftPolynomial(f, a)
        .map((c, power) => c * sign ** BigInt(power))
        .reverse(),
    );
  }
  return equations;
}

/** Enclosures of the complete quotient at `index`, from enclosures of the number. */
export function quotientEncloser(value: Value, terms: readonly Term[], index: number): (bits: number) => Enclosure {
  const { last, before } = lastConvergents(terms.slice(0, index));
  const sign = BigInt(assertDefined(terms[index]).sign);
  const tail = ({ p, q }: Fraction): Fraction =>
    Rational.of(sign * (before.p * q - before.q * p), last.q * p - last.p * q);
  const lost = 2 * bitLength(lastConvergents(terms.slice(0, index + 1)).last.q);
  return (bits) => {
    const { low, high } = enclose(value, bits + lost);
    return spanning(tail(low), tail(high));
  };
}
