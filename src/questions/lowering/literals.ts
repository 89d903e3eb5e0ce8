// A formula as a list of cases, each of which says of some conditions whether they hold.

import { limitError, withinLimits } from '../../errors.js';
import { checkpoint } from '../../solver/control.js';
import type { Formula } from '../../syntax/formula/formula.js';
import { conjunctsOf, isCondition, not } from '../../syntax/formula/formula.js';

/** A condition with one relation, or a formula with too many cases to be taken apart. */
export interface Literal {
  readonly formula: Formula;
  readonly truth: boolean;
}

export type Conjunction = readonly Literal[];

export const MOST_CASES = 256;

const agree = (first: Conjunction, second: Conjunction): boolean =>
  second.every(({ formula, truth }) => first.every((other) => other.formula !== formula || other.truth === truth));

function fewEnough(cases: Conjunction[]): Conjunction[] {
  checkpoint('Splitting into cases');
  if (cases.length > MOST_CASES) throw limitError(`That splits into more than ${MOST_CASES} cases.`);
  return cases;
}

const both = (first: readonly Conjunction[], second: readonly Conjunction[]): Conjunction[] =>
  fewEnough(first.flatMap((a) => second.filter((b) => agree(a, b)).map((b) => [...a, ...b])));

/** "A or B" is A, and then B without A, unless the cases may overlap. */
function waysTo(formula: Formula, truth: boolean, mayOverlap: boolean): Conjunction[] {
  if (isCondition(formula)) return [[{ formula, truth }]];
  const ways = (part: Formula, wanted: boolean): Conjunction[] => waysTo(part, wanted, mayOverlap);
  if (formula.kind === 'not') return ways(formula.parts[0], !truth);
  if (formula.kind === 'if') return ways({ kind: 'or', parts: [not(formula.parts[0]), formula.parts[1]] }, truth);
  if (formula.kind === 'iff') {
    const [left, right] = formula.parts;
    return fewEnough([true, false].flatMap((side) => both(ways(left, side), ways(right, side === truth))));
  }
  if ((formula.kind === 'and') === truth) return formula.parts.map((part) => ways(part, truth)).reduce(both, [[]]);
  let [cases, noneSoFar]: [Conjunction[], Conjunction[]] = [[], [[]]];
  for (const [index, part] of formula.parts.entries()) {
    cases = fewEnough([...cases, ...both(noneSoFar, ways(part, truth))]);
    if (!mayOverlap && index < formula.parts.length - 1) noneSoFar = both(noneSoFar, ways(part, !truth));
  }
  return cases;
}

/** The ways in which the formula can hold. A part that would make them too many is left whole, to be tested point by point. */
export const conjunctionsOf = (formula: Formula, mayOverlap: boolean): Conjunction[] =>
  conjunctsOf(formula).reduce<Conjunction[]>(
    (cases, part) =>
      withinLimits(() => both(cases, waysTo(part, true, mayOverlap))) ??
      both(cases, [[{ formula: part, truth: true }]]),
    [[]],
  );
