import type { End } from '../../integers/spans.js';
import { INFINITY } from '../../integers/spans.js';

/** How much of a solution set is known. */
export type Coverage =
  | { readonly kind: 'complete' }
  /** No solution with all absolute values up to the bound is missing. */
  | { readonly kind: 'searched'; readonly upTo: bigint }
  | { readonly kind: 'nothing' };

export const COMPLETE: Coverage = { kind: 'complete' };
export const NOTHING_KNOWN: Coverage = { kind: 'nothing' };
export const searchedTo = (upTo: bigint): Coverage => ({ kind: 'searched', upTo });

const rankOf = (coverage: Coverage): End =>
  coverage.kind === 'searched' ? coverage.upTo : coverage.kind === 'complete' ? INFINITY : -INFINITY;

export const covers = (coverage: Coverage, size: End): boolean => rankOf(coverage) >= size;
export const isWider = (a: Coverage, b: Coverage): boolean => rankOf(a) > rankOf(b);
export const wider = (a: Coverage, b: Coverage): Coverage => (isWider(a, b) ? a : b);
export const narrower = (a: Coverage, b: Coverage): Coverage => (isWider(a, b) ? b : a);
export const searchedBound = (coverage: Coverage): bigint | undefined =>
  coverage.kind === 'searched' ? coverage.upTo : undefined;
