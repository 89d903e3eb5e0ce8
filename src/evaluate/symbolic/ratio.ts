import type { Constraint } from '../../solver/diophantine/model/constraint.js';
import { nonNegative, nonzero, zero } from '../../solver/diophantine/model/constraint.js';
import { gcd, requireDigits, signOf } from '../../solver/integers/arithmetic.js';
import type { Rational } from '../../solver/integers/rational.js';
import { Multivariate } from '../../solver/polynomials/multivariate.js';
import { isOrder } from '../../syntax/formula/formula.js';
import type { Relation } from '../../syntax/lexer/token.js';

/** A quotient of polynomials. The bottom is not zero where the expression has a value, and is positive if constant. */
export interface Ratio {
  readonly top: Multivariate;
  readonly bottom: Multivariate;
}

export function ratioOf(top: Multivariate, bottom = Multivariate.ONE): Ratio {
  const quotient = bottom.degree > 0 ? top.dividedBy(bottom) : undefined;
  if (quotient) return ratioOf(quotient);
  const common = gcd(top.content, bottom.content) * BigInt(signOf(bottom.leading));
  for (const { coefficient } of [...top.terms, ...bottom.terms]) requireDigits(coefficient, 'A coefficient');
  return { top: top.over(common), bottom: bottom.over(common) };
}

export const constantRatio = ({ p, q }: Rational): Ratio => ratioOf(Multivariate.of(p), Multivariate.of(q));
export const negatedRatio = ({ top, bottom }: Ratio): Ratio => ({ top: top.negated(), bottom });
export const timesRatios = (a: Ratio, b: Ratio): Ratio => ratioOf(a.top.times(b.top), a.bottom.times(b.bottom));

export function addRatios(a: Ratio, b: Ratio): Ratio {
  for (const [wide, narrow] of [
    [a, b],
    [b, a],
  ] as const) {
    const factor = wide.bottom.dividedBy(narrow.bottom);
    if (factor) return ratioOf(wide.top.plus(narrow.top.times(factor)), wide.bottom);
  }
  return ratioOf(a.top.times(b.bottom).plus(b.top.times(a.bottom)), a.bottom.times(b.bottom));
}

export const subtractRatios = (a: Ratio, b: Ratio): Ratio => addRatios(a, negatedRatio(b));

/** A polynomial that is positive, zero or negative as the ratio is. */
const signPoly = ({ top, bottom }: Ratio): Multivariate => (bottom.degree === 0 ? top : top.times(bottom));

/** That the ratio stands in the relation to 0. */
export function compared(difference: Ratio, relation: Relation): Constraint {
  if (!isOrder(relation)) return (relation === '≠' ? nonzero : zero)(difference.top);
  const rising = '>≥'.includes(relation) ? signPoly(difference) : signPoly(difference).negated();
  return nonNegative('<>'.includes(relation) ? rising.minus(1n) : rising);
}
