import type { Proviso } from '../../src/questions/provisos.js';
import { printProviso } from '../../src/questions/provisos.js';
import type { SolutionSet } from '../../src/questions/results.js';
import { clipped } from '../../src/render/markup.js';
import { inWords } from '../../src/render/numbers.js';

const MOST_PROVISOS = 6;

export function provisosText(provisos: readonly Proviso[]): string {
  const shown = provisos.slice(0, MOST_PROVISOS).map((proviso) => clipped(printProviso(proviso), 80));
  return inWords([...shown, ...(provisos.length > MOST_PROVISOS ? ['others of the kind'] : [])]);
}

const NEGATIVE_EXPONENTS = {
  none: 'Negative exponents give no solution either.',
  'none found': 'A short search with negative exponents found none either.',
};

/** What was added to the question, if anything was. */
export const assumedText = ({ assumed, negativeExponents }: SolutionSet): string | false =>
  assumed.length > 0 &&
  [`I assumed that ${provisosText(assumed)}.`, negativeExponents ? NEGATIVE_EXPONENTS[negativeExponents] : []]
    .flat()
    .join(' ');
