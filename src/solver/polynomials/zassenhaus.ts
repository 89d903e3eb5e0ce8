// Factoring in one variable: factor modulo a prime, lift by Hensel's lemma past Mignotte's bound, and try products of
// the lifted factors. Source: Zassenhaus, "On Hensel factorization I", J. Number Theory 1 (1969).

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { abs, mod } from '../integers/arithmetic.js';
import { isProbablePrime } from '../integers/primes.js';
import { cyclotomicOrders, cyclotomicPolynomial } from './cyclotomic.js';
import { addPolynomials, divideMod, factorsMod, polynomialGcdMod, reducedMod } from './finite-field.js';
import type { Univariate } from './univariate.js';
import {
  degreeOf,
  derivative,
  dividePolynomials,
  leadingOf,
  multiplyPolynomials,
  primitive,
  withoutRepeats,
} from './univariate.js';

/** The ways to choose `size` of the items. */
export function* choices<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) yield [];
  for (let first = 0; size > 0 && first + size <= items.length; first++)
    for (const rest of choices(items.slice(first + 1), size - 1)) yield [assertDefined(items[first]), ...rest];
}

export const balanced = (value: bigint, m: bigint): bigint => mod(value + m / 2n, m) - m / 2n;

/** The monic factor of f modulo `modulus`, a power of p by repeated squaring, that is g modulo p. */
function lift(f: Univariate, g: Univariate, p: bigint, modulus: bigint): Univariate {
  let [factor, inverse] = [g, polynomialGcdMod(divideMod(f, g, p).quotient, g, p).u];
  for (let m = p; m < modulus; ) {
    m *= m;
    const times = (a: Univariate, b: Univariate): Univariate =>
      divideMod(multiplyPolynomials(a, b), factor, m).remainder;
    factor = reducedMod(addPolynomials(factor, times(divideMod(f, factor, m).remainder, inverse)), m);
    // Newton's step keeps `inverse` the inverse of the cofactor, modulo the factor.
    inverse = times(inverse, addPolynomials([2n], times(inverse, divideMod(f, factor, m).quotient), -1n));
  }
  return factor;
}

/** Of a few primes that keep f squarefree, the one that gives the fewest factors. */
function fewestFactors(f: Univariate): { p: bigint; factors: Univariate[] } {
  const tried: { p: bigint; factors: Univariate[] }[] = [];
  for (let p = 3n; tried.length < 4 && tried.at(-1)?.factors.length !== 1; p += 2n) {
    if (isProbablePrime(p) && leadingOf(f) % p !== 0n && degreeOf(polynomialGcdMod(f, derivative(f), p).divisor) === 0)
      tried.push({ p, factors: factorsMod(f, p) });
  }
  return tried.reduce((best, next) => (next.factors.length < best.factors.length ? next : best));
}

function factorSquarefree(f: Univariate): Univariate[] {
  if (degreeOf(f) < 2) return [f];
  const { p, factors } = fewestFactors(f);
  if (factors.length === 1) return [f];
  const bound = (abs(leadingOf(f)) * f.reduce((sum, c) => sum + abs(c), 0n)) << BigInt(f.length);
  let modulus = p;
  while (modulus <= bound) modulus *= modulus;
  let [lifted, rest] = [factors.map((factor) => lift(f, factor, p, modulus)), f];
  const found: Univariate[] = [];
  const takeOne = (size: number): boolean => {
    for (const chosen of choices(lifted, size)) {
      checkpoint('Combining factors');
      const constant = balanced(
        chosen.reduce((all, [c = 0n]) => (all * c) % modulus, leadingOf(rest)),
        modulus,
      );
      if (constant !== 0n && (leadingOf(rest) * (rest[0] ?? 0n)) % constant !== 0n) continue;
      const product = chosen.reduce((all, g) => reducedMod(multiplyPolynomials(all, g), modulus), [leadingOf(rest)]);
      const candidate = primitive(product.map((c) => balanced(c, modulus)));
      const { quotient, remainder } = dividePolynomials(rest, candidate);
      if (remainder.length > 0) continue;
      found.push(candidate);
      [lifted, rest] = [lifted.filter((g) => !chosen.includes(g)), quotient];
      return true;
    }
    return false;
  };
  for (let size = 1; 2 * size <= lifted.length; ) if (!takeOne(size)) size++;
  return [...found, rest];
}

/** The primitive irreducible factors of positive degree, each as often as it divides. */
export function irreducibleFactors(f: Univariate): Univariate[] {
  if (degreeOf(f) < 1) return [];
  const orders = cyclotomicOrders(primitive(f));
  if (orders) return orders.map(cyclotomicPolynomial);
  const p = 2147483647n;
  if (leadingOf(f) % p !== 0n && degreeOf(polynomialGcdMod(f, derivative(f), p).divisor) === 0)
    return factorSquarefree(primitive(f));
  let rest = f;
  return factorSquarefree(withoutRepeats(f)).flatMap((factor) => {
    const copies: Univariate[] = [];
    for (
      let step = dividePolynomials(rest, factor);
      step.remainder.length === 0;
      step = dividePolynomials(rest, factor)
    ) {
      copies.push(factor);
      rest = step.quotient;
    }
    return copies;
  });
}
