import { isOnlyProbable } from '../primality/prove.js';

/** Deep theorems that an answer may cite without proving them. */
export const THEOREMS = [
  'Fermat-Wiles',
  'Fermat on fourth powers',
  'Mihăilescu',
  'Darmon-Merel',
  'Erdős-Selfridge',
] as const;
export type Theorem = (typeof THEOREMS)[number];

/** That a probable prime is prime, that the generalised Riemann hypothesis is true, or a theorem that is cited. */
export type Assumption = 'prime' | 'Riemann' | Theorem;

export const theoremsAmong = (assumptions: ReadonlySet<Assumption>): Theorem[] =>
  THEOREMS.filter((name) => assumptions.has(name));

// Factoring and units lie deep under most solvers, so what they assume is noted here and not passed up by each.
let assumed = new Set<Assumption>();

export function assume(assumption: Assumption): void {
  assumed.add(assumption);
}

/** Notes that the result will be wrong if one of these numbers, which passed the primality test, is composite. */
export function assumePrime(primes: readonly bigint[]): void {
  if (primes.some(isOnlyProbable)) assume('prime');
}

/** The result of the work, and what it rests on. */
export function trackingAssumptions<T>(work: () => T): { value: T; assumptions: ReadonlySet<Assumption> } {
  const outer = assumed;
  const assumptions = new Set<Assumption>();
  assumed = assumptions;
  try {
    return { value: work(), assumptions };
  } finally {
    for (const assumption of assumptions) outer.add(assumption);
    assumed = outer;
  }
}

/** The result of work that the answer does not rest on. */
export function apartFromAssumptions<T>(work: () => T): T {
  const outer = assumed;
  assumed = new Set();
  try {
    return work();
  } finally {
    assumed = outer;
  }
}
