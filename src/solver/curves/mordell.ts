// Mordell's equation y² = x³ + k. Each solution is a representation of 1 by a cubic form (a, 3b, 3c, d) of discriminant
// −108k, and x is the value of its Hessian there. Source: Mordell, Diophantine Equations (1969), ch. 24-26; the bounds on
// reduced forms follow Cremona, "Reduction of binary cubic and quartic forms", LMS J. Comput. Math. 2 (1999).

import { checkpoint } from '../control.js';
import { abs } from '../integers/arithmetic.js';
import { isqrt } from '../integers/roots.js';
import { sortedSet } from '../integers/spans.js';
import { solveUnitEquation } from './thue.js';

/** Up to here every number in the listing of forms is exact in floating point. */
export const LARGEST_MORDELL = 200_000_000n;

type Cubic = readonly [a: bigint, b: bigint, c: bigint, d: bigint];

/** At least one form of each class, from the syzygy G² = 4H³ + 4ka² between H = b² − ac and G = a²d − 3abc + 2b³. */
function cubicForms(k: bigint): Cubic[] {
  const size = 108 * Math.abs(Number(k));
  const forms: Cubic[] = [];
  for (let a = 1; a <= ((16 * size) / 27) ** 0.25 + 1; a++) {
    checkpoint('Listing the cubic forms');
    const shift = Number(k) * a * a;
    for (let h = Math.floor(-Math.cbrt(shift)) - 1; h <= (1.26 * Math.sqrt(size)) / 9 + 1; h++) {
      const half = Math.round(Math.sqrt(h * h * h + shift));
      if (half * half !== h * h * h + shift) continue;
      for (let b = 0; b < a; b++) {
        const c = (b * b - h) / a;
        const top = 2 * half + 3 * a * b * c - 2 * b * b * b;
        if (Number.isInteger(c) && top % (a * a) === 0)
          forms.push([BigInt(a), BigInt(b), BigInt(c), BigInt(top / (a * a))]);
      }
    }
  }
  // With a = 0 the discriminant says that −4k = b²(3c² − 4bd).
  for (let b = 1n; b * b <= 4n * abs(k); b++) {
    for (let c = 0n; (4n * k) % (b * b) === 0n && c < 2n * b; c++) {
      const top = 3n * c * c + (4n * k) / (b * b);
      if (top % (4n * b) === 0n) forms.push([0n, b, c, top / (4n * b)]);
    }
  }
  return forms;
}

/** The x of every solution with |x| up to the bound, for k other than 0. */
export function solveMordell(k: bigint, bound: bigint): { values: bigint[]; forms: number; isComplete: boolean } {
  const forms = cubicForms(k);
  let isComplete = true;
  const values = forms.flatMap(([a, b, c, d]) => {
    const form = [d, 3n * c, 3n * b, a];
    // The Hessian grows as the square of the pair. The margin covers the factor between them, which the small coefficients bound.
    const found = solveUnitEquation(form, isqrt(bound) * 10n ** 30n);
    isComplete &&= found.isComplete;
    return found.pairs.map(({ x, y }) => (b * b - a * c) * x * x + (b * c - a * d) * x * y + (c * c - b * d) * y * y);
  });
  return { values: sortedSet(values), forms: forms.length, isComplete };
}
