// The resultant, as Sylvester's determinant by fraction-free elimination. Source: Bareiss, Math. Comp. 22 (1968).

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { Multivariate } from './multivariate.js';

/** Up to sign. It is free of the variable, and is uf + vg for some polynomials u and v. One of the two must hold the variable. */
export function resultant(f: Multivariate, g: Multivariate, name: string): Multivariate {
  const size = f.degreeIn(name) + g.degreeIn(name);
  const shifts = (poly: Multivariate, count: number): Multivariate[][] => {
    const coefficients = poly.coefficientsIn(name).reverse();
    return Array.from({ length: count }, (_, shift) =>
      Array.from({ length: size }, (_, column) => coefficients[column - shift] ?? Multivariate.ZERO),
    );
  };
  let [rows, previous] = [[...shifts(f, g.degreeIn(name)), ...shifts(g, f.degreeIn(name))], Multivariate.ONE];
  while (rows.length > 0) {
    const pivotRow = rows.find(([first]) => first?.value !== 0n);
    if (!pivotRow) return Multivariate.ZERO;
    const [[pivot = Multivariate.ONE, ...above], divisor] = [pivotRow, previous];
    rows = rows
      .filter((row) => row !== pivotRow)
      .map(([first = Multivariate.ZERO, ...rest]) => {
        checkpoint('Eliminating an unknown');
        return rest.map((entry, i) =>
          assertDefined(
            entry
              .times(pivot)
              .minus(first.times(above[i] ?? 0n))
              .dividedBy(divisor),
          ),
        );
      });
    previous = pivot;
  }
  return previous;
}

/** b² − 4ac, for a polynomial of degree 2 in the variable. */
export function discriminantIn(poly: Multivariate, name: string): Multivariate {
  const [c = Multivariate.ZERO, b = Multivariate.ZERO, a = Multivariate.ZERO] = poly.coefficientsIn(name);
  return b.times(b).minus(a.times(c).times(4n));
}
