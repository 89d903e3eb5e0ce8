import type { Question } from '../../src/questions/question.js';
import type { SolutionSet } from '../../src/questions/results.js';
import { solutionsOf } from '../../src/questions/solution-set.js';
import { strong } from '../../src/render/markup.js';
import type { Page } from '../../src/render/page.js';
import { boundText } from '../../src/render/polynomials.js';
import { whileThereIsTime } from '../../src/solver/control.js';
import { CONVERGENT_REACH } from '../../src/solver/curves/thue.js';
import { restsOnCurve } from '../../src/solver/proof/derivation.js';
import type { Statement } from '../../src/syntax/expression/statement.js';
import { having } from '../../src/syntax/formula/formula.js';
import { compactList } from '../solve/symmetry.js';

const SHOWN = 12;
/** The whole values come after the rank and Euler's rules in time, though first in the reply. */
const SHARE_OF_TIME = 0.75;

/** The whole x that make the formula a square, as `/solve` finds them. Undefined where that takes too long. */
export function wholeValues({ text, left }: Statement, letter: string): SolutionSet | undefined {
  const question: Question = {
    text,
    unknowns: new Map([[letter, 'integers']]),
    formula: having(left, 'square'),
    range: [],
    bindings: [],
    goal: { kind: 'list', allowsNegatives: true },
  };
  // The whole values are an aside here, and not worth the wait for a search over moves.
  return whileThereIsTime(SHARE_OF_TIME, () => solutionsOf(question, { searchTo: 10n ** 6n, moveSeconds: 0 }));
}

export function writeWholeValues(
  page: Page,
  { solutions, hasMore, searched, finite }: SolutionSet,
  letter: string,
  hasFractions: boolean,
): void {
  const square = hasFractions ? 'the square of a whole number' : 'a square';
  const scope = searched === undefined ? '' : ` up to ${boundText(searched)} in size`;
  if (solutions.length === 0) {
    page.say(
      finite === false
        ? `Infinitely many whole ${letter} make it ${square}, all too long to write.`
        : `No whole ${letter}${scope} makes it ${square}.`,
    );
    return;
  }
  const { entries } = compactList(solutions, page.number);
  const isCut = hasMore || entries.length > SHOWN;
  const listed = strong(`${letter} = ${entries.slice(0, SHOWN).join(', ')}`);
  page.say(
    `${hasFractions ? `For ${square}` : 'In whole numbers'}, ${listed}${finite === false ? ' and infinitely many more' : isCut ? ' and more' : `, and no others${scope}`}.`,
  );
}

/** A size up to which no whole x is missed. Where a curve proves the list complete, programs still find a bound here. */
export const wholeReach = ({ searched, derivation }: SolutionSet): bigint | undefined =>
  searched ?? (restsOnCurve(derivation) ? CONVERGENT_REACH : undefined);
