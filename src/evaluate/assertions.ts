import { numberNode } from '../syntax/expression/tree.js';
import type { Clause } from '../syntax/formula/claim.js';
import type { Condition, Relation } from '../syntax/formula/conditions.js';

/** A condition with one relation at most, and the text that it points into. */
export interface Assertion {
  readonly text: string;
  readonly condition: Condition;
  /** Whether its opposite is what is asked for. */
  readonly isDenied?: boolean;
}

/** Each link of each chain by itself. A value alone is taken to be 0. */
export const assertionsOf = ({ text, conditions }: Clause): Assertion[] =>
  conditions.flatMap((condition): Assertion[] => {
    if (condition.kind !== 'chain') return [{ text, condition }];
    const { sides, relations } = condition;
    if (relations.length === 0)
      return [
        {
          text,
          condition: {
            ...condition,
            sides: [...sides, numberNode('0', 0)],
            relations: [condition.modulus ? '≡' : '='],
          },
        },
      ];
    return relations.map((relation, i) => ({
      text,
      condition: { ...condition, sides: sides.slice(i, i + 2), relations: [relation] },
    }));
  });

export const OPPOSITES: Record<Relation, Relation> = {
  '=': '≠',
  '≡': '≠',
  '≠': '=',
  '<': '≥',
  '≤': '>',
  '>': '≤',
  '≥': '<',
};
