import { LIMITS } from '../../limits.js';
import type { WalkPlan } from './baby-steps.js';
import { BabySteps } from './baby-steps.js';
import { QuadraticOrder } from './infrastructure.js';
import type { Cycle } from './principal-cycle.js';
import { PrincipalCycle } from './principal-cycle.js';
import { sievedCycle } from './sieved-cycle.js';

/** Shanks's proof takes about a second here, and three times as long for each two digits more. */
const QUICKLY_PROVED = 10n ** 26n;
const SHORT_WALK: WalkPlan = { steps: 5000, spacing: 256 };
/** The longest walk in BigInt reaches the middle of a period with this regulator. */
const WALKABLE_WHEN_GIANT = 7e6;

/** The cycle of d by the quickest way. With `needsProof`, no hypothesis is used where a proof is in reach. */
export function cycleOf(d: bigint, needsProof: boolean): Cycle {
  if (d <= (needsProof ? LIMITS.giantD : QUICKLY_PROVED) || 4n * d > LIMITS.sievedDiscriminant)
    return new PrincipalCycle(d);
  if (new BabySteps(new QuadraticOrder(d), SHORT_WALK).period) return new PrincipalCycle(d);
  return sievedCycle(d, d > LIMITS.giantD ? WALKABLE_WHEN_GIANT : undefined) ?? new PrincipalCycle(d);
}
