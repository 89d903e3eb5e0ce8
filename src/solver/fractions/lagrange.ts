// Lagrange's continued fraction of an algebraic number. Sturm's theorem isolates a root, and x = a + 1/t turns its
// equation into that of the next complete quotient. Source: Lagrange, on numerical equations, §81-88.

import { assertDefined, inputError } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, bitLength, floorDiv, roundDiv } from '../integers/arithmetic.js';
import { Rational } from '../integers/rational.js';
import { floorFrom } from '../integers/roots.js';
import { rootBound } from '../polynomials/roots.js';
import {
  degreeOf,
  dividePolynomials,
  type Fraction,
  leadingOf,
  shiftPolynomial,
  signAt,
  sturmSequence,
  type Univariate,
  withoutRepeats,
} from '../polynomials/univariate.js';
import { surdFromQuadratic } from './surd.js';
import { compareFractions, type Enclosure, spanning } from './terms.js';
import type { Value } from './value.js';

const whole = (p: bigint): Fraction => ({ p, q: 1n });
/** For each real root in rising order, an interval that holds it alone, its lower end left out. */
function isolate(f: Univariate): Enclosure[] {
  const sequence = sturmSequence(f);
  const withChanges = (x: Rational): { x: Rational; changes: number } => {
    checkpoint('Separating the roots');
    const signs = sequence.map((member) => signAt(member, x)).filter((sign) => sign !== 0);
    return { x, changes: signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length };
  };
  const intervals: Enclosure[] = [];
  const upperEnds = [withChanges(Rational.of(rootBound(f)))];
  let low = withChanges(Rational.of(-rootBound(f)));
  for (let high = upperEnds.at(-1); high; high = upperEnds.at(-1)) {
    const roots = low.changes - high.changes;
    if (roots === 1) intervals.push({ low: low.x, high: high.x });
    if (roots > 1) upperEnds.push(withChanges(low.x.plus(high.x).over(2n)));
    else low = assertDefined(upperEnds.pop());
  }
  return intervals;
}

/** The partial quotients of the root in the interval: x = a + 1/t turns each equation into the next. */
function* lagrangeTerms(start: Univariate, interval: Enclosure): Generator<bigint> {
  let f = start;
  // An upper end with denominator 0 is infinity.
  let { low, high } = interval;
  for (let signAbove: number = signAt(f, high); ; signAbove = -signAbove) {
    const isAbove = (t: bigint): boolean => {
      checkpoint("Expanding the root by Lagrange's method");
      return t * low.q > low.p && (t * high.q >= high.p || signAt(f, whole(t)) === signAbove);
    };
    // The other roots soon crowd into (−1, 0), so the sum of all roots is nearly the one sought (§81).
    const a = floorFrom(floorDiv(-assertDefined(f.at(-2)), leadingOf(f)), isAbove);
    yield a;
    const shifted = shiftPolynomial(f, a);
    const inside = a * low.q > low.p;
    if (inside && shifted[0] === 0n) return;
    // A different root at a would become one at infinity; dropping it changes no sign above 0.
    f = shifted.slice(shifted[0] === 0n ? 1 : 0).reverse();
    [low, high] = [
      (a + 1n) * high.q <= high.p ? whole(1n) : { p: high.q, q: high.p - a * high.q },
      inside ? { p: 1n, q: 0n } : { p: low.q, q: low.p - a * low.q },
    ];
  }
}

/** Enclosures of one root, each continuing the expansion where the last stopped. */
function encloser(f: Univariate, interval: Enclosure): (bits: number) => Enclosure {
  if (signAt(f, interval.high) === 0) return () => ({ low: interval.high, high: interval.high });
  const terms = lagrangeTerms(f, interval);
  let before: Fraction = whole(0n);
  let last: Fraction = { p: 1n, q: 0n };
  return (bits) => {
    const enough = 1n << BigInt(Math.ceil(bits / 2) + 1);
    while (before.q < enough) {
      const term = terms.next();
      if (term.done) return { low: last, high: last };
      [before, last] = [last, { p: term.value * last.p + before.p, q: term.value * last.q + before.q }];
    }
    return spanning(before, last);
  };
}

/** The distinct real roots in rising order. Each is worked out when called, and is exact if rational or quadratic. */
export function realRoots(polynomial: Univariate): { value(): Value; enclose(bits: number): Enclosure }[] {
  if (degreeOf(polynomial) < 1) throw inputError('The unknown cancels out, so there is no root to expand.');
  const f = withoutRepeats(polynomial);
  const lead = abs(leadingOf(f));
  const accuracy = 2 * bitLength(lead * rootBound(f)) + 8;
  const roots = isolate(f).map((interval) => ({ interval, enclose: encloser(f, interval) }));
  return roots.map(({ interval, enclose }) => ({
    enclose,
    value() {
      // A rational root has a denominator up to the leading coefficient, so its expansion has ended by now.
      const { low: x, high } = enclose(accuracy);
      if (compareFractions(x, high) === 0) return { kind: 'rational', value: Rational.of(x.p, x.q) };
      // A quadratic root has a real partner, and lead times their sum and their product are integers.
      for (const other of roots) {
        const y = other.enclose(accuracy).low;
        const sum = roundDiv(lead * (x.p * y.q + y.p * x.q), x.q * y.q);
        const quadratic = [roundDiv(lead * x.p * y.p, x.q * y.q), -sum, lead] as const;
        const signAbove = signAt(quadratic, interval.high);
        if (signAt(quadratic, interval.low) * signAbove < 0 && dividePolynomials(f, quadratic).remainder.length === 0) {
          return { kind: 'surd', surd: surdFromQuadratic(quadratic, signAbove > 0) };
        }
      }
      return { kind: 'computable', enclose, polynomial: f };
    },
  }));
}
