// Points of y² = g(u, v) over the real and the p-adic numbers. Source: Birch and Swinnerton-Dyer, "Notes on elliptic
// curves I", J. reine angew. Math. 212 (1963).

import { checkpoint } from '../control.js';
import type { BinaryForm } from '../curves/thue.js';
import { gcdOf, mod, removeFactor } from '../integers/arithmetic.js';
import { jacobi } from '../integers/primes.js';
import type { Pair } from '../integers/quadratic.js';
import { ONE } from '../integers/quadratic.js';
import { sortedSet } from '../integers/spans.js';
import { addPolynomials, monic, reducedMod, rootsMod } from '../polynomials/finite-field.js';
import { rootBound, rootBrackets } from '../polynomials/roots.js';
import type { Univariate } from '../polynomials/univariate.js';
import {
  countRealRoots,
  degreeOf,
  derivative,
  leadingOf,
  multiplyPolynomials,
  shiftPolynomial,
  trimmed,
  valueAt,
} from '../polynomials/univariate.js';
import type { EllipticCurve } from './curve.js';
import { badFactors } from './curve.js';

/** A prime, or the real numbers. */
export type Place = bigint | 'real';

/** Numbers other than 0 have the same class exactly where their quotient is a square at the place. Squares have the class 0. */
export function squareClassAt(n: bigint, place: Place): number {
  if (place === 'real') return Number(n < 0n);
  const { exponent, rest } = removeFactor(n, place);
  return (exponent % 2) + (place === 2n ? Number(mod(rest, 8n)) - 1 : 1 - jacobi(mod(rest, place), place));
}

export const isSquareAt = (n: bigint, place: Place): boolean => n !== 0n && squareClassAt(n, place) === 0;

/** Whether z² = ax² + by² has no solution but zero at the place. Source: Serre, A Course in Arithmetic, §III.1. */
export function isHilbertSymbolNegative(a: bigint, b: bigint, place: Place): boolean {
  if (place === 'real') return a < 0n && b < 0n;
  const [first, second] = [removeFactor(a, place), removeFactor(b, place)];
  const [isFirstOdd, isSecondOdd] = [first.exponent % 2 === 1, second.exponent % 2 === 1];
  const twists = (unit: bigint): boolean =>
    place === 2n ? [3n, 5n].includes(mod(unit, 8n)) : jacobi(mod(unit, place), place) < 0;
  const both =
    place === 2n
      ? mod(first.rest, 4n) === 3n && mod(second.rest, 4n) === 3n
      : isFirstOdd && isSecondOdd && place % 4n === 3n;
  return (both !== (isFirstOdd && twists(second.rest))) !== (isSecondOdd && twists(first.rest));
}

/** Whether f is a constant times a square modulo an odd prime, for a degree up to 4. */
function isScaledSquareMod(f: Univariate, p: bigint): boolean {
  const unit = monic(f, p);
  const half = (p + 1n) / 2n;
  const linear = (unit.at(-2) ?? 0n) * half;
  const root = [[1n], [linear, 1n], [((unit.at(-3) ?? 0n) - linear * linear) * half, linear, 1n]][degreeOf(unit) / 2];
  return root !== undefined && reducedMod(addPolynomials(multiplyPolynomials(root, root), unit, -1n), p).length === 0;
}

/** What one digit of t shows: a t at which f is a square, or else the digits that have to be looked at more closely. */
function examineDigit(f: Univariate, p: bigint): { square: bigint } | { open: bigint[] } {
  const [constant = 0n] = f;
  if (isSquareAt(constant, p)) return { square: 0n };
  if (p === 2n) {
    const modulus = constant === 0n ? 0n : 8n * (constant / removeFactor(constant, p).rest);
    return { open: modulus !== 0n && f.slice(1).every((c) => c % modulus === 0n) ? [] : [0n, 1n] };
  }
  const { exponent } = removeFactor(gcdOf(f), p);
  const divisor = p ** BigInt(exponent);
  const unit = reducedMod(
    f.map((c) => c / divisor),
    p,
  );
  const isNeverResidue = jacobi(leadingOf(unit), p) < 0 && isScaledSquareMod(unit, p);
  // Any other polynomial is a residue at about half of all t, so this loop is short for a large prime too.
  for (let t = 0n; exponent % 2 === 0 && !isNeverResidue && t < p; t++)
    if (jacobi(valueAt(unit, t) % p, p) > 0) return { square: t };
  return { open: degreeOf(unit) > 0 ? rootsMod(unit, p) : [] };
}

/** A whole t at which f(t) is a p-adic square other than 0. It ends, because f has no repeated root. */
function squareArgument(f: Univariate, p: bigint): bigint | undefined {
  const classes = [{ f, start: 0n, step: 1n }];
  for (const { f: part, start, step } of classes) {
    checkpoint('Solving modulo prime powers');
    const outcome = examineDigit(part, p);
    if ('square' in outcome) return start + step * outcome.square;
    for (const digit of outcome.open)
      classes.push({
        f: shiftPolynomial(part, digit).map((c, i) => c * p ** BigInt(i)),
        start: start + step * digit,
        step: step * p,
      });
  }
  return undefined;
}

/** A pair at which the form is positive. Where its leading coefficient is not, such a pair lies near a turning point. */
function positivePair(form: BinaryForm): Pair | undefined {
  if (leadingOf(form) > 0n) return ONE;
  const f = trimmed(form);
  if (countRealRoots(f) === 0) return undefined;
  for (let y = 1n; ; y *= 16n) {
    const scaled = f.map((c, i) => c * y ** BigInt(4 - i));
    const x = [...rootBrackets(derivative(scaled)), rootBound(scaled), -rootBound(scaled)].find(
      (t) => valueAt(scaled, t) > 0n,
    );
    if (x !== undefined) return { x, y };
  }
}

/** A pair at which a quartic without repeated roots is a square at the place, and not 0. */
export function localPoint(form: BinaryForm, place: Place): Pair | undefined {
  if (place === 'real') return positivePair(form);
  const x = squareArgument(form, place);
  if (x !== undefined) return { x, y: 1n };
  const y = squareArgument(
    form.toReversed().map((c, i) => c * place ** BigInt(i)),
    place,
  );
  return y === undefined ? undefined : { x: 1n, y: y * place };
}

/** The places at which a covering of the curve with its own invariants may have no point. */
export const badPlaces = (curve: EllipticCurve): Place[] => [
  'real',
  ...sortedSet([2n, ...badFactors(curve).map(({ p }) => p)]),
];

export const failingPlace = (form: BinaryForm, places: readonly Place[]): Place | undefined =>
  places.find((place) => !localPoint(form, place));
