import type { Node } from '../syntax/expression/tree.js';
import { lettersOf } from '../syntax/expression/tree.js';
import type { Formula } from '../syntax/formula/formula.js';
import { allOf, comparison, having } from '../syntax/formula/formula.js';
import type { Property } from '../syntax/vocabulary/properties.js';

export const DOMAINS = ['integers', 'non-negative', 'positive', 'primes'] as const;
export type Domain = (typeof DOMAINS)[number];

export const DOMAIN_QUALITIES: Readonly<Record<Domain, readonly Property[]>> = {
  integers: ['integer'],
  'non-negative': ['non-negative', 'integer'],
  positive: ['positive', 'integer'],
  primes: ['prime'],
};

/** The unknowns of a question in alphabetical order, and the text that its formulas point into. */
export interface Scene {
  readonly text: string;
  readonly unknowns: ReadonlyMap<string, Domain>;
}

export type Goal =
  /** The points at which the formula holds. Exponents are taken to be at least 0 unless negative numbers were allowed. */
  | { readonly kind: 'list'; readonly allowsNegatives: boolean }
  /** Whether it holds at every point. With no unknown there is one point. */
  | { readonly kind: 'prove' }
  /** What an expression comes to. */
  | { readonly kind: 'value' };

export interface Binding {
  readonly name: string;
  readonly node: Node;
}

/** What is asked, however it was typed. */
export interface Question extends Scene {
  readonly formula: Formula;
  /** Conditions on the unknowns beyond their domains. */
  readonly range: readonly Formula[];
  /** The letters that have values, each after those that it uses. Beside unknowns they are written into the formula. */
  readonly bindings: readonly Binding[];
  readonly goal: Goal;
}

export const lettersIn = ({ unknowns }: Scene): string[] => [...unknowns.keys()];

/** Whether an expression holds one of the unknowns. */
export const varies = ({ unknowns }: Scene, node: Node): boolean => lettersOf(node).some((name) => unknowns.has(name));

/** The formula with the range, and with each unknown's domain written out. */
export const withinRange = ({ unknowns, range }: Question, ...more: Formula[]): Formula =>
  allOf([
    ...more,
    ...range,
    ...[...unknowns].flatMap(([name, domain]): Formula[] => {
      const letter: Node = { kind: 'letter', at: 0, name };
      if (domain === 'integers') return [];
      return [domain === 'primes' ? having(letter, 'prime') : comparison(letter, '≥', domain === 'positive' ? 1n : 0n)];
    }),
  ]);
