import { assertDefined, inputError, verify } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { checkpoint, timeIsShort } from '../control.js';
import { abs, compare, gcd, removeFactor, requireDigits, roughDigits } from '../integers/arithmetic.js';
import { type PrimePower, productOf, requireFewCandidates } from '../integers/congruences.js';
import { isProbablePrime, primesUpTo } from '../integers/primes.js';
import { lazy } from '../lazy.js';
import { assumePrime } from '../proof/assumptions.js';
import { algebraicFactors } from './algebraic.js';
import { ecmDivisor } from './ecm.js';
import { asPerfectPower } from './perfect-power.js';
import { sieveDivisor } from './quadratic-sieve.js';
import { LANES } from './residue-bank.js';
import { rhoDivisor } from './rho.js';

export interface Factorization {
  /** The primes of |n|, rising. */
  readonly factors: readonly PrimePower[];
  /** Parts that were not split, in the same shape. Empty where the factorization is complete. */
  readonly composites: readonly PrimePower[];
}

type Splitter = (composite: bigint) => bigint | undefined;

const TRIAL_BOUND = 10_000;
const trialPrimes = lazy(() => primesUpTo(TRIAL_BOUND).map(BigInt));
/** From 25 to 80 digits. The sieve takes minutes for the largest, and would pass 500 MB not far beyond. */
const SIEVED = { least: 10n ** 24n, below: 10n ** 80n };

/** Rho steps that take about as long on n as `steps` take on a small number. */
const scaledSteps = (n: bigint, steps: number): number => steps / Math.max(1, (roughDigits(n) / 40) ** 1.7);

/** Curves with rising bounds, until the sum of their bounds reaches `effort`. */
function climbCurves(n: bigint, effort: number, stop: () => boolean): bigint | undefined {
  for (let bound = 250, curves = 8, left = effort; left >= LANES * bound && !stop(); curves *= 2) {
    const divisor = ecmDivisor(n, bound, Math.min(curves, left / bound), stop);
    if (divisor) return divisor;
    left -= bound * curves;
    bound = Math.min(3 * bound, 200_000 + curves);
  }
  return undefined;
}

function splitThoroughly(n: bigint, stop: () => boolean): bigint | undefined {
  const digits = roughDigits(n);
  const small = rhoDivisor(n, scaledSteps(n, digits < 34 ? 1000 : 8000));
  if (small) return small;
  // Curves with high bounds find all primes of a small number at once, so rho has the last word.
  if (n < SIEVED.least) return climbCurves(n, 100_000, stop) ?? rhoDivisor(n, Number.POSITIVE_INFINITY);
  if (n >= SIEVED.below) return climbCurves(n, Number.POSITIVE_INFINITY, stop);
  // The sieve's time depends on n alone, so about a tenth of that goes first to a search for a medium factor.
  return climbCurves(n, 50_000 * 2 ** ((digits - 60) / 2.9), stop) ?? sieveDivisor(n, stop);
}

export function merged(powers: readonly PrimePower[]): PrimePower[] {
  const exponents = new Map<bigint, number>();
  for (const { p, e } of powers) exponents.set(p, (exponents.get(p) ?? 0) + e);
  return [...exponents].map(([p, e]) => ({ p, e })).sort((a, b) => compare(a.p, b.p));
}

export function requireNonZero(n: bigint): void {
  if (n === 0n) throw inputError('0 has no factorization: every number divides it.');
}

function sharedDivisor(n: bigint, hints: readonly bigint[]): bigint | undefined {
  for (const hint of hints) {
    checkpoint('Trying known factors');
    const divisor = gcd(hint, n);
    if (divisor > 1n && divisor < n) return divisor;
  }
  return undefined;
}

function factorWith(n: bigint, split: Splitter, mostDigits = Number.POSITIVE_INFINITY): Factorization {
  requireNonZero(n);
  const factors: PrimePower[] = [];
  const composites: PrimePower[] = [];
  let remaining = abs(n);
  for (const p of trialPrimes()) {
    if (p * p > remaining) break;
    const { exponent, rest } = removeFactor(remaining, p);
    if (exponent > 0) factors.push({ p, e: exponent });
    remaining = rest;
  }
  // The sieve splits a shorter number within milliseconds, whatever its form.
  const algebraic = lazy(() => (roughDigits(remaining) > 34 ? algebraicFactors(abs(n), remaining) : []));
  const pending: PrimePower[] = remaining > 1n ? [{ p: remaining, e: 1 }] : [];
  while (pending.length > 0) {
    // The smallest part goes first, so that a time-out leaves only the hard ones.
    const { p: part, e } = assertDefined(pending.sort((a, b) => compare(b.p, a.p)).pop());
    if (roughDigits(part) > mostDigits) composites.push({ p: part, e });
    else if (part < TRIAL_BOUND ** 2 || isProbablePrime(part)) factors.push({ p: part, e });
    else {
      const power = asPerfectPower(part, Math.floor(Math.log2(TRIAL_BOUND)));
      const divisor = power
        ? undefined
        : (factors.find(({ p }) => part % p === 0n)?.p ?? sharedDivisor(part, algebraic()) ?? split(part));
      if (power) pending.push({ p: power.p, e: e * power.e });
      else if (divisor) pending.push({ p: divisor, e }, { p: part / divisor, e });
      else composites.push({ p: part, e });
    }
  }
  verify(productOf(factors) * productOf(composites) === abs(n), 'the factors multiply back');
  return { factors: merged(factors), composites: merged(composites) };
}

/** Factors the product of powers one base at a time, so that each can show its own form and be within the limit. */
export function factorizeProduct(powers: readonly PrimePower[]): Factorization {
  const parts = merged(powers).map(({ p, e }) => ({ ...factorize(p), e }));
  const all = (kind: keyof Factorization): PrimePower[] =>
    merged(parts.flatMap((part) => part[kind].map(({ p, e }) => ({ p, e: e * part.e }))));
  return { factors: all('factors'), composites: all('composites') };
}

/** Factors |n|. When the caller's time runs short, what is left comes back in `composites`. */
export function factorize(n: bigint): Factorization {
  requireDigits(n, 'A number to be factored', LIMITS.factorDigits);
  return factorWith(n, (part) => splitThoroughly(part, () => timeIsShort()));
}

/** The complete factorization of |n|. `hints` are numbers that may share a factor with it. */
export function primeFactors(n: bigint, hints: readonly bigint[] = []): readonly PrimePower[] {
  const { factors } = factorWith(n, (part) => sharedDivisor(part, hints) ?? splitThoroughly(part, () => false));
  assumePrime(factors.map(({ p }) => p));
  return factors;
}

/** What a fraction of a second finds, for answers that can do without the rest. Complete up to 40 digits. */
export function partialFactorization(n: bigint): Factorization {
  const split: Splitter = (part) =>
    roughDigits(part) <= 41 ? splitThoroughly(part, () => false) : rhoDivisor(part, scaledSteps(part, 100_000));
  return factorWith(n, split, 1100);
}

/** n = outside² · inside. `certain` is false where an unsplit part of inside could still hide a square. */
export function extractSquare(n: bigint): { outside: bigint; inside: bigint; certain: boolean } {
  const { factors, composites } = partialFactorization(n);
  const outside = productOf([...factors, ...composites].map(({ p, e }) => ({ p, e: e >> 1 })));
  return { outside, inside: n / outside ** 2n, certain: composites.every(({ e }) => e % 2 === 0) };
}

export const countDivisors = (factors: readonly PrimePower[]): bigint =>
  factors.reduce((count, { e }) => count * BigInt(e + 1), 1n);

export function divisorsOf(factors: readonly PrimePower[]): bigint[] {
  requireFewCandidates(countDivisors(factors), 'divisors');
  requireFewCandidates(Number(countDivisors(factors)) * roughDigits(productOf(factors)), 'digits', LIMITS.tableDigits);
  let divisors = [1n];
  for (const { p, e } of factors) {
    const powers = Array.from({ length: e + 1 }, (_, exponent) => p ** BigInt(exponent));
    divisors = divisors.flatMap((divisor) => powers.map((power) => divisor * power));
  }
  return divisors;
}
