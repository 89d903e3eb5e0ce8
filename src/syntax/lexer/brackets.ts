import type { Token } from './token.js';

export const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['⌊', '⌋'],
  ['⌈', '⌉'],
]);

export const opensBracket = ({ text }: Token): boolean => CLOSERS.has(text);

const CLOSING = new Set(CLOSERS.values());

export const closesBracket = ({ text }: Token): boolean => CLOSING.has(text);

/** What the token adds to the depth of brackets. */
export const depthChange = (token: Token): number => Number(opensBracket(token)) - Number(closesBracket(token));

/** The tokens from an opening bracket to its close, or to the end where it has none. */
export function bracketAt(tokens: readonly Token[], start: number): Token[] {
  let [end, depth] = [start, 0];
  for (let token = tokens[end]; token && (end === start || depth > 0); token = tokens[++end])
    depth += depthChange(token);
  return tokens.slice(start, end);
}
