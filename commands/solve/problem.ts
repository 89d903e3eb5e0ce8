import type { Answer } from '../../src/framework/definition.js';
import { offerLonger } from '../../src/framework/options.js';
import { provisoTexts } from '../../src/questions/provisos.js';
import type { Question } from '../../src/questions/question.js';
import { DOMAIN_QUALITIES } from '../../src/questions/question.js';
import type { SolutionSet } from '../../src/questions/results.js';
import type { Certainty } from '../../src/render/certainty.js';
import { PARTIAL, PROVED, substituted } from '../../src/render/certainty.js';
import { LATEX, latexLines } from '../../src/render/formula.js';
import { strong } from '../../src/render/markup.js';
import { plural } from '../../src/render/numbers.js';
import type { Page } from '../../src/render/page.js';
import { boundText, polyText } from '../../src/render/polynomials.js';
import type { Wanted } from '../../src/solver/diophantine/driver/cases.js';
import { sizeOfSolution } from '../../src/solver/diophantine/model/solutions.js';
import { max } from '../../src/solver/integers/arithmetic.js';
import { latexLetter } from '../../src/syntax/expression/latex.js';
import { kindOfNumbers } from '../../src/syntax/formula/print.js';
import type { Solved } from './input.js';
import { offerKuttaka } from './kuttaka.js';
import { planeCurvePicture } from './picture.js';
import { problemFamiliesJson, problemFamiliesTable, solutionsJson, writeProblemFamilies } from './problem-families.js';
import { assumedText } from './provisos.js';
import { writeSolutionList } from './symmetry.js';

export function problemCertainty({ abridged, searched, solutions, total }: SolutionSet): Certainty {
  if (abridged && (total === undefined || solutions.length === 0)) return PARTIAL;
  if (searched !== undefined) return { kind: 'searched', bound: boundText(searched) };
  return solutions.length > 0 ? substituted('Each solution') : PROVED;
}

export function problemVerdict(page: Page, { unknowns }: Question, result: SolutionSet): string {
  const [shared, other] = new Set(unknowns.values());
  const domain = shared && !other ? shared : 'integers';
  const { total, finite, modulus, solutions, complete, abridged, searched } = result;
  const obstruction = result.obstruction();
  const where = modulus ? `modulo ${page.number(modulus)}` : `in ${kindOfNumbers(DOMAIN_QUALITIES[domain])}`;
  if (total === 0n)
    return `There is ${strong('no solution')}${modulus ? '' : ` ${where}`}${obstruction && !modulus ? `, since there is none modulo ${obstruction}` : ''}.`;
  if (total !== undefined) {
    const count = total < 10n ** 30n ? plural(total, 'solution') : `${page.number(total)} solutions`;
    return `There ${total === 1n ? 'is' : 'are'} exactly ${strong(count)} ${where}.`;
  }
  if (finite === false) return `There are ${strong('infinitely many')} solutions ${where}.`;
  if (complete || (finite && abridged)) return `The solutions ${where} are finitely many, but too many to count here.`;
  if (solutions.length === 0)
    return `I found ${strong('no solution')} ${where} with values up to ${boundText(searched ?? 0n)}. That does not prove that there is none.`;
  return `I found ${strong(result.hasMore ? 'many solutions' : plural(solutions.length, 'solution'))} ${where}.`;
}

/** x ≡ 40 (mod 167), where that is shorter than the residues to the typed modulus. */
function shortestForm(page: Page, [letter]: readonly string[], { families, modulus }: SolutionSet): string | false {
  const classes = families().flatMap(({ values: [value] }) => (value?.degree === 1 ? [value] : []));
  const step = classes[0]?.leading;
  if (!modulus || !step || step === modulus || classes.length > 12 || classes.some(({ leading }) => leading !== step))
    return false;
  return step === 1n
    ? 'Every integer is a solution.'
    : `In short, ${strong(`${letter} ≡ ${classes.map(({ constantTerm }) => page.number(constantTerm)).join(', ')} (mod ${page.number(step)})`)}.`;
}

function writeList(page: Page, question: Question, result: SolutionSet, { within }: Wanted): void {
  const { solutions, hasMore, searched, abridged, total } = result;
  const isInOrder = searched === undefined || solutions.every((solution) => sizeOfSolution(solution) <= searched);
  const scope =
    within !== undefined
      ? total !== 0n && `Up to ${page.number(within)} in size:${solutions.length === 0 ? ' none.' : ''}`
      : hasMore && solutions.length > 0 && (isInOrder ? 'The smallest:' : 'The smallest that I found:');
  const isSample = abridged && result.finite && !result.complete && within === undefined;
  page.say(
    problemVerdict(page, question, result),
    shortestForm(page, result.letters, result),
    isSample ? 'Here is one:' : scope,
  );
  if (solutions.length > 0) writeSolutionList(page, result.letters, solutions);
  if (isSample) return;
  if (hasMore && !isInOrder) page.say(`Above ${boundText(searched ?? 0n)}, others may lie between these.`);
  if (searched !== undefined && solutions.length > 0 && !hasMore && (within === undefined || searched < within))
    page.say(
      `There are no others with values up to ${boundText(searched)}. Beyond that, nothing is proved${result.finite ? ', except that they are finitely many' : ''}.`,
    );
  else if (abridged && !hasMore && searched === undefined)
    page.say(
      solutions.length > 0
        ? 'The list is partial: the next solutions are too large to find or to write.'
        : 'Even the smallest is too large to find or to write.',
    );
}

export function problemAnswer(
  { question, result, label, latex }: Solved,
  wanted: Wanted,
  onlyFamilies: boolean,
): Answer {
  const { letters } = result;
  const { solutions, complete, searched, finite, total, abridged, modulus } = result;
  const hasFamilies = result.families().length > 0 && !modulus;
  const showsFamilies = onlyFamilies && hasFamilies;
  return {
    certainty: problemCertainty(result),
    json: () => ({
      variables: letters,
      kind: modulus ? 'congruence' : 'problem',
      solutions: solutionsJson(letters, solutions),
      complete,
      searched,
      finite,
      total,
      abridged,
      families: problemFamiliesJson(letters, result),
      modulus,
      obstruction: result.obstruction(),
      assumed: provisoTexts(result.assumed),
      theorems: [],
    }),
    table: () => (showsFamilies ? problemFamiliesTable(letters, result) : { columns: letters, rows: solutions }),
    partial: abridged,
    write(page) {
      page.title = label;
      if (showsFamilies) page.say(problemVerdict(page, question, result));
      else writeList(page, question, result, wanted);
      page.say(assumedText(result));
      if (showsFamilies) {
        writeProblemFamilies(page, letters, result);
        page.offer('Solutions', { show: 'solutions' });
      } else if (hasFamilies && finite === false && (page.isNarrow || page.showsExtras))
        page.section(complete ? 'All of them' : 'Families', () => writeProblemFamilies(page, letters, result), {
          formerLabel: 'All of them',
        });
      offerKuttaka(page, result);
      if (result.hasMore && !showsFamilies && wanted.within === undefined) offerLonger(page, solutions.length);
      else if (searched !== undefined && searched < 10n ** 12n && !abridged && wanted.within === undefined)
        page.offer('Search further', { search: String(max(10n, searched * (letters.length > 2 ? 2n : 10n))) });
      const tuples = solutions
        .slice(0, 6)
        .map((solution) => (letters.length > 1 ? LATEX.tuple(solution) : LATEX.number(solution[0])));
      const names = letters.map(latexLetter).join(', ');
      page.latex = latexLines([
        latex,
        ...(tuples.length > 0 ? [`${letters.length > 1 ? `(${names})` : names} = ${tuples.join(', ')}`] : []),
      ]);
      if (!showsFamilies) page.picture(planeCurvePicture(result, (poly) => polyText(page.math, poly)));
    },
  };
}
