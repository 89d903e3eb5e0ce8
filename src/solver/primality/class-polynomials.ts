// Negative discriminants of small class number, and the polynomials whose roots are the j-invariants of their curves.
// Source: Atkin and Morain, "Elliptic curves and primality proving", Math. Comp. 61 (1993).

import { abs, powerBy, roundDiv } from '../integers/arithmetic.js';
import { isqrt } from '../integers/roots.js';
import { lazy } from '../lazy.js';
import type { Univariate } from '../polynomials/univariate.js';
import { multiplyPolynomials } from '../polynomials/univariate.js';
import { circularInterval } from '../reals/circular.js';
import { expInterval, piInterval } from '../reals/elementary.js';
import type { Interval } from '../reals/interval.js';

/** The fundamental discriminant −size. */
export interface Discriminant {
  readonly size: number;
  readonly classNumber: number;
  /** The prime discriminants, such as −4, 8, −3 and 5, whose product it is. */
  readonly factors: readonly number[];
}

/** The first list is enough for most primes, and takes no time to make. The last is for a prime with few small squares. */
const LISTS = [
  { size: 3000, classNumber: 6 },
  { size: 60_000, classNumber: 24 },
  { size: 500_000, classNumber: 48 },
];

function primeDiscriminants(size: number): number[] | undefined {
  const factors: number[] = [];
  let rest = size / (size & -size);
  for (let p = 3; rest > 1; p = p * p > rest ? rest : p + 2) {
    if (rest % p !== 0) continue;
    rest /= p;
    if (rest % p === 0) return undefined;
    factors.push(p % 4 === 1 ? p : -p);
  }
  const even = factors.reduce((left, factor) => left / factor, -size);
  return even === 1 ? factors : [-4, 8, -8].includes(even) ? [even, ...factors] : undefined;
}

/** A reduced form stands for its opposite too, unless it is ambiguous. */
const weightOf = (a: number, b: number, c: number): number => (b === 0 || b === a || a === c ? 1 : 2);

function listUpTo(largest: number, mostClasses: number): Discriminant[] {
  const counts = new Uint16Array(largest + 1);
  for (let a = 1; 3 * a * a <= largest; a++)
    for (let b = 0; b <= a; b++)
      for (let c = a, size = 4 * a * c - b * b; size <= largest; c++, size += 4 * a)
        counts[size] = (counts[size] ?? 0) + weightOf(a, b, c);
  const list = [...counts.entries()].flatMap(([size, classNumber]) => {
    const factors = classNumber > 0 && classNumber <= mostClasses ? primeDiscriminants(size) : undefined;
    return factors ? [{ size, classNumber, factors }] : [];
  });
  return list.sort((a, b) => a.classNumber - b.classNumber || a.size - b.size);
}

const lists = LISTS.map(({ size, classNumber }) => lazy(() => listUpTo(size, classNumber)));

/** Each once, those whose curves are quickest to find first. */
export function* discriminants(): Generator<Discriminant> {
  const given = new Set<number>();
  for (const list of lists)
    for (const discriminant of list()) {
      if (!given.has(discriminant.size)) yield discriminant;
      given.add(discriminant.size);
    }
}

/** Real and imaginary parts, in units of 2 to the minus `bits`. */
type Complex = readonly [bigint, bigint];

/** j at the root of the form (a, b, c), from f = q·∏(1 + qⁿ)²⁴ as (256f + 1)³/f. */
function invariantOf(size: number, a: number, b: number, bits: bigint): Complex {
  const one = 1n << bits;
  const times = ([p, q]: Complex, [r, s]: Complex): Complex => [(p * r - q * s) >> bits, (p * s + q * r) >> bits];
  const exactly = (value: bigint): Interval => ({ low: value, high: value });
  const pi = piInterval(bits).low;
  const growth = expInterval(exactly(((pi * isqrt(BigInt(size) << (2n * bits))) >> bits) / BigInt(a)), bits).low;
  const [cos = 0n, sin = 0n] = (['cos', 'sin'] as const).map(
    (name) => circularInterval(name, exactly((pi * BigInt(b)) / BigInt(a)), bits).low,
  );
  const q: Complex = [(cos << bits) / growth, (sin << bits) / growth];
  let product: Complex = [one, 0n];
  for (let power = q; abs(power[0]) + abs(power[1]) > 8n; power = times(power, q))
    product = times(product, [one + power[0], power[1]]);
  const [re, im] = powerBy<Complex>(product, 24n, [one, 0n], times);
  const f = times(q, [re, im]);
  const norm = (re * re + im * im) >> bits;
  const inverse = times([(re << bits) / norm, (-im << bits) / norm], [(cos * growth) >> bits, (-sin * growth) >> bits]);
  return times(powerBy<Complex>([256n * f[0] + one, 256n * f[1]], 3n, [one, 0n], times), inverse);
}

const polynomials = new Map<number, Univariate>();

/** Hilbert's class polynomial, rounded from its complex roots. A curve that comes of it is checked exactly. */
export function classPolynomial({ size }: Discriminant): Univariate {
  const known = polynomials.get(size);
  if (known) return known;
  const forms: { a: number; b: number; weight: number }[] = [];
  for (let a = 1; 3 * a * a <= size; a++)
    for (let b = 0; b <= a; b++) {
      const c = (size + b * b) / (4 * a);
      if (Number.isInteger(c) && c >= a) forms.push({ a, b, weight: weightOf(a, b, c) });
    }
  const bits = BigInt(
    Math.ceil(
      forms.reduce((sum, { a, weight }) => sum + weight * ((Math.PI * Math.sqrt(size)) / a / Math.LN2 + 4), 80),
    ),
  );
  const scaled = forms
    .map(({ a, b, weight }): Univariate => {
      const [re, im] = invariantOf(size, a, b, bits);
      return weight === 1 ? [-re, 1n << bits] : [(re * re + im * im) >> bits, -2n * re, 1n << bits];
    })
    .reduce((f, g) => multiplyPolynomials(f, g).map((c) => c >> bits));
  const polynomial = scaled.map((c) => roundDiv(c, 1n << bits));
  polynomials.set(size, polynomial);
  return polynomial;
}
