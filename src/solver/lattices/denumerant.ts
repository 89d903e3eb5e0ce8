// Counting the solutions of a·x = n in non-negative integers: the coefficient of zⁿ in Euler's generating function
// (Introductio, ch. 16). Keeping the even or the odd powers halves n, as in Bostan and Mori, SOSA (2021).

import { checkpoint } from '../control.js';
import type { End } from '../integers/spans.js';
import { isFiniteEnd } from '../integers/spans.js';

/** The work grows with the sum of the weights. */
const LARGEST_WEIGHT_SUM = 200_000;

/** Undefined where the weights are too large. A bound is the largest value that an unknown may take. */
export function countRepresentations(
  target: bigint,
  weights: readonly bigint[],
  bounds: readonly End[],
): bigint | undefined {
  if (weights.reduce((a, b) => a + b, 0n) > LARGEST_WEIGHT_SUM) return undefined;
  // Each bound multiplies the numerator by 1 − z^(weight·(bound + 1)).
  let numerator = new Map([[target, 1n]]);
  for (const [i, weight] of weights.entries()) {
    const bound = bounds[i];
    if (bound === undefined || !isFiniteEnd(bound)) continue;
    const next = new Map(numerator);
    for (const [left, sign] of numerator) {
      const rest = left - weight * (bound + 1n);
      if (rest >= 0n) next.set(rest, (next.get(rest) ?? 0n) - sign);
    }
    numerator = next;
  }
  // Each entry says how many times the ways to make that amount are counted.
  let [amounts, parts] = [numerator, weights];
  while ([...amounts.keys()].some((amount) => amount > 0n)) {
    for (const weight of parts.filter((part) => part % 2n === 1n)) {
      checkpoint('Counting the solutions');
      const next = new Map(amounts);
      for (const [amount, times] of amounts)
        if (amount >= weight) next.set(amount - weight, (next.get(amount - weight) ?? 0n) + times);
      amounts = next;
    }
    amounts = new Map(
      [...amounts].filter(([amount]) => amount % 2n === 0n).map(([amount, times]) => [amount / 2n, times]),
    );
    parts = parts.map((part) => (part % 2n === 0n ? part / 2n : part));
  }
  return amounts.get(0n) ?? 0n;
}
