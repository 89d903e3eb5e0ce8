import { grouped } from '../limits.js';
import type { Theorem } from '../solver/proof/assumptions.js';

/** How far an answer can be trusted, and why. Every answer states one, and the footer of its reply follows from it. */
export type Certainty =
  /** Exact, and put back into the question. `what` names what was, as in "Each solution". */
  | { readonly kind: 'substituted'; readonly what: string }
  /** `by` completes "Proved by". */
  | { readonly kind: 'proved'; readonly by: string }
  /** The answer calls a number prime that has only passed the Baillie-PSW test. */
  | { readonly kind: 'probable' }
  /** `on` completes "This holds if". */
  | { readonly kind: 'conditional'; readonly on: string }
  /** Two sides agree to so many decimal places, or within the digits given, which proves nothing. */
  | { readonly kind: 'numerical'; readonly places: number | undefined }
  /** `bound` completes "Searched up to". */
  | { readonly kind: 'searched'; readonly bound: string }
  /** Something that was asked for is missing. The rest may have a condition too. */
  | { readonly kind: 'partial'; readonly on?: string }
  /** A rule that was fitted to so many terms. */
  | { readonly kind: 'guessed'; readonly terms: number }
  /** The reply makes no mathematical claim. */
  | { readonly kind: 'none' };

export const substituted = (what: string): Certainty => ({ kind: 'substituted', what });
export const PROVED: Certainty = { kind: 'proved', by: 'exact arithmetic' };
export const ENCLOSED: Certainty = { kind: 'proved', by: 'arithmetic with error bounds' };
export const RESTS_ON_RIEMANN: Certainty = { kind: 'conditional', on: 'the generalised Riemann hypothesis is true' };
export const PARTIAL: Certainty = { kind: 'partial' };

const THEOREM_NAMES: Record<Theorem, string> = {
  'Fermat-Wiles': 'the Fermat-Wiles theorem',
  'Fermat on fourth powers': "Fermat's theorem on fourth powers",
  Mihăilescu: "Mihăilescu's theorem",
  'Darmon-Merel': 'the Darmon-Merel theorem',
  'Erdős-Selfridge': 'the Erdős-Selfridge theorem',
};

export const citing = (theorems: readonly Theorem[]): Certainty => ({
  kind: 'proved',
  by: `exact arithmetic and ${theorems.map((name) => THEOREM_NAMES[name]).join(' and ')}`,
});

const AND = ', and if ';

const BY_STRENGTH: readonly Certainty['kind'][] = [
  'guessed',
  'numerical',
  'searched',
  'partial',
  'probable',
  'conditional',
  'proved',
  'substituted',
  'none',
];

/** An answer with several parts is as certain as its weakest, and needs the conditions of all. */
export function weakest(...parts: [Certainty, ...Certainty[]]): Certainty {
  const least = parts.reduce((a, b) => (BY_STRENGTH.indexOf(b.kind) < BY_STRENGTH.indexOf(a.kind) ? b : a));
  const conditions = new Set(parts.flatMap((part) => ('on' in part ? (part.on?.split(AND) ?? []) : [])));
  return (least.kind === 'conditional' || least.kind === 'partial') && conditions.size > 0
    ? { ...least, on: [...conditions].join(AND) }
    : least;
}

export function footerOf(certainty: Certainty): string {
  switch (certainty.kind) {
    case 'substituted':
      return `${certainty.what} was checked by substitution.`;
    case 'proved':
      return `Proved by ${certainty.by}.`;
    case 'probable':
      return 'Probable: a prime above 2⁶⁴ passed the Baillie-PSW test, which is no proof.';
    case 'conditional':
      return `Conditional: this holds if ${certainty.on}.`;
    case 'numerical':
      return `Tested numerically${certainty.places ? ` to ${grouped(certainty.places)} places` : ''}, not proved.`;
    case 'searched':
      return `Searched up to ${certainty.bound}; not proved beyond.`;
    case 'partial':
      return `Partial: what is shown is exact${certainty.on ? `, and skips nothing if ${certainty.on}` : ''}.`;
    case 'guessed':
      return `A guess: it fits the ${certainty.terms} terms given, but other rules do too.`;
    case 'none':
      return '';
  }
}
