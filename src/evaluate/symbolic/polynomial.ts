import { inputError, limitError, type PellbotError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { requireDigits } from '../../solver/integers/arithmetic.js';
import { Rational } from '../../solver/integers/rational.js';
import { lettersOf, type Node } from '../../syntax/expression/tree.js';
import { withErrorLocation } from '../../syntax/place.js';
import type { Evaluator } from '../numeric/evaluator.js';
import { Algebra } from './algebra.js';

/** A polynomial with rational coefficients in one or two unknowns. */
export interface ReadPolynomial {
  readonly unknowns: readonly string[];
  /** For one unknown: from the constant term upward. */
  readonly coefficients: readonly Rational[];
  /** The coefficient of first^i · second^j. */
  coefficient(i: number, j?: number): Rational;
}

/** What a command accepts, and what it says of anything of higher degree. */
export interface DegreeRule {
  readonly most: number;
  readonly refusal: string;
}

/** Terms above the wanted degree may cancel, as in (x+1)^3 − x^3, so expansion goes somewhat beyond it. */
const DEGREE_WHILE_EXPANDING = 12;

const degreeError = ({ most, refusal }: DegreeRule): PellbotError =>
  (most === LIMITS.polynomialDegree ? limitError : inputError)(refusal);

/** A bound on the degree. It refuses, at its place, whatever keeps the expression from being a polynomial. */
function degreeBound(evaluator: Evaluator, node: Node, rule: DegreeRule): number {
  const of = (part: Node): number => degreeBound(evaluator, part, rule);
  const unchecked = (): number => {
    if (lettersOf(node).length === 0) {
      requireDigits(evaluator.rational(node, 'A coefficient').height, 'A coefficient');
      return 0;
    }
    if (node.kind === 'letter') return 1;
    if (node.kind === 'sum') return Math.max(...node.operands.map((operand) => of(operand.node)));
    if (node.kind === 'product') {
      const divisor = node.operands.find((operand) => operand.inverted && lettersOf(operand.node).length > 0);
      if (divisor) evaluator.refuse(divisor.node, 'An unknown cannot be in a denominator. Multiply it out first.');
      return node.operands.reduce((sum, operand) => sum + of(operand.node), 0);
    }
    if (node.kind !== 'power' || lettersOf(node.exponent).length > 0)
      throw inputError('An unknown cannot stand in an exponent, a root, a factorial or a function.');
    const exponent = evaluator.integer(node.exponent, 'The exponent of an unknown');
    if (exponent < 0n) evaluator.refuse(node.exponent, 'An unknown cannot have a negative exponent.');
    return Math.max(1, of(node.base)) * Number(exponent);
  };
  return withErrorLocation(evaluator.text, node.at, () => {
    const degree = unchecked();
    if (degree > Math.max(rule.most, DEGREE_WHILE_EXPANDING)) throw degreeError(rule);
    return degree;
  });
}

/** left − right as a polynomial in its letters, of which there are at most two. */
export function expandPolynomial(
  evaluator: Evaluator,
  left: Node,
  right: Node | undefined,
  rule: DegreeRule,
): ReadPolynomial {
  const subtracted = right ? [{ inverted: true, at: right.at, node: right }] : [];
  const whole: Node = { kind: 'sum', at: 0, operands: [{ inverted: false, at: 0, node: left }, ...subtracted] };
  const unknowns = lettersOf(whole);
  degreeBound(evaluator, whole, rule);
  const { top, bottom } = new Algebra(unknowns).ratio(evaluator, whole);
  if (top.degree > rule.most) throw degreeError(rule);
  const [first = '', second = ''] = unknowns;
  const coefficient = (i: number, j = 0): Rational =>
    Rational.of(
      top.coefficientOf(...Array<string>(i).fill(first), ...Array<string>(j).fill(second)),
      bottom.constantTerm,
    );
  return { unknowns, coefficient, coefficients: Array.from({ length: top.degree + 1 }, (_, i) => coefficient(i)) };
}
