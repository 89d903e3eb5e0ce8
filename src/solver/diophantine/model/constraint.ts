import { abs } from '../../integers/arithmetic.js';
import type { Span } from '../../integers/spans.js';
import { isFiniteEnd } from '../../integers/spans.js';
import { Multivariate } from '../../polynomials/multivariate.js';

/** What must hold of the unknowns. A congruence is a `divides` with a constant divisor. */
export type Constraint =
  | { readonly kind: 'zero' | 'nonzero' | 'non-negative'; readonly poly: Multivariate }
  | { readonly kind: 'prime'; readonly poly: Multivariate; readonly negated: boolean }
  | {
      readonly kind: 'divides';
      readonly poly: Multivariate;
      readonly divisor: Multivariate;
      readonly negated: boolean;
    };

export const zero = (poly: Multivariate): Constraint => ({ kind: 'zero', poly });
export const nonzero = (poly: Multivariate): Constraint => ({ kind: 'nonzero', poly });
export const nonNegative = (poly: Multivariate): Constraint => ({ kind: 'non-negative', poly });
export const multipleOf = (divisor: Multivariate | bigint, poly: Multivariate, negated = false): Constraint => ({
  kind: 'divides',
  divisor: Multivariate.of(divisor),
  poly,
  negated,
});

export const inSpan = (poly: Multivariate, { low, high }: Span): Constraint[] => [
  ...(isFiniteEnd(low) ? [nonNegative(poly.minus(low))] : []),
  ...(isFiniteEnd(high) ? [nonNegative(poly.negated().plus(high))] : []),
];

/** The modulus of a congruence. */
export const modulusOf = (constraint: Constraint): bigint | undefined =>
  constraint.kind === 'divides' && constraint.divisor.value ? abs(constraint.divisor.value) : undefined;

export const polysOf = (constraint: Constraint): Multivariate[] =>
  constraint.kind === 'divides' ? [constraint.poly, constraint.divisor] : [constraint.poly];
