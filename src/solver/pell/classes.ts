// The classes of solutions of the generalised Pell equation, by the Lagrange-Matthews-Mollin method: each square root
// of d modulo n/f² names an ideal, and the principal ones hold the solutions. Source: Robertson, "Solving the
// generalized Pell equation x² − Dy² = N" (2004).

import { checkpoint } from '../control.js';
import { divisorsOf } from '../factoring/factorize.js';
import { abs, gcdOf, removeFactor } from '../integers/arithmetic.js';
import { membersBelow, type PrimePower, quadraticRoots, requireFewCandidates } from '../integers/congruences.js';
import { type LazyQuadraticInteger, lazyInteger, times } from './lazy-integer.js';
import type { IdealCycle } from './principal-cycle.js';

/** The ideal scale·[q, p + √d], of norm |n|. */
export interface Candidate {
  readonly scale: bigint;
  readonly q: bigint;
  readonly p: bigint;
}

/** Every invertible ideal of norm |n|. A solution of x² − dy² = n generates exactly one of them (Lagrange). */
export function* candidateIdeals(d: bigint, n: bigint, factors: readonly PrimePower[]): Generator<Candidate> {
  let examined = 0;
  for (const scale of divisorsOf(factors.map(({ p, e }) => ({ p, e: e >> 1 })))) {
    const q = abs(n) / scale ** 2n;
    const modulus = factors.map(({ p, e }) => ({ p, e: e - 2 * removeFactor(scale, p).exponent }));
    checkpoint('Examining each class');
    for (const p of membersBelow(quadraticRoots([1n, 0n, -d], modulus), q)) {
      requireFewCandidates(++examined, 'square roots');
      checkpoint('Examining each class');
      if (gcdOf([q, 2n * p, (p * p - d) / q]) === 1n) yield { scale, q, p };
    }
  }
}

/** One positive solution of x² − dy² = n for each class under ±unit: the nearest to √|n|, by rising size. */
export function solutionClasses(cycle: IdealCycle, n: bigint, factors: readonly PrimePower[]): LazyQuadraticInteger[] {
  const { order } = cycle;
  const classes: LazyQuadraticInteger[] = [];
  for (const { scale, q, p } of candidateIdeals(order.d, n, factors)) {
    const primitive = cycle.generator(order.ideal(q, p), n / scale ** 2n);
    if (primitive) classes.push(times(lazyInteger(order.d, scale), primitive));
  }
  return classes.sort((a, b) => Math.abs(a.distance) - Math.abs(b.distance));
}
