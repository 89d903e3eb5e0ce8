import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, gcdOf, type Sign, signOf } from '../integers/arithmetic.js';
import { exactSqrt } from '../integers/roots.js';

/** Integer coefficients from the constant term upward, with no zero at the top. */
export type Univariate = readonly bigint[];

/** p/q with q > 0, not always in lowest terms. */
export interface Fraction {
  readonly p: bigint;
  readonly q: bigint;
}

export const degreeOf = (f: Univariate): number => f.length - 1;
export const leadingOf = (f: Univariate): bigint => assertDefined(f.at(-1));
export const trimmed = (f: readonly bigint[]): Univariate => f.slice(0, f.findLastIndex((c) => c !== 0n) + 1);
export const derivative = (f: Univariate): Univariate => f.slice(1).map((c, i) => c * BigInt(i + 1));

export function primitive(f: Univariate): Univariate {
  const content = gcdOf(f);
  return f.map((c) => c / content);
}

/** q^degree · f(p/q). */
export function scaledValue(f: Univariate, { p, q }: Fraction): bigint {
  let scale = 1n;
  return f.reduceRight((value, c) => {
    const next = value * p + c * scale;
    scale *= q;
    return next;
  }, 0n);
}

export const signAt = (f: Univariate, x: Fraction): Sign => signOf(scaledValue(f, x));

export function multiplyPolynomials(f: Univariate, g: Univariate): Univariate {
  const product = new Array<bigint>(Math.max(0, f.length + g.length - 1)).fill(0n);
  for (const [i, a] of f.entries())
    for (const [j, b] of g.entries()) product[i + j] = assertDefined(product[i + j]) + a * b;
  return trimmed(product);
}

/** f(x + a), by Horner's scheme. */
export function shiftPolynomial(f: Univariate, a: bigint): bigint[] {
  const shifted = [...f];
  for (let low = 0; low < f.length - 1; low++) {
    for (let i = f.length - 2; i >= low; i--)
      shifted[i] = assertDefined(shifted[i]) + a * assertDefined(shifted[i + 1]);
  }
  return shifted;
}

/** Long division of a positive multiple of f. The multiple is 1 where g divides f over the integers. */
export function dividePolynomials(f: Univariate, g: Univariate): { quotient: Univariate; remainder: Univariate } {
  checkpoint('Dividing polynomials');
  const lead = leadingOf(g);
  let remainder = [...f];
  let quotient: bigint[] = [];
  for (let shift = f.length - g.length; shift >= 0; shift--) {
    if (leadingOf(remainder) % lead !== 0n) {
      remainder = remainder.map((c) => c * abs(lead));
      quotient = quotient.map((c) => c * abs(lead));
    }
    const term = leadingOf(remainder) / lead;
    quotient.unshift(term);
    remainder = remainder.slice(0, -1).map((c, i) => c - term * (g[i - shift] ?? 0n));
  }
  return { quotient, remainder: trimmed(remainder) };
}

/** Sturm's sequence of f. Its last member is the greatest common divisor of f and f′. */
export function sturmSequence(f: Univariate): Univariate[] {
  const sequence = [primitive(f)];
  for (let next = derivative(f); next.length > 0; ) {
    const [previous, current] = [assertDefined(sequence.at(-1)), primitive(next)];
    sequence.push(current);
    next = dividePolynomials(previous, current).remainder.map((c) => -c);
  }
  return sequence;
}

/** The number of distinct real roots, by Sturm's theorem. */
export function countRealRoots(f: Univariate): number {
  const sequence = sturmSequence(f);
  const changesAt = (end: number): number =>
    sequence
      .map((member) => signOf(leadingOf(member)) * end ** degreeOf(member))
      .filter((sign, i, all) => i > 0 && sign !== all[i - 1]).length;
  return changesAt(-1) - changesAt(1);
}

/** The greatest common divisor of f and f′, which holds every repeated root. */
export const repeatedPart = (f: Univariate): Univariate => assertDefined(sturmSequence(f).at(-1));

/** The polynomial with the roots of f, each once. */
export const withoutRepeats = (f: Univariate): Univariate => primitive(dividePolynomials(f, repeatedPart(f)).quotient);

/** The integer roots of ax² + bx + c, which is not the zero polynomial. */
export function integerRoots(a: bigint, b: bigint, c: bigint): bigint[] {
  if (a === 0n) return b !== 0n && c % b === 0n ? [-c / b] : [];
  const root = exactSqrt(b * b - 4n * a * c);
  const tops = root === undefined ? [] : [...new Set([-b - root, -b + root])];
  return tops.filter((top) => top % (2n * a) === 0n).map((top) => top / (2n * a));
}

export function valueAt(f: Univariate, x: bigint): bigint {
  let value = 0n;
  for (let i = f.length - 1; i >= 0; i--) value = value * x + (f[i] ?? 0n);
  return value;
}
