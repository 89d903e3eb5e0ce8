import { assertDefined, limitError, unlessRefused, verify } from '../errors.js';
import { LIMITS } from '../limits.js';
import { checkpoint } from '../solver/control.js';
import type { Solution } from '../solver/diophantine/model/solutions.js';
import { roughDigits } from '../solver/integers/arithmetic.js';
import { Rational } from '../solver/integers/rational.js';
import { Reals } from '../solver/reals/reals.js';
import type { Node } from '../syntax/expression/tree.js';
import type { Condition } from '../syntax/formula/conditions.js';
import { nodesOf } from '../syntax/formula/conditions.js';
import type { Assertion } from './assertions.js';
import { SIGNS_ALLOWED, verdictsOn } from './judge.js';
import { Evaluator } from './numeric/evaluator.js';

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
  const [left, right, m] = nodesOf(condition).map((node) => quickValue(node, valueOfLetter));
  const relation = assertDefined(condition.relations[0]);
  if (!left || !right) return undefined;
  if (!condition.modulus) return SIGNS_ALLOWED[relation].includes(left.compare(right));
  if (!m?.isInteger || m.p < 1n || !left.isInteger || !right.isInteger) return undefined;
  return ((left.p - right.p) % m.p === 0n) !== (relation === '≠');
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

/** Whether a typed condition has a value and holds at a point. It throws a limit error where that cannot be decided. */
export function holdsAt(
  { text, condition, isDenied = false }: Assertion,
  letters: readonly string[],
  values: readonly bigint[],
): boolean {
  const quick = quickVerdict(condition, (name) => values[letters.indexOf(name)]);
  if (quick !== undefined) return quick !== isDenied;
  const [verdict] = unlessRefused(() => verdictsOn(evaluatorAt(text, letters, values), condition)) ?? [];
  if (verdict?.proved === false)
    throw limitError('The two sides agree to many places at one point, but cannot be proved equal.');
  return verdict !== undefined && verdict.holds !== isDenied;
}

/** Puts each solution back into the conditions as they were typed. */
export function checkSolutions(
  assertions: readonly Assertion[],
  letters: readonly string[],
  solutions: readonly Solution[],
): void {
  for (const [index, solution] of solutions.entries()) {
    if (index % 16 === 0) checkpoint('Checking the solutions', index / solutions.length);
    verify(
      assertions.every((assertion) => holdsAt(assertion, letters, solution)),
      'the solution satisfies the conditions',
    );
  }
}
