import { assertDefined } from '../../errors.js';
import { Rational } from '../../solver/integers/rational.js';
import type { Node } from '../expression/tree.js';
import { rationalNode, structuralKey } from '../expression/tree.js';
import type { Relation } from '../lexer/token.js';
import type { Property } from '../vocabulary/properties.js';
import { propertyText } from '../vocabulary/properties.js';

/** One thing that is said about numbers. */
export type Condition =
  /** A chain such as a < b ≤ c, perhaps modulo a number. One side alone is a value, which only a whole sentence can be. */
  | {
      readonly kind: 'chain';
      readonly sides: readonly Node[];
      readonly relations: readonly Relation[];
      readonly modulus?: Node | undefined;
    }
  | { readonly kind: 'divides'; readonly divisor: Node; readonly dividend: Node; readonly negated: boolean }
  | { readonly kind: 'property'; readonly subject: Node; readonly property: Property; readonly negated: boolean };

export type Chain = Condition & { readonly kind: 'chain' };

export type Formula =
  | Condition
  /** With no parts, `and` is true. */
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Formula[] }
  | { readonly kind: 'not'; readonly parts: readonly [Formula] }
  | { readonly kind: 'if' | 'iff'; readonly parts: readonly [Formula, Formula] };

export const isCondition = (formula: Formula): formula is Condition => !('parts' in formula);
export const isOrder = (relation: Relation): boolean => '<≤>≥'.includes(relation);

export const OPPOSITES: Readonly<Record<Relation, Relation>> = {
  '=': '≠',
  '≡': '≠',
  '≠': '=',
  '<': '≥',
  '≤': '>',
  '>': '≤',
  '≥': '<',
};

/** Whether it is an expression alone, with nothing said of it. */
export const isValue = (formula: Formula): formula is Chain & { readonly relations: readonly [] } =>
  formula.kind === 'chain' && formula.relations.length === 0;

function junction(kind: 'and' | 'or', formulas: readonly Formula[]): Formula {
  const parts = formulas.flatMap((formula) => (formula.kind === kind ? formula.parts : [formula]));
  return parts.length === 1 ? assertDefined(parts[0]) : { kind, parts };
}

export const allOf = (formulas: readonly Formula[]): Formula => junction('and', formulas);
export const anyOf = (formulas: readonly Formula[]): Formula => junction('or', formulas);
export const not = (formula: Formula): Formula => ({ kind: 'not', parts: [formula] });
export const conjunctsOf = (formula: Formula): readonly Formula[] =>
  formula.kind === 'and' ? formula.parts : [formula];

export const comparison = (left: Node, relation: Relation, right: Node | bigint): Chain => ({
  kind: 'chain',
  sides: [left, typeof right === 'bigint' ? rationalNode(Rational.of(right), left.at) : right],
  relations: [relation],
});

export const having = (subject: Node, property: Property, negated = false): Condition => ({
  kind: 'property',
  subject,
  property,
  negated,
});

export const conditionsOf = (formula: Formula): Condition[] =>
  isCondition(formula) ? [formula] : formula.parts.flatMap(conditionsOf);

export function nodesOf(formula: Formula): Node[] {
  if (!isCondition(formula)) return formula.parts.flatMap(nodesOf);
  if (formula.kind === 'chain') return [...formula.sides, ...(formula.modulus ? [formula.modulus] : [])];
  return formula.kind === 'divides' ? [formula.divisor, formula.dividend] : [formula.subject];
}

/** The formula with each condition replaced. */
export function mapConditions(formula: Formula, change: (condition: Condition) => Formula): Formula {
  if (isCondition(formula)) return change(formula);
  const changed = (part: Formula): Formula => mapConditions(part, change);
  switch (formula.kind) {
    case 'and':
    case 'or':
      return junction(formula.kind, formula.parts.map(changed));
    case 'not':
      return not(changed(formula.parts[0]));
    default:
      return { kind: formula.kind, parts: [changed(formula.parts[0]), changed(formula.parts[1])] };
  }
}

/** The formula with each of its expressions replaced. */
export const mapNodes = (formula: Formula, change: (node: Node) => Node): Formula =>
  mapConditions(formula, (condition) => {
    if (condition.kind === 'property') return { ...condition, subject: change(condition.subject) };
    if (condition.kind === 'divides')
      return { ...condition, divisor: change(condition.divisor), dividend: change(condition.dividend) };
    return {
      ...condition,
      sides: condition.sides.map(change),
      modulus: condition.modulus && change(condition.modulus),
    };
  });

/** The same with each link of a chain as a condition of its own. */
export const inLinks = (formula: Formula): Formula =>
  mapConditions(formula, (condition) =>
    condition.kind === 'chain' && condition.relations.length > 1
      ? allOf(
          condition.relations.map((relation, i) => ({
            ...condition,
            sides: condition.sides.slice(i, i + 2),
            relations: [relation],
          })),
        )
      : condition,
  );

/** Two formulas have the same key exactly where they have the same structure. */
export function formulaKey(formula: Formula): string {
  if (!isCondition(formula)) return `${formula.kind}(${formula.parts.map(formulaKey).join()})`;
  const head =
    formula.kind === 'chain'
      ? formula.relations.join('')
      : `${formula.negated ? 'not ' : ''}${formula.kind === 'property' ? propertyText(formula.property) : 'divides'}`;
  return `${head}[${nodesOf(formula).map(structuralKey).join()}]`;
}

/** Whether it asserts an equation or a congruence, whatever else it says. */
export const isEquation = (formula: Formula): boolean =>
  formula.kind === 'chain'
    ? formula.relations.some((relation) => relation === '=' || relation === '≡')
    : (formula.kind === 'and' || formula.kind === 'or') && formula.parts.some(isEquation);
