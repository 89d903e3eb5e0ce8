// What is proved about a sequence that a rule or a formula defines.

import { assertDefined, unlessRefused, withinLimits } from '../../errors.js';
import type { Atom } from '../../solver/diophantine/model/atoms.js';
import { roughDigits } from '../../solver/integers/arithmetic.js';
import type { Rational } from '../../solver/integers/rational.js';
import { integersFrom } from '../../solver/integers/spans.js';
import { Multivariate } from '../../solver/polynomials/multivariate.js';
import type { LinearRecurrence } from '../../solver/recurrences/linear.js';
import type { PolynomialRecurrence } from '../../solver/recurrences/orbit.js';
import { Orbit } from '../../solver/recurrences/orbit.js';
import { agreesWith, shortestRecurrence } from '../../solver/recurrences/shortest.js';
import { certify, Region, unlessUncertified } from '../../solver/summation/region.js';
import { differenceNode, polyNode } from '../../syntax/expression/build.js';
import type { Node, SequenceRule } from '../../syntax/expression/tree.js';
import { integerLiteral, lettersOf, ruleOf, subtreesOf } from '../../syntax/expression/tree.js';
import { applicationsIn, shiftOf } from '../../syntax/formula/sequences.js';
import { Evaluator } from '../numeric/evaluator.js';
import { ruleStart, termsSoFar } from '../numeric/sequence-terms.js';
import { OrderBound, orderOfSpace } from './order-bound.js';
import { plainPolynomial } from './plain.js';

const GUESSES = [12, 40, 100];
const LONGEST_FITTED = 5000;

const laws = new WeakMap<SequenceRule, LinearRecurrence | undefined>();

/** The rule and all those that it leads to. */
function rulesBehind(rule: SequenceRule): SequenceRule[] {
  const rules = new Set([rule]);
  for (const { body, given } of rules)
    for (const term of [body, ...given].flatMap(applicationsIn)) rules.add(ruleOf(term));
  return [...rules];
}

/**
 * Whether each sequence is the linear one that was guessed for it. If those are put into a rule, its two sides differ by
 * something of bounded order, which is 0 for good once it is 0 that many times in a row.
 */
function confirms(evaluator: Evaluator, guesses: ReadonlyMap<SequenceRule, LinearRecurrence>): boolean {
  for (const rule of guesses.keys()) {
    const { name, letter, shift, body } = rule;
    const region = new Region(new Map([[letter, ruleStart(rule) - shift]]), letter);
    const args = [polyNode(Multivariate.of(letter).plus(shift))];
    const own: Node = { kind: 'application', at: 0, name, args, sequences: new Map([[name, rule]]) };
    const { top } = new OrderBound(region, (each) => guesses.get(each)).of(differenceNode(own, body));
    evaluator.term(rule, BigInt(region.start) + shift + BigInt(orderOfSpace(top)));
  }
  return [...guesses].every(([rule, guess]) => agreesWith(guess, termsSoFar(rule)));
}

function provedLaws(rules: readonly SequenceRule[]): Map<SequenceRule, LinearRecurrence> | undefined {
  const evaluator = new Evaluator('');
  for (const more of GUESSES) {
    const guesses = new Map<SequenceRule, LinearRecurrence>();
    for (const rule of rules) {
      const terms = integersFrom(rule.first, 2 * rule.given.length + more).map((index) => {
        const term = evaluator.term(rule, index);
        certify(roughDigits(term.height) < LONGEST_FITTED);
        return term;
      });
      const guess = shortestRecurrence(rule.first, terms, 2);
      if (guess) guesses.set(rule, guess);
    }
    if (guesses.size === rules.length && confirms(evaluator, guesses)) return guesses;
  }
  return undefined;
}

/** The shortest linear recurrence of the sequence, where one is found. It is guessed from the terms, and then proved from the rule. */
export function linearLaw(rule: SequenceRule): LinearRecurrence | undefined {
  if (!laws.has(rule)) {
    const rules = rulesBehind(rule);
    const proved = unlessRefused(() => unlessUncertified(() => provedLaws(rules)));
    for (const each of proved ? rules : [rule]) laws.set(each, proved?.get(each));
  }
  return laws.get(rule);
}

/** The shortest linear recurrence of a formula from an index on, where its form shows that it has one. */
export function linearLawOfFormula(term: Node, letter: string, first: bigint): LinearRecurrence | undefined {
  return unlessRefused(() =>
    unlessUncertified(() => {
      const region = new Region(new Map([[letter, first]]), letter);
      const order = orderOfSpace(new OrderBound(region, linearLaw).space(term)) + Number(BigInt(region.start) - first);
      const evaluator = new Evaluator('');
      const terms = integersFrom(first, 2 * order).map((n) =>
        evaluator.with(letter, evaluator.reals.rational(n)).rational(term, 'Each term'),
      );
      certify(terms.every(({ height }) => roughDigits(height) < LONGEST_FITTED));
      return shortestRecurrence(first, terms);
    }),
  );
}

/** The sequence as a polynomial recurrence in whole numbers, where its rule is one or it obeys such a linear law. */
export function wholeRecurrence(rule: SequenceRule): PolynomialRecurrence | undefined {
  const { first, given, letter, shift } = rule;
  const earlier = (part: Node): Multivariate | undefined => {
    const index =
      part.kind === 'application' && ruleOf(part) === rule ? shiftOf(assertDefined(part.args[0])) : undefined;
    const back = index ? shift - index.shift : 0n;
    return back > 0n && back <= given.length ? Multivariate.of(String(back)) : undefined;
  };
  const poly = withinLimits(() => plainPolynomial(rule.body, new Set([letter]), earlier));
  const initial = integersFrom(first, given.length).map((index) => new Evaluator('').term(rule, index));
  const isWhole = (terms: readonly Rational[]): boolean => terms.every(({ isInteger }) => isInteger);
  if (poly && isWhole(initial))
    return {
      first,
      initial: initial.map(({ p }) => p),
      rule: poly.substitute(new Map([[letter, Multivariate.of('n').minus(shift)]])),
    };
  const law = dividesByTerms(rule) ? undefined : linearLaw(rule);
  if (!law || !isWhole([...law.coefficients, ...law.initial])) return undefined;
  const linear = law.coefficients.reduce(
    (sum, { p }, i) => sum.plus(Multivariate.of(String(i + 1)).times(p)),
    Multivariate.ZERO,
  );
  return { first, initial: law.initial.map(({ p }) => p), rule: linear };
}

/** Whether a rule divides by something that varies, so that a far term may have no value though a law gives one. */
export const dividesByTerms = (rule: SequenceRule): boolean =>
  rulesBehind(rule)
    .flatMap(({ body }) => subtreesOf(body))
    .some((node) =>
      node.kind === 'product'
        ? node.operands.some((each) => each.inverted && lettersOf(each.node).length > 0)
        : node.kind === 'power' && lettersOf(node.base).length > 0 && (integerLiteral(node.exponent) ?? -1n) < 0n,
    );

/** Whether the sequence is known to go on for ever. */
export const isEndless = (rule: SequenceRule): boolean =>
  wholeRecurrence(rule) !== undefined || (!dividesByTerms(rule) && linearLaw(rule) !== undefined);

/** A term of a sequence of whole numbers, whose residues end in a cycle. The constraints must keep its index from `first` on. */
export function sequenceAtom(rule: SequenceRule, index: Multivariate): Atom | undefined {
  const recurrence = wholeRecurrence(rule);
  return (
    recurrence && {
      kind: 'call',
      head: rule.name,
      args: [index],
      value: (n) => (n < rule.first ? undefined : new Evaluator('').term(rule, n).p),
      law: () => (dividesByTerms(rule) ? undefined : linearLaw(rule)),
      orbit: (m) => new Orbit(recurrence, m),
      cost: 20_000,
    }
  );
}
