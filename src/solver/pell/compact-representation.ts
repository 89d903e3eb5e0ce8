// The compact representation of a quadratic integer: O(log R) small factors joined by repeated squaring, found by
// doubling distances in the infrastructure. Source: Lenstra, "Solving the Pell equation", Notices AMS 49 (2002).

import { assertDefined, verify } from '../../errors.js';
import { checkpoint } from '../control.js';
import { gcdOf } from '../integers/arithmetic.js';
import {
  conjugate,
  multiply,
  negate,
  normOf,
  ONE,
  type Pair,
  reduceMod,
  signOfSurd,
  squareOfNorm,
} from '../integers/quadratic.js';
import type { Ideal, QuadraticOrder } from './infrastructure.js';
import { sameReducedIdeal } from './infrastructure.js';

/** The positive number (x + y√d)/divisor. */
export interface Factor extends Pair {
  readonly divisor: bigint;
}

/** Start from 1; for each factor in turn, square and then multiply by it. Every stage is an integer of Z[√d]. */
export type CompactRepresentation = readonly Factor[];

/** Doubling starts from a distance between half of this and this. */
const FIRST_RUNG = 128;

/**
 * A bound on the floating error of a distance. One doubling adds under 2^-39, and later doublings
 * scale that by at most distance/32 in all; the constant covers the sums of the baby steps. Distances beyond
 * Shanks's reach come from the sieve, which carries them in fixed point.
 */
export const distanceSlack = (distance: number): number => 0.25 + Math.min(Math.abs(distance), 1e18) * 2 ** -42;

export function factorOf(numerator: Pair, divisor: bigint, d: bigint): Factor {
  const common = gcdOf([numerator.x, numerator.y, divisor]);
  const { x, y } = signOfSurd(numerator, d) < 0 ? negate(numerator) : numerator;
  return { x: x / common, y: y / common, divisor: divisor / common };
}

/** The last reduced principal ideal at or before `target`, by doubling. Its distance is counted from `target`.
 * `onRung` sees each stage, and may return a better value for its distance. */
export function idealAtDistance(
  order: QuadraticOrder,
  target: number,
  onRung?: (ideal: Ideal, doublingsLeft: number) => number | undefined,
): Ideal {
  const doublings = Math.max(0, Math.ceil(Math.log2(Math.abs(target) / FIRST_RUNG)));
  let ideal: Ideal = { ...order.one, distance: -target / 2 ** doublings, carried: onRung && ONE };
  for (let rung = 0; rung <= doublings; rung++) {
    if (rung > 0) ideal = order.multiply({ ...ideal, carried: onRung && { x: ideal.q ** 2n, y: 0n } }, ideal);
    while (ideal.distance > 0) ideal = order.backward(ideal);
    for (let next = order.forward(ideal); next.distance <= 0; next = order.forward(next)) ideal = next;
    ideal = { ...ideal, distance: onRung?.(ideal, doublings - rung) ?? ideal.distance };
  }
  return ideal;
}

/** The reduced ideal, which carries the first ideal's q times the multiplier that leads to it. */
export const reducedWithMultiplier = (order: QuadraticOrder, ideal: Ideal): Ideal =>
  order.reduce({ ...ideal, distance: 0, carried: { x: ideal.q, y: 0n } });

/** The generator of the ideal that `reduced` came from, where the rungs and a few steps after them led to `last`, its equal. */
export function productOfRungs(
  { d }: QuadraticOrder,
  rungs: readonly Ideal[],
  last: Ideal,
  reduced: Ideal,
): CompactRepresentation {
  return rungs.map((rung, index) => {
    const divisor = (rungs[index - 1]?.q ?? 1n) ** 2n;
    if (index < rungs.length - 1) return factorOf(assertDefined(rung.carried), divisor, d);
    const unreduced = multiply(assertDefined(last.carried), conjugate(assertDefined(reduced.carried)), d);
    return factorOf(unreduced, divisor * reduced.q, d);
  });
}

/** The positive generator of a principal ideal that lies at about the given distance. */
export function generatorOf(order: QuadraticOrder, ideal: Ideal, distance: number): CompactRepresentation {
  const reduced = reducedWithMultiplier(order, ideal);
  const slack = distanceSlack(distance);
  const rungs: Ideal[] = [];
  let last = idealAtDistance(order, distance + reduced.distance - slack, (rung) => void rungs.push(rung));
  do {
    last = order.forward(last);
    verify(last.distance < 2 * slack, 'the ideal lies where it was located');
  } while (!sameReducedIdeal(last, reduced));
  return productOfRungs(order, rungs, last, reduced);
}

export const normAfter = (norm: bigint, factor: Factor, d: bigint): bigint => {
  const numerator = norm * norm * normOf(factor, d);
  verify(numerator % factor.divisor ** 2n === 0n, 'each stage of the product has an integer norm');
  return numerator / factor.divisor ** 2n;
};

/** x² − dy² of the whole product, exactly, without writing x and y. */
export const compactNorm = (product: CompactRepresentation, d: bigint): bigint =>
  product.reduce((norm, factor) => normAfter(norm, factor, d), 1n);

export function expandCompact(product: CompactRepresentation, d: bigint): Pair {
  let [value, norm] = [ONE, 1n];
  product.forEach((factor, index) => {
    checkpoint('Multiplying out the solution', 2 ** (index - product.length));
    const { x, y } = multiply(squareOfNorm(value, norm), factor, d);
    value = { x: x / factor.divisor, y: y / factor.divisor };
    norm = normAfter(norm, factor, d);
  });
  return value;
}

/** The product modulo m. It starts modulo m times all divisors, so that each division is exact. */
export function compactResidue(product: CompactRepresentation, d: bigint, m: bigint): Pair {
  let modulus = product.reduce((total, { divisor }) => total * divisor, m);
  let value = ONE;
  for (const factor of product) {
    const { x, y } = reduceMod(multiply(multiply(value, value, d), factor, d), modulus);
    verify(x % factor.divisor === 0n && y % factor.divisor === 0n, 'each stage of the product is an integer');
    value = { x: x / factor.divisor, y: y / factor.divisor };
    modulus /= factor.divisor;
  }
  return value;
}
