import type { Solution } from '../solver/diophantine/model/solutions.js';
import type { Domain, Scene } from './question.js';

const LEAST: Record<Domain, bigint | undefined> = { integers: undefined, 'non-negative': 0n, positive: 1n, primes: 2n };

/** The points whose largest absolute value is `size`, in dictionary order. */
function* shell(least: readonly (bigint | undefined)[], size: bigint, isReached = false): Generator<Solution> {
  if (least.length === 0) {
    if (isReached) yield [];
    return;
  }
  const [low = -size, ...others] = least;
  for (let value = low; value <= size; value++) {
    const reaches = isReached || value === size || value === -size;
    // The last unknown has to reach the size, if none before it has.
    if (!reaches && others.length === 0) value = size - 1n;
    else for (const rest of shell(others, size, reaches)) yield [value, ...rest];
  }
}

/** The points in the order of solutions, without end. None lies below an unknown's domain. */
export function* smallPoints({ unknowns }: Scene): Generator<Solution> {
  const least = [...unknowns.values()].map((domain) => LEAST[domain]);
  for (let size = 0n; ; size++) yield* shell(least, size);
}
