import { verify } from '../../src/errors.js';
import { Evaluator } from '../../src/evaluate/numeric/evaluator.js';
import type { Factorization } from '../../src/solver/factoring/factorize.js';
import { factorize, factorizeProduct } from '../../src/solver/factoring/factorize.js';
import { abs } from '../../src/solver/integers/arithmetic.js';
import type { PrimePower } from '../../src/solver/integers/congruences.js';
import { productOf } from '../../src/solver/integers/congruences.js';
import { rationalOf } from '../../src/solver/reals/real.js';
import type { Statement } from '../../src/syntax/expression/statement.js';
import { numberIn } from '../../src/syntax/expression/statement.js';
import type { Node } from '../../src/syntax/expression/tree.js';

/** The value is within the limit on digits, so only a base of 1 can have a larger exponent. */
const LARGEST_EXPONENT = 10n ** 7n;

/** The whole numbers that an expression multiplies, each with its exponent. Undefined where it is no whole number. */
function partsOf(evaluator: Evaluator, node: Node): PrimePower[] | undefined {
  const whole = (part: Node): bigint | undefined => {
    const value = rationalOf(evaluator.real(part));
    return value?.isInteger ? value.p : undefined;
  };
  // A quotient stays whole, since what it cancels may be far harder than the rest. A sum of one term is a minus sign.
  const isProduct = node.kind === 'product' && node.operands.every(({ inverted }) => !inverted);
  if (isProduct || (node.kind === 'sum' && node.operands.length === 1)) {
    const lists = node.operands.map((operand) => partsOf(evaluator, operand.node));
    if (lists.every((list) => list !== undefined)) return lists.flat();
  }
  const exponent = (node.kind === 'power' && whole(node.exponent)) || 0n;
  const bases = node.kind === 'power' && exponent > 0n && exponent < LARGEST_EXPONENT && partsOf(evaluator, node.base);
  if (bases) return bases.map(({ p, e }) => ({ p, e: e * Number(exponent) }));
  const value = whole(node);
  return value ? [{ p: abs(value), e: 1 }] : undefined;
}

/** The factors of the integer n that was typed as this statement. A product is factored part by part. */
export function factorsAsTyped(statement: Statement, n: bigint): Factorization {
  const parts = n === 0n ? undefined : partsOf(new Evaluator(statement.text), numberIn(statement) ?? statement.left);
  if (!parts) return factorize(n);
  const factorization = factorizeProduct(parts);
  verify(productOf([...factorization.factors, ...factorization.composites]) === abs(n), 'the factors multiply back');
  return factorization;
}
