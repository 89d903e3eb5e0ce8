import type { PellbotError } from '../../errors.js';
import { inputError } from '../../errors.js';
import { quote } from '../place.js';
import { nearestWord } from '../spelling.js';
import type { FunctionSpec } from '../vocabulary/functions.js';
import { FUNCTIONS, VOCABULARY } from '../vocabulary/functions.js';
import { PHRASES } from '../vocabulary/keywords.js';
import { ADJECTIVES } from '../vocabulary/properties.js';
import { DOUBTFUL_WORDS, SHORT_WORDS } from '../vocabulary/short-words.js';
import { matchAt } from './numerals.js';

type Spelling = readonly [pattern: RegExp, word: string];

/** The longest first, so that sinh is not read as sin. */
function functionSpellings(): Spelling[] {
  const names = Object.entries<FunctionSpec>(FUNCTIONS).flatMap(([word, { aliases = [], whenCalled = [] }]) => [
    ...(whenCalled.includes(word) ? aliases : [word, ...aliases]).map((name) => ({
      word,
      name,
      source: name.replaceAll(' ', '[ _]?'),
    })),
    ...whenCalled.map((name) => ({ word, name, source: `(?<!\\p{L})${name}(?= ?[([{])|(?<=\\\\)${name}` })),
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
  [/factorial/iy, 'factorial'],
  [/(?:pow(?:er)?_?mod|modpow|pow)(?=[([])/iy, 'powermod'],
  [/sum(?:mation)?|[Σ∑](?= ?[_(])/iy, 'sum'],
  [/prod(?:uct)?|[Π∏](?= ?[_(])/iy, 'prod'],
];

/** Words that would otherwise pass for a product of unknowns. */
const UNSUPPORTED = /inf|lim(?= ?[_(])/iy;

/** Only Euler's xx and products of a few unknowns are written as a run of letters. */
const MOST_DISTINCT_LETTERS = 3;
const JOINING_WORDS = new Set([
  'mod',
  'modulo',
  'choose',
  'odd',
  'even',
  'prime',
  ...[...PHRASES.keys()].map((phrase) => phrase.split(' ')[0]),
]);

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

const standsAlone = (letter: string, text: string): boolean =>
  new RegExp(`(?<!\\p{L})${letter}(?!\\p{L})`, 'u').test(text);

/** Whether a number, a letter or a bracket follows after a space, as it does after a word of a sentence. */
function operandFollows(text: string, at: number): boolean {
  const next = matchAt(/ (\p{L}+|[\d(\\√])/uy, text, at)?.[1]?.toLowerCase();
  return next !== undefined && !JOINING_WORDS.has(next);
}

function isShortWord(run: string, text: string, at: number): boolean {
  const word = run.toLowerCase();
  const isBesideOperand = /[\d)!] $|(?<!\p{L})\p{L} $/u.test(text.slice(Math.max(0, at - 3), at));
  if (DOUBTFUL_WORDS.has(word)) return isBesideOperand || operandFollows(text, at + run.length);
  const number = /\d+$/.exec(text.slice(Math.max(0, at - 2), at))?.[0];
  const isOrdinal =
    number !== undefined && /^(?:\d*1\dth|\d*[04-9]th|(?:\d*[^1])?(?:1st|2nd|3rd))$/.test(number + word);
  return (SHORT_WORDS.has(word) || isOrdinal) && ![...run].every((letter) => standsAlone(letter, text));
}

/** The word that starts here, if it is neither known nor a plausible product of unknowns. */
export function unknownWordAt(text: string, at: number): string | undefined {
  const unsupported = matchAt(UNSUPPORTED, text, at)?.[0];
  if (unsupported) return unsupported;
  if (/\p{L}/u.test(text.charAt(at - 1))) return undefined;
  const run = /^\\?\p{L}+/u.exec(text.slice(at, at + 40))?.[0] ?? '';
  if (run.length === 1) return undefined;
  if (isShortWord(run, text, at)) return run;
  if (run.startsWith('\\')) return wordAt(text, at) ? undefined : run;
  const stray = strayLetters(text, at, at + run.length);
  // Three letters before a list of arguments, as in gdc(4, 6), are a slip and no product.
  if (stray.length > 2 && matchAt(/\([^()]*,/y, text, at + run.length)) return run;
  // As in a + b + c + d = abcd, letters that also stand alone are a product however many they are.
  if (stray.length === run.length && run.length < 20 && stray.every((letter) => standsAlone(letter, text)))
    return undefined;
  const isWord =
    stray.length < run.length
      ? stray.length > 2
      : run.length > MOST_DISTINCT_LETTERS && new Set(run).size >= MOST_DISTINCT_LETTERS;
  return isWord ? run : undefined;
}

/** Whether these letters in a row, before any further text, are read as a product of unknowns. */
export const isProductOfLetters = (run: string, after = ''): boolean =>
  !PHRASES.has(run.toLowerCase()) &&
  !ADJECTIVES.has(run.toLowerCase()) &&
  strayLetters(run + after, 0, run.length).length === run.length &&
  [...run].every((_, at) => !unknownWordAt(run + after, at));

const KNOWN_WORDS = [
  ...VOCABULARY.flatMap(([name, { aliases = [] }]) => [name, ...aliases]),
  ...ADJECTIVES.keys(),
  'divides',
  'choose',
  'where',
];

export function unknownWordError(word: string): PellbotError {
  const near = nearestWord(
    word.replace('\\', ''),
    KNOWN_WORDS.filter((known) => known !== word),
  );
  const asProduct = /^\p{L}{2,3}$/u.test(word) ? ` For a product of letters, write ${quote([...word].join('*'))}.` : '';
  const hint = near && !SHORT_WORDS.has(word) && !DOUBTFUL_WORDS.has(word) ? ` Did you mean \`${near}\`?` : asProduct;
  return inputError(`${quote(word)} is not a number, a function or a word that I know.${hint}`);
}
