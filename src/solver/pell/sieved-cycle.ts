import { assertDefined, verify } from '../../errors.js';
import { classGroup } from '../class-group/class-group.js';
import { fixedOf, preciseDistance, REGULATOR_BITS, realOf } from '../class-group/regulator.js';
import { formWith } from '../forms/form.js';
import { abs, mod, signOf } from '../integers/arithmetic.js';
import type { CompactRepresentation } from './compact-representation.js';
import {
  compactNorm,
  factorOf,
  idealAtDistance,
  productOfRungs,
  reducedWithMultiplier,
} from './compact-representation.js';
import type { Ideal } from './infrastructure.js';
import { QuadraticOrder, sameReducedIdeal } from './infrastructure.js';
import { fromCompact, lazyInteger } from './lazy-integer.js';
import type { IdealCycle } from './principal-cycle.js';

/** Settles a class at exactly half a unit on the side where x and y are positive. */
const BIAS = 1n << (REGULATOR_BITS - 10n);

/** The positive generator of an ideal at a distance that has REGULATOR_BITS binary places, if one lies there. */
function generatorAt(order: QuadraticOrder, ideal: Ideal, distance: bigint): CompactRepresentation | undefined {
  const reduced = reducedWithMultiplier(order, ideal);
  const target = distance + fixedOf(reduced.distance - 0.25);
  const rungs: Ideal[] = [];
  let reached = 0n;
  // Floating point cannot carry such distances through the doublings, so each rung's is taken afresh from its factor.
  let last = idealAtDistance(order, realOf(target), (rung, doublingsLeft) => {
    rungs.push(rung);
    reached =
      2n * reached + preciseDistance(factorOf(assertDefined(rung.carried), 1n, order.d), order.d, REGULATOR_BITS);
    return realOf(reached - (target >> BigInt(doublingsLeft)));
  });
  while (!sameReducedIdeal(last, reduced) && last.distance < 0.5) last = order.forward(last);
  return sameReducedIdeal(last, reduced) && Math.abs(last.distance - 0.25) < 0.01
    ? productOfRungs(order, rungs, last, reduced)
    : undefined;
}

/**
 * The cycle as sieved relations give it. Every number in it is checked exactly; that none is missed rests on the
 * generalised Riemann hypothesis.
 */
export function sievedCycle(d: bigint): IdealCycle {
  const { regulator, locate } = assertDefined(classGroup(4n * d).infrastructure);
  const order = new QuadraticOrder(d);
  const half = generatorAt(order, order.one, regulator / 2n);
  const compactUnit = half
    ? [...half, { x: 1n, y: 0n, divisor: 1n }]
    : assertDefined(generatorAt(order, order.one, regulator));
  verify(compactNorm(half ?? compactUnit, d) === (half ? -1n : 1n), 'the product is a unit');
  return {
    order,
    period: undefined,
    compactUnit,
    unit: fromCompact(d, 1n, realOf(regulator), () => compactUnit),
    negativeUnit: half && fromCompact(d, -1n, realOf(regulator) / 2, () => half),
    assumesRiemann: true,
    generator(ideal, norm) {
      if (abs(norm) === 1n) return norm > 0n ? lazyInteger(d, 1n) : this.negativeUnit;
      const reduced = order.reduce(ideal);
      const located = locate(formWith(BigInt(signOf(norm) * reduced.sign) * reduced.q, 2n * reduced.p, 4n * d));
      if (located === undefined) return undefined;
      const offset = regulator / 2n - BIAS;
      const distance = mod(located - fixedOf(reduced.distance) + offset, regulator) - offset;
      return fromCompact(d, norm, realOf(distance), () => assertDefined(generatorAt(order, ideal, distance)));
    },
  };
}
