import { latex, latexLetter } from '../expression/latex.js';
import { propertyText } from '../lexer/phrases.js';
import type { Claim } from './claim.js';
import type { Condition, Relation } from './conditions.js';

const RELATIONS: Record<Relation, string> = {
  '=': '=',
  '≡': '\\equiv',
  '≠': '\\ne',
  '<': '<',
  '≤': '\\le',
  '>': '>',
  '≥': '\\ge',
};

function latexCondition(condition: Condition): string {
  if (condition.kind === 'property')
    return `${latex(condition.subject)} \\text{ is ${condition.negated ? 'not ' : ''}${propertyText(condition.property)}}`;
  if (condition.kind === 'divides')
    return `${latex(condition.divisor)} \\${condition.negated ? 'nmid' : 'mid'} ${latex(condition.dividend)}`;
  const { sides, relations, modulus } = condition;
  const signs = relations.map((relation) => (modulus && relation === '≠' ? '\\not\\equiv' : RELATIONS[relation]));
  const chain = sides.map((side, index) => (index === 0 ? '' : ` ${signs[index - 1]} `) + latex(side)).join('');
  return modulus ? `${chain} \\pmod{${latex(modulus)}}` : chain;
}

export function latexClaim({ conditions, bindings, assumptions }: Claim): string {
  const given = [
    ...bindings.map(({ name, node }) => `${latexLetter(name)} = ${latex(node)}`),
    ...assumptions.flatMap((clause) => clause.conditions.map(latexCondition)),
  ];
  return `${conditions.map(latexCondition).join(', \\quad ')}${given.length > 0 ? ` \\text{ where } ${given.join(', ')}` : ''}`;
}
