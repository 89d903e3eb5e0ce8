// Lenstra's elliptic curve method, in two stages on Montgomery curves. A point whose order modulo a prime factor is
// smooth becomes zero there, which a gcd reveals. Source: Montgomery, "Speeding the Pollard and elliptic curve methods
// of factorization", Math. Comp. 48 (1987).

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import { gcd } from '../integers/arithmetic.js';
import { primesUpTo } from '../integers/primes.js';
import type { Point } from './curves.js';
import { Curves } from './curves.js';
import { LANES, ResidueBank } from './residue-bank.js';

const STAGE = 'Factoring by elliptic curves';
const SECOND_STAGE_REACH = 100;

/** The least common multiple of the numbers up to the bound, in binary. */
function firstStageMultiplier(primes: readonly number[], bound: number): string {
  const productOfAll = (part: readonly number[]): bigint =>
    part.length > 1
      ? productOfAll(part.slice(0, part.length >> 1)) * productOfAll(part.slice(part.length >> 1))
      : BigInt(part[0] ?? 1);
  return productOfAll(primes.map((p) => p ** Math.floor(Math.log(bound) / Math.log(p)))).toString(2);
}

/** For each multiple of the wheel from the first, the odd distances to a prime. One distance serves both sides. */
function primeOffsets(primes: readonly number[], wheel: number): number[][] {
  const offsets = Array.from({ length: Math.round((primes.at(-1) ?? 0) / wheel) }, () => new Set<number>());
  for (const [index, p] of primes.entries()) {
    if (index % 16_384 === 0) checkpoint(STAGE);
    offsets[Math.round(p / wheel) - 1]?.add(Math.abs(p - wheel * Math.round(p / wheel)));
  }
  return offsets.map((set) => [...set]);
}

/** Both stages for one bound, with the registers that they use again for each group of curves. */
class Stages {
  private readonly bank: ResidueBank;
  private readonly curves: Curves;
  private readonly multiplier: string;
  private readonly offsets: readonly number[][];
  private readonly start: Point;
  private readonly step: Point;
  /** The odd multiples of the first stage's point up to half the wheel, and its multiples by whole wheels. */
  private readonly near: readonly Point[];
  private readonly far: readonly Point[];

  constructor(
    private readonly n: bigint,
    bound: number,
    private readonly stop: () => boolean,
  ) {
    const primes = primesUpTo(bound * SECOND_STAGE_REACH);
    const small = primes.filter((p) => p <= bound);
    // An odd multiple of 2·3·5·7 that makes the two lists of points about equally long.
    const wheel = 210 * (Math.floor(Math.sqrt(bound * SECOND_STAGE_REACH) / 120) | 1);
    this.multiplier = firstStageMultiplier(small, bound);
    this.offsets = primeOffsets(primes.slice(small.length), wheel);
    this.bank = new ResidueBank(n);
    this.curves = new Curves(this.bank);
    this.start = this.curves.newPoint();
    this.step = this.curves.newPoint();
    this.near = Array.from({ length: (wheel + 2) / 4 }, () => this.curves.newPoint());
    this.far = this.offsets.map(() => this.curves.newPoint());
  }

  divisorFrom(parameters: readonly bigint[]): bigint | undefined {
    const properDivisor = (values: readonly bigint[]): bigint | undefined =>
      values.map((value) => gcd(value, this.n)).find((divisor) => divisor !== 1n && divisor !== this.n);
    const obstacle = this.curves.choose(this.start, parameters);
    if (obstacle !== undefined) return properDivisor([obstacle]);
    return properDivisor(this.firstStage()) ?? properDivisor(this.secondStage());
  }

  private mustStop(count: number): boolean {
    if (count % 64 !== 0) return false;
    checkpoint(STAGE);
    return this.stop();
  }

  /** Multiplies the start by Montgomery's ladder, into the first of the near points, and gives its z. */
  private firstStage(): bigint[] {
    const { curves, start, multiplier, step: high } = this;
    const low = assertDefined(this.near[0]);
    curves.copy(low, start);
    curves.double(high, start);
    for (let place = 1; place < multiplier.length && !this.mustStop(place); place++) {
      const doubled = multiplier[place] === '1' ? high : low;
      curves.add(doubled === high ? low : high, low, high, start.x);
      curves.double(doubled, doubled);
    }
    return this.bank.read(low.z);
  }

  /** For each curve, a multiple of every prime factor of n at which the point's order is one of the larger primes. */
  private secondStage(): bigint[] {
    const { curves, step, near, far, bank } = this;
    const [point, stride] = [assertDefined(near[0]), assertDefined(far[0])];
    curves.double(step, point);
    curves.add(assertDefined(near[1]), step, point, point.x, point.z);
    this.continueProgression(near, step);
    curves.double(stride, assertDefined(near.at(-1)));
    curves.double(assertDefined(far[1]), stride);
    this.continueProgression(far, stride);
    this.overCommonDenominator([...near, ...far]);

    const { x: product, z: difference } = step;
    bank.write(product, Array<bigint>(LANES).fill(1n));
    let count = 0;
    for (const [index, distances] of this.offsets.entries()) {
      for (const distance of distances) {
        if (this.mustStop(++count)) return bank.read(product);
        bank.kernel.subtract(difference, (far[index] as Point).x, (near[distance >> 1] as Point).x);
        bank.kernel.multiply(product, product, difference);
      }
    }
    return bank.read(product);
  }

  /** Fills in points that are a step apart, from the first two. */
  private continueProgression(points: readonly Point[], step: Point): void {
    for (let index = 2; index < points.length && !this.mustStop(index); index++) {
      const { x, z } = points[index - 2] as Point;
      this.curves.add(points[index] as Point, points[index - 1] as Point, step, x, z);
    }
  }

  /** Multiplies each x by the z of all the other points, so that two can be compared by one subtraction. */
  private overCommonDenominator(points: readonly Point[]): void {
    const { bank } = this;
    const others = this.step.x;
    for (const inTurn of [points, points.toReversed()]) {
      bank.write(others, Array<bigint>(LANES).fill(1n));
      for (const [index, { x, z }] of inTurn.entries()) {
        if (this.mustStop(index)) return;
        bank.kernel.multiply(x, x, others);
        bank.kernel.multiply(others, others, z);
      }
    }
  }
}

/** A proper divisor of the odd n by Lenstra's method, on about so many curves with smoothness bound `bound` ≥ 210. */
export function ecmDivisor(n: bigint, bound: number, curves: number, stop: () => boolean): bigint | undefined {
  const stages = new Stages(n, bound, stop);
  for (let tried = 0; tried < curves && !stop(); tried += LANES) {
    const divisor = stages.divisorFrom(Array.from({ length: LANES }, (_, lane) => BigInt(bound + tried + lane)));
    if (divisor) return divisor;
  }
  return undefined;
}
