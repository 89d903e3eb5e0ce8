import type { Multivariate } from '../polynomials/multivariate.js';

/** A sentence of the argument. Its formulas stay values, for the reply to write. */
export interface Reason {
  readonly words: readonly string[];
  readonly values: readonly (Multivariate | bigint | number | string | Reason)[];
}

export const why = (words: readonly string[], ...values: Reason['values']): Reason => ({ words, values });

export const joined = (values: Reason['values'], separator = ', '): Reason => ({
  words: ['', ...values.map((_, index) => (index < values.length - 1 ? separator : ''))],
  values,
});
