import { limitError } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { requireValueDigits, roughDigits } from '../../solver/integers/arithmetic.js';
import { binomial, leadingDifferences } from '../../solver/integers/sequences.js';
import type { Real } from '../../solver/reals/real.js';
import { rationalOf } from '../../solver/reals/real.js';
import type { Node } from '../../syntax/expression/tree.js';
import { integerLiteral, lettersOf } from '../../syntax/expression/tree.js';
import type { Scope } from './scope.js';

export type Series = Node & { readonly kind: 'series' };

const LARGEST_DEGREE = 200;

/** At most the degree of an expression in a letter. Infinite where it is no polynomial in it. */
export function degreeIn(node: Node, letter: string): number {
  if (!lettersOf(node).includes(letter)) return 0;
  if (node.kind === 'letter') return 1;
  if (node.kind === 'sum') return Math.max(...node.operands.map((operand) => degreeIn(operand.node, letter)));
  const exponent = node.kind === 'power' ? integerLiteral(node.exponent) : undefined;
  if (node.kind === 'power' && exponent !== undefined && exponent >= 0n)
    return degreeIn(node.base, letter) * Math.max(1, Number(exponent));
  if (node.kind !== 'product') return Number.POSITIVE_INFINITY;
  const degrees = node.operands.map(({ inverted, node: factor }) =>
    inverted && lettersOf(factor).includes(letter) ? Number.POSITIVE_INFINITY : degreeIn(factor, letter),
  );
  return degrees.reduce((total, degree) => total + degree);
}

export function requireFewTerms(count: bigint): void {
  if (count > LIMITS.seriesTerms)
    throw limitError(
      `A sum or a product may have at most ${grouped(LIMITS.seriesTerms)} terms, unless it is a sum of a polynomial.`,
    );
}

/** A sum or product over a range. An empty range gives 0 or 1. */
export function seriesValue(evaluator: Scope, { operator, index, from, to, term }: Series): Real {
  const { reals } = evaluator;
  const first = evaluator.integer(from, 'The start of a range');
  const count = evaluator.integer(to, 'The end of a range') - first + 1n;
  if (count <= 0n) return reals.rational(operator === 'sum' ? 0n : 1n);
  const termAt = (offset: bigint): Real => evaluator.with(index, reals.rational(first + offset)).real(term);

  const degree = degreeIn(term, index);
  if (operator === 'sum' && degree <= LARGEST_DEGREE && count > degree + 1) {
    // Newton's formula: the sum is that of each forward difference times a binomial coefficient.
    const differences = leadingDifferences(
      Array.from({ length: degree + 1 }, (_, i) => termAt(BigInt(i))),
      (a, b) => reals.subtract(a, b),
    );
    return differences
      .map((difference, i) => reals.multiply(difference, reals.rational(binomial(count, BigInt(i + 1)))))
      .reduce((a, b) => reals.add(a, b));
  }
  requireFewTerms(count);
  const sample = rationalOf(termAt(count / 2n));
  if (sample) requireValueDigits((Number(count) * (roughDigits(sample.height) - 1)) / (operator === 'prod' ? 2 : 1000));
  // Halves of equal length keep the numbers short for as long as can be.
  const between = (start: bigint, end: bigint): Real => {
    if (end - start === 1n) return termAt(start);
    const [left, right] = [between(start, (start + end) / 2n), between((start + end) / 2n, end)];
    return operator === 'sum' ? reals.add(left, right) : reals.multiply(left, right);
  };
  return between(0n, count);
}
