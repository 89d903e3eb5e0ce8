// Whether an indefinite form is principal, and where on the principal cycle it lies. The form is walked along its cycle
// to one with a smooth first coefficient, which is then a combination of the relations or not. Source: Jacobson,
// "Computing discrete logarithms in quadratic orders", J. Cryptology 13 (2000).

import { assertDefined, limitError } from '../../errors.js';
import { checkpoint } from '../control.js';
import type { Form } from '../forms/form.js';
import { discriminantOf, sameForm } from '../forms/form.js';
import { Reducer } from '../forms/reduce.js';
import { abs, mod } from '../integers/arithmetic.js';
import { combiner } from './combination.js';
import type { Minors } from './minors.js';
import type { Distances } from './regulator.js';
import { fixedOf, REGULATOR_BITS } from './regulator.js';
import type { RelationFinder } from './relations.js';
import type { DenseCore } from './sparse-elimination.js';
import { throughPivots } from './sparse-elimination.js';

/** The distance of a generator of the ideal of a reduced form (a, b, c) whose norm is a, from 0 below the regulator and
 * with REGULATOR_BITS binary places, of which about twenty are right. Undefined where there is none. */
export type Locator = (reduced: Form) => bigint | undefined;

/** Whether n has no prime factor but those of the product, and none of them more than 32 times. */
function isSmooth(n: bigint, product: bigint): boolean {
  let power = product % n;
  for (let squarings = 0; squarings < 5; squarings++) power = (power * power) % n;
  return power === 0n;
}

/** A form of the cycle that factors over the primes, and how much further on its generator lies. */
function smoothNeighbour(start: Form, product: bigint): { form: Form; further: number } {
  const reducer = new Reducer(discriminantOf(start));
  const root = Math.sqrt(Number(reducer.discriminant));
  let [form, further] = [start, 0];
  for (let steps = 1; !isSmooth(abs(form.a), product); steps++) {
    if (steps % 256 === 0) checkpoint('Looking for a smooth form');
    // The right neighbour's ideal is this one's times (√D − b)/2a, up to sign.
    further -= Math.log((root + Number(form.b)) / Math.sqrt(Math.abs(Number(4n * form.a * form.c))));
    form = reducer.neighbour(form);
    if (sameForm(form, start)) throw limitError('The cycle of that class is too long to walk and too short to sieve.');
  }
  return { form, further };
}

export function locator(
  finder: RelationFinder,
  core: DenseCore,
  minors: Minors,
  distances: Distances,
  regulator: bigint,
): Locator {
  const product = finder.primes.reduce((all, p) => all * BigInt(p), 1n);
  const combine = combiner(core, minors);
  return (reduced) => {
    const { form, further } = smoothNeighbour(reduced, product);
    const { entries, multiples } = throughPivots(finder.exponentsOf(form), core);
    const combination = combine(entries);
    if (!combination) return undefined;
    const sum = [...multiples, ...combination].reduce(
      (all, [id, by]) => all + by * assertDefined(distances.byRow[id]),
      0n,
    );
    const back = fixedOf(further) << (distances.bits - REGULATOR_BITS);
    return mod(sum - back, regulator) >> (distances.bits - REGULATOR_BITS);
  };
}
