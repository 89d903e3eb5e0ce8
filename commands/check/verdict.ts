import { assertDefined, inputError } from '../../src/errors.js';
import type { Verdict } from '../../src/evaluate/judge.js';
import { boundEvaluator, decidingVerdict, verdictsOn } from '../../src/evaluate/judge.js';
import type { Answer } from '../../src/framework/definition.js';
import { grouped, LIMITS } from '../../src/limits.js';
import type { Certainty } from '../../src/render/certainty.js';
import { ENCLOSED, PROVED } from '../../src/render/certainty.js';
import type { Page } from '../../src/render/page.js';
import { isBeyondProof } from '../../src/solver/integers/primes.js';
import type { Rational } from '../../src/solver/integers/rational.js';
import { rationalOf } from '../../src/solver/reals/real.js';
import type { Reals } from '../../src/solver/reals/reals.js';
import { isRemainder } from '../../src/syntax/expression/tree.js';
import type { Claim } from '../../src/syntax/formula/claim.js';
import { printClaim } from '../../src/syntax/formula/claim.js';
import { latexClaim } from '../../src/syntax/formula/latex.js';
import { detailLines, jsonValue } from './details.js';

/** A claim without free letters, judged. */
export interface Judgement {
  readonly reals: Reals;
  readonly verdicts: readonly Verdict[];
  readonly deciding: Verdict;
}

export function judge(claim: Claim): Judgement {
  if (claim.assumptions.length > 0)
    throw inputError('After `where` come values such as `x=3, y=2`, or conditions on letters that have none.');
  const evaluator = boundEvaluator(claim);
  const verdicts = claim.conditions.flatMap((condition) => verdictsOn(evaluator, condition));
  return { reals: evaluator.reals, verdicts, deciding: assertDefined(decidingVerdict(verdicts)) };
}

const isMeasured = (verdict: Verdict): boolean => verdict.kind === 'relation' && verdict.difference.measured;

export function verdictLines(page: Page, { reals, verdicts, deciding }: Judgement): string[] {
  if (!deciding.proved) {
    const how = isMeasured(deciding)
      ? 'within the given digits'
      : `to ${grouped(LIMITS.comparisonDigits)} decimal places`;
    return [`${deciding.holds ? '≈ Consistent, but not proved' : '≈ Undecided'}: the two sides agree ${how}.`];
  }
  const verdict = deciding.holds
    ? '✓ True.'
    : `✗ False${verdicts.length > 1 ? ` at relation ${verdicts.indexOf(deciding) + 1}` : ''}.`;
  if (deciding.holds && verdicts.length > 1) return [verdict];
  const details = detailLines(page, reals, deciding);
  return details.length === 1 ? [`${verdict} ${details[0]}`] : [verdict, ...details];
}

const restsOnTest = (verdict: Verdict): boolean =>
  verdict.kind === 'property' &&
  (verdict.property === 'prime' || verdict.property === 'composite') &&
  verdict.has === (verdict.property === 'prime') &&
  isBeyondProof(rationalOf(verdict.value)?.p ?? 0n);

export function judgementCertainty({ deciding, verdicts }: Judgement): Certainty {
  if (!deciding.proved)
    return { kind: 'numerical', places: isMeasured(deciding) ? undefined : LIMITS.comparisonDigits };
  if ((deciding.holds ? verdicts : [deciding]).some(restsOnTest)) return { kind: 'probable' };
  return deciding.kind === 'relation' && !deciding.difference.exact ? ENCLOSED : PROVED;
}

export function verdictAnswer(claim: Claim): Answer {
  const judgement = judge(claim);
  const { deciding } = judgement;
  const certainty = judgementCertainty(judgement);
  const relation = deciding.kind === 'relation' && !deciding.byLogarithms ? deciding : undefined;
  const sides = (): (Rational | string | undefined)[] =>
    [relation?.left, relation?.right, relation?.difference].map((x) => x && jsonValue(x));
  return {
    certainty,
    json() {
      const [left, right, difference] = sides();
      return {
        holds: deciding.holds,
        proved: deciding.proved && certainty.kind !== 'probable',
        digits: certainty.kind === 'numerical' ? certainty.places : undefined,
        left,
        right,
        difference,
        modulus: relation?.modulus ?? remainderModulus(claim),
        remainder: deciding.kind === 'division' ? deciding.remainder : undefined,
      };
    },
    table: () => ({
      columns: ['holds', 'left', 'right', 'difference'],
      rows: [[String(deciding.holds), ...sides().map((side) => side ?? '')]],
    }),
    write(page) {
      page.title = printClaim(claim);
      page.say(verdictLines(page, judgement).join('\n'));
      page.latex = latexClaim(claim);
    },
  };
}

/** The m of a claim or a value that begins "a mod m". */
export function remainderModulus(claim: Claim): bigint | undefined {
  const [first] = claim.conditions;
  const [side] = first?.kind === 'chain' ? first.sides : [];
  return side && isRemainder(side) ? boundEvaluator(claim).modulus(assertDefined(side.args[1])) : undefined;
}
