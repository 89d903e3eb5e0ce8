import { subscript } from '../scripts.js';
import { withLineBreaks, withUnequalSigns } from './marks.js';
import type { CommaRole } from './numerals.js';
import { Scanner } from './scanner.js';
import type { Token } from './token.js';

/** An x between two numbers, as in 12x12. */
function isCross({ text }: Token, index: number, tokens: readonly Token[]): boolean {
  const before = tokens[index - 1];
  const endsNumber = before?.kind === 'number' || ')}!'.includes(before?.text ?? ' ');
  return /^x$/i.test(text) && endsNumber && tokens[index + 1]?.kind === 'number';
}

/** The one or two digits that follow a letter directly, as in x12. */
function digitsAfter(tokens: readonly Token[], index: number): string | undefined {
  const [letter, number] = [tokens[index], tokens[index + 1]];
  const isJoined =
    letter?.kind === 'letter' && letter.text.length === 1 && number?.kind === 'number' && number.at === letter.end;
  return isJoined && number.end - number.at === number.text.length && /^\d\d?$/.test(number.text)
    ? number.text
    : undefined;
}

/** x1 is x₁ where the same letter also has another number. */
function withSubscripts(tokens: readonly Token[]): Token[] {
  const nameAt = (index: number): string => `${tokens[index]?.text}${subscript(digitsAfter(tokens, index) ?? '')}`;
  const names = new Set(tokens.flatMap(({ kind }, index) => (kind === 'letter' ? nameAt(index) : [])));
  const isNumbered = (index: number): boolean =>
    digitsAfter(tokens, index) !== undefined &&
    [...names].some((name) => name !== nameAt(index) && name.length > 1 && name[0] === tokens[index]?.text);
  return tokens.flatMap((token, index): Token[] => {
    if (isNumbered(index - 1)) return [];
    const end = tokens[index + 1]?.end ?? token.end;
    return [isNumbered(index) ? { kind: 'letter', at: token.at, end, text: nameAt(index) } : token];
  });
}

/** The letters of the whole text decide how e and x are read. A problem needs an unknown, so there 2x1 + 3x2 is no sum of products. */
export function tokenise(text: string, commas: CommaRole, isProblem = false): Token[] {
  const first = new Scanner(text, commas, new Set()).tokens;
  const own = first.filter((token, index) => token.kind === 'letter' && !isCross(token, index, first));
  const letters = new Set(own.map((token) => token.text));
  const tokens = letters.has('e') || letters.has('E') ? new Scanner(text, commas, letters).tokens : first;
  const isTimesSign = (token: Token, index: number): boolean =>
    !letters.has(token.text) && !(isProblem && letters.size === 0) && isCross(token, index, tokens);
  const read = tokens.map(
    (token, index): Token =>
      isTimesSign(token, index) ? { kind: 'symbol', at: token.at, end: token.end, text: '*' } : token,
  );
  const marked = withLineBreaks(withUnequalSigns(text, withSubscripts(read), isProblem));
  return [...marked, { kind: 'end', at: text.length, end: text.length, text: '' }];
}
