// Marks whose meaning depends on the tokens around them.

import { ambiguity } from '../place.js';
import type { Token } from './token.js';
import { endsValue, isRelation, LINE_BREAK } from './token.js';

/** In "5!=120" the mark is a factorial, and in "x != 5" it is half of ≠. Undefined where it could be either. */
function isFactorial(tokens: readonly Token[], index: number, isProblem: boolean): boolean | undefined {
  const [earlier, before, , , after, later] = [-2, -1, 0, 1, 2, 3].map((offset) => tokens[index + offset]);
  if (before?.end !== tokens[index]?.at) return false;
  const others = tokens.filter((_, place) => place !== index && place !== index + 1);
  const isModular = others.some(({ text }) => text === 'mod');
  // No factorial is 0 or negative.
  if (!isModular && (after?.text === '0' || (after?.text === '-' && later?.kind === 'number'))) return false;
  const hasFactorial = tokens.some(({ text }, place) => text === '!' && tokens[place + 1]?.text !== '=');
  if (hasFactorial || others.every(({ kind }) => kind !== 'letter')) return true;
  const isLoneLetter = after?.kind === 'letter' && (!later || later.kind === 'keyword' || ',;)'.includes(later.text));
  if (earlier?.text === '^' || after?.text === '0' || (before?.kind === 'letter' && isLoneLetter)) return undefined;
  // The one equation of a problem, if it comes first, is its subject and no side condition.
  const range = tokens.findIndex(({ text }) => text === 'where' || text === 'for');
  if (!isProblem && !isModular && tokens[range]?.text !== 'where') return undefined;
  const isFirst = tokens
    .slice(0, index)
    .every((token) => (token.kind !== 'keyword' || token.text === 'please') && !isRelation(token));
  return (
    (isFirst && !tokens.slice(index + 2, range < 0 ? undefined : range).some(({ text }) => text === '=')) || undefined
  );
}

export function withUnequalSigns(text: string, tokens: readonly Token[], isProblem: boolean): Token[] {
  const read: Token[] = [];
  for (const [index, token] of tokens.entries()) {
    const mark = tokens[index - 1];
    const isJoined = token.text === '=' && mark?.text === '!' && mark.end === token.at;
    const meansFactorial = !isJoined || isFactorial(tokens, index - 1, isProblem);
    if (!mark || meansFactorial) read.push(token);
    else if (meansFactorial === false) read.splice(-1, 1, { kind: 'symbol', at: mark.at, end: token.end, text: '≠' });
    else {
      const [start, end] = [tokens[index - 2]?.at ?? mark.at, tokens[index + 1]?.end ?? token.end];
      const [left, right] = [text.slice(start, mark.at), text.slice(token.end, end).trim()];
      throw ambiguity(text, start, end, `${left} ≠ ${right}`, `${left}! = ${right}`);
    }
  }
  return read;
}

const saysSomething = (token: Token): boolean =>
  isRelation(token) ||
  token.kind === 'adjective' ||
  ['|', '∣', '∤', 'multiple of', 'coprime to', 'in'].includes(token.text);

/** A line break between two conditions means "and". Within one it is a space. */
export function withLineBreaks(tokens: readonly Token[]): Token[] {
  const lines: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === LINE_BREAK) lines.push([]);
    else lines.at(-1)?.push(token);
  }
  let isSaid = false;
  return lines.flatMap((line, index): Token[] => {
    const [last, first] = [lines[index - 1]?.at(-1), line[0]];
    const canEnd = endsValue(last) || last?.kind === 'adjective' || last?.text === '|';
    const canStart = first && (first.kind === 'keyword' ? ['if', 'not'].includes(first.text) : !isRelation(first));
    const separates = last && isSaid && canEnd && canStart && line.some(saysSomething);
    isSaid = (isSaid && !separates) || line.some(saysSomething);
    return separates ? [{ kind: 'symbol', at: last.end, end: first.at, text: ';' }, ...line] : line;
  });
}
