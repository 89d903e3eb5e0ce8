import type { Pair } from '../integers/quadratic.js';
import type { CompactRepresentation } from './compact-representation.js';
import type { DecimalPair } from './decimal-expansion.js';
import type { PairSize } from './size.js';

/** The fundamental solution of x² − dy² = 1. Its numbers are written out only when asked for. */
export interface PellUnit {
  /** Undefined where x is too long to write. */
  value(): Pair | undefined;
  /** The same in decimal, which for a long solution is far quicker than converting `value()`. */
  decimal(): DecimalPair | undefined;
  size(): PairSize;
  /** The solution exactly, however long it is. */
  readonly product: CompactRepresentation;
  /** The length of the period of √d, where it is short enough to walk. */
  readonly period: number | undefined;
  /** Whether it is known to be the least only under the generalised Riemann hypothesis. That it is a solution is certain. */
  readonly assumesRiemann: boolean;
  readonly negativeSolvable: boolean;
  /** The least solution for −1, where there is one that can be written. */
  negativeValue(): Pair | undefined;
}

export interface PellResult {
  /** Solutions with x > 0 and y > 0 by rising y: as many of those asked for as can be written. */
  readonly solutions: readonly Pair[];
  /** Whether some that were asked for are too long to write. */
  readonly abridged: boolean;
  /** The sizes of the first few of those. */
  readonly sizes: readonly PairSize[];
  /** How many positive solutions there are; undefined for infinitely many. */
  readonly total: number | undefined;
  /** Solutions with x = 0 or y = 0, up to sign. Listed where d is negative or a square. */
  readonly onAxes: readonly Pair[];
  /** Present where d is positive and not a square, unless d is out of reach and the answer does not need it. */
  readonly unit: PellUnit | undefined;
  readonly classCount: number;
  /** One solution for each class under ±unit, with y ≥ 0, smallest first: as many as can be written. */
  classes(): readonly Pair[];
  /** A modulus at which the equation has no solution. */
  readonly obstruction: bigint | undefined;
  /** Whether it is proved that no modulus rules out an equation that has no solution. That needs the factors of d. */
  readonly solvableModuloAll: boolean;
  /** Whether it rests on the generalised Riemann hypothesis that no solution is missed. Those given are certain. */
  readonly assumesRiemann: boolean;
  /** Whether that also needs a probable prime above 2⁶⁴ to be prime. */
  readonly assumesProbablePrimes: boolean;
}

/** A solution that is multiplied out, and checked, only in the form that is asked for. */
export interface LazyPair {
  value(): Pair;
  /** For a long solution this is far quicker than converting `value()`. */
  decimal(): DecimalPair;
}

export interface LazyPellResult extends Omit<PellResult, 'solutions' | 'classCount' | 'assumesProbablePrimes'> {
  readonly classCount: bigint;
  /** Where d and n share the square of `scale`: the equation without it, whose x is smaller by that factor. */
  readonly reduced?: { readonly d: bigint; readonly n: bigint; readonly scale: bigint } | undefined;
  readonly solutions: readonly LazyPair[];
}
