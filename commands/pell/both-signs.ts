import { limitError } from '../../src/errors.js';
import type { Answer } from '../../src/framework/definition.js';
import { offerMore } from '../../src/framework/options.js';
import { grouped, LIMITS } from '../../src/limits.js';
import { PARTIAL, PROVED, RESTS_ON_RIEMANN, substituted, weakest } from '../../src/render/certainty.js';
import { strong } from '../../src/render/markup.js';
import type { Row } from '../../src/render/page.js';
import { tableOf } from '../../src/render/table.js';
import { abs, compare, roughDigits } from '../../src/solver/integers/arithmetic.js';
import { solvePellLazily } from '../../src/solver/pell/solve.js';
import type { PellQuestion } from './input.js';

const USUAL_COUNT = 6;

interface Wanted {
  readonly count: number | undefined;
  readonly from: number;
  readonly prove: boolean | undefined;
}

/** x² − dy² = ±n: the solutions for both signs, by rising y and then x. */
export function bothSignsAnswer({ d, n: given }: PellQuestion, { count = USUAL_COUNT, from, prove }: Wanted): Answer {
  const n = abs(given);
  const wanted = from + count - 1;
  if (wanted > LIMITS.count)
    throw limitError(
      `With both signs, \`from\` and \`count\` reach solution ${grouped(LIMITS.count)} at most. One sign goes further.`,
    );
  const results = [...new Set([n, -n])].map((sign) => ({
    sign,
    ...solvePellLazily(d, sign, { count: wanted }, prove),
  }));
  const lists = results.map(({ sign, solutions }) => solutions.map((solution) => ({ ...solution.value(), n: sign })));
  // A list that stops short hides what comes after it, so the merged one stops there too.
  const ends = lists.filter((_, index) => results[index]?.abridged).map((list) => list.at(-1)?.y ?? 0n);
  const merged = lists
    .flat()
    .filter(({ y }) => ends.every((end) => y <= end))
    .sort((a, b) => compare(a.y, b.y) || compare(a.x, b.x));
  const solutions = merged.slice(from - 1, wanted);
  const finite = results.every(({ total }) => total !== undefined);
  const abridged = ends.length > 0 && solutions.length < count;
  return {
    certainty: weakest(
      abridged ? PARTIAL : solutions.length > 0 ? substituted('Each solution') : PROVED,
      ...results.flatMap(({ assumesRiemann }) => (assumesRiemann ? [RESTS_ON_RIEMANN] : [])),
    ),
    json: () => ({ d, n, bothSigns: true, solutions, finite, abridged }),
    table: () => tableOf(['x', 'y', 'n'], solutions),
    partial: abridged,
    write(page) {
      page.title = page.math.pell(d, n).replace('= ', '= ±');
      const item = ([x, y, value]: Row): string => `${strong(`(${x}, ${y})`)} gives ${value}`;
      if (solutions.length > 0)
        page.table(
          ['x', 'y', 'n'],
          solutions.map((each) => [each.x, each.y, each.n]),
          { item },
        );
      else if (!abridged)
        page.say(from > 1 ? 'There are not that many solutions.' : 'Neither sign has a solution in positive integers.');
      const [barren] = results.filter(({ total }) => total === 0);
      page.say(
        merged.length > 0 && barren && `With ${page.number(barren.sign)} on the right there is none.`,
        !finite && 'There are infinitely many solutions.',
        abridged && 'The next ones are too long to write. Asking for one sign gives their size.',
      );
      if (!abridged && (!finite || merged.length > wanted)) offerMore(page, from, solutions.length);
      if (results.some(({ assumesRiemann }) => assumesRiemann) && d <= LIMITS.giantD)
        page.offer('Prove it', { prove: 'true' });
      for (const { sign } of roughDigits(d) < 30 ? results : [])
        page.follow(`Only ${page.number(sign)}`, `/pell ${d} n:${sign}`);
    },
  };
}
