// The steps of an argument about a problem in integers, each with that problem's own numbers. They hold no English:
// src/working/derivations/ has the sentences of every rule. A string in a step is the name of an unknown or of an atom.

import type { ConicKind } from '../conics/solve.js';
import type { Shift } from '../diophantine/model/cone.js';
import type { Constraint } from '../diophantine/model/constraint.js';
import type { Contradiction } from '../diophantine/model/tidy.js';
import type { ResidueClasses } from '../integers/congruences.js';
import type { Span } from '../integers/spans.js';
import type { MultivariateFactors } from '../polynomials/factoring.js';
import type { Multivariate } from '../polynomials/multivariate.js';
import type { Contribution } from '../properties/preimages.js';
import type { Theorem } from './assumptions.js';
import type { EllipticStep } from './elliptic-steps.js';
import type { PowerNeeded, Tagged } from './parts.js';

/** An unknown with what is put for it. */
export interface Assignment {
  readonly unknown: string;
  readonly value: Multivariate;
}

type Nothing = Record<never, never>;

export type GeneralStep =
  | Contradiction
  | Tagged<{
      /** No method applies. */
      open: Nothing;
      search: { upTo: bigint };
      /** The question has an "or", or an exponent whose sign is not known. */
      alternatives: Nothing;
      /** Every unknown has a value, and the conditions were evaluated there. */
      evaluation: Nothing;
      substitution: Assignment;
      /** An atom becomes an unknown, with one case for each way in which it gets its value. */
      unfolding: { atom: string; unknown: string };
      quotient: { quotient: string; dividend: Multivariate; divisor: Multivariate };
      resultant: { eliminant: Multivariate };
      /** The equations come to `eliminant` = 0 and divisor · unknown = multiple. */
      'shared-unknown': {
        unknown: string;
        equations: readonly Multivariate[];
        eliminant: Multivariate;
        divisor: bigint;
        multiple: Multivariate;
      };
      /** The lemma solves the equation by itself. */
      'one-equation': { equation: Multivariate; unknowns: readonly string[]; count: number };
    }>;

export type ProductStep = Tagged<{
  'integer-roots': { equation: Multivariate; unknown: string; roots: readonly bigint[] };
  'polynomial-multiple': { dividend: Multivariate; divisor: Multivariate; quotient: Multivariate };
  'zero-product': { factors: MultivariateFactors };
  /** The factors multiply to `target`, so the first of them divides `multiple`. */
  divisors: { factors: MultivariateFactors; target: bigint; multiple: bigint };
  'prime-product': { product: Multivariate; factors: MultivariateFactors };
}>;

export type SizeStep = Tagged<{
  'contradictory-bounds': Nothing;
  enumeration: { spans: readonly (readonly [unknown: string, span: Span])[] };
  branching: { unknown: string; span: Span };
  'definite-form': { form: Multivariate; size: bigint };
  'dominant-term': { equation: Multivariate; term: Multivariate; unknowns: readonly string[]; most: bigint };
}>;

export type LinearStep = Tagged<{
  'no-lattice': Nothing;
  lattice: { formulas: readonly Assignment[] };
  'not-equal': { poly: Multivariate };
  'empty-region': Nothing;
  region: { parameters: number; count: 'infinite' | 'by bounds' | 'by generating function' };
  'free-parameters': { unknowns: readonly string[] };
}>;

/** Why congruences in one unknown have no common solution. */
export type Conflict =
  /** From `start` on, or everywhere. */
  | { readonly kind: 'never'; readonly congruence: Constraint; readonly start: bigint | undefined }
  | {
      readonly kind: 'pair';
      readonly congruences: readonly { readonly congruence: Constraint; readonly classes: ResidueClasses }[];
      readonly modulus: bigint;
    }
  | { readonly kind: 'together' };

export type LocalStep = Tagged<{
  obstruction: { modulus: number };
  'small-prime': { modulus: bigint; factors: readonly bigint[]; primes: readonly Multivariate[] };
  'one-parameter': {
    unknown: string;
    classes: ResidueClasses;
    /** How many congruences gave those. */
    congruences: number;
    conflict: Conflict | undefined;
    spans: readonly Span[];
    /** The values before the residues start to repeat, which were tried singly. */
    early: readonly bigint[];
    /** How many further values were put to conditions that have no closed form. */
    tried: bigint;
  };
}>;

export type QuadraticStep = Tagged<{
  conic: {
    equation: Multivariate;
    kind: ConicKind;
    /** The equation U² − dV² = n that it comes down to. */
    reduced: { readonly d: bigint; readonly n: bigint } | undefined;
    /** For a pair of lines. */
    factors: MultivariateFactors | undefined;
    /** Undefined for infinitely many. */
    points: number | undefined;
  };
  parabola: { equation: Multivariate };
  hyperbola: {
    equation: Multivariate;
    chains: number;
    /** Past this size of the unknown, no inequality changes along a chain. */
    settled: { readonly unknown: string; readonly beyond: bigint } | undefined;
    hasCongruences: boolean;
  };
  'giant-hyperbola': { equation: Multivariate };
  'discriminant-conic': { need: PowerNeeded; points: number };
  'discriminant-parabola': { need: PowerNeeded; unknown: string; values: readonly Multivariate[] };
  'three-squares': { n: bigint };
  'one-representation': Nothing;
  'definite-cone': Nothing;
  /** u² = av² + bw², which has only the zero solution modulo high powers of the prime. */
  descent: { a: bigint; b: bigint; prime: bigint };
  chords: { unknowns: readonly string[]; point: readonly bigint[] };
}>;

export type CurveStep = Tagged<{
  'whole-classes': { unknown: string; whole: string; divisor: bigint; dividend: Multivariate; classes: ResidueClasses };
  'small-remainder': { unknown: string; divisor: Multivariate; dividend: Multivariate; remainder: Multivariate };
  'constant-remainder': { divisor: Multivariate; dividend: Multivariate; multiple: bigint; divisors: number };
  /** scale · core = root^index + rest. */
  squeeze: { need: PowerNeeded; unknown: string; scale: bigint; root: Multivariate; rest: Multivariate; span: Span };
  thue: { form: Multivariate; value: bigint; shift: readonly Assignment[]; hasEnded: boolean };
  mordell: { need: PowerNeeded; k: bigint; linear: Multivariate; hasEnded: boolean };
}>;

/** Why X² − dY² = c has no Y = base^j with j at least `below`: it has few solutions, or some moduli rule that out. */
export type ExponentBound = { readonly d: bigint; readonly c: bigint; readonly below: number } & (
  | { readonly kind: 'finite'; readonly total: number }
  | { readonly kind: 'sieve'; readonly moduli: readonly number[] }
);

export type ExponentialStep = Tagged<{
  /** `stray` is the part of the coefficients that no base accounts for. There is no solution unless it is 1. */
  'equal-powers': {
    sides: readonly [Multivariate, Multivariate];
    exponents: readonly { readonly prime: bigint; readonly left: Multivariate; readonly right: Multivariate }[];
    stray: bigint;
  };
  /** The `rivals` are the terms that may have the other sign. */
  'fastest-term': {
    poly: Multivariate;
    term: Multivariate;
    rivals: readonly Multivariate[];
    unknown: string;
    from: bigint;
    tried: number;
  };
  /** The moduli together rule out that all the exponents are at least `from`. */
  'large-exponents': { moduli: readonly number[]; exponents: readonly string[]; from: number };
  'square-and-power': {
    square: Multivariate;
    base: bigint;
    exponent: string;
    even: ExponentBound;
    odd: ExponentBound;
    below: number;
  };
}>;

/** Two polynomials times these weights add up to the result. */
export interface Combination {
  readonly weights: readonly [Multivariate, Multivariate];
  readonly result: Multivariate;
}

/** Why a gcd divides a number. */
export type GcdBound = { readonly multiple: bigint } & (
  | { readonly kind: 'constant' }
  | { readonly kind: 'equation'; readonly equation: Multivariate }
  /** For `forms` in two coprime unknowns, the results are multiples of a power of each. */
  | { readonly kind: 'polynomials' | 'forms'; readonly combinations: readonly Combination[] }
);

export type GcdStep = Tagged<{
  'shared-factor': { atom: string; factor: Multivariate; rest: readonly Multivariate[] };
  /** The gcd divides `most`, and the conditions allow it these values. */
  'bounded-gcd': {
    args: readonly Multivariate[];
    isLcm: boolean;
    bound: GcdBound;
    most: bigint;
    values: readonly bigint[];
  };
  'common-divisor': {
    unknowns: readonly string[];
    divisor: Multivariate;
    parts: readonly Multivariate[];
    mayVanish: boolean;
  };
  'coprime-residues': { args: readonly Multivariate[]; modulus: number; prime: bigint };
  'coprime-parameters': { unknowns: readonly string[]; coprime: readonly (readonly string[])[]; free: string };
  /** The lemma gives all solutions without the gcd. */
  'primitive-points': { example: readonly bigint[] };
}>;

export type MultiplicativeStep = Tagged<{
  preimages: {
    kind: 'totient' | 'sigma';
    argument: Multivariate;
    value: bigint;
    contributions: readonly Contribution[];
    total: bigint;
  };
  /** Each shape is a list of exponents. */
  'divisor-shapes': {
    argument: Multivariate;
    value: bigint;
    shapes: readonly (readonly bigint[])[];
    upTo: bigint | undefined;
  };
}>;

export type OrderMove = Tagged<{
  /** Where `beyond` holds, or everywhere, the constraint's polynomial has this sign. */
  'shifted-sign': { constraint: Constraint; shift: Shift; sign: bigint; beyond: Constraint | undefined };
  orders: { unknowns: readonly string[] };
  symmetry: { ordered: readonly string[]; unknowns: readonly string[] };
  'larger-exponent': { unknowns: readonly [string, string]; gap: Multivariate };
  /** `part` is an unknown, or the gap between two. */
  'least-values': { part: Multivariate; from: bigint };
  /** remainder = multiplier·dividend − quotient·divisor. */
  'reduced-multiple': {
    divisor: Multivariate;
    dividend: Multivariate;
    multiplier: Multivariate;
    quotient: Multivariate;
    remainder: Multivariate;
  };
  /** Each is why a side of −limit·divisor < dividend < limit·divisor holds. The second is not needed for a dividend that is not negative. */
  'small-quotient': {
    divisor: Multivariate;
    dividend: Multivariate;
    limit: bigint;
    below: Shift;
    above: Shift | undefined;
  };
  signs: { unknowns: readonly string[] };
  'nearest-squares': { square: Multivariate; side: Multivariate; root: Multivariate; reach: bigint };
  'factorial-ratio': { large: Multivariate; small: Multivariate; gap: bigint };
}>;

/** Modulo `modulus`, the equations force the prime into these unknowns. */
export interface DescentRound {
  readonly equations: readonly Multivariate[];
  readonly modulus: bigint;
  readonly unknowns: readonly string[];
}

export type DescentMove = Tagged<{
  'infinite-descent': {
    prime: bigint;
    unknowns: readonly string[];
    runs: readonly { scale: Multivariate; rounds: readonly DescentRound[] }[];
  };
  'sum-of-two-squares': {
    root: Multivariate;
    added: bigint;
    factors: MultivariateFactors;
    positive: readonly Multivariate[];
    modulus: number;
  };
  'least-solutions': {
    equation: Multivariate;
    jumps: readonly (readonly [string, Multivariate])[];
    least: bigint;
    isSymmetric: boolean;
  };
  jumps: { unknowns: readonly string[]; starts: readonly (readonly bigint[])[]; hasFamilies: boolean };
  /** No residues fit, if each prime is coprime to its number, and each exponent is at least `start`. */
  'joint-residues': {
    modulus: bigint;
    period: bigint;
    primes: readonly (readonly [Multivariate, bigint])[];
    exponents: readonly string[];
    start: bigint;
  };
}>;

/** A term as sign·baseᵉˣᵖᵒⁿᵉⁿᵗ. */
export interface SignedPower {
  readonly sign: bigint;
  readonly base: Multivariate;
  readonly exponent: Multivariate;
}

export type PowerMove = Tagged<{
  'power-rules': Nothing;
  'exponent-classes': { unknown: string; modulus: bigint };
  'power-product': { first: Multivariate; second: Multivariate; target: Multivariate };
  'power-divides': { power: string; factors: MultivariateFactors; shared: bigint; spare: bigint };
  'constant-power': { power: string; value: bigint };
  'small-values': { part: Multivariate };
  'common-exponent': { index: Multivariate };
  'base-divides': { first: string; second: string };
  'prime-divides': { prime: string; constraint: Constraint; factors: MultivariateFactors; usesFermat: boolean };
  'known-power': { subject: Multivariate; index: number };
  theorem: { theorem: Theorem; powers: readonly SignedPower[] };
}>;

export type ShapeMove = Tagged<{
  'defined-unknown': { unknown: string; equation: Multivariate; unknowns: readonly string[]; count: number };
  'atoms-as-unknowns': { parts: readonly Multivariate[]; unknowns: readonly string[]; count: number };
  'factor-at-infinity': { top: Multivariate; factor: Multivariate; name: Multivariate; values: readonly Assignment[] };
  'runge-quotient': {
    divisor: Multivariate;
    dividend: Multivariate;
    unknowns: readonly [string, string];
    curve: Multivariate;
  };
  'dividing-unknown': { divisor: string; rest: Multivariate; unknown: string; value: Multivariate };
  /** factor·other = power^index, and the factor is one of `parts` times a power with that exponent. */
  'shared-primes': {
    factor: Multivariate;
    other: Multivariate;
    power: Multivariate;
    index: number;
    shared: bigint;
    parts: readonly bigint[];
  };
  'coprime-factors': { unknowns: readonly [string, string] };
  'joined-divisors': { unknowns: readonly string[]; dividend: Multivariate };
  anisotropic: { diagonal: readonly bigint[]; prime: bigint | undefined };
  quadric: { unknowns: readonly string[]; points: readonly (readonly bigint[])[] };
  'hidden-direction': { values: readonly Assignment[]; free: readonly string[] };
  'free-unknown': { free: readonly string[]; unknowns: readonly string[] };
}>;

export type Step =
  | GeneralStep
  | ProductStep
  | SizeStep
  | LinearStep
  | LocalStep
  | QuadraticStep
  | CurveStep
  | EllipticStep
  | ExponentialStep
  | GcdStep
  | MultiplicativeStep
  | OrderMove
  | DescentMove
  | PowerMove
  | ShapeMove;
