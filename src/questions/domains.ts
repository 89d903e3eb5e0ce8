// Which integers a letter stands for, from what its range says.

import { assertDefined } from '../errors.js';
import type { Node } from '../syntax/expression/tree.js';
import { integerLiteral, lettersOf } from '../syntax/expression/tree.js';
import type { Chain, Formula } from '../syntax/formula/formula.js';
import { allOf, comparison, isCondition, isOrder, not, OPPOSITES } from '../syntax/formula/formula.js';
import type { Relation } from '../syntax/lexer/token.js';
import type { Property, Quality } from '../syntax/vocabulary/properties.js';
import type { Domain, Scene } from './question.js';
import { DOMAIN_QUALITIES } from './question.js';
import { holdsFinitely, mayHold } from './side-questions.js';

/** The narrowest first, so that "positive integers" are the positive ones. */
const DOMAIN_WORDS: readonly (readonly [Property, Domain])[] = [
  ['prime', 'primes'],
  ['positive', 'positive'],
  ['non-negative', 'non-negative'],
  ['integer', 'integers'],
  ['negative', 'integers'],
  ['nonzero', 'integers'],
];

const SIGN_WORDS: ReadonlyMap<Property, Relation> = new Map([
  ['positive', '>'],
  ['negative', '<'],
  ['non-negative', '≥'],
]);

const isLetter = (node: Node, name: string): boolean => node.kind === 'letter' && node.name === name;

export const domainNamedBy = (qualities: readonly Quality[]): Domain | undefined =>
  DOMAIN_WORDS.find(([word]) => qualities.includes(word))?.[1];

/** The domain that the adjectives on a letter name, if any do. */
export const domainInWords = (range: readonly Formula[], name: string): Domain | undefined =>
  domainNamedBy(
    range.flatMap((part) =>
      part.kind === 'property' && !part.negated && isLetter(part.subject, name) ? part.property : [],
    ),
  );

/** The range without what the domains say already. */
export const beyondDomains = ({ unknowns }: Scene, range: readonly Formula[]): Formula[] =>
  range.filter((part) => {
    if (part.kind !== 'property' || part.negated || part.subject.kind !== 'letter') return true;
    const domain = unknowns.get(part.subject.name);
    return !domain || (part.property !== 'integer' && !DOMAIN_QUALITIES[domain].includes(part.property));
  });

/** The inequalities that a formula asserts in some case, and the numbers that it gives a letter. */
export function assertedBounds(formula: Formula, truth = true): Chain[] {
  if (formula.kind === 'not') return assertedBounds(formula.parts[0], !truth);
  if (formula.kind === 'iff') return [];
  if (!isCondition(formula))
    return formula.parts.flatMap((part, index) =>
      assertedBounds(part, formula.kind === 'if' && index === 0 ? !truth : truth),
    );
  if (formula.kind === 'property') {
    const relation = SIGN_WORDS.get(formula.property);
    return relation ? assertedBounds(comparison(formula.subject, relation, 0n), truth !== formula.negated) : [];
  }
  if (formula.kind !== 'chain' || formula.modulus) return [];
  return formula.relations.flatMap((given, index) => {
    const [relation, left, right] = [
      truth ? given : OPPOSITES[given],
      assertDefined(formula.sides[index]),
      assertDefined(formula.sides[index + 1]),
    ];
    if (relation === '=' && left.kind === 'letter' && lettersOf(right).length === 0)
      return comparison(left, '≥', right);
    return isOrder(relation) ? comparison(left, relation, right) : [];
  });
}

/** Whether its shape shows that it bounds the letter from below: n ≥ …, |n| ≤ … or n² ≤ …. */
function showsLowerBound({ sides, relations }: Chain, name: string): boolean {
  const [small, large] = ('<≤'.includes(relations[0] ?? '') ? sides : sides.toReversed()) as [Node, Node];
  if (isLetter(large, name)) return !lettersOf(small).includes(name);
  const isEven = small.kind === 'power' && (integerLiteral(small.exponent) ?? 1n) % 2n === 0n;
  const inner = small.kind === 'call' && small.name === 'abs' ? small.args[0] : isEven ? small.base : undefined;
  return inner !== undefined && isLetter(inner, name) && !lettersOf(large).includes(name);
}

/**
 * Whether an inequality asks for values of a letter below the least usual one: it admits some, and either bounds the
 * letter from below or is met by no usual values. `usual` has the usual domains, and `scene` those settled so far.
 */
export function reachesBelow(usual: Scene, scene: Scene, bound: Chain, name: string, least: bigint): boolean {
  const below = comparison({ kind: 'letter', at: 0, name }, '<', least);
  const widened = { ...scene, unknowns: new Map(scene.unknowns).set(name, 'integers') };
  const isShown = showsLowerBound(bound, name);
  const literal =
    isShown && bound.sides.some((side) => isLetter(side, name))
      ? bound.sides.map(integerLiteral).find((value) => value !== undefined)
      : undefined;
  if (literal !== undefined) return literal + BigInt('<>'.includes(bound.relations[0] ?? '')) < least;
  if (!mayHold(widened, allOf([bound, below]))) return false;
  if (isShown || !mayHold(usual, bound)) return true;
  // Where the inequality merely has no value far below, as √n < 5 has none, it sets no bound.
  return holdsFinitely(widened, allOf([bound, below])) && !holdsFinitely(widened, allOf([not(bound), below]));
}

/** A letter of a claim is a positive integer, unless words or inequalities of its range say otherwise. */
export function claimDomains(
  text: string,
  letters: readonly string[],
  range: readonly Formula[],
  bounds: readonly Chain[],
): Map<string, Domain> {
  const named = new Map(letters.map((name) => [name, domainInWords(range, name)]));
  const usual: Scene = { text, unknowns: new Map(letters.map((name) => [name, named.get(name) ?? 'positive'])) };
  const unknowns = new Map(usual.unknowns);
  const widens = (name: string): boolean =>
    !named.get(name) &&
    unknowns.get(name) === 'positive' &&
    bounds.some(
      (bound) => lettersOf(...bound.sides).includes(name) && reachesBelow(usual, { text, unknowns }, bound, name, 1n),
    );
  // One letter's wider domain can widen another's, as in 0 ≤ k ≤ n.
  for (let name = letters.find(widens); name; name = letters.find(widens)) unknowns.set(name, 'integers');
  // In a < b < 0 it takes both inequalities to show that no positive a meets them.
  const together = allOf(assertedBounds(allOf(range.filter(isCondition))));
  const isLinked = bounds.some(({ sides }) => lettersOf(...sides).length > 1);
  if (!isLinked || mayHold({ text, unknowns }, together)) return unknowns;
  const widest = new Map(letters.map((name) => [name, named.get(name) ?? 'integers']));
  if (!mayHold({ text, unknowns: widest }, together)) return unknowns;
  for (const name of letters.filter((each) => !named.get(each)))
    if (!mayHold({ text, unknowns: new Map(widest).set(name, 'positive') }, together)) unknowns.set(name, 'integers');
  return unknowns;
}
