import type { Token } from './tokens.js';

export const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['⌊', '⌋'],
  ['⌈', '⌉'],
]);

export const opensBracket = ({ text }: Token): boolean => CLOSERS.has(text);
