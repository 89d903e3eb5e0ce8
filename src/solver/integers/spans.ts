import { compare } from './arithmetic.js';

/** An integer, or ±Infinity. */
export type End = bigint | number;

/** The integers from `low` to `high`, both included. */
export interface Span {
  readonly low: End;
  readonly high: End;
}

export const INFINITY = Number.POSITIVE_INFINITY;
export const EVERYTHING: Span = { low: -INFINITY, high: INFINITY };

export const isFiniteEnd = (end: End): end is bigint => typeof end === 'bigint';
export const lesser = (a: End, b: End): End => (a < b ? a : b);
export const greater = (a: End, b: End): End => (a > b ? a : b);
export const isEmptySpan = ({ low, high }: Span): boolean => low > high;
export const overlap = (a: Span, b: Span): Span => ({ low: greater(a.low, b.low), high: lesser(a.high, b.high) });

/** How many integers it holds, as a machine number for budgets. */
export const widthOf = ({ low, high }: Span): number =>
  isFiniteEnd(low) && isFiniteEnd(high) ? Math.max(0, Number(high - low + 1n)) : INFINITY;

export const integersFrom = (low: bigint, count: number): bigint[] =>
  Array.from({ length: count }, (_, offset) => low + BigInt(offset));

/** The members of a finite span. */
export const membersOf = (span: Span): bigint[] => integersFrom(BigInt(span.low), widthOf(span));

/** The common part of two lists of spans that are each disjoint and in rising order. */
export const overlaps = (first: readonly Span[], second: readonly Span[]): Span[] =>
  first.flatMap((a) => second.map((b) => overlap(a, b))).filter((span) => !isEmptySpan(span));

export const sortedSet = (values: readonly bigint[]): bigint[] => [...new Set(values)].sort(compare);

/** The integers cut into single marks and the stretches between them. */
export function cutAt(marks: readonly bigint[]): Span[] {
  const spans: Span[] = [];
  let low: End = -INFINITY;
  for (const mark of marks) {
    if (low < mark) spans.push({ low, high: mark - 1n });
    spans.push({ low: mark, high: mark });
    low = mark + 1n;
  }
  return [...spans, { low, high: INFINITY }];
}
