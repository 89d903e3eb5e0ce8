import { assertDefined, verify } from '../../errors.js';
import { classGroup } from '../class-group/class-group.js';
import { preciseDistance, REGULATOR_BITS } from '../class-group/regulator.js';
import type { CompactRepresentation, Factor } from './compact-representation.js';
import { compactNorm, factorOf, idealAtDistance } from './compact-representation.js';
import type { Ideal } from './infrastructure.js';
import { QuadraticOrder } from './infrastructure.js';
import { fromCompact } from './lazy-integer.js';
import type { PrincipalCycle } from './principal-cycle.js';

/** The units of Z[√d], as far as x² − dy² = ±1 needs them. */
export type Units = Pick<PrincipalCycle, 'unit' | 'negativeUnit' | 'compactUnit' | 'period'> & {
  /** Whether they are known to be the least only under the generalised Riemann hypothesis. */
  readonly assumesRiemann?: boolean;
};

/** Below this regulator the period is short enough to walk, which proves the unit and counts the period too. */
const WALKABLE = 2e7;

/** The unit at a distance that has REGULATOR_BITS binary places, if one lies there. */
function unitAt(order: QuadraticOrder, distance: bigint): CompactRepresentation | undefined {
  const target = distance - (1n << (REGULATOR_BITS - 2n));
  const toNumber = (fixed: bigint): number => Number(fixed) / 2 ** Number(REGULATOR_BITS);
  const factors: Factor[] = [];
  const rungs: Ideal[] = [];
  let reached = 0n;
  // Floating point cannot carry such distances through the doublings, so each rung's is taken afresh from its factor.
  let last = idealAtDistance(order, toNumber(target), (rung, doublingsLeft) => {
    factors.push(factorOf(assertDefined(rung.carried), (rungs.at(-1)?.q ?? 1n) ** 2n, order.d));
    rungs.push(rung);
    reached = 2n * reached + preciseDistance(assertDefined(factors.at(-1)), order.d, REGULATOR_BITS);
    return toNumber(reached - (target >> BigInt(doublingsLeft)));
  });
  while (last.q !== 1n && last.distance < 0.5) last = order.forward(last);
  if (last.q !== 1n || Math.abs(last.distance - 0.25) > 0.01) return undefined;
  return factors.with(-1, factorOf(assertDefined(last.carried), (rungs.at(-2)?.q ?? 1n) ** 2n, order.d));
}

/** From the regulator that sieved relations give. That these are units is checked exactly. */
export function sievedUnits(d: bigint, walkable = WALKABLE): Units | undefined {
  const regulator = assertDefined(classGroup(4n * d).regulator);
  const distance = Number(regulator) / 2 ** Number(REGULATOR_BITS);
  if (distance < walkable) return undefined;
  const order = new QuadraticOrder(d);
  const half = unitAt(order, regulator / 2n);
  const compactUnit = half ? [...half, { x: 1n, y: 0n, divisor: 1n }] : assertDefined(unitAt(order, regulator));
  verify(compactNorm(half ?? compactUnit, d) === (half ? -1n : 1n), 'the product is a unit');
  return {
    period: undefined,
    compactUnit,
    unit: fromCompact(d, 1n, distance, () => compactUnit),
    negativeUnit: half && fromCompact(d, -1n, distance / 2, () => half),
    assumesRiemann: true,
  };
}
