import { assertDefined, verify } from '../../errors.js';
import { checkpoint } from '../control.js';
import { Digits, decimal } from '../decimal/decimal.js';
import { QUADS, quadsText } from '../decimal/quads.js';
import { writableConvergents } from './convergents.js';
import type { Expansion } from './expand.js';
import type { Term } from './terms.js';

const BASE = 1e8;
const BASE_DIGITS = 8;
/** A limb times a term must stay exact in a machine number. */
const LARGEST_TERM = 2n ** 26n;
const WORTH_STEPPING = 10n ** 500n;

function limbsOf(digits: string): Int32Array {
  return Int32Array.from({ length: Math.ceil(digits.length / BASE_DIGITS) }, (_, i) => {
    const end = digits.length - BASE_DIGITS * i;
    return Number(digits.slice(Math.max(0, end - BASE_DIGITS), end));
  });
}

function step(a: number, newer: Int32Array, sign: number, older: Int32Array): Int32Array {
  const next = new Int32Array(newer.length + 1);
  let carry = 0;
  for (let i = 0; i < newer.length; i++) {
    const value = a * (newer[i] as number) + (i < older.length ? sign * (older[i] as number) : 0) + carry;
    carry = Math.floor(value / BASE);
    next[i] = value - carry * BASE;
  }
  next[newer.length] = carry;
  return carry === 0 ? next.subarray(0, -1) : next;
}

function textOf(limbs: Int32Array): string {
  const quads = new Uint32Array(2 * limbs.length);
  for (let i = 0, at = quads.length; i < limbs.length; i++) {
    const high = ((limbs[i] as number) / 10_000) | 0;
    quads[--at] = QUADS[(limbs[i] as number) - 10_000 * high] as number;
    quads[--at] = QUADS[high] as number;
  }
  return quadsText(quads);
}

/**
 * The decimals of the numerators or denominators of consecutive convergents. Running their recurrence
 * in decimal takes time linear in the digits, where converting each would not.
 */
function decimalContinuants(values: readonly bigint[], terms: readonly Term[]): string[] {
  const texts: string[] = [];
  const sign = (values.at(-1) ?? 0n) < 0n ? '-' : '';
  const unsigned = (index: number): Int32Array => limbsOf(assertDefined(texts[index]).slice(sign.length));
  let recent: [Int32Array, Int32Array] | undefined;
  values.forEach((value, index) => {
    const term = assertDefined(terms[index]);
    const isLong = value > WORTH_STEPPING || value < -WORTH_STEPPING;
    if (!isLong || index < 4 || term.a > LARGEST_TERM) {
      texts.push(decimal(value));
      recent = undefined;
      return;
    }
    checkpoint('Writing the convergents', index / values.length);
    const [older, newer] = recent ?? [unsigned(index - 2), unsigned(index - 1)];
    recent = [newer, step(Number(term.a), newer, term.sign, older)];
    texts.push(sign + textOf(recent[1]));
  });
  const last = values.at(-1);
  verify(last === undefined || decimal(last) === texts.at(-1), 'the recurrence arrives at the last convergent');
  return texts;
}

/** The convergents in decimal, as many as may be written. */
export function writtenConvergents({ terms }: Expansion): { p: Digits; q: Digits }[] {
  const convergents = writableConvergents(terms);
  const denominators = decimalContinuants(
    convergents.map(({ q }) => q),
    terms,
  );
  return decimalContinuants(
    convergents.map(({ p }) => p),
    terms,
  ).map((p, i) => ({ p: new Digits(p), q: new Digits(assertDefined(denominators[i])) }));
}
