import { inputError, PellbotError } from '../src/errors.js';
import { inquire } from '../src/evaluate/universal.js';
import { defineCommand } from '../src/framework/definition.js';
import type { Certainty } from '../src/render/certainty.js';
import { weakest } from '../src/render/certainty.js';
import { clipped } from '../src/render/markup.js';
import { inWords, plural } from '../src/render/numbers.js';
import type { Page } from '../src/render/page.js';
import { claimsIn } from '../src/syntax/english/chat.js';
import { freeLetters, printClaim, readClaim } from '../src/syntax/formula/claim.js';
import { isValue } from '../src/syntax/formula/conditions.js';
import { quote } from '../src/syntax/place.js';
import { inquiryCertainty, inquiryLines } from './check/universal.js';
import { judge, judgementCertainty, verdictLines } from './check/verdict.js';
import { readQuestion } from './solve/input.js';
import { problemCertainty, problemVerdict, solveQuestion } from './solve/problem.js';

const MOST_CLAIMS = 8;
const SELECTION = { count: 6 };

/** What came of one claim. */
interface Finding {
  readonly heading: string;
  readonly certainty: Certainty;
  verdict(page: Page): string;
}

function solved(text: string): Finding {
  const question = readQuestion(text);
  const result = solveQuestion(question, SELECTION);
  const { letters, label } = question;
  const verdict = (page: Page): string => {
    const tuples = result.solutions.map((solution) =>
      letters.length > 1 ? page.math.tuple(solution) : page.number(solution[0]),
    );
    const listed = `\n${letters.length > 1 ? `(${letters.join(', ')})` : letters[0]} = ${tuples.join(', ')}${result.hasMore ? ', …' : ''}`;
    return problemVerdict(page, question, result) + (tuples.length > 0 ? listed : '');
  };
  return { heading: label, certainty: problemCertainty(result), verdict };
}

function judged(text: string): Finding {
  const claim = readClaim(text);
  const heading = printClaim(claim);
  if (claim.conditions.some(isValue))
    return { heading, certainty: { kind: 'none' }, verdict: () => 'That is a value, not a claim.' };
  if (freeLetters(claim).length === 0) {
    const judgement = judge(claim);
    return {
      heading,
      certainty: judgementCertainty(judgement),
      verdict: (page) => verdictLines(page, judgement).join('\n'),
    };
  }
  const inquiry = inquire(claim);
  const { counterexample } = inquiry;
  const finding: Finding = {
    heading,
    certainty: inquiryCertainty(inquiry),
    verdict: (page) => inquiryLines(page, claim, inquiry).join('\n'),
  };
  // In a discussion, an equation that is no identity may be a mistake or a problem, so it gets both answers.
  const isEquation =
    counterexample?.assertion.condition.kind === 'chain' &&
    '=≡'.includes(counterexample.assertion.condition.relations[0] ?? ' ');
  if (!counterexample || !isEquation || claim.bindings.length > 0) return finding;
  const problem = solved(text);
  const at = (page: Page): string =>
    inWords(inquiry.letters.map((letter, index) => `${letter} = ${page.number(counterexample.values[index])}`));
  return {
    ...problem,
    verdict: (page) => `It is no identity, since it fails at ${at(page)}. ${problem.verdict(page)}`,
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
  options: { message: { kind: 'text', description: 'The text of the message', required: true } },
  examples: [],
  advice: 'Try its claims one at a time with `/check`.',
  run({ message }) {
    const claims = claimsIn(message);
    if (claims.length === 0)
      throw inputError(
        'I found no claim in that message. I look for `=`, `≡`, `divides`, `is prime` and the like, in plain text, in backticks and in LaTeX.',
      );
    const findings = claims.slice(0, MOST_CLAIMS).map(examined);
    return {
      certainty: weakest({ kind: 'none' }, ...findings.map(({ certainty }) => certainty)),
      json: () => ({ claims }),
      write(page) {
        page.title = 'The maths in that message';
        for (const { heading, verdict } of findings) {
          page.heading(clipped(heading, 200));
          page.say(verdict(page));
        }
        if (claims.length > MOST_CLAIMS)
          page.say(`… and ${plural(claims.length - MOST_CLAIMS, 'more claim')}, not checked.`);
      },
    };
  },
});
