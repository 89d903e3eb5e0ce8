import { inputError } from '../../errors.js';
import { Rational } from '../../solver/integers/rational.js';
import { ambiguity, quote } from '../place.js';
import { subscript } from '../scripts.js';

/** What a comma between digits can mean: only grouping, grouping or a decimal point, or the end of a list's entry. */
export type CommaRole = 'integers' | 'decimals' | 'separator';

export interface Numeral {
  /** In plain digits, with a decimal point or a lowered base. */
  readonly text: string;
  /** Its parts, each in plain digits. */
  readonly whole: string;
  readonly decimals: string;
  readonly repeating?: string | undefined;
  /** Where it is not 10. */
  readonly base?: number | undefined;
  value(): Rational;
  /** Digits after the point, for a plain decimal. */
  readonly places: number;
  /** Whether dots follow, so that it stands for every number that starts with these digits. */
  readonly continues: boolean;
}

const HEXADECIMAL = /0x[0-9a-f]+(?![g-z])/iy;
const SPACED = /[1-9]\d{0,2}(?: \d{3})+(?!\d)/y;
const WITH_COMMAS = /[1-9]\d{0,2}(?:,\d{3})+(?!\d|,\d)/y;
const WITH_POINTS = /[1-9]\d{0,2}(?:\.\d{3}){2,}(?!\d|\.\d)/y;
const WITH_MARKS = /\d+(?:[_']\d{3,})+(?![_']?\d)/y;
const DIGITS = /\d+/y;
const IN_BASE = /(\d[\dA-F]*|[A-F][\dA-F]+(?=_\{?16\b))_(?:\{(\d\d?)\}|(\d\d?)(?![_']?\d))/y;
const DECIMALS = /(\d+(?:_\d{3,}| \d{3}(?!\d)| \d{5}(?!\d))*)?(?:\((\d+)\))?/y;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const digitsIn = (text = ''): string => text.replace(/\D/g, '');

function wholePart(text: string, at: number, commas: CommaRole): string {
  const withCommas = commas === 'separator' ? undefined : matchAt(WITH_COMMAS, text, at)?.[0];
  const ambiguous = withCommas && /^\d+,\d+$/.test(withCommas) && !matchAt(/\.\d/y, text, at + withCommas.length);
  if (ambiguous && commas === 'decimals')
    throw ambiguity(text, at, at + withCommas.length, digitsIn(withCommas), withCommas.replace(',', '.'));
  const others = [SPACED, WITH_POINTS, WITH_MARKS, DIGITS].map((pattern) => matchAt(pattern, text, at)?.[0]);
  return withCommas ?? others.find(Boolean) ?? '';
}

const wholeNumeral = (text: string, whole: string, value: bigint, base?: number): Numeral => ({
  text,
  whole,
  decimals: '',
  base,
  value: () => Rational.of(value),
  places: 0,
  continues: false,
});

function inBase(digits: string, base: number): Numeral {
  const values = [...digits].map((digit) => Number.parseInt(digit, 16));
  if (base < 2 || base > 16 || values.some((value) => value >= base)) {
    throw inputError(
      `${quote(digits)} is not a number in base ${base}. Bases go from 2 to 16, and digits are grouped in threes.`,
    );
  }
  const value = values.reduce((total, digit) => total * BigInt(base) + BigInt(digit), 0n);
  return wholeNumeral(digits + subscript(base), digits, value, base);
}

export const startsNumeral = (text: string, at: number): boolean =>
  /^\.?\d/.test(text.slice(at, at + 2)) || matchAt(IN_BASE, text, at) !== null;

/** The number that starts at `at`, and where it ends. A power of ten after it is not part of it. */
export function readNumeral(text: string, at: number, commas: CommaRole): { numeral: Numeral; end: number } {
  const hexadecimal = matchAt(HEXADECIMAL, text, at)?.[0];
  if (hexadecimal) {
    const digits = String(BigInt(hexadecimal));
    return { numeral: wholeNumeral(digits, digits, BigInt(digits)), end: at + hexadecimal.length };
  }
  const [based, digits = '', braced, bare] = matchAt(IN_BASE, text, at) ?? [];
  if (based) return { numeral: inBase(digits, Number(braced ?? bare)), end: at + based.length };

  const wholeText = wholePart(text, at, commas);
  let end = at + wholeText.length;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = matchAt(pattern, text, end);
    end += match?.[0].length ?? 0;
    return match;
  };
  const commaIsPoint = commas !== 'separator' && !wholeText.includes(',');
  const point = take(commaIsPoint ? /[.,](?=\d|\(\d+\))/y : /\.(?=\d|\(\d+\))/y);
  const fraction = point && take(DECIMALS);
  const [whole, decimals, repeating] = [digitsIn(wholeText) || '0', digitsIn(fraction?.[1]), fraction?.[2]];
  const continues = Boolean(point && !repeating && take(/ ?\.{2,}/y));
  if (commas === 'integers' && /^[1-9]\d{0,2}\.000$/.test(text.slice(at, end)))
    throw ambiguity(text, at, end, whole, whole + decimals);
  const value = (): Rational => {
    const tail = repeating ? Rational.of(BigInt(repeating), 10n ** BigInt(repeating.length) - 1n) : Rational.ZERO;
    return tail.plus(BigInt(whole + decimals)).over(10n ** BigInt(decimals.length));
  };
  const written = `${whole}${point ? '.' : ''}${decimals}${repeating ? `(${repeating})` : ''}${continues ? '…' : ''}`;
  const places = repeating ? 0 : decimals.length;
  return { numeral: { text: written, whole, decimals, repeating, value, places, continues }, end };
}
