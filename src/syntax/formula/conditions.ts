import { assertDefined, inputError } from '../../errors.js';
import type { Parser } from '../expression/parser.js';
import { print } from '../expression/print.js';
import type { Node } from '../expression/tree.js';
import { isRemainder, lettersOf, numberNode } from '../expression/tree.js';
import type { Property } from '../lexer/phrases.js';
import { propertyText } from '../lexer/phrases.js';

const RELATIONS = ['=', '≡', '≠', '<', '≤', '>', '≥'] as const;
export type Relation = (typeof RELATIONS)[number];

/** One thing that is said about numbers. */
export type Condition =
  /** A chain such as a < b ≤ c, perhaps modulo a number. One side alone is a value. */
  | {
      readonly kind: 'chain';
      readonly sides: readonly Node[];
      readonly relations: readonly Relation[];
      readonly modulus?: Node | undefined;
    }
  | { readonly kind: 'divides'; readonly divisor: Node; readonly dividend: Node; readonly negated: boolean }
  | { readonly kind: 'property'; readonly subject: Node; readonly property: Property; readonly negated: boolean };

export type Chain = Condition & { readonly kind: 'chain' };

export const isOrder = (relation: Relation): boolean => '<≤>≥'.includes(relation);

/** Whether it is an expression alone, with nothing said of it. */
export const isValue = (condition: Condition): boolean =>
  condition.kind === 'chain' && condition.relations.length === 0;

export function nodesOf(condition: Condition): Node[] {
  if (condition.kind === 'chain') return [...condition.sides, ...(condition.modulus ? [condition.modulus] : [])];
  return condition.kind === 'divides' ? [condition.divisor, condition.dividend] : [condition.subject];
}

interface Side {
  readonly node: Node;
  readonly modulus?: Node;
  /** Whether it was written (mod m), which is never a remainder. */
  readonly isBracketed?: boolean;
}

function readSide(parser: Parser): Side {
  const node = parser.measured();
  const opener = parser.peek(1).text === 'mod' && parser.accept('(', '[', ',');
  if (!parser.accept('mod')) return { node };
  const modulus = parser.measured();
  if (opener && opener !== ',') parser.expect(opener === '(' ? ')' : ']');
  return { node, modulus, isBracketed: Boolean(opener) };
}

const withRemainder = ({ node, modulus }: Side): Node =>
  modulus ? { kind: 'call', at: modulus.at, name: 'mod', args: [node, modulus] } : node;

/** A `mod m` that ends a relation applies to every side. Anywhere else it takes a remainder. */
function chainOf(parser: Parser, sides: readonly Side[], relations: readonly Relation[]): Chain {
  const moduli = sides.flatMap(({ modulus }) => modulus ?? []);
  const isExplicit = sides.some(({ isBracketed }) => isBracketed) || (relations.includes('≡') && moduli.length > 0);
  const areAlike = new Set(moduli.map(print)).size === 1;
  if (isExplicit && !areAlike) throw parser.error('A claim can have only one modulus.', moduli.at(-1)?.at);
  if (isExplicit && relations.some(isOrder))
    throw inputError('Residues have no order, so `<` and `>` do not go with `mod`.');
  const isCongruence = isExplicit || (areAlike && sides.at(-1)?.modulus !== undefined && !relations.some(isOrder));
  if (!isCongruence) return { kind: 'chain', sides: sides.map(withRemainder), relations };
  return {
    kind: 'chain',
    sides: sides.map(({ node }) => node),
    relations: relations.map((relation) => (relation === '=' ? '≡' : relation)),
    modulus: moduli[0],
  };
}

function readCondition(parser: Parser): Condition {
  const first = readSide(parser);
  const token = parser.peek();
  if (token.kind === 'property') {
    parser.take();
    return { kind: 'property', subject: withRemainder(first), property: token.property, negated: token.negated };
  }
  const division = parser.accept('|', '∣', '∤', 'multiple of', 'no multiple of');
  if (division) {
    const [left, right] = [withRemainder(first), parser.expression()];
    const [divisor, dividend] = division.endsWith('of') ? [right, left] : [left, right];
    return { kind: 'divides', divisor, dividend, negated: division === '∤' || division.startsWith('no') };
  }
  const [sides, relations]: [Side[], Relation[]] = [[first], []];
  for (let relation = parser.accept(...RELATIONS); relation; relation = parser.accept(...RELATIONS)) {
    relations.push(relation);
    sides.push(readSide(parser));
  }
  return chainOf(parser, sides, relations);
}

/** The letter of a condition that is nothing else, as x is in "x, y > 0". */
const loneLetter = (condition: Condition | undefined): Node | undefined =>
  condition?.kind === 'chain' &&
  condition.sides.length === 1 &&
  !condition.modulus &&
  condition.sides[0]?.kind === 'letter'
    ? condition.sides[0]
    : undefined;

/** The condition that is said of the last of several letters, said of each. */
function saidOfEach(letters: readonly Node[], last: Condition): Condition[] {
  if (last.kind === 'chain' && last.relations.length > 0)
    return [...letters.map((letter) => ({ ...last, sides: last.sides.with(0, letter) })), last];
  if (last.kind !== 'property')
    return [...letters.map((letter): Condition => ({ kind: 'chain', sides: [letter], relations: [] })), last];
  const all = [...letters, last.subject];
  if (last.property === 'distinct' && !last.negated) {
    return all.flatMap((one, index) =>
      all.slice(index + 1).map((other): Condition => ({ kind: 'chain', sides: [one, other], relations: ['≠'] })),
    );
  }
  if (last.property !== 'coprime') return all.map((subject) => ({ ...last, subject }));
  const { at } = last.subject;
  return [
    {
      kind: 'chain',
      sides: [{ kind: 'call', at, name: 'gcd', args: all }, numberNode('1', at)],
      relations: [last.negated ? '≠' : '='],
    },
  ];
}

/** "0 < x" before ", y < 9" or a closing ", y" bounds those letters too. */
function opensRange(condition: Condition | undefined): condition is Chain {
  if (condition?.kind !== 'chain' || condition.sides.length !== 2 || !condition.relations.every(isOrder)) return false;
  return lettersOf(assertDefined(condition.sides[0])).length === 0 && condition.sides[1]?.kind === 'letter';
}

function closesRange(opening: Chain, condition: Condition): condition is Chain {
  if (condition.kind !== 'chain' || condition.sides[0]?.kind !== 'letter' || condition.sides.length > 2) return false;
  const rises = (relation: Relation | undefined): boolean => '<≤'.includes(relation ?? ' ');
  const [relation] = condition.relations;
  return (
    relation === undefined ||
    (isOrder(relation) &&
      rises(relation) === rises(opening.relations[0]) &&
      lettersOf(...condition.sides.slice(1)).length === 0)
  );
}

/** Conditions joined by commas, semicolons or "and", to the end of the text. */
export function readConditions(parser: Parser): Condition[] {
  const conditions: Condition[] = [];
  let [letters, isAfterComma]: [Node[], boolean] = [[], false];
  for (let separator: string | undefined = ';'; separator; ) {
    const condition = readCondition(parser);
    const opening = letters.length > 0 || isAfterComma ? conditions.at(-1) : undefined;
    separator = parser.accept(',', ';', 'and');
    if (separator === ',' && parser.accept('and')) separator = 'and';
    const letter = separator && loneLetter(condition);
    if (letter) letters.push(letter);
    else if (opensRange(opening) && closesRange(opening, condition)) {
      const [low, first] = opening.sides;
      const relations = [...opening.relations, ...condition.relations];
      const members = [first, ...letters, condition.sides[0]].map(assertDefined);
      conditions.splice(
        -1,
        1,
        ...members.map(
          (member): Condition => ({
            kind: 'chain',
            sides: [assertDefined(low), member, ...condition.sides.slice(1)],
            relations,
          }),
        ),
      );
    } else conditions.push(...saidOfEach(letters, condition));
    if (!letter) letters = [];
    isAfterComma = separator === ',';
  }
  parser.expectEnd();
  const stray = conditions.find(
    (condition) =>
      condition.kind === 'property' && (condition.property === 'distinct' || condition.property === 'coprime'),
  );
  if (
    stray ||
    conditions.some((condition) =>
      nodesOf(condition).some((node) => node.kind === 'call' && node.name === 'gcd' && node.args.length < 2),
    )
  ) {
    throw inputError('`coprime` and `distinct` are said of several letters, as in `x, y coprime`.');
  }
  return conditions;
}

export function printCondition(condition: Condition): string {
  if (condition.kind === 'property')
    return `${print(condition.subject)} is ${condition.negated ? 'not ' : ''}${propertyText(condition.property)}`;
  if (condition.kind === 'divides')
    return `${print(condition.divisor)} ${condition.negated ? 'does not divide' : 'divides'} ${print(condition.dividend)}`;
  const { sides, relations, modulus } = condition;
  // A closing remainder would be read back as the modulus of the whole.
  const text = (side: Node, index: number): string =>
    isRemainder(side) && !side.isWhole && (modulus || index === sides.length - 1) ? `(${print(side)})` : print(side);
  const chain = sides
    .map((side, index) => (index === 0 ? '' : ` ${relations[index - 1]} `) + text(side, index))
    .join('');
  return modulus ? `${chain} (mod ${print(modulus)})` : chain;
}
