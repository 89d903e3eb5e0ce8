import { assertDefined } from '../../src/errors.js';
import type { Judgement } from '../../src/evaluate/truth/judgement.js';
import { judge } from '../../src/evaluate/truth/judgement.js';
import { theoremBehind } from '../../src/evaluate/truth/rationality.js';
import type { Verdict } from '../../src/evaluate/truth/verdicts.js';
import { primeCalledIn } from '../../src/evaluate/truth/verdicts.js';
import type { Answer } from '../../src/framework/definition.js';
import { grouped, LIMITS } from '../../src/limits.js';
import type { Question } from '../../src/questions/question.js';
import { boundEvaluator } from '../../src/questions/read-claim.js';
import type { Certainty } from '../../src/render/certainty.js';
import { ENCLOSED, PROVED } from '../../src/render/certainty.js';
import { inWords } from '../../src/render/numbers.js';
import type { Page } from '../../src/render/page.js';
import { primeProofsJson, provedPrime } from '../../src/render/prime-proofs.js';
import type { Rational } from '../../src/solver/integers/rational.js';
import { isOnlyProbable, proofOf, proveInTime } from '../../src/solver/primality/prove.js';
import type { Reals } from '../../src/solver/reals/reals.js';
import { isRemainder } from '../../src/syntax/expression/tree.js';
import type { Formula } from '../../src/syntax/formula/formula.js';
import { conditionsOf } from '../../src/syntax/formula/formula.js';
import { latexSentence } from '../../src/syntax/formula/latex.js';
import { printSentence } from '../../src/syntax/formula/print.js';
import type { Sentence } from '../../src/syntax/formula/sentence.js';
import { evidenceLines, jsonValue } from './details.js';

const isMeasured = (verdict: Verdict): boolean => verdict.kind === 'relation' && verdict.difference.measured;

const firstVerdict = ({ evidence }: Judgement): Verdict => assertDefined(evidence[0]).verdict;

export function verdictLines(page: Page, reals: Reals, formula: Formula, judgement: Judgement): string[] {
  const { holds, proved, evidence } = judgement;
  if (!proved) {
    const how = isMeasured(firstVerdict(judgement))
      ? 'within the given digits'
      : `to ${grouped(LIMITS.comparisonDigits)} decimal places`;
    return [`${holds ? '≈ Consistent, but not proved' : '≈ Undecided'}: the two sides agree ${how}.`];
  }
  const verdict = holds ? '✓ True.' : '✗ False.';
  if (holds && evidence.length > 1 && evidence.every((each) => each.verdict.holds)) return [verdict];
  const details = evidenceLines(page, reals, formula, judgement);
  return details.length === 1 ? [`${verdict} ${details[0]}`] : [verdict, ...details];
}

const primesIn = ({ evidence }: Judgement): bigint[] => evidence.flatMap(({ verdict }) => primeCalledIn(verdict));

const theoremsIn = ({ evidence }: Judgement): string[] => [
  ...new Set(
    evidence.flatMap(({ verdict }) => (verdict.kind === 'rationality' && theoremBehind(verdict.rationality)) || []),
  ),
];

export function judgementCertainty(judgement: Judgement): Certainty {
  const verdicts = judgement.evidence.map(({ verdict }) => verdict);
  if (!judgement.proved)
    return { kind: 'numerical', places: isMeasured(firstVerdict(judgement)) ? undefined : LIMITS.comparisonDigits };
  const primes = primesIn(judgement);
  if (primes.some(isOnlyProbable)) return { kind: 'probable' };
  const proof = verdicts.length === 1 && primes[0] !== undefined ? proofOf(primes[0]) : undefined;
  if (proof) return provedPrime(proof);
  const theorems = theoremsIn(judgement);
  if (theorems.length > 0) return { kind: 'proved', by: inWords(theorems) };
  return verdicts.some((verdict) => verdict.kind === 'relation' && !verdict.difference.exact) ? ENCLOSED : PROVED;
}

export function verdictAnswer(sentence: Sentence, question: Question): Answer {
  const evaluator = boundEvaluator(question);
  const judgement = judge(evaluator, question.formula);
  for (const prime of primesIn(judgement)) proveInTime(prime);
  const deciding = firstVerdict(judgement);
  const certainty = judgementCertainty(judgement);
  const relation = deciding.kind === 'relation' && !deciding.byLogarithms ? deciding : undefined;
  const sides = (): (Rational | string | undefined)[] =>
    [relation?.left, relation?.right, relation?.difference].map((x) => x && jsonValue(x));
  return {
    certainty,
    json() {
      const [left, right, difference] = sides();
      return {
        holds: judgement.holds,
        proved: judgement.proved && certainty.kind !== 'probable',
        digits: certainty.kind === 'numerical' ? certainty.places : undefined,
        left,
        right,
        difference,
        modulus: relation?.modulus ?? remainderModulus(question),
        remainder: deciding.kind === 'division' ? deciding.remainder : undefined,
        assumed: [],
        vacuous: false,
        theorems: theoremsIn(judgement),
        proofs: primeProofsJson(primesIn(judgement)),
      };
    },
    table: () => ({
      columns: ['holds', 'left', 'right', 'difference'],
      rows: [[String(judgement.holds), ...sides().map((side) => side ?? '')]],
    }),
    write(page) {
      page.title = printSentence(sentence, 'claim');
      page.say(verdictLines(page, evaluator.reals, question.formula, judgement).join('\n'));
      page.latex = latexSentence(sentence);
    },
  };
}

/** The m of a claim or a value that begins "a mod m". */
export function remainderModulus(question: Question): bigint | undefined {
  const [first] = conditionsOf(question.formula);
  const [side] = first?.kind === 'chain' ? first.sides : [];
  return side && isRemainder(side) ? boundEvaluator(question).modulus(assertDefined(side.args[1])) : undefined;
}
