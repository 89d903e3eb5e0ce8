import { assertDefined, limitError, unlessRefused, verify } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { checkpoint } from '../../solver/control.js';
import type { Solution } from '../../solver/diophantine/model/solutions.js';
import { roughDigits } from '../../solver/integers/arithmetic.js';
import { Rational } from '../../solver/integers/rational.js';
import { Reals } from '../../solver/reals/reals.js';
import type { Node } from '../../syntax/expression/tree.js';
import type { Condition, Formula } from '../../syntax/formula/formula.js';
import { isCondition, nodesOf } from '../../syntax/formula/formula.js';
import { Evaluator } from '../numeric/evaluator.js';
import { judge } from './judgement.js';
import { SIGNS_ALLOWED } from './verdicts.js';

const QUICK_EXPONENT = 2000n;
const numerals = new WeakMap<Node, Rational>();

/** Plain arithmetic, without the machinery of reals, since a long list of solutions is checked one by one. */
function quickValue(node: Node, valueOfLetter: (name: string) => bigint | undefined): Rational | undefined {
  if (node.kind === 'letter') {
    const value = valueOfLetter(node.name);
    return value === undefined ? undefined : Rational.of(value);
  }
  if (node.kind === 'number' && !node.numeral.continues) {
    if (!numerals.has(node)) numerals.set(node, node.numeral.value());
    return numerals.get(node);
  }
  if (node.kind === 'power') {
    const [base, exponent] = [quickValue(node.base, valueOfLetter), quickValue(node.exponent, valueOfLetter)];
    if (!base || !exponent?.isInteger || exponent.p < 0n || exponent.p > QUICK_EXPONENT) return undefined;
    return roughDigits(base.height) * Number(exponent.p) < LIMITS.valueDigits ? base.pow(exponent.p) : undefined;
  }
  if (node.kind !== 'sum' && node.kind !== 'product') return undefined;
  let total = node.kind === 'sum' ? Rational.ZERO : Rational.ONE;
  for (const { inverted, node: part } of node.operands) {
    const value = quickValue(part, valueOfLetter);
    if (!value || (inverted && node.kind === 'product' && value.sign === 0)) return undefined;
    total =
      node.kind === 'sum'
        ? total.plus(inverted ? value.negated() : value)
        : inverted
          ? total.over(value)
          : total.times(value);
  }
  return total;
}

function quickVerdict(condition: Condition, valueOfLetter: (name: string) => bigint | undefined): boolean | undefined {
  if (condition.kind !== 'chain') return undefined;
  const values = nodesOf(condition).map((node) => quickValue(node, valueOfLetter));
  if (!values.every((value) => value !== undefined)) return undefined;
  const m = condition.modulus && values.at(-1);
  if (m && (m.p < 1n || values.some(({ isInteger }) => !isInteger))) return undefined;
  return condition.relations.every((relation, index) => {
    const [left, right] = [assertDefined(values[index]), assertDefined(values[index + 1])];
    return m
      ? ((left.p - right.p) % m.p === 0n) !== (relation === '≠')
      : SIGNS_ALLOWED[relation].includes(left.compare(right));
  });
}

export function evaluatorAt(
  text: string,
  letters: readonly string[],
  values: readonly bigint[],
  reals = new Reals(),
): Evaluator {
  return new Evaluator(
    text,
    reals,
    new Map(letters.map((name, i) => [name, reals.rational(assertDefined(values[i]))])),
  );
}

/** Whether a formula holds at a point; undefined where any part of it has no value. It throws a limit error where that cannot be decided. */
export function truthAt(
  text: string,
  formula: Formula,
  letters: readonly string[],
  values: readonly bigint[],
): boolean | undefined {
  if (isCondition(formula)) {
    const quick = quickVerdict(formula, (name) => values[letters.indexOf(name)]);
    if (quick !== undefined) return quick;
    const judgement = unlessRefused(() => judge(evaluatorAt(text, letters, values), formula));
    if (judgement?.proved === false)
      throw limitError('The two sides agree to many places at one point, but cannot be proved equal.');
    return judgement?.holds;
  }
  const parts: boolean[] = [];
  for (const part of formula.parts) {
    const truth = truthAt(text, part, letters, values);
    if (truth === undefined) return undefined;
    parts.push(truth);
  }
  const [first, second] = parts;
  const truths = {
    and: !parts.includes(false),
    or: parts.includes(true),
    not: !first,
    if: !first || second,
    iff: first === second,
  };
  return truths[formula.kind];
}

/** Puts each solution back into the conditions as they were typed. */
export function checkSolutions(
  text: string,
  formula: Formula,
  letters: readonly string[],
  solutions: readonly Solution[],
): void {
  for (const [index, solution] of solutions.entries()) {
    if (index % 16 === 0) checkpoint('Checking the solutions', index / solutions.length);
    verify(truthAt(text, formula, letters, solution) === true, 'the solution satisfies the conditions');
  }
}
