import { isFunctionName } from '../vocabulary/functions.js';

/** Code and LaTeX spans, whose whole content is mathematics. */
const MARKED = /```(?:[a-z]*\n)?(.*?)```|`([^`]*)`|\$\$(.*?)\$\$|\$([^$\n]*)\$|\\\((.*?)\\\)|\\\[(.*?)\\\]/gs;
/** Links, mentions, custom emoji, spoilers, and bold at the edge of a word. */
const NOT_MATHEMATICS =
  /https?:\/\/\S+|<(?:[@#][!&]?|a?:\w+:|t:)\d+(?::\w)?>|\|\||(?<!\S)\*\*(?=\S)|(?<=\S)\*\*(?![\w(])|^[>-] /gm;
/** Statements in words. Their spaces are joined while a line is split, so that each stays one word. */
const STATEMENT =
  /(?<=[\d\p{L})!²³] )(?:divides|is (?:not )?(?:divisible by|a multiple of|prime|composite|even|odd|a (?:perfect )?(?:square|cube)))\b/giu;
const JOINER = '\u2063';
const RELATION = /[=≡≠≤≥∣∤]|\\equiv|\\mid|[\d\p{L})] \| [\d\p{L}(]/u;
/** Spaced alike on both sides, which "I <3 this" is not. */
const INEQUALITY = /[\d\p{L})!²³}]( ?)(?:[<>]|\\[lg](?:eq?|t)\b|\\neq?\b)\1[-−\d\p{L}(√\\]/u;
const KNOWN_WORD = /^\(?(?:sqrt|cbrt|pi|phi|ln|exp|mod|where|choose|[xy]{2}|\p{L})\)?$/iu;
/** A value or a bound for a letter is a premise, and no claim. */
const ASSIGNMENT = /^(?:[-−]?[\d.,]+\s*(?:[<>]=?|[≤≥])\s*)?\p{L}(?:\s*(?:[<>]=?|[=≤≥])\s*[-−]?[\d.,]+)?$/u;

const isMathematical = (word: string): boolean =>
  KNOWN_WORD.test(word) ||
  word.includes(JOINER) ||
  /^[|∣∤%]$/.test(word) ||
  isFunctionName(/^\w+(?=\()/.exec(word)?.[0] ?? '') ||
  /\d|[=≡≠≤≥<>+*^/√π×÷·−²³]|^-\p{L}?$|^\(?\p{L}-\p{L}\)?$/u.test(word);

/** Drops an "a" or an "I" of the sentence that stands next to the mathematics with no operator between. */
const withoutStrayWords = (run: string): string =>
  run.replace(/^(?:(?:\p{L}|where) (?=[\d\p{L}(]))+/u, '').replace(/(?<=[\d\p{L})])(?: (?:[aAI]|where|mod))+$/u, '');

function runsIn(line: string): string[] {
  const runs: string[][] = [[]];
  for (const raw of line.replace(STATEMENT, (words) => JOINER + words.replaceAll(' ', JOINER)).split(/\s+/)) {
    const word = raw.replace(/(?<!\.)[.,;:?]$/, '');
    const isInCall =
      raw.endsWith(',') &&
      [...(runs.at(-1) ?? []), raw].join('').split('(').length >
        [...(runs.at(-1) ?? []), raw].join('').split(')').length;
    const run = runs.at(-1) ?? [];
    // Values after "where" are separated by commas or "and", which elsewhere end the mathematics.
    const listsValues = run.includes('where');
    if (listsValues && word === 'and') continue;
    if (isMathematical(word)) run.push(isInCall ? raw : word);
    if (!isMathematical(word) || (word !== raw && !isInCall && !(listsValues && raw.endsWith(',')))) runs.push([]);
  }
  return runs.map((run) => withoutStrayWords(run.join(' ')).replaceAll(JOINER, ' ').replace(/ +/g, ' '));
}

/** The claims in a chat message, in order and each once. */
export function claimsIn(message: string): string[] {
  const pieces: string[] = [];
  let end = 0;
  const addPlain = (text: string): number =>
    pieces.push(...text.replace(NOT_MATHEMATICS, ' ').split('\n').flatMap(runsIn));
  for (const match of message.matchAll(MARKED)) {
    addPlain(message.slice(end, match.index));
    pieces.push(...(match.slice(1).find(Boolean) ?? '').split(/\n|\\\\/));
    end = match.index + match[0].length;
  }
  addPlain(message.slice(end));
  const isStatement = (piece: string): boolean => /\d/.test(piece) && piece.search(STATEMENT) > 0;
  const isClaim = (piece: string): boolean =>
    (RELATION.test(piece.slice(1, -1)) ||
      (INEQUALITY.test(piece) && /[\d^π√]|pi/.test(piece)) ||
      /^\S+ \| \S+$/.test(piece) ||
      isStatement(piece)) &&
    !ASSIGNMENT.test(piece);
  return [...new Set(pieces.map((piece) => piece.trim()).filter(isClaim))];
}
