import { assertDefined, inputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { Expansion } from '../solver/fractions/expand.js';
import { valueOfReal } from '../solver/fractions/from-real.js';
import { intervalFromTerms, realFromTerms } from '../solver/fractions/from-terms.js';
import { realRoots } from '../solver/fractions/lagrange.js';
import { type Enclosure, simplestWithin, spanning } from '../solver/fractions/terms.js';
import { openInterval, type Value } from '../solver/fractions/value.js';
import { clearDenominators, Rational } from '../solver/integers/rational.js';
import { rationalOf } from '../solver/reals/real.js';
import { latex, latexLetter } from '../syntax/expression/latex.js';
import { print } from '../syntax/expression/print.js';
import type { Statement } from '../syntax/expression/statement.js';
import { numberIn, printStatement, readStatement } from '../syntax/expression/statement.js';
import type { TermList } from '../syntax/expression/term-list.js';
import { printTermList, readTermList } from '../syntax/expression/term-list.js';
import type { Node } from '../syntax/expression/tree.js';
import { Evaluator, lastPlace } from './numeric/evaluator.js';
import { polynomialOf } from './read.js';

/** What `/cf` was given. */
export interface ReadValue {
  readonly value: Value;
  /** The question as it was read. */
  readonly label: string;
  /** What stands for the value in a formula, as LaTeX. */
  readonly latex: string;
  /** For a polynomial: all its real roots, and the position of the chosen one from 1. */
  readonly roots?: {
    readonly all: readonly ((bits: number) => Enclosure)[];
    readonly chosen: number;
    readonly unknown: string;
  };
  /** For a plain decimal: its digits after the point. */
  readonly places?: number;
  /** Whether it was typed as a continued fraction. */
  readonly isTermList?: boolean;
}

const POLYNOMIAL_RULE = {
  most: LIMITS.polynomialDegree,
  refusal: `A polynomial here has one unknown and degree at most ${LIMITS.polynomialDegree}.`,
};

function valueOfTermList(list: TermList): ReadValue {
  const evaluator = new Evaluator(list.text);
  const integers = (nodes: readonly Node[]): bigint[] => nodes.map((node) => evaluator.integer(node, 'A term'));
  const [head, period] = [integers(list.head), integers(list.period)];
  const { reals } = evaluator;
  const value = list.continues
    ? intervalFromTerms(head, list.isTailSigned)
    : valueOfReal(realFromTerms(head, period, reals), reals);
  return { value, label: printTermList(list), latex: 'x', isTermList: true };
}

function valueOfRoot(statement: Statement, position: number | undefined): ReadValue {
  const { unknowns, coefficients } = polynomialOf(statement, 1, POLYNOMIAL_RULE);
  const roots = realRoots(clearDenominators(coefficients));
  if (roots.length === 0) throw inputError('That polynomial has no real root.');
  const chosen = position ?? roots.length;
  const root = roots[chosen - 1];
  if (!root) throw inputError(`That polynomial has only ${roots.length} real ${roots.length > 1 ? 'roots' : 'root'}.`);
  return {
    value: root.value(),
    label: `${printStatement(statement)}${statement.right ? '' : ' = 0'}`,
    latex: latexLetter(assertDefined(unknowns[0])),
    roots: { all: roots.map(({ enclose }) => enclose), chosen, unknown: assertDefined(unknowns[0]) },
  };
}

/** The ends of an interval typed directly are kept exact, where interval arithmetic would round them outward. */
function valueOfNumber(evaluator: Evaluator, node: Node): Pick<ReadValue, 'value' | 'places'> {
  const negated = node.kind === 'sum' && node.operands.length === 1 ? node.operands[0]?.node : undefined;
  const bare = negated ?? node;
  if (bare.kind === 'number' && bare.numeral.continues) {
    const [near, sign] = [bare.numeral.value(), negated ? -1n : 1n];
    return { value: openInterval(spanning(near.times(sign), near.plus(lastPlace(bare.numeral)).times(sign))) };
  }
  const centre = node.kind === 'interval' ? rationalOf(evaluator.real(node.centre)) : undefined;
  const radius = node.kind === 'interval' ? evaluator.radius(node.radius) : undefined;
  if (centre && radius?.sign) {
    return { value: { kind: 'interval', enclosure: { low: centre.minus(radius), high: centre.plus(radius) } } };
  }
  const value = valueOfReal(evaluator.real(node), evaluator.reals);
  return bare.kind === 'number' ? { value, places: bare.numeral.places } : { value };
}

/** A real expression, an interval, a polynomial's root or a continued fraction. */
export function readValue(typed: string, root?: number): ReadValue {
  const list = readTermList(typed);
  const statement = list ? undefined : readStatement(typed, 'decimals');
  const node = statement && numberIn(statement);
  if (statement && !node) return valueOfRoot(statement, root);
  if (root !== undefined) throw inputError('`root` chooses among the roots of a polynomial, such as `x^3-3x+1`.');
  if (!statement || !node) return valueOfTermList(assertDefined(list));
  return { ...valueOfNumber(new Evaluator(statement.text), node), label: print(node), latex: latex(node) };
}

export function simplestFor({ places }: ReadValue, { value }: Expansion): Rational | undefined {
  if (value.kind === 'interval') return simplestWithin(value.enclosure);
  if (value.kind !== 'rational' || !places || places < 3) return undefined;
  // The digits may have been rounded or cut off.
  const unit = Rational.of(BigInt(value.value.sign), 10n ** BigInt(places));
  const [inner, outer] = [value.value.minus(unit.over(2n)), value.value.plus(unit)];
  const near = simplestWithin(value.value.sign > 0 ? { low: inner, high: outer } : { low: outer, high: inner });
  // Any decimal is this near a fraction with q² about 10^places, so only a much smaller q means something.
  return 10n * near.q ** 2n < 10n ** BigInt(places) && near.q < value.value.q && !near.equals(outer) ? near : undefined;
}
