import { inputError } from '../errors.js';
import { requireDigits } from '../solver/integers/arithmetic.js';
import type { Rational } from '../solver/integers/rational.js';
import type { Statement } from '../syntax/expression/statement.js';
import { numberIn, readStatement, splitList } from '../syntax/expression/statement.js';
import { lettersOf, type Node } from '../syntax/expression/tree.js';
import type { CommaRole } from '../syntax/lexer/numerals.js';
import { Evaluator } from './numeric/evaluator.js';
import { type DegreeRule, expandPolynomial, type ReadPolynomial } from './symbolic/polynomial.js';

function readNumber(typed: string, commas: CommaRole): [Evaluator, Node] {
  const statement = readStatement(typed, commas);
  const evaluator = new Evaluator(statement.text);
  const node = numberIn(statement);
  if (!node && statement.right) evaluator.refuse(statement.right, 'A number belongs here, not an equation.');
  return [evaluator, node ?? statement.left];
}

export function readInteger(typed: string, name: string): bigint {
  const [evaluator, node] = readNumber(typed, 'integers');
  return evaluator.integer(node, `\`${name}\``);
}

export function readRational(typed: string, name: string, commas: CommaRole = 'decimals'): Rational {
  const [evaluator, node] = readNumber(typed, commas);
  return evaluator.rational(node, `\`${name}\``);
}

/** left − right as a polynomial. `rule.refusal` also answers too many unknowns. */
export function polynomialOf({ text, left, right }: Statement, mostUnknowns: 1 | 2, rule: DegreeRule): ReadPolynomial {
  const unknowns = lettersOf(left, ...(right ? [right] : []));
  if (unknowns.length > mostUnknowns) {
    throw inputError(`That has ${unknowns.length} unknowns (${unknowns.join(', ')}). ${rule.refusal}`);
  }
  return expandPolynomial(new Evaluator(text), left, right, rule);
}

export const readIntegers = (typed: string, names: readonly string[]): bigint[] =>
  splitList(typed, names).map((part, index) => readInteger(part, names[index] ?? ''));

export function readSearch(typed: string | undefined): bigint | undefined {
  const bound = typed === undefined ? undefined : readInteger(typed, 'search');
  if (bound !== undefined && bound < 1n) throw inputError('`search` starts at 1.');
  requireDigits(bound ?? 0n, '`search`');
  return bound;
}
