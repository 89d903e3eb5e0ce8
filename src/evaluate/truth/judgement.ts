import { assertDefined } from '../../errors.js';
import type { Condition, Formula } from '../../syntax/formula/formula.js';
import { conditionsOf, inLinks, isCondition } from '../../syntax/formula/formula.js';
import type { Evaluator } from '../numeric/evaluator.js';
import type { Verdict } from './verdicts.js';
import { verdictsOn } from './verdicts.js';

/** One relation or statement, with what came of it. */
export interface Evidence {
  readonly condition: Condition;
  readonly verdict: Verdict;
}

/** What came of a formula whose letters all have values. */
export interface Judgement {
  readonly holds: boolean;
  /** False where it rests on two sides that could not be told apart. */
  readonly proved: boolean;
  /** What decides it: one false part of an "and", or all of them where it is true. */
  readonly evidence: readonly Evidence[];
}

const opposite = (judgement: Judgement): Judgement => ({ ...judgement, holds: !judgement.holds });

const jointly = (holds: boolean, parts: readonly Judgement[]): Judgement => ({
  holds,
  proved: parts.every(({ proved }) => proved),
  evidence: [...parts.filter(({ proved }) => !proved), ...parts.filter(({ proved }) => proved)].flatMap(
    ({ evidence }) => evidence,
  ),
});

const ofAll = (parts: readonly Judgement[]): Judgement =>
  parts.find(({ holds, proved }) => proved && !holds) ?? parts.find(({ holds }) => !holds) ?? jointly(true, parts);

const ofAny = (parts: readonly Judgement[]): Judgement => opposite(ofAll(parts.map(opposite)));

/** Every part is worked out, so a part without a value is an error even where the others would decide. */
export function judge(evaluator: Evaluator, formula: Formula): Judgement {
  if (isCondition(formula)) {
    const links = conditionsOf(inLinks(formula));
    return ofAll(
      verdictsOn(evaluator, formula).map((verdict, index) => ({
        holds: verdict.holds,
        proved: verdict.proved,
        evidence: [{ condition: assertDefined(links[index]), verdict }],
      })),
    );
  }
  const parts = formula.parts.map((part) => judge(evaluator, part));
  switch (formula.kind) {
    case 'and':
      return ofAll(parts);
    case 'or':
      return ofAny(parts);
    case 'not':
      return opposite(ofAll(parts));
    case 'if':
      return ofAny(parts.map((part, index) => (index === 0 ? opposite(part) : part)));
    case 'iff':
      return jointly(parts[0]?.holds === parts[1]?.holds, parts);
  }
}
