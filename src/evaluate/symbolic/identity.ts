import { assertDefined, PellbotError } from '../../errors.js';
import type { Condition } from '../../syntax/formula/formula.js';
import { Evaluator } from '../numeric/evaluator.js';
import type { Signs } from './algebra.js';
import { Algebra, NotAlgebraic } from './algebra.js';
import { subtractRatios } from './ratio.js';

/** Whether an equation holds by expansion alone, with each irrational constant taken as a symbol. */
export function isIdentity(text: string, condition: Condition, unknowns: readonly string[], signs?: Signs): boolean {
  if (
    condition.kind !== 'chain' ||
    condition.modulus ||
    condition.relations.some((relation) => relation !== '=' && relation !== '≡')
  )
    return false;
  const [algebra, evaluator] = [new Algebra(unknowns, signs, true), new Evaluator(text)];
  try {
    const [first, ...others] = condition.sides.map((side) => algebra.ratio(evaluator, side));
    return others.every((side) => subtractRatios(assertDefined(first), side).top.terms.length === 0);
  } catch (error) {
    if (error instanceof NotAlgebraic || error instanceof PellbotError) return false;
    throw error;
  }
}
