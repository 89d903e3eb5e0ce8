import { inputError, PellbotError } from '../src/errors.js';
import { judge } from '../src/evaluate/truth/judgement.js';
import { defineCommand } from '../src/framework/definition.js';
import { tidyValue } from '../src/framework/line.js';
import { inquire } from '../src/questions/inquiry.js';
import { boundEvaluator, claimQuestion } from '../src/questions/read-claim.js';
import type { Certainty } from '../src/render/certainty.js';
import { weakest } from '../src/render/certainty.js';
import { clipped } from '../src/render/markup.js';
import { plural } from '../src/render/numbers.js';
import type { Page } from '../src/render/page.js';
import { claimsIn } from '../src/syntax/english/chat.js';
import { lettersOf } from '../src/syntax/expression/tree.js';
import { isEquation, isValue, nodesOf } from '../src/syntax/formula/formula.js';
import { printSentence } from '../src/syntax/formula/print.js';
import { readSentence } from '../src/syntax/formula/sentence.js';
import { LINE_BREAK } from '../src/syntax/lexer/token.js';
import { quote } from '../src/syntax/place.js';
import { inquiryCertainty, inquiryLines, pointText } from './check/universal.js';
import { judgementCertainty, verdictLines } from './check/verdict.js';
import { solveTyped } from './solve/input.js';
import { problemCertainty, problemVerdict } from './solve/problem.js';
import { assumedText } from './solve/provisos.js';

const MOST_CLAIMS = 8;
/** The controls that turn the pages can keep no more than this. */
const LONGEST_TOGETHER = 3500;
const SELECTION = { count: 6 };

/** What came of one claim. */
interface Finding {
  readonly heading: string;
  readonly certainty: Certainty;
  verdict(page: Page): string;
}

function solved(text: string): Finding {
  const { question, result, label } = solveTyped(text, undefined, SELECTION);
  const { letters } = result;
  const verdict = (page: Page): string => {
    const tuples = result.solutions.map((solution) =>
      letters.length > 1 ? page.math.tuple(solution) : page.number(solution[0]),
    );
    const listed = `\n${letters.length > 1 ? `(${letters.join(', ')})` : letters[0]} = ${tuples.join(', ')}${result.hasMore ? ', …' : ''}`;
    const assumed = assumedText(result);
    return problemVerdict(page, question, result) + (tuples.length > 0 ? listed : '') + (assumed ? `\n${assumed}` : '');
  };
  return { heading: label, certainty: problemCertainty(result), verdict };
}

function judged(text: string): Finding {
  const sentence = readSentence(text, 'claim');
  const heading = printSentence(sentence, 'claim');
  if (isValue(sentence.formula))
    return { heading, certainty: { kind: 'none' }, verdict: () => 'That is a value, not a claim.' };
  const question = claimQuestion(sentence);
  if (question.unknowns.size === 0) {
    const evaluator = boundEvaluator(question);
    const judgement = judge(evaluator, question.formula);
    return {
      heading,
      certainty: judgementCertainty(judgement),
      verdict: (page) => verdictLines(page, evaluator.reals, question.formula, judgement).join('\n'),
    };
  }
  const inquiry = inquire(question);
  const { outcome, letters } = inquiry;
  // In a discussion, an equation that is no identity may be a mistake or a problem, so it gets both answers.
  const isProblem =
    isEquation(sentence.formula) &&
    sentence.quantified.length === 0 &&
    letters.length === lettersOf(...nodesOf(sentence.formula)).length;
  if (outcome.kind !== 'refuted' || !isProblem)
    return {
      heading,
      certainty: inquiryCertainty(inquiry),
      verdict: (page) => inquiryLines(page, question, inquiry).join('\n'),
    };
  const problem = solved(text);
  return {
    ...problem,
    verdict: (page) =>
      `It is no identity, since it fails at ${pointText(page, letters, outcome.counterexample)}. ${problem.verdict(page)}`,
  };
}

function examined(text: string): Finding {
  try {
    return judged(text);
  } catch (error) {
    if (!(error instanceof PellbotError)) throw error;
    return { heading: quote(text), certainty: { kind: 'none' }, verdict: () => `Not checked. ${error.message}` };
  }
}

/** The entry in a message's menu. It is no slash command, so it is not in the list of those. */
export const checkMessage = defineCommand({
  name: 'Check the maths',
  description: 'Check the claims in a message',
  options: {
    message: { kind: 'text', description: 'The text of the message' },
    claims: { kind: 'text', description: 'In place of that, the claims that were found in it, one to a line' },
    omitted: { kind: 'integer', description: 'How many more it had' },
  },
  examples: [],
  advice: 'Try its claims one at a time with `/check`.',
  run({ message = '', claims: known, omitted: more = 0 }) {
    const all =
      known?.split(` ${LINE_BREAK} `) ?? claimsIn(message).map((claim) => tidyValue(claim).replaceAll(LINE_BREAK, ';'));
    const claims = all
      .slice(0, MOST_CLAIMS)
      .filter((_, index) => index === 0 || all.slice(0, index + 1).join().length < LONGEST_TOGETHER);
    const omitted = more + all.length - claims.length;
    if (claims.length === 0)
      throw inputError(
        'I found no claim in that message. I look for `=`, `<`, `≡`, `divides`, `is prime` and the like, in plain text, in backticks and in LaTeX.',
      );
    const findings = claims.map(examined);
    return {
      certainty: weakest({ kind: 'none' }, ...findings.map(({ certainty }) => certainty)),
      json: () => ({ claims }),
      write(page) {
        page.title = 'The maths in that message';
        for (const { heading, verdict } of findings) {
          page.heading(clipped(heading, 200));
          page.say(verdict(page));
        }
        if (omitted > 0) page.say(`… and ${plural(omitted, 'more claim')}, not checked.`);
        page.isEditable = false;
        page.repeat = { claims: claims.join(` ${LINE_BREAK} `), ...(omitted > 0 && { omitted: String(omitted) }) };
      },
    };
  },
});
