import { isBeyondProof } from '../integers/primes.js';

/** That a probable prime is prime, or that the generalised Riemann hypothesis is true. */
export type Assumption = 'prime' | 'Riemann';

// Factoring and units lie deep under most solvers, so what they assume is noted here and not passed up by each.
let assumed = new Set<Assumption>();

export function assume(assumption: Assumption): void {
  assumed.add(assumption);
}

/** Notes that the result will be wrong if one of these numbers, which passed the primality test, is composite. */
export function assumePrime(primes: readonly bigint[]): void {
  if (primes.some(isBeyondProof)) assume('prime');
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
