import type { PellbotError } from '../../errors.js';
import { inputError } from '../../errors.js';
import { quote } from '../place.js';
import { nearestWord } from '../spelling.js';
import type { FunctionSpec } from '../vocabulary/functions.js';
import { FUNCTIONS, VOCABULARY } from '../vocabulary/functions.js';
import { matchAt } from './numerals.js';

type Spelling = readonly [pattern: RegExp, word: string];

/** The longest first, so that sinh is not read as sin. */
function functionSpellings(): Spelling[] {
  const names = Object.entries<FunctionSpec>(FUNCTIONS).flatMap(([word, { aliases = [], whenCalled = [] }]) => [
    ...(whenCalled.includes(word) ? aliases : [word, ...aliases]).map((name) => ({ word, name, source: name })),
    ...whenCalled.map((name) => ({ word, name, source: `(?<!\\p{L})${name}(?= ?[({])|(?<=\\\\)${name}` })),
  ]);
  return names
    .sort((a, b) => b.name.length - a.name.length)
    .map(({ word, source }) => [new RegExp(source, 'iuy'), word]);
}

/** Each spelling with the word it stands for. The first that matches wins. */
const WORDS: readonly Spelling[] = [
  [/(?:the )?square ?root(?: of)?|sqrt(?: of)?|root of|√/iy, 'sqrt'],
  [/(?:the )?cube ?root(?: of)?|cbrt(?: of)?|∛/iy, 'cbrt'],
  [/∜/y, 'fourthroot'],
  [/root/iy, 'root'],
  [/frac/iy, 'frac'],
  [/(?:the )?golden ratio|(?:var)?phi|[φϕ]/iy, 'phi'],
  [/pi|π/iy, 'pi'],
  [/eulergamma|gamma/iy, 'gamma'],
  [/catalan(?:'s constant)?/iy, 'catalan'],
  [/log2(?![\d.])/iy, 'log2'],
  [/log10(?![\d.])/iy, 'log10'],
  [/log/iy, 'log'],
  [/ord(?=_)/iy, 'order'],
  [/modulo/iy, 'mod'],
  [/choose/iy, 'choose'],
  [/C(?=\((?:[^(),]|\([^()]*\)){1,60},)/y, 'binomial'],
  ...functionSpellings(),
  [/sum|[Σ∑](?= ?[_(])/iy, 'sum'],
  [/prod(?:uct)?|[Π∏](?= ?[_(])/iy, 'prod'],
];

/** Words that would otherwise pass for a product of unknowns. */
const UNSUPPORTED = /inf|lim(?= ?[_(])/iy;

/** Only Euler's xx and products of a few unknowns are written as a run of letters. */
const MOST_DISTINCT_LETTERS = 3;
/** Between two operands these are English, though they could be products of unknowns. */
const SHORT_ENGLISH =
  /(?<=[\w)!] )(?:an|are|as|at|be|by|for|if|in|is|not|of|on|or|per|the|to)(?= [\w(\\√])|(?:the|let)(?= \w)/iy;

export function wordAt(text: string, at: number): { word: string; end: number } | undefined {
  for (const [pattern, word] of WORDS) {
    pattern.lastIndex = text[at] === '\\' ? at + 1 : at;
    if (pattern.test(text)) return { word, end: pattern.lastIndex };
  }
  return undefined;
}

/** The letters of a run that belong to no known word. */
function strayLetters(text: string, start: number, end: number): string[] {
  const letters: string[] = [];
  for (let at = start; at < end; ) {
    const found = wordAt(text, at);
    if (!found) letters.push(text.charAt(at));
    at = found?.end ?? at + 1;
  }
  return letters;
}

/** The word that starts here, if it is neither known nor a plausible product of unknowns. */
export function unknownWordAt(text: string, at: number): string | undefined {
  const unsupported = matchAt(UNSUPPORTED, text, at)?.[0];
  if (unsupported) return unsupported;
  if (/\p{L}/u.test(text.charAt(at - 1))) return undefined;
  const run = /^\\?\p{L}+/u.exec(text.slice(at, at + 40))?.[0] ?? '';
  if (run.startsWith('\\') || matchAt(SHORT_ENGLISH, text, at)) return run;
  const stray = strayLetters(text, at, at + run.length);
  // Three letters before a list of arguments, as in gdc(4, 6), are a slip and no product.
  if (stray.length > 2 && matchAt(/\([^()]*,/y, text, at + run.length)) return run;
  const isUnknown = (letter: string): boolean => new RegExp(`(?<!\\p{L})${letter}(?!\\p{L})`, 'u').test(text);
  // As in a + b + c + d = abcd, letters that also stand alone are a product however many they are.
  if (stray.length === run.length && run.length < 20 && stray.every(isUnknown)) return undefined;
  const isWord =
    stray.length < run.length
      ? stray.length > 2
      : run.length > MOST_DISTINCT_LETTERS && new Set(run).size >= MOST_DISTINCT_LETTERS;
  return isWord ? run : undefined;
}

/** Whether these letters in a row, before any further text, are read as a product of unknowns. */
export const isProductOfLetters = (run: string, after = ''): boolean =>
  strayLetters(run + after, 0, run.length).length === run.length &&
  [...run].every((_, at) => !unknownWordAt(run + after, at));

const KNOWN_WORDS = [
  ...VOCABULARY.flatMap(([name, { aliases = [] }]) => [name, ...aliases]),
  'prime',
  'square',
  'divides',
  'choose',
  'where',
];

export function unknownWordError(word: string): PellbotError {
  const near = nearestWord(
    word.replace('\\', ''),
    KNOWN_WORDS.filter((known) => known !== word),
  );
  return inputError(
    `${quote(word)} is not a number or a function that I know.${near ? ` Did you mean \`${near}\`?` : ''}`,
  );
}
