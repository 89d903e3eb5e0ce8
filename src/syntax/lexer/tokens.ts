import { inputError } from '../../errors.js';
import { ambiguity, quote, withErrorLocation } from '../place.js';
import { subscript } from '../scripts.js';
import { isFunctionName, specOf } from '../vocabulary/functions.js';
import type { CommaRole, Numeral } from './numerals.js';
import { matchAt, readNumeral, startsNumeral } from './numerals.js';
import type { Property } from './phrases.js';
import { phraseAt } from './phrases.js';
import { unknownWordAt, unknownWordError, wordAt } from './words.js';

export type Token = { readonly at: number; readonly end: number; readonly text: string } & (
  | {
      readonly kind: 'number';
      readonly numeral: Numeral;
      /** The power of ten, as in 1e-6. */
      readonly exponent?: string | undefined;
    }
  | { readonly kind: 'property'; readonly property: Property; readonly negated: boolean }
  | { readonly kind: 'letter' | 'word' | 'symbol' | 'end' }
);

const SYMBOLS = '+-*/^!(){}[],;=<>≤≥≠≡±_%|∣∤⌊⌋⌈⌉';
/** In 3e+2f, 2e+1.5 and 2e+3^2 the digits after the sign belong to what follows them. */
const EXPONENT = /e(\d+(?!\d)|[+-]\d+(?![\d\p{L}(^√\\]|[.,]\d| \p{L}(?!\p{L})))/iuy;

const INDEX = /_(?:\{(\d\d?)\}|(\d\d?)(?!\d))/y;
const RELATION = /[=<>≤≥≠≡|∣]| is | (?:even|odd|prime)\b/;

const takesSeveral = (word: string): boolean =>
  isFunctionName(word) ? specOf(word).arity !== undefined : ['root', 'log', 'sum', 'prod'].includes(word);

/** Splits normalised text. In the brackets of a function of several arguments, a comma always separates them. */
class Scanner {
  readonly tokens: Token[] = [];
  private at = 0;
  private readonly roles: CommaRole[];

  constructor(
    private readonly text: string,
    commas: CommaRole,
    /** The letters that the input uses, as far as they are known. */
    private readonly letters: ReadonlySet<string>,
  ) {
    this.roles = [commas];
    while (this.at < text.length) withErrorLocation(text, this.at, () => this.scan());
  }

  private scan(): void {
    const { text, at } = this;
    const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
    if (character === ' ') this.at++;
    else if (startsNumeral(text, at)) this.number();
    else if (text.startsWith('...', at)) this.push('symbol', '...', at + 3);
    else if (text.startsWith('..', at)) this.push('symbol', '..', at + 2);
    else if (SYMBOLS.includes(character)) this.symbol(character);
    else if (!this.phrase()) this.wordOrLetter(character);
  }

  private push(kind: Exclude<Token['kind'], 'number' | 'property'>, text: string, end: number): void {
    this.tokens.push({ kind, at: this.at, end, text });
    this.at = end;
  }

  private number(): void {
    const { numeral, end } = readNumeral(this.text, this.at, this.commaRole());
    const [suffix = '', exponent] = matchAt(EXPONENT, this.text, end) ?? [];
    const isPower = exponent !== undefined && this.isPowerOfTen(numeral, suffix, end + suffix.length);
    this.tokens.push({
      kind: 'number',
      at: this.at,
      end: isPower ? end + suffix.length : end,
      text: numeral.text,
      numeral,
      exponent: isPower ? exponent : undefined,
    });
    this.at = isPower ? end + suffix.length : end;
  }

  /** A comma between two relations, as in x+y=5,2x-y=1, ends a condition. */
  private commaRole(): CommaRole {
    const [role = 'separator', isNested] = [this.roles.at(-1), this.roles.length > 1];
    const rest = matchAt(/[\d.]+,([^,;]*)/y, this.text, this.at)?.[1];
    if (rest === undefined) return role;
    if (
      role === 'separator' &&
      isNested &&
      this.text[0] !== '[' &&
      /^(?:0\d\d|\d{3}\b.*)$/.test(rest.split(')')[0] ?? '') &&
      matchAt(/[^()]*(?:,0\d\d|, )|(?<=, )/y, this.text, this.at)
    ) {
      throw inputError(
        'A comma here could group thousands or separate the arguments. Write large numbers without commas.',
      );
    }
    const condition = this.text.slice(0, this.at).split(/[,;]/).at(-1) ?? '';
    return !isNested && !/^0\d/.test(rest) && RELATION.test(rest) && RELATION.test(condition) ? 'separator' : role;
  }

  /** Words that compare or join count only after an expression. */
  private phrase(): boolean {
    const { kind, text = '' } = this.tokens.at(-1) ?? {};
    const isAfterValue = kind === 'symbol' ? ')]}!|⌋⌉'.includes(text) : kind !== undefined;
    const isApart = this.text[this.at - 1] === ' ' || this.text[this.at] === '∈';
    const found =
      isApart && (isAfterValue || this.text.startsWith('and ', this.at)) ? phraseAt(this.text, this.at) : undefined;
    if (!found) return false;
    const { end, ...phrase } = found;
    this.tokens.push(
      phrase.kind === 'property'
        ? { ...phrase, at: this.at, end, text: this.text.slice(this.at, end) }
        : { kind: 'symbol', at: this.at, end, text: phrase.text },
    );
    this.at = end;
    return true;
  }

  /** Where e is a letter of the input, 2e+1 is a sum. A tolerance such as "< 1e-6" is still a power of ten. */
  private isPowerOfTen({ text, decimals }: Numeral, suffix: string, end: number): boolean {
    if (!/[+-]/.test(suffix) || !this.letters.has(suffix.charAt(0))) return true;
    const before = this.tokens.at(-1)?.text ?? '=';
    if (before === '±') return true;
    const standsAlone = '=<>≤≥≠('.includes(before) && /^ ?(?:$|[=<>≤≥≠)])/.test(this.text.slice(end, end + 2));
    if (standsAlone && decimals) {
      const [sum, power] = [`${text}*${suffix}`, `${text}*10^${suffix.slice(1)}`];
      throw ambiguity(this.text, this.at, end, sum, power);
    }
    return standsAlone && text === '1';
  }

  private symbol(character: string): void {
    if (this.text.startsWith(' +- ', this.at - 1)) throw ambiguity(this.text, this.at, this.at + 2, '±', '-');
    const takesArguments = takesSeveral(this.tokens.at(-1)?.text ?? '');
    if ('([{'.includes(character)) this.roles.push(takesArguments ? 'separator' : (this.roles.at(-1) ?? 'separator'));
    if (')]}'.includes(character) && this.roles.length > 1) this.roles.pop();
    this.push('symbol', character, this.at + 1);
  }

  private wordOrLetter(character: string): void {
    const { text, at } = this;
    const found = wordAt(text, at);
    const unknown = found ? undefined : unknownWordAt(text, at);
    if (unknown) throw unknownWordError(unknown);
    const [suffix = '', braced, bare] = matchAt(INDEX, text, at + 1) ?? [];
    if (found) this.push('word', found.word, found.end);
    else if (/[a-zα-ω]/i.test(character))
      this.push('letter', character + subscript(braced ?? bare ?? ''), at + 1 + suffix.length);
    else throw inputError(`I cannot read ${quote(character)} here.`);
  }
}

/** An x between two numbers, as in 12x12. */
function isCross({ text }: Token, index: number, tokens: readonly Token[]): boolean {
  const before = tokens[index - 1];
  const endsNumber = before?.kind === 'number' || ')}!'.includes(before?.text ?? ' ');
  return /^x$/i.test(text) && endsNumber && tokens[index + 1]?.kind === 'number';
}

/** `outerLetters` are those of the rest of the input, which decide with the text's own how e and x are read. */
export function tokenise(text: string, commas: CommaRole, outerLetters: readonly string[] = []): Token[] {
  const first = new Scanner(text, commas, new Set(outerLetters)).tokens;
  const own = first.filter((token, index) => token.kind === 'letter' && !isCross(token, index, first));
  const letters = new Set([...outerLetters, ...own.map((token) => token.text)]);
  const tokens = letters.has('e') || letters.has('E') ? new Scanner(text, commas, letters).tokens : first;
  const read = tokens.map(
    (token, index): Token =>
      !letters.has(token.text) && isCross(token, index, tokens)
        ? { kind: 'symbol', at: token.at, end: token.end, text: '*' }
        : token,
  );
  return [...read, { kind: 'end', at: text.length, end: text.length, text: '' }];
}
