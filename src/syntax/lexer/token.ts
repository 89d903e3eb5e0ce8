import type { Quality } from '../vocabulary/properties.js';
import type { Numeral } from './numerals.js';

export type Token = {
  readonly at: number;
  readonly end: number;
  /** One spelling for all that mean the same. */
  readonly text: string;
} & (
  | {
      readonly kind: 'number';
      readonly numeral: Numeral;
      /** The power of ten, as in 1e-6. */
      readonly exponent?: string | undefined;
    }
  /** An adjective or a noun, such as "odd" or "primes". Its text is `set` for one such as ℤ. */
  | { readonly kind: 'adjective'; readonly qualities: readonly Quality[]; readonly isPlural: boolean }
  /** The end of "1000th prime", whose text is the function that it names. */
  | { readonly kind: 'ordinal' }
  /** A word is a function or a constant. */
  | { readonly kind: 'letter' | 'word' | 'keyword' | 'symbol' | 'end' }
);

export const RELATIONS = ['=', '≡', '≠', '<', '≤', '>', '≥'] as const;
export type Relation = (typeof RELATIONS)[number];

/** How a line break is written in one line. */
export const LINE_BREAK = '¶';

export const isRelation = ({ kind, text }: Token): boolean =>
  kind === 'symbol' && RELATIONS.some((relation) => relation === text);

/** Whether an expression can end with it. */
export const endsValue = (token: Token | undefined): boolean =>
  token !== undefined &&
  (['number', 'letter', 'ordinal'].includes(token.kind) ||
    (token.kind === 'word' && ['pi', 'phi', 'gamma', 'catalan'].includes(token.text)) ||
    (token.kind === 'symbol' && ')]}!⌋⌉'.includes(token.text)));
