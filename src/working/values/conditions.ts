import { unlessRefused, withinLimits } from '../../errors.js';
import type { Evaluator } from '../../evaluate/numeric/evaluator.js';
import { judge } from '../../evaluate/truth/judgement.js';
import { primeCalledIn } from '../../evaluate/truth/verdicts.js';
import { fact, PLAIN, say } from '../../render/steps/notation.js';
import type { Line } from '../../render/steps/statement.js';
import { asFact, lineOf } from '../../render/steps/statement.js';
import type { WorkedStep } from '../../render/steps/step.js';
import { display, step } from '../../render/steps/step.js';
import { abs } from '../../solver/integers/arithmetic.js';
import { Rational } from '../../solver/integers/rational.js';
import { isOnlyProbable } from '../../solver/primality/prove.js';
import type { Node } from '../../syntax/expression/tree.js';
import { integerLiteral, numberNode } from '../../syntax/expression/tree.js';
import type { Chain, Condition, Formula } from '../../syntax/formula/formula.js';
import { comparison } from '../../syntax/formula/formula.js';
import { joined } from '../by-hand.js';
import { typed, typedFormula } from '../typed.js';
import { propertySteps } from './properties.js';
import { rationalitySteps } from './rationality.js';
import { ValueWorking } from './value.js';

const SIGN_OF_COMPARISON = { [-1]: '<', 0: '=', 1: '>' } as const;

const comparing = (a: Rational, b: Rational): Line =>
  asFact(lineOf([a, b].map(PLAIN.expression), [SIGN_OF_COMPARISON[a.compare(b)]]));

function fractionSteps(a: Rational, b: Rational): WorkedStep {
  if ((a.isInteger && b.isInteger) || a.equals(b))
    return step('evaluation', say`Compare the two sides: ${comparing(a, b)}.`);
  const [left, right] = [a.p * b.q, b.p * a.q];
  return step(
    'evaluation',
    say`Multiply both sides by both denominators, and compare.`,
    display(fact`${a.p}*${b.q} = ${left}`, fact`${b.p}*${a.q} = ${right}`),
    say`Since ${comparing(Rational.of(left), Rational.of(right))}, we have ${comparing(a, b)}.`,
  );
}

/** Two positive sides whose squares are fractions. */
function bySquares(evaluator: Evaluator, sides: readonly Node[]): WorkedStep[] | undefined {
  const values = new ValueWorking(evaluator);
  const [a, b] = sides.map((base) =>
    values.exact({ kind: 'power', at: base.at, base, exponent: numberNode('2', base.at) }),
  );
  if (!a || !b || !sides.every((side) => judge(evaluator, comparison(side, '>', 0n)).holds)) return undefined;
  const lines = sides.map((side, i) => fact`${typed(side)}^2 = ${i === 0 ? a : b}`);
  return [
    step('rearrange', say`Both sides are positive, so they compare as their squares do.`, display(...lines)),
    fractionSteps(a, b),
  ];
}

function chainSteps(evaluator: Evaluator, { sides, modulus }: Chain): WorkedStep[] {
  const values = new ValueWorking(evaluator);
  if (modulus) {
    const n = evaluator.modulus(modulus);
    const parts = sides.map((side) => {
      const literal = integerLiteral(side);
      return literal !== undefined && literal >= 0n && literal < n
        ? { value: literal, steps: [] }
        : values.residue(side, n);
    });
    return [
      ...parts.flatMap(({ steps }) => steps),
      step('residues', say`Modulo ${n}, the two sides leave ${joined(parts.map(({ value }) => value))}.`),
    ];
  }
  const steps = sides.flatMap((side) => values.steps(side));
  const [a, b] = sides.map((side) => values.exact(side));
  if (a && b) return [...steps, fractionSteps(a, b)];
  const byMachine = say`The sides are not both fractions that can be written out. They were compared by a computation with strict bounds on its error.`;
  return [...steps, ...(bySquares(evaluator, sides) ?? [step('computation', byMachine)])];
}

function conditionSteps(evaluator: Evaluator, condition: Condition): readonly WorkedStep[] {
  const values = new ValueWorking(evaluator);
  if (condition.kind === 'chain') return chainSteps(evaluator, condition);
  if (condition.kind === 'property') {
    if (condition.property === 'rational' || condition.property === 'irrational')
      return rationalitySteps(evaluator, condition.subject);
    const value = values.exact(condition.subject);
    return [
      ...values.steps(condition.subject),
      ...(value?.isInteger ? propertySteps(value.p, condition.property) : []),
    ];
  }
  const divisor = values.exact(condition.divisor);
  const isWhole = divisor?.isInteger && divisor.p !== 0n && values.exact(condition.dividend)?.isInteger !== false;
  return [
    ...values.steps(condition.divisor),
    ...(isWhole ? values.residue(condition.dividend, abs(divisor.p)).steps : values.steps(condition.dividend)),
  ];
}

/** So many of the parts that decide a formula are worked. */
const MOST_PARTS = 6;

/** Why a formula without letters holds or fails: each part that decides it, with its verdict. */
export function formulaSteps(evaluator: Evaluator, formula: Formula): WorkedStep[] {
  return judge(evaluator, formula)
    .evidence.slice(0, MOST_PARTS)
    .flatMap(({ condition, verdict }) => [
      ...(unlessRefused(() => withinLimits(() => conditionSteps(evaluator, condition))) ?? []),
      step(
        'conclusion',
        verdict.proved
          ? say`So “${typedFormula(condition)}” is ${primeCalledIn(verdict).some(isOnlyProbable) && 'probably '}${String(verdict.holds)}.`
          : say`The two sides could not be told apart, which proves nothing.`,
      ),
    ]);
}
