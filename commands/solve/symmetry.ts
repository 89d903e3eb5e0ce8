import { assertDefined } from '../../src/errors.js';
import { strong } from '../../src/render/markup.js';
import { inWords } from '../../src/render/numbers.js';
import type { Page } from '../../src/render/page.js';
import { sizeOfSolution } from '../../src/solver/diophantine/model/solutions.js';

type Solution = readonly bigint[];

export interface CompactList {
  /** Tuples such as "(±7, ±24)" or "±(2, 1)". */
  readonly entries: readonly string[];
  /** Whether each entry also stands for its rearrangements. */
  readonly isPermuted: boolean;
}

/** The solutions with those that differ only in signs or in order written once. Only symmetries of the whole list count. */
export function compactList(solutions: readonly Solution[], show: (value: bigint) => string): CompactList {
  const key = (values: Solution): string => values.map((value) => value.toString(16)).join();
  const known = new Set(solutions.map(key));
  const isClosedUnder = (change: (values: Solution) => Solution): boolean =>
    solutions.every((values) => known.has(key(change(values))));
  const places = (solutions[0] ?? []).map((_, place) => place);
  const isFree = places.map((place) => isClosedUnder((values) => values.with(place, -assertDefined(values[place]))));
  const swaps = places
    .slice(1)
    .map(
      (place) => (values: Solution) =>
        values.with(0, assertDefined(values[place])).with(place, assertDefined(values[0])),
    );
  const isPermuted = swaps.length > 0 && solutions.length > 4 && swaps.every(isClosedUnder);
  const isOdd = !isPermuted && isFree.includes(false) && isClosedUnder((values) => values.map((value) => -value));

  const leading = (values: Solution): bigint => values.find((value, place) => !isFree[place] && value !== 0n) ?? 0n;
  const standsForOthers = (values: Solution): boolean =>
    values.every(
      (value, place) =>
        (!isFree[place] || value >= 0n) && (!isPermuted || place === 0 || assertDefined(values[place - 1]) <= value),
    ) &&
    (!isOdd || leading(values) >= 0n);
  const entries = solutions.filter(standsForOthers).map((values) => {
    const inner = values.map((value, place) => (isFree[place] && value !== 0n ? '±' : '') + show(value)).join(', ');
    return places.length === 1 ? inner : `${isOdd && leading(values) > 0n ? '±' : ''}(${inner})`;
  });
  return { entries, isPermuted: isPermuted && solutions.some((values) => new Set(values).size > 1) };
}

/** Entries of up to this many characters run on in a sentence. Longer ones get a line each. */
const LONGEST_INLINE = 16;
const INLINE_ENTRIES = 60;

/** A first solution with a number between these sizes is cut in a list, but is short enough to be given whole. */
const WRITTEN_OUT = { above: 10n ** 44n, below: 10n ** 150n };

export function writeSolutionList(page: Page, letters: readonly string[], solutions: readonly Solution[]): void {
  const [first = [], ...later] = solutions;
  if (sizeOfSolution(first) < WRITTEN_OUT.above || sizeOfSolution(first) >= WRITTEN_OUT.below) {
    writeCompactly(page, letters, solutions);
    return;
  }
  page.say(letters.map((letter, i) => `${letter} = ${page.code(first[i])}`).join('\n'));
  if (later.length > 0) writeCompactly(page, letters, later, true);
}

function writeCompactly(
  page: Page,
  letters: readonly string[],
  solutions: readonly Solution[],
  isSequel = false,
): void {
  const { entries, isPermuted } = compactList(solutions.slice(0, 2000), page.number);
  const name = letters.length === 1 ? letters.join('') : `(${letters.join(', ')})`;
  if (
    entries.length <= INLINE_ENTRIES &&
    solutions.length <= 2000 &&
    entries.every(({ length }) => length <= LONGEST_INLINE + 4 * (letters.length - 2))
  ) {
    page.say(`${name} = ${strong(entries.join(', '))}`);
  } else {
    if (isSequel) page.heading(`The next values of ${name}`);
    else page.say(`The values of ${name}:`);
    page.items(entries, strong, entries.length + Math.max(0, solutions.length - 2000));
  }
  page.say(
    isPermuted &&
      (letters.length === 2
        ? `Swapping ${inWords(letters)} gives a solution too.`
        : 'Each of these is a solution in any order.'),
  );
}
