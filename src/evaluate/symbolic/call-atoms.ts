// The atoms that stand for functions of the unknowns.

import { unlessRefused } from '../../errors.js';
import type { Atom } from '../../solver/diophantine/model/atoms.js';
import { inSpan, multipleOf, nonNegative, zero } from '../../solver/diophantine/model/constraint.js';
import { floorDiv, max, min, mod } from '../../solver/integers/arithmetic.js';
import { Rational } from '../../solver/integers/rational.js';
import { fibonacciPair } from '../../solver/integers/sequences.js';
import type { Multivariate } from '../../solver/polynomials/multivariate.js';
import { pisanoMultiple } from '../../solver/properties/multiplicative.js';
import type { FunctionName } from '../../syntax/vocabulary/functions.js';
import { isOfDigits } from '../../syntax/vocabulary/functions.js';
import type { Ratio } from './ratio.js';

const LEAST: Partial<Record<FunctionName, bigint>> = {
  gcd: 0n,
  lcm: 0n,
  totient: 1n,
  sigma: 1n,
  tau: 1n,
  digitsum: 0n,
  digitproduct: 0n,
  numdigits: 1n,
  distinctdigits: 1n,
  firstdigit: 0n,
  countdigits: 0n,
  valuation: 0n,
  omega: 0n,
  order: 1n,
  nextprime: 2n,
  prime: 2n,
  doublefactorial: 1n,
};

const TOTAL: readonly FunctionName[] = ['gcd', 'lcm', 'fib', 'lucas', 'binomial', 'nextprime'];
const FACTORING: readonly FunctionName[] = ['totient', 'sigma', 'tau', 'mu', 'omega', 'order', 'primitiveroot'];

/** The larger of two, or with the sign −1 the smaller. */
export const largerOf = (sign: bigint, a: Multivariate, b: Multivariate): Atom => ({
  kind: 'call',
  head: sign > 0n ? 'max' : 'min',
  args: [a, b],
  value: sign > 0n ? max : min,
  cases: (value, x = a, y = b) => [
    [zero(value.minus(x)), nonNegative(x.minus(y).times(sign))],
    [zero(value.minus(y)), nonNegative(y.minus(x).times(sign).minus(1n))],
  ],
});

export const absoluteAtom = (a: Multivariate): Atom => ({ ...largerOf(1n, a, a.negated()), head: 'abs', least: 0n });

/** The constraints must keep the modulus positive. */
export const remainderAtom = (dividend: Multivariate, modulus: Multivariate): Atom => ({
  kind: 'call',
  head: 'mod',
  args: [dividend, modulus],
  value: (a, m) => (m > 0n ? mod(a, m) : undefined),
  least: 0n,
  cases: (r, a = dividend, m = modulus) => [
    [nonNegative(r), nonNegative(m.minus(r).minus(1n)), multipleOf(m, a.minus(r))],
  ],
});

/** The floor of a quotient, or with the sign −1 its ceiling. */
export function roundedAtom({ top, bottom }: Ratio, sign: bigint): Atom {
  const cases: Atom['cases'] = (k, a = top, b = bottom) => [
    inSpan(a.minus(k.times(b)).times(sign), { low: 0n, high: b.constantTerm - 1n }),
  ];
  return {
    kind: 'call',
    head: sign > 0n ? 'floor' : 'ceil',
    args: [top, bottom],
    value: (a, b) => (b === 0n ? undefined : sign * floorDiv(sign * a, b)),
    ...(bottom.degree === 0 && { cases }),
  };
}

/** A function of whole numbers, of which the solver knows only the values, and for a recurrence the period. */
export const wholeFunctionAtom = (
  name: FunctionName,
  args: readonly Multivariate[],
  whole: (...args: bigint[]) => bigint,
): Atom => ({
  kind: 'call',
  head: name,
  args,
  value: (...values) => unlessRefused(() => whole(...values)),
  least: LEAST[name],
  isPartial: !TOTAL.includes(name) && !(isOfDigits(name) && (args[1] ? (args[1].value ?? 0n) : 10n) > 1n),
  needsFactors: FACTORING.includes(name),
  cost: name === 'gcd' || name === 'lcm' ? 700 : isOfDigits(name) ? 1500 : 7500,
  ...((name === 'fib' || name === 'lucas') && {
    law: () => ({
      first: 0n,
      coefficients: [Rational.ONE, Rational.ONE],
      initial: [0n, 1n].map((n) => Rational.of(whole(n))),
    }),
    period: pisanoMultiple,
    residue: (m, n = 0n) => fibonacciPair(n, m)[name === 'fib' ? 'fibonacci' : 'lucas'],
  }),
});
