import { normalise } from '../lexer/normalise.js';
import { Parser } from './parser.js';
import { print } from './print.js';
import type { Node } from './tree.js';

export interface TermList {
  readonly text: string;
  readonly head: readonly Node[];
  readonly period: readonly Node[];
  readonly continues: boolean;
  /** Whether it ends in "±…": the next term may have either sign. */
  readonly isTailSigned: boolean;
}

/** "[3; 7, 15, 1]", "[1; (2)]", "[1, [2]]" or "[3; 7, ...]", perhaps after "√2 =". Undefined for any other text. */
export function readTermList(typed: string): TermList | undefined {
  const text = normalise(typed).replace(/^[^=[]*= ?(?=\[)/, '');
  if (!/^\[[^[\]]*(?:\[[^[\]]*\] ?)?\]$/.test(text) || !/[;,]|^\[ ?[([] ?-?\d+ ?[)\]] ?\]$/.test(text))
    return undefined;
  const parser = Parser.of(text, 'separator');
  const [head, period]: [Node[], Node[]] = [[], []];
  let [continues, isTailSigned] = [false, false];
  parser.expect('[');
  do {
    const opener = parser.accept('(', '[');
    if (opener) {
      do period.push(parser.expression());
      while (parser.accept(',', ';'));
      parser.expect(opener === '(' ? ')' : ']');
    } else if (parser.accept('±')) isTailSigned = true;
    else if (parser.peek().text !== '...' && parser.peek().text !== ']') head.push(parser.expression());
    continues = parser.accept('...') !== undefined && period.length === 0;
  } while (period.length === 0 && !continues && parser.accept(',', ';'));
  if (isTailSigned && !continues) parser.expect('...');
  parser.expect(']');
  if (head.length + period.length === 0) throw parser.error('The continued fraction has no terms.');
  return { text, head, period, continues, isTailSigned };
}

export function printTermList({ head, period, continues, isTailSigned }: TermList): string {
  return termListText([
    ...head.map(print),
    ...(period.length > 0 ? [`(${period.map(print).join(', ')})`] : []),
    ...(continues ? [isTailSigned ? '±…' : '…'] : []),
  ]);
}

/** "[3; 7, 15]" from its entries. */
export const termListText = ([first, ...rest]: readonly string[]): string =>
  `[${first}${rest.length > 0 ? '; ' : ''}${rest.join(', ')}]`;

/** The periodic fraction that a list ending in "..." suggests: a block that is written out at least twice at its end. */
export function periodicReading({ head, continues, isTailSigned }: TermList): string | undefined {
  const terms = continues && !isTailSigned && head.length <= 200 ? head.map(print) : [];
  const readings = terms.flatMap((_, index) => {
    const length = index + 1;
    const start =
      terms.findLastIndex((term, place) => place + length < terms.length && term !== terms[place + length]) + 1;
    return terms.length - start >= Math.max(3, 2 * length) ? [{ start: Math.max(start, 1), length }] : [];
  });
  const [best] = readings.sort((a, b) => a.start + a.length - b.start - b.length);
  return (
    best &&
    termListText([...terms.slice(0, best.start), `(${terms.slice(best.start, best.start + best.length).join(', ')})`])
  );
}
