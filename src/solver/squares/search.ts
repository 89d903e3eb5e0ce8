import { checkpoint } from '../control.js';
import { Rational } from '../integers/rational.js';
import { isSquare } from '../integers/roots.js';
import type { Univariate } from '../polynomials/univariate.js';
import { degreeOf, scaledValue } from '../polynomials/univariate.js';

export const SEARCH_HEIGHT = { usual: 30, most: 300 };

/** Every fraction once, by rising height. */
export function* smallFractions(height: number): Generator<Rational> {
  yield Rational.ZERO;
  for (let top = 1n; top <= height; top++) {
    checkpoint('Trying small fractions');
    for (let other = 1n; other <= top; other++) {
      const x = Rational.of(top, other);
      if (x.p !== top) continue;
      yield* top === 1n ? [x, x.negated()] : [x, x.negated(), x.pow(-1n), x.pow(-1n).negated()];
    }
  }
}

/** All small values that make f a square or, failing those, the first from a wider search. */
export function searchSquares(f: Univariate): Rational[] {
  const found: Rational[] = [];
  for (const x of smallFractions(SEARCH_HEIGHT.most)) {
    if (found.length > 0 && x.height > SEARCH_HEIGHT.usual) break;
    if (isSquare(scaledValue(f, x) * (degreeOf(f) % 2 ? x.q : 1n))) found.push(x);
  }
  return found;
}
