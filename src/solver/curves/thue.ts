// Thue's equation F(x, y) = m, to a stated size. Congruences bring it to forms that equal ±1, and those are followed down
// the continued fractions of their roots. Source: Lagrange, Additions to Euler's Algebra, §II and §IV.

import { LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import { primeFactors } from '../factoring/factorize.js';
import { abs, gcdOf, max, powerBy, signOf } from '../integers/arithmetic.js';
import { requireFewCandidates } from '../integers/congruences.js';
import type { Pair } from '../integers/quadratic.js';
import { negate, ONE } from '../integers/quadratic.js';
import { Rational } from '../integers/rational.js';
import { floorFrom } from '../integers/roots.js';
import type { End } from '../integers/spans.js';
import { INFINITY, integersFrom, sortedSet } from '../integers/spans.js';
import { addPolynomials, rootsMod } from '../polynomials/finite-field.js';
import { rootBrackets, wholeRoots } from '../polynomials/roots.js';
import type { Univariate } from '../polynomials/univariate.js';
import {
  degreeOf,
  leadingOf,
  multiplyPolynomials,
  scaledValue,
  shiftPolynomial,
  trimmed,
  valueAt,
} from '../polynomials/univariate.js';
import { irreducibleFactors } from '../polynomials/zassenhaus.js';

/** A binary form of degree n, as the coefficients of yⁿ, xyⁿ⁻¹, …, xⁿ. */
export type BinaryForm = readonly bigint[];

export const formAt = (form: BinaryForm, { x, y }: Pair): bigint => scaledValue(form, { p: x, q: y });

export interface ThueSolutions {
  readonly pairs: readonly Pair[];
  /** Whether every branch ended, so that there is no solution beyond the bound either. */
  readonly isComplete: boolean;
}

const MOST_FORMS = 2000;

/** The integer part of the only root above 1, where |f| > 1 at every other t ≥ 1. This is the usual case, and quick. */
function onlyCell(f: Univariate): bigint | undefined {
  const signs = f.filter((c) => c !== 0n).map(signOf);
  if (signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length !== 1) return undefined;
  // With one change of sign, f(t) over a power of t is monotonic.
  const isAbove = (t: bigint): boolean => t > 0n && signOf(valueAt(f, t)) === signs.at(-1);
  const a = floorFrom(max(1n, -(f.at(-2) ?? 0n) / leadingOf(f)), isAbove);
  return a > 0n && abs(valueAt(f, a)) > a ** BigInt(degreeOf(f)) && abs(valueAt(f, a + 1n)) > 1n ? a : undefined;
}

/** Every a from `least` on for which |f(t)| ≤ 1 somewhere in [a, a + 1), and perhaps a few more. */
function cellsOf(f: Univariate, least: End): bigint[] {
  const only = least === 1n ? onlyCell(f) : undefined;
  if (only !== undefined) return [only];
  const marks = sortedSet([-1n, 1n].flatMap((shift) => rootBrackets(addPolynomials(f, [shift]))));
  // Between two marks |f| ≤ 1 throughout or nowhere, and such a stretch is at most 4 long.
  const nearby = sortedSet(marks.flatMap((mark) => integersFrom(mark, abs(valueAt(f, mark)) <= 1n ? 5 : 1)));
  return nearby.filter((a) => {
    if (a < least) return false;
    if (abs(valueAt(f, a)) <= 1n) return true;
    // Descartes' rule on the cell: f − 1 or f + 1 keeps the sign of f there.
    const sign = BigInt(signOf(valueAt(f, a)));
    return shiftPolynomial(shiftPolynomial(addPolynomials(f, [-sign]), a).reverse(), 1n).some((c) => c * sign < 0n);
  });
}

/** The pairs with F = ±1 and 0 ≤ y ≤ bound, for a form with no linear factor. */
function unitPairs(form: BinaryForm, bound: bigint): ThueSolutions {
  const pairs: Pair[] = [];
  let isComplete = true;
  // At each step x/y = (t·last + before)/(the same in y), and the leading coefficient of f is F(last).
  const pending = [{ f: form, last: ONE, before: { x: 0n, y: 1n }, least: -INFINITY as End }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    checkpoint('Following the continued fractions');
    const { f, last, before, least } = next;
    if (abs(leadingOf(f)) === 1n) pairs.push(last);
    if (last.y > bound) isComplete = false;
    else {
      for (const a of cellsOf(f, least))
        pending.push({
          f: shiftPolynomial(f, a).reverse(),
          last: { x: a * last.x + before.x, y: a * last.y + before.y },
          before: last,
          least: 1n,
        });
    }
  }
  return { pairs, isComplete };
}

/** The points (au + bv, dv), with 0 ≤ b < a. */
type Sublattice = readonly [a: bigint, b: bigint, d: bigint];

const formOn = (form: BinaryForm, [a, b, d]: Sublattice): BinaryForm =>
  shiftPolynomial(
    form.map((c, i) => c * d ** BigInt(degreeOf(form) - i)),
    b,
  ).map((c, i) => c * a ** BigInt(i));

/** All solutions with |y| up to the bound, for a form of degree at least 3 with no linear factor, and m other than 0. */
export function solveThue(form: BinaryForm, m: bigint, bound: bigint): ThueSolutions {
  const primes = primeFactors(m).map(({ p }) => p);
  const lattices = new Map<string, Sublattice>([['', [1n, 0n, 1n]]]);
  const pairs = new Map<string, Pair>();
  let isComplete = true;
  for (const [a, b, d] of lattices.values()) {
    requireFewCandidates(lattices.size, 'forms', MOST_FORMS);
    const scaled = formOn(form, [a, b, d]);
    const content = gcdOf(scaled);
    if (m % content !== 0n) continue;
    const reduced = scaled.map((c) => c / content);
    const p = primes.find((prime) => (m / content) % prime === 0n);
    if (p !== undefined) {
      const finer = rootsMod(trimmed(reduced), p).map((root): Sublattice => [a * p, b + a * root, d]);
      if (leadingOf(reduced) % p === 0n) finer.push([a, (b * p) % a, d * p]);
      if (finer.length === 0) finer.push([a * p, b * p, d * p]);
      for (const lattice of finer) lattices.set(lattice.join(), lattice);
      continue;
    }
    const found = unitPairs(reduced, bound);
    isComplete &&= found.isComplete;
    for (const { x: u, y: v } of found.pairs.flatMap((pair) => [pair, negate(pair)])) {
      const pair = { x: a * u + b * v, y: d * v };
      if (formAt(form, pair) === m) pairs.set(`${pair.x},${pair.y}`, pair);
    }
  }
  return { pairs: [...pairs.values()], isComplete };
}

/** The coprime pairs at which a form other than zero is 0, each ratio once. */
export function formRoots(form: BinaryForm): Pair[] {
  const f = trimmed(form);
  const lead = leadingOf(f);
  const whole = f.map((c, i) => (i === degreeOf(f) ? 1n : c * lead ** BigInt(degreeOf(f) - 1 - i)));
  const roots = wholeRoots(whole).map((root) => Rational.of(root, lead));
  return [...(f.length < form.length ? [ONE] : []), ...roots.map(({ p, q }) => ({ x: p, y: q }))];
}

/** The pairs with F = 1 and |y| up to the bound, for a form of degree 3 or 4 without a repeated factor. */
export function solveUnitEquation(form: BinaryForm, bound: bigint): ThueSolutions {
  const factors = leadingOf(form) === 0n ? [[1n, 0n]] : irreducibleFactors(form);
  const least = factors.reduce((a, b) => (b.length < a.length ? b : a));
  if (least.length === form.length) return solveThue(form, 1n, bound);
  // A factor is ±1 too, so a power of it of the same degree is ±F there. That leaves only a few ratios.
  const power = powerBy(least, BigInt(degreeOf(form) / degreeOf(least)), [1n], multiplyPolynomials);
  const ratios = [1n, -1n].flatMap((sign) => formRoots(form.map((c, i) => c + sign * (power[i] ?? 0n))));
  return {
    pairs: ratios.flatMap((pair) => [pair, negate(pair)]).filter((pair) => formAt(form, pair) === 1n),
    isComplete: true,
  };
}

/** Thue's equations and elliptic curves are solved up to this size. */
export const CONVERGENT_REACH = 10n ** BigInt(LIMITS.convergentDigits);
