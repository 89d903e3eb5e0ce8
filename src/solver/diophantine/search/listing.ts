import { limitError } from '../../../errors.js';
import { LIMITS } from '../../../limits.js';
import { whileThereIsTime } from '../../control.js';
import { max, requireDigits } from '../../integers/arithmetic.js';
import type { End } from '../../integers/spans.js';
import { INFINITY, isFiniteEnd, lesser } from '../../integers/spans.js';
import { cappedAt } from '../model/bounds.js';
import type { Problem } from '../model/problem.js';
import type { Family, Listing, Solution, Stream } from '../model/solutions.js';
import { inSolutionOrder, sizeOfSolution } from '../model/solutions.js';
import { Budget, enumerateAll } from './enumerate.js';

/** The solutions up to a size. With more than `most`, it may stop at `most`, having gone in dictionary order. */
export type Lister = (bound: bigint, most: number) => Solution[];

/** The first solutions of a set that can be listed up to any size, by doubling that size and then halving the gap. */
export function firstBySize(list: Lister, count: number, within: End): Listing {
  let [sure, low, high]: [Solution[], bigint, End] = [[], -1n, INFINITY];
  const most = 3 * count + 10;
  const finished = whileThereIsTime(0.7, () => {
    while (low < within && sure.length < count) {
      const grown = low > 1n << 32n ? low * low : max(1n, 2n * low);
      const bound = isFiniteEnd(high)
        ? (low + high + 1n) / 2n
        : count > LIMITS.count && isFiniteEnd(within)
          ? within
          : BigInt(lesser(grown, within));
      requireDigits(bound, 'A solution', 4 * LIMITS.operandDigits);
      const listed = list(bound, most);
      if (listed.length < most) [sure, low] = [listed, bound];
      else if (bound === low + 1n || count > LIMITS.count) sure = [...sure, ...listed];
      else high = bound;
    }
    return true;
  });
  return { solutions: sure, isAbridged: !finished, wholeUpTo: low };
}

const LISTING_SECONDS = 3;

/** A set that is known in closed form, and is listed by running through the problem itself. */
export function enumeratedStream(problem: Problem, total: Stream['total'], families: readonly Family[]): Stream {
  const first = (count: number, within: End): Listing => {
    const budget = new Budget(LISTING_SECONDS);
    const list: Lister = (bound) => {
      const listed = enumerateAll(cappedAt(problem, bound), 1e9, budget)?.solutions;
      if (!listed) throw limitError('Those solutions are too large to list.');
      return inSolutionOrder(listed.filter((solution) => sizeOfSolution(solution) <= bound)).slice(0, count);
    };
    return firstBySize(list, count, within);
  };
  return { total, families: () => families, first };
}
