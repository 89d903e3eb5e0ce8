// One way to write a large number as a sum of squares: take off squares until a prime 4k + 1 is left, and split that.
// Source: Rabin and Shallit, Comm. Pure Appl. Math. 39 (1986); the exception is Legendre's three-square theorem.

import { assertDefined } from '../../../../errors.js';
import { checkpoint } from '../../../control.js';
import { abs, compare, removeFactor } from '../../../integers/arithmetic.js';
import { sqrtModPrime } from '../../../integers/congruences.js';
import { isProbablePrime } from '../../../integers/primes.js';
import { isqrt, isSquare } from '../../../integers/roots.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { searchedTo } from '../../model/coverage.js';
import type { Problem } from '../../model/problem.js';
import { soleEquation } from '../../model/problem.js';
import { solutionsAmong } from '../../model/valuation.js';
import type { Method } from '../finding.js';
import { found } from '../finding.js';

const isException = (n: bigint): boolean => n > 0n && removeFactor(n, 4n).rest % 8n === 7n;

/** For 1, 2, a prime 4k + 1 or twice one, by Euclid's algorithm on a square root of −1. */
function twoSquares(n: bigint): bigint[] | undefined {
  if (isSquare(n)) return [0n, isqrt(n)];
  if (n % 2n === 0n) {
    const [a, b = 0n] = twoSquares(n / 2n) ?? [];
    return a === undefined ? undefined : [abs(a - b), a + b];
  }
  if (n % 4n !== 1n || !isProbablePrime(n)) return undefined;
  let [a, b] = [n, assertDefined(sqrtModPrime(n - 1n, n))];
  while (b * b > n) [a, b] = [b, a % b];
  return [a % b, b];
}

function asSquares(n: bigint, count: number): bigint[] | undefined {
  if (count === 2) return twoSquares(n);
  if (n > 0n && n % 4n === 0n) return asSquares(n / 4n, count)?.map((root) => 2n * root);
  for (let root = isqrt(n); root >= 0n && !(count === 3 && isException(n)); root--) {
    checkpoint('Looking for squares');
    const rest = asSquares(n - root * root, count - 1);
    if (rest) return [...rest, root];
  }
  return undefined;
}

function sumOfSquares(problem: Problem): { names: readonly string[]; n: bigint } | undefined {
  const equation = soleEquation(problem);
  const names = equation?.variables ?? [];
  const squares = names.reduce((sum, name) => sum.plus(Multivariate.of(name).pow(2)), Multivariate.ZERO);
  const n = equation && squares.minus(equation).value;
  return n !== undefined && n > 0n && names.length > 2 ? { names, n } : undefined;
}

/** Three squares never add up to a power of 4 times a number 8k + 7. */
export const legendreException: Method = {
  id: 'three-squares',
  apply(problem) {
    const sum = sumOfSquares(problem);
    if (sum?.names.length !== 3 || !isException(sum.n)) return undefined;
    return found([], { rule: 'three-squares', n: sum.n });
  },
};

/** From these sizes on, the ways to write a number as three, four, five and six squares are far too many to list. */
const TOO_MANY_FROM = [2e7, 2e4, 500, 120];

export const oneRepresentation: Method = {
  id: 'one-representation',
  apply(problem) {
    const sum = sumOfSquares(problem);
    if (
      !sum ||
      sum.n < (TOO_MANY_FROM[sum.names.length - 3] ?? 40) ||
      !problem.outputs.every(({ name }) => name) ||
      problem.outputs.length !== sum.names.length
    )
      return undefined;
    const roots = asSquares(sum.n, sum.names.length)?.sort(compare);
    const solutions = roots ? solutionsAmong(problem, sum.names, [roots]) : [];
    if (solutions.length === 0) return undefined;
    return {
      ...found(solutions, { rule: 'one-representation' }),
      coverage: searchedTo(isqrt((sum.n - 1n) / BigInt(sum.names.length))),
      isFinite: true,
      isSample: true,
    };
  },
};
