import { inputError, limitError } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { integerRoots } from '../polynomials/univariate.js';

/** A family of polygonal numbers. Centered ones grow in rings round one dot, and the others from a corner. */
export interface Figurate {
  readonly sides: bigint;
  readonly centered: boolean;
}

/** Twice the i-th number is a·i² + b·i + c. */
export function figurateCoefficients({ sides, centered }: Figurate): { a: bigint; b: bigint; c: bigint } {
  return centered ? { a: sides, b: -sides, c: 2n } : { a: sides - 2n, b: 4n - sides, c: 0n };
}

export function figurateNumber(shape: Figurate, index: bigint): bigint {
  const { a, b, c } = figurateCoefficients(shape);
  return ((a * index + b) * index + c) / 2n;
}

/** Which number of the shape this is, from 1; undefined where it is none. */
export function figurateIndex(shape: Figurate, value: bigint): bigint | undefined {
  const { a, b, c } = figurateCoefficients(shape);
  return integerRoots(a, b, c - 2n * value).find((index) => index > 0n);
}

export function requireShape({ sides }: Figurate): void {
  if (sides < 3n) throw inputError('A polygon has at least 3 sides.');
  if (sides > LIMITS.polygonSides)
    throw limitError(`A polygon may have at most ${grouped(LIMITS.polygonSides)} sides.`);
}
