// The integer points of an elliptic curve. The lines through such a point give a quartic form with the curve's invariants
// that takes the value 1, so the point comes from a Thue equation. Source: Mordell, Diophantine Equations (1969), ch. 25-27.

import { verify, withinLimits } from '../../errors.js';
import type { BinaryForm } from '../curves/thue.js';
import { formAt, solveUnitEquation } from '../curves/thue.js';
import { mod } from '../integers/arithmetic.js';
import type { Pair } from '../integers/quadratic.js';
import { Rational } from '../integers/rational.js';
import { iroot } from '../integers/roots.js';
import { sortedSet } from '../integers/spans.js';
import type { EllipticCurve } from './curve.js';
import { pointAt } from './curve.js';
import { badPlaces, failingPlace } from './local.js';
import { coveringMap, sizeOfForm } from './quartic.js';
import { reducedQuartics } from './reduced-quartics.js';

/** A Thue equation g = 1, with each x that it gives and the least pair that gives it. */
export interface SolvedForm {
  readonly form: BinaryForm;
  readonly found: readonly { readonly pair: Pair; readonly x: bigint }[];
}

export interface IntegerPoints {
  /** The x of the points, in rising order. */
  readonly values: readonly bigint[];
  /** How many forms were listed. Those that congruences keep from being 1 are not among the equations. */
  readonly forms: number;
  readonly equations: readonly SolvedForm[];
  /** Whether every equation was solved in full, so that there is no point beyond the bound either. */
  readonly isComplete: boolean;
}

const MODULI = [5, 7, 9, 13, 16];

function isOneModulo(form: BinaryForm, m: number): boolean {
  const [e = 0, d = 0, c = 0, b = 0, a = 0] = form.map((each) => Number(mod(each, BigInt(m))));
  for (let u = 0; u < m; u++)
    for (let v = 0; v < m; v++)
      if (((((a * u + b * v) * u + c * v * v) * u + d * v ** 3) * u + e * v ** 4) % m === 1) return true;
  return false;
}

/**
 * How large v can be where two quartic forms without a common root are both at most `size`. Their resultant, which is at
 * least 1, times u⁷ or v⁷ is a combination of them with eight coefficients that are minors of order 7 of Sylvester's matrix.
 */
function pairBound(forms: readonly BinaryForm[], size: bigint): bigint {
  const rowSum = sizeOfForm(forms.flat());
  return iroot(8n * rowSum ** 7n * size, 4) + 1n;
}

/** Every integer point with |x| up to the bound. */
export function integerPoints(curve: EllipticCurve, bound: bigint): IntegerPoints {
  const forms = reducedQuartics(curve);
  const places = withinLimits(() => badPlaces(curve)) ?? [];
  const possible = forms.filter(
    (form) => MODULI.every((m) => isOneModulo(form, m)) && failingPlace(form, places) === undefined,
  );
  let isComplete = true;
  const equations = possible.map((form) => {
    const { top, bottom } = coveringMap({ form, curve, scale: Rational.ONE });
    const solved = solveUnitEquation(form, pairBound([top, bottom], 48n * (bound + 1n)));
    isComplete &&= solved.isComplete;
    const found = new Map<bigint, Pair>();
    for (const pair of solved.pairs.filter(({ x, y }) => y > 0n || (y === 0n && x > 0n))) {
      const x = Rational.of(formAt(top, pair), formAt(bottom, pair));
      verify(pointAt(curve, x) !== undefined, 'the solution of the Thue equation gives a point');
      if (x.isInteger && !found.has(x.p)) found.set(x.p, pair);
    }
    return { form, found: [...found].map(([x, pair]) => ({ pair, x })) };
  });
  const values = sortedSet(equations.flatMap(({ found }) => found.map(({ x }) => x)));
  return { values, forms: forms.length, equations, isComplete };
}
