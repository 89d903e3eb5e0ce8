import { withinLimits } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import type { WalkPlan } from './baby-steps.js';
import { BabySteps } from './baby-steps.js';
import { QuadraticOrder } from './infrastructure.js';
import type { IdealCycle } from './principal-cycle.js';
import { PrincipalCycle } from './principal-cycle.js';
import { sievedCycle } from './sieved-cycle.js';

/** Shanks's proof takes about a second here, and three times as long for each two digits more. */
const QUICKLY_PROVED = 10n ** 26n;
const SHORT_WALK: WalkPlan = { steps: 5000, spacing: 256 };
/** Below this regulator the period can be walked, which proves the unit and counts the period too. */
const walkable = (d: bigint): number => (d > LIMITS.giantD ? 7e6 : 2e7);

/** The cycle of d by the quickest way. With `needsProof`, no hypothesis is used where a proof is in reach. */
export function quickestCycle(d: bigint, needsProof: boolean): IdealCycle {
  if (d <= (needsProof ? LIMITS.giantD : QUICKLY_PROVED) || 4n * d > LIMITS.sievedDiscriminant)
    return new PrincipalCycle(d);
  if (new BabySteps(new QuadraticOrder(d), SHORT_WALK).period) return new PrincipalCycle(d);
  const sieved = sievedCycle(d);
  return (sieved.unit.distance < walkable(d) && withinLimits(() => new PrincipalCycle(d))) || sieved;
}
