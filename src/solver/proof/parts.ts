import type { Multivariate } from '../polynomials/multivariate.js';

export type Tagged<Rules> = { [Rule in keyof Rules]: { readonly rule: Rule } & Readonly<Rules[Rule]> }[keyof Rules];

/** A polynomial in one unknown that must be a power for the equation to have a solution. */
export interface PowerNeeded {
  readonly core: Multivariate;
  readonly index: number;
  /** The unknown that the equation is solved for. */
  readonly root: string;
  /** Whether the discriminant has a repeated factor, and so may be 0 where the core is no square. */
  readonly mayVanish: boolean;
}
