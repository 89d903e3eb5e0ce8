import { inputError } from '../../errors.js';
import { normalise } from '../lexer/normalise.js';
import type { CommaRole } from '../lexer/numerals.js';
import { Parser } from './parser.js';
import { print } from './print.js';
import type { Node } from './tree.js';
import { unknownsOf } from './tree.js';

/** An expression, or an equation between two. */
export interface Statement {
  readonly text: string;
  readonly left: Node;
  readonly right: Node | undefined;
}

export function readStatement(typed: string, commas: CommaRole): Statement {
  const parser = Parser.of(normalise(typed), commas);
  const left = parser.expression();
  const right = parser.accept('=') ? parser.expression() : undefined;
  parser.expectEnd();
  return { text: parser.text, left, right };
}

export const printStatement = ({ left, right }: Statement): string =>
  right ? `${print(left)} = ${print(right)}` : print(left);

/** The number that a statement gives, as in "61" or "D = 61"; undefined where it has unknowns. */
export function numberIn({ left, right }: Statement): Node | undefined {
  const node = right ? left.kind === 'letter' && right : left;
  return node && unknownsOf(node).length === 0 ? node : undefined;
}

/** A list such as "(3, 1, 332444)" or "10, 1", in as many parts as there are names. */
export function splitList(typed: string, names: readonly string[]): string[] {
  const text = normalise(typed);
  const inner = /^[([{<⟨].*[)\]}>⟩]$/.test(text) && !/^[^()]*\)/.test(text.slice(1, -1)) ? text.slice(1, -1) : text;
  // A comma that groups thousands has no space after it, so wider separators are tried first.
  const parts = [/;/, /, /, /,/, / (?=-?\d)/]
    .map((separator) => inner.trim().split(separator))
    .find(({ length }) => length === names.length);
  if (!parts) throw inputError(`I expected ${names.length} integers: \`${names.join(', ')}\`.`);
  // In "y=2, x=3" the names decide the order.
  const labelled = names.map((name) => parts.find((part) => part.trim().split(/ ?=/)[0]?.toLowerCase() === name));
  if (labelled.every((part) => part !== undefined)) return labelled;
  if (labelled.some((part, index) => part !== undefined && part !== parts[index]))
    throw inputError(`Give them in the order \`${names.join(', ')}\`.`);
  return parts;
}

export const printList = (typed: string, names: readonly string[]): string =>
  `(${splitList(typed, names)
    .map((part) => printStatement(readStatement(part, 'integers')))
    .join(', ')})`;
