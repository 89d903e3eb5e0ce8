// Unknown exponents, by congruences. A modulus that holds a power of a base sees only large exponents, and primes at
// which the bases have small orders then rule those out. Source: Bertók and Hajdu, Math. Comp. 85 (2016).

import { assertDefined } from '../../../../errors.js';
import { primeFactors } from '../../../factoring/factorize.js';
import { min, mod, removeFactor } from '../../../integers/arithmetic.js';
import { INFINITY } from '../../../integers/spans.js';
import { lazy } from '../../../lazy.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { inSpan, zero } from '../../model/constraint.js';
import { equationsOf, problemIn, unknownsIn } from '../../model/problem.js';
import { asShape } from '../../model/shapes.js';
import { Budget, enumerateAll } from '../../search/enumerate.js';
import type { Method } from '../finding.js';
import type { ExponentTest } from './exponent-sieve.js';
import { closingModuli, LARGEST_SIEVE_MODULUS, leastPeriod, SIEVE_PRIMES, smallPower } from './exponent-sieve.js';
import { withOneBelow } from './small-exponents.js';

const LATEST_START = 14;

/** A sum of powers with constant bases, and nothing else. */
export const sumOfPowers: Method = {
  id: 'sum-of-powers',
  apply(problem, solve) {
    const equation = equationsOf(problem).find(({ variables }) =>
      variables.every((name) => asShape(problem, name, 'exponential')),
    );
    if (!equation) return undefined;
    const names = unknownsIn(problem, equation).sort();
    const terms = equation.terms.map(({ coefficient, monomial }) => ({
      coefficient,
      bases: names.map((unknown) =>
        monomial.reduce((all, [name, exponent]) => {
          const power = assertDefined(asShape(problem, name, 'exponential'));
          return power.unknown === unknown ? all * power.base ** BigInt(exponent) : all;
        }, 1n),
      ),
    }));
    const primes = primeFactors(terms.flatMap(({ bases }) => bases).reduce((a, b) => a * b) || 1n).map(({ p }) =>
      Number(p),
    );
    /** Modulo a power of p, a term whose base p divides is 0, since its exponent is large. */
    const testAt = (p: number, exponent: number): ExponentTest => {
      const modulus = p ** exponent;
      const small = (n: bigint): number => Number(mod(n, BigInt(modulus)));
      const left = terms
        .map(({ coefficient, bases }) => ({ c: small(coefficient), bases: bases.map(small) }))
        .filter(({ bases }) => bases.every((b) => b % p !== 0));
      const periods = names.map((_, i) =>
        leastPeriod((modulus / p) * (p - 1), (n) =>
          left.every(({ bases }) => smallPower(bases[i] ?? 1, n, modulus) === 1),
        ),
      );
      const allows = (tuple: readonly number[]): boolean =>
        left.reduce(
          (sum, { c, bases }) =>
            sum +
            bases.reduce(
              (all, b, i) => (all * smallPower(b, (tuple[i] ?? 0) % (periods[i] ?? 1), modulus)) % modulus,
              c,
            ),
          0,
        ) %
          modulus ===
        0;
      return { modulus, periods, allows };
    };
    if (primes.length === 0 || terms.some(({ bases }) => bases.includes(0n))) return undefined;
    const sample = enumerateAll(
      problemIn(
        names,
        [
          zero(equation),
          ...names.flatMap((name) => inSpan(Multivariate.of(name), { low: 0n, high: names.length > 3 ? 8n : 20n })),
        ],
        new Map([...problem.atoms].filter(([name]) => equation.variables.includes(name))),
      ),
      20_000,
      new Budget(1),
    );
    const least = 1 + Math.max(0, ...(sample?.solutions ?? []).map((values) => Number(values.reduce(min))));
    const others = lazy(() =>
      SIEVE_PRIMES()
        .filter((q) => !primes.includes(q))
        .map((q) => testAt(q, 1)),
    );
    for (let start = least; start <= Math.min(LATEST_START, least + 4); start += 2) {
      // The exponent that each term with p in its base is sure to supply.
      const supplied = (p: number): number =>
        start *
        Math.min(
          ...terms.map(
            ({ bases }) => bases.reduce((sum, b) => sum + removeFactor(b, BigInt(p)).exponent, 0) || INFINITY,
          ),
        );
      const first = primes
        .flatMap((p) => Array.from({ length: supplied(p) }, (_, i) => [p, i + 1] as const))
        .filter(([p, exponent]) => p ** exponent < LARGEST_SIEVE_MODULUS)
        .map(([p, exponent]) => testAt(p, exponent))
        .sort((a, b) => a.modulus - b.modulus);
      const moduli = first.length > 0 ? closingModuli(first, others()) : undefined;
      if (moduli) return withOneBelow(problem, solve, names, start, moduli);
    }
    return undefined;
  },
};
