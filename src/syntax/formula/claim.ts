import { inputError } from '../../errors.js';
import { Parser } from '../expression/parser.js';
import { print } from '../expression/print.js';
import type { Node } from '../expression/tree.js';
import { childrenOf, lettersOf, unknownsOf } from '../expression/tree.js';
import { normalise } from '../lexer/normalise.js';
import type { CommaRole } from '../lexer/numerals.js';
import type { Condition } from './conditions.js';
import { isOrder, nodesOf, printCondition, readConditions } from './conditions.js';

export const DOMAINS = ['integers', 'non-negative', 'positive', 'primes'] as const;
export type Domain = (typeof DOMAINS)[number];

export const domainText = (domain: Domain): string =>
  domain === 'primes' || domain === 'integers' ? domain : `${domain} integers`;

/** Conditions, with the text that their nodes point into. */
export interface Clause {
  readonly text: string;
  readonly conditions: readonly Condition[];
}

export interface Binding {
  readonly name: string;
  readonly text: string;
  readonly node: Node;
}

/** What is claimed or asked, with any values of its letters, and what is assumed of the others. */
export interface Claim extends Clause {
  readonly bindings: readonly Binding[];
  readonly assumptions: readonly Clause[];
  readonly domain: Domain | undefined;
}

const LETTER = '\\p{L}(?:_\\{?\\d\\d?\\}?)?';
const DOMAIN =
  '(?:the |all |every |any )?(non-?negative|positive|natural|primes?|(?=integers?\\b|whole numbers?\\b))(?: ?(?:integers?|whole numbers?|numbers?))?';
const CLOSING_DOMAIN = new RegExp(`(?<!(?:^|[,;] ?| and )${LETTER})[,;]? (?:in|over|for) ${DOMAIN}$`, 'iu');
const OPENING_DOMAIN = new RegExp(`^${DOMAIN}(?: |$)`, 'iu');
const LEADING_QUANTIFIER =
  /^for (?:all|every|any) ([^:]*?)(?::|,(?= ))(?!(?: ?\p{L},)* ?\p{L}(?:[,:]| [<>≤≥] ?\d+[,:]))(.+)$/iu;
const WHERE =
  /[,;]? ?\b(?:where|with|when(?:ever)?|such that|for(?: (?:all|every|any|each)\b)?|(?:at|if)(?= \p{L} ?[=<>≤≥]| \p{L} is ))(?: (?=[\p{L}\d]))/iu;
const BETWEEN_BINDINGS = new RegExp(` ?(?:[,;] ?(?:and )?|\\band | )(?=${LETTER} ?=)`, 'iu');
const ASSIGNMENT = new RegExp(`^${LETTER} ?=[^=<>≤≥≠]*$`, 'u');

const domainNamed = (word = ''): Domain =>
  /^non/i.test(word) ? 'non-negative' : /^prime/i.test(word) ? 'primes' : word ? 'positive' : 'integers';

function readBinding(text: string, names: readonly string[]): Binding {
  const parser = new Parser(text, 'decimals', names);
  const letter = parser.expression();
  if (letter.kind !== 'letter') throw parser.error('After `where` come values such as `x=3, y=2`.', 0);
  parser.expect('=');
  const node = parser.expression();
  parser.expectEnd();
  return { name: letter.name, text, node };
}

/** The main text and the clauses after "where" or "for", without the words that only make it a question. */
function partsOf(typed: string): { main: string; clauses: string[]; domain: Domain | undefined } {
  const asked = normalise(typed).replace(/^(?:is it true that|prove that|show that|what is|solve|is|does) (?=\S)/i, '');
  const [, leading, rest = asked] = LEADING_QUANTIFIER.exec(asked) ?? [];
  const closing = CLOSING_DOMAIN.exec(rest);
  const [main = '', ...trailing] = rest.slice(0, closing?.index).trim().split(WHERE);
  let domain = closing ? domainNamed(closing[1]) : undefined;
  const clauses = [...(leading ? [leading] : []), ...trailing].map((clause) => {
    const opening = OPENING_DOMAIN.exec(clause);
    if (opening) domain = domainNamed(opening[1]);
    // "for odd n" says what "for n odd" does.
    return clause
      .slice(opening?.[0].length)
      .replace(
        /^(odd|even) (\p{L})\b(.*)$/iu,
        (_, parity, letter, more) => `${letter} ${parity}${more && `, ${letter}${more}`}`,
      );
  });
  return {
    main,
    clauses: clauses.filter((clause) => !new RegExp(`^(?:${LETTER}(?:, ?| and |$))*$`, 'u').test(clause)),
    domain,
  };
}

/** With `commas` as integers the text is a problem, in which "x = 3" is a condition like any other. */
export function readClaim(typed: string, commas: CommaRole = 'decimals'): Claim {
  const { main: text, clauses, domain } = partsOf(typed);
  const givesValues = (clause: string): boolean =>
    commas === 'decimals' && clause.split(BETWEEN_BINDINGS).every((part) => ASSIGNMENT.test(part));
  const assignments = clauses.filter(givesValues).flatMap((clause) => clause.split(BETWEEN_BINDINGS));
  const names = assignments.map((assignment) => assignment.charAt(0));
  const bindings = assignments.map((assignment) => readBinding(assignment, names));
  const repeated = bindings.find(({ name }, index) => bindings.findIndex((other) => other.name === name) < index);
  if (repeated) throw inputError(`\`${repeated.name}\` is given two values.`);
  const assumptions = clauses
    .filter((clause) => !givesValues(clause))
    .map((clause) => ({ text: clause, conditions: readConditions(new Parser(clause, commas, names)) }));
  const outer = [...names, ...lettersOf(...assumptions.flatMap(({ conditions }) => conditions.flatMap(nodesOf)))];
  return { text, conditions: readConditions(new Parser(text, commas, outer)), bindings, assumptions, domain };
}

export const allConditions = ({ conditions, assumptions }: Claim): Condition[] => [
  ...conditions,
  ...assumptions.flatMap((clause) => clause.conditions),
];

/** The letters that have no value. Beside other such letters e is one too, unless it is raised to a power with a letter. */
export function freeLetters(claim: Claim): string[] {
  const nodes = allConditions(claim).flatMap(nodesOf);
  const isFree = (letter: string): boolean => claim.bindings.every(({ name }) => name !== letter);
  const others = unknownsOf(...nodes).filter(isFree);
  const isExponential = (node: Node): boolean =>
    (node.kind === 'power' && print(node.base) === 'e' && lettersOf(node.exponent).length > 0) ||
    childrenOf(node).some(isExponential);
  const isAlgebra = claim.conditions.every(
    (condition) => condition.kind !== 'chain' || !condition.relations.some(isOrder),
  );
  return others.length > 0 && isAlgebra && !nodes.some(isExponential) ? lettersOf(...nodes).filter(isFree) : others;
}

export function printClaim({ conditions, bindings, assumptions, domain }: Claim, domainWord = 'for all'): string {
  const given = [
    ...bindings.map(({ name, node }) => `${name} = ${print(node)}`),
    ...assumptions.flatMap((clause) => clause.conditions.map(printCondition)),
  ];
  return [
    conditions.map(printCondition).join('; '),
    given.length > 0 && `where ${given.join(', ')}`,
    domain && `${domainWord} ${domainText(domain)}`,
  ]
    .filter(Boolean)
    .join(' ');
}
