import { assertDefined } from '../../src/errors.js';
import { verdictsOn } from '../../src/evaluate/judge.js';
import { evaluatorAt } from '../../src/evaluate/substitution.js';
import type { Inquiry } from '../../src/evaluate/universal.js';
import { inquire } from '../../src/evaluate/universal.js';
import type { Answer } from '../../src/framework/definition.js';
import type { Certainty } from '../../src/render/certainty.js';
import { PROVED, substituted } from '../../src/render/certainty.js';
import { strong } from '../../src/render/markup.js';
import { inWords } from '../../src/render/numbers.js';
import type { Page } from '../../src/render/page.js';
import { boundText } from '../../src/render/polynomials.js';
import { writeDerivation } from '../../src/render/steps/explanation.js';
import { sizeOfSolution } from '../../src/solver/diophantine/model/solutions.js';
import { max } from '../../src/solver/integers/arithmetic.js';
import { isFiniteEnd } from '../../src/solver/integers/spans.js';
import type { Claim } from '../../src/syntax/formula/claim.js';
import { domainText, printClaim } from '../../src/syntax/formula/claim.js';
import { latexClaim } from '../../src/syntax/formula/latex.js';
import { solutionsJson } from '../solve/problem-families.js';
import { detailLines } from './details.js';

const everyValue = ({ letters, domain }: Inquiry, { assumptions }: Claim): string =>
  `all ${assumptions.length > 0 ? 'such ' : ''}${domainText(domain)} ${inWords(letters)}`;

export function inquiryCertainty({ counterexample, searched }: Inquiry): Certainty {
  if (counterexample) return substituted('The counterexample');
  return isFiniteEnd(searched) ? { kind: 'searched', bound: boundText(searched) } : PROVED;
}

export function inquiryLines(page: Page, claim: Claim, inquiry: Inquiry): string[] {
  const { counterexample, searched, letters } = inquiry;
  if (!counterexample) {
    if (!isFiniteEnd(searched)) return [`✓ ${strong('True')} for ${everyValue(inquiry, claim)}.`];
    return [
      `? ${strong('Not proved')}, and not disproved. It holds for ${everyValue(inquiry, claim)} up to ${boundText(searched)}.`,
    ];
  }
  const { values, assertion } = counterexample;
  const evaluator = evaluatorAt(assertion.text, letters, values);
  const verdict = assertDefined(verdictsOn(evaluator, assertion.condition)[0]);
  const at = inWords(letters.map((letter, index) => `${letter} = ${page.number(values[index])}`));
  const isLeast = sizeOfSolution(values) <= searched;
  return [
    `✗ ${strong('False')}. It ${isLeast ? 'first ' : ''}fails at ${strong(at)}.`,
    ...detailLines(page, evaluator.reals, verdict),
  ];
}

export function universalAnswer(claim: Claim, searchTo: bigint | undefined): Answer {
  const inquiry = inquire(claim, searchTo);
  const { counterexample, searched, letters, derivations } = inquiry;
  const holds = counterexample ? false : isFiniteEnd(searched) ? undefined : true;
  return {
    certainty: inquiryCertainty(inquiry),
    json: () => ({
      holds,
      proved: holds !== undefined,
      counterexample: counterexample && solutionsJson(letters, [counterexample.values])[0],
      searched: holds === undefined ? searched : undefined,
    }),
    table: () => ({
      columns: ['holds', ...letters],
      rows: [[String(holds ?? 'undecided'), ...(counterexample?.values ?? letters.map(() => ''))]],
    }),
    write(page) {
      page.title = printClaim(claim);
      page.say(inquiryLines(page, claim, inquiry).join('\n'));
      page.latex = latexClaim(claim);
      if (holds !== undefined && derivations.length > 0) {
        page.section('Why', () => {
          page.heading('Where could it fail?');
          for (const derivation of derivations) writeDerivation(page, derivation, { letters, noun: 'counterexample' });
          page.say(holds && 'So there is no counterexample.');
        });
      }
      if (counterexample) page.actions.push({ label: 'Solve it', command: 'solve' });
      else if (isFiniteEnd(searched) && searched < 10n ** 12n)
        page.offer('Search further', { search: String(max(10n, searched * (letters.length > 1 ? 2n : 5n))) });
    },
  };
}
