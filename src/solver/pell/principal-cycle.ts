import { assertDefined, inputError, limitError, verify } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { requireDigits, roughDigits, signOf } from '../integers/arithmetic.js';
import { isSquare } from '../integers/roots.js';
import { BabySteps, type WalkPlan } from './baby-steps.js';
import { type CompactRepresentation, compactNorm, generatorOf } from './compact-representation.js';
import { GiantSteps } from './giant-steps.js';
import { type Ideal, QuadraticOrder } from './infrastructure.js';
import { fromCompact, type LazyQuadraticInteger } from './lazy-integer.js';

function defaultPlan(d: bigint): WalkPlan {
  if (d > LIMITS.giantD) return { steps: Math.floor(3e6 / Math.max(1, roughDigits(d) / 200) ** 2), spacing: 256 };
  // Six million steps reach the midpoint of nearly every solution that can be written out.
  return { steps: d < 10n ** 25n ? 6e6 : 2e7, spacing: d < 10n ** 11n ? 8 : 64 };
}

/** The units of Z[√d], and which of its ideals are principal. */
export interface IdealCycle {
  readonly order: QuadraticOrder;
  /** The length of the period of √d, where it was short enough to walk. */
  readonly period: number | undefined;
  /** The least solution of x² − dy² = −1, if there is one. */
  readonly negativeUnit: LazyQuadraticInteger | undefined;
  /** The fundamental solution of x² − dy² = 1. */
  readonly unit: LazyQuadraticInteger;
  readonly compactUnit: CompactRepresentation;
  /** Whether only the generalised Riemann hypothesis says that no unit or generator is missed. */
  readonly assumesRiemann: boolean;
  /** Of the generators of an invertible ideal that have this norm, the positive one nearest to √|norm|. */
  generator(ideal: Ideal, norm: bigint): LazyQuadraticInteger | undefined;
}

/** The cycle by a walk, and by Shanks's giant steps where the walk does not get round. */
export class PrincipalCycle implements IdealCycle {
  readonly order: QuadraticOrder;
  readonly period: number | undefined;
  /** The logarithm of the fundamental unit. */
  readonly regulator: number;
  readonly negativeUnit: LazyQuadraticInteger | undefined;
  readonly unit: LazyQuadraticInteger;
  readonly compactUnit: CompactRepresentation;
  readonly assumesRiemann = false;
  private readonly babySteps: BabySteps;
  private readonly giantSteps: GiantSteps | undefined;

  constructor(d: bigint, plan: WalkPlan = defaultPlan(d)) {
    if (d < 0n || isSquare(d)) throw inputError('d must be positive and not a square.');
    requireDigits(d, 'd');
    this.order = new QuadraticOrder(d);
    this.babySteps = new BabySteps(this.order, plan);
    const { period } = this.babySteps;
    if (period) this.regulator = period.regulator;
    else if (d > LIMITS.giantD) {
      throw limitError(
        `The period of √d is longer than ${grouped(2 * plan.steps)} terms. Periods that long are solved for d up to 10^50.`,
      );
    } else {
      this.giantSteps = new GiantSteps(this.order, this.babySteps);
      this.regulator = this.giantSteps.regulator();
    }
    this.period = period?.length;

    const fundamentalUnit = generatorOf(this.order, this.order.one, this.regulator);
    const norm = compactNorm(fundamentalUnit, d);
    verify(norm === 1n || norm === -1n, 'the product is a unit');
    this.negativeUnit = norm < 0n ? fromCompact(d, norm, this.regulator, () => fundamentalUnit) : undefined;
    this.compactUnit = norm < 0n ? [...fundamentalUnit, { x: 1n, y: 0n, divisor: 1n }] : fundamentalUnit;
    this.unit = fromCompact(d, 1n, this.regulator * (norm < 0n ? 2 : 1), () => this.compactUnit);
  }

  generator(ideal: Ideal, norm: bigint): LazyQuadraticInteger | undefined {
    const { order, unit, negativeUnit } = this;
    const reduced = order.reduce(ideal);
    const found = this.giantSteps ? this.giantSteps.locate(reduced, this.regulator) : this.babySteps.find(reduced);
    const rightSign = found?.sign === signOf(norm);
    if (!found || (!rightSign && !negativeUnit)) return undefined;
    const located = found.distance + (rightSign ? 0 : assertDefined(negativeUnit).distance);
    // The small bias settles a class at exactly half a unit on the side where x and y are positive.
    const distance = located - unit.distance * Math.round(located / unit.distance - 1e-9);
    return fromCompact(order.d, norm, distance, () => generatorOf(order, ideal, distance));
  }
}
