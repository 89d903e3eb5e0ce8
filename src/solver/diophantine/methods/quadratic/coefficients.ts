import type { Conic } from '../../../conics/conic.js';
import type { Multivariate } from '../../../polynomials/multivariate.js';

export const conicOf = (poly: Multivariate, x: string, y: string): Conic => ({
  a: poly.coefficientOf(x, x),
  b: poly.coefficientOf(x, y),
  c: poly.coefficientOf(y, y),
  d: poly.coefficientOf(x),
  e: poly.coefficientOf(y),
  f: poly.constantTerm,
});
