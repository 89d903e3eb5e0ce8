import { grouped } from '../limits.js';
import { abs } from '../solver/integers/arithmetic.js';
import type { Multivariate } from '../solver/polynomials/multivariate.js';
import { superscript } from '../syntax/scripts.js';
import type { MathWriter } from './formula.js';

export function polyText(
  math: MathWriter,
  poly: Multivariate,
  letter: (name: string) => string = (name) => name,
): string {
  return math.sum(
    ...poly.terms.map(({ coefficient, monomial }): [bigint, string] => [
      coefficient,
      monomial.map(([name, exponent]) => math.power(letter(name), exponent)).join(''),
    ]),
  );
}

/** A bound on a search, as a power of ten where it is one. */
export function boundText(bound: bigint): string {
  const digits = String(bound);
  if (digits.length > 15) return `10${superscript(digits.length - 1)}`;
  return /^10{6,}$/.test(digits) ? `10${superscript(digits.length - 1)}` : grouped(bound);
}

/** Plain text that `/check` and other systems read, such as 3*t^2 - 2*t*u + 1. */
export const expressionOf = ({ terms }: Multivariate): string =>
  terms
    .map(({ coefficient, monomial }, index) => {
      const size = abs(coefficient) === 1n && monomial.length > 0 ? [] : [String(abs(coefficient))];
      const sign = coefficient < 0n ? (index > 0 ? ' - ' : '-') : index > 0 ? ' + ' : '';
      return (
        sign + [...size, ...monomial.map(([name, exponent]) => (exponent > 1 ? `${name}^${exponent}` : name))].join('*')
      );
    })
    .join('') || '0';
