import type { Assertion } from '../../src/evaluate/assertions.js';
import { problemOf } from '../../src/evaluate/lower.js';
import { checkSolutions } from '../../src/evaluate/substitution.js';
import { strong } from '../../src/render/markup.js';
import type { Page } from '../../src/render/page.js';
import { boundText } from '../../src/render/polynomials.js';
import { whileThereIsTime } from '../../src/solver/control.js';
import type { ProblemResult } from '../../src/solver/diophantine/driver/answer.js';
import { solveCases, standingOf } from '../../src/solver/diophantine/driver/answer.js';
import { assuming } from '../../src/solver/diophantine/methods/cases.js';
import type { Statement } from '../../src/syntax/expression/statement.js';
import { compactList } from '../solve/symmetry.js';

const SHOWN = 12;
/** The whole values come second to Euler's rules in time, though first in the reply. */
const SHARE_OF_TIME = 0.4;

/** The whole x that make the formula a square, as `/solve` finds them. Undefined where that takes too long. */
export function wholeValues({ text, left }: Statement, letter: string): ProblemResult | undefined {
  const assertions: Assertion[] = [
    { text, condition: { kind: 'property', subject: left, property: 'square', negated: false } },
  ];
  return whileThereIsTime(SHARE_OF_TIME, () => {
    const result = solveCases([assuming(problemOf(assertions, [letter], 'integers'))], { searchTo: 10n ** 6n });
    checkSolutions(assertions, [letter], result.solutions);
    return result;
  });
}

export function writeWholeValues(page: Page, result: ProblemResult, letter: string): void {
  const { solutions, hasMore } = result;
  const { searched, finite } = standingOf(result);
  const scope = searched === undefined ? '' : ` up to ${boundText(searched)} in size`;
  if (solutions.length === 0) {
    page.say(
      finite === false
        ? `Infinitely many whole ${letter} make it a square, all too long to write.`
        : `No whole ${letter}${scope} makes it a square.`,
    );
    return;
  }
  const { entries } = compactList(solutions, page.number);
  const isCut = hasMore || entries.length > SHOWN;
  const listed = strong(`${letter} = ${entries.slice(0, SHOWN).join(', ')}`);
  page.say(
    `In whole numbers, ${listed}${finite === false ? ' and infinitely many more' : isCut ? ' and more' : `, and no others${scope}`}.`,
  );
}
