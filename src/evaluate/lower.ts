import { assertDefined, inputError, limitError } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { Constraint } from '../solver/diophantine/model/constraint.js';
import { modulusOf, multipleOf, nonNegative, nonzero, zero } from '../solver/diophantine/model/constraint.js';
import type { Problem } from '../solver/diophantine/model/problem.js';
import { constrained, freshNames, problemIn, withUnknown } from '../solver/diophantine/model/problem.js';
import { coprimePart } from '../solver/diophantine/model/shapes.js';
import { Multivariate } from '../solver/polynomials/multivariate.js';
import type { Node } from '../syntax/expression/tree.js';
import { lettersOf } from '../syntax/expression/tree.js';
import type { Domain } from '../syntax/formula/claim.js';
import { nodesOf, printCondition } from '../syntax/formula/conditions.js';
import type { Property } from '../syntax/lexer/phrases.js';
import type { Assertion } from './assertions.js';
import { OPPOSITES } from './assertions.js';
import { Evaluator } from './numeric/evaluator.js';
import { propertyConstraints } from './properties.js';
import { rootsCleared } from './square-roots.js';
import { holdsAt } from './substitution.js';
import { Algebra, NotAlgebraic } from './symbolic/algebra.js';
import { isIdentity } from './symbolic/identity.js';
import type { Ratio } from './symbolic/ratio.js';
import { compared, ratioOf, subtractRatios } from './symbolic/ratio.js';

const POINTWISE_COST = 60_000;

/** Turns typed conditions into a problem for the solver. */
class Lowering {
  private readonly algebra: Algebra;
  private readonly constraints: Constraint[] = [];
  private readonly products: Multivariate[] = [];
  /** Unknowns that were not typed, such as the root of a square, each with a polynomial that is at least as large. */
  private readonly helpers = new Map<string, Multivariate>();

  constructor(private readonly unknowns: readonly string[]) {
    this.algebra = new Algebra(unknowns);
  }

  get problem(): Problem {
    const typed: Problem = {
      ...problemIn(this.unknowns, [...this.constraints, ...this.algebra.domain], this.algebra.atoms),
      products: this.products,
    };
    return [...this.helpers].reduce((problem, [name, size]) => withUnknown(problem, size, name)[0], typed);
  }

  add(assertion: Assertion): void {
    const { text, condition, isDenied = false } = assertion;
    try {
      this.constraints.push(...this.lowered(new Evaluator(text), assertion));
    } catch (error) {
      if (!(error instanceof NotAlgebraic)) throw error;
      this.constraints.push(
        isIdentity(text, condition, this.unknowns) && isDenied ? nonzero(Multivariate.ZERO) : this.pointwise(assertion),
      );
    }
  }

  private pointwise(assertion: Assertion): Constraint {
    const letters = lettersOf(...nodesOf(assertion.condition)).filter((name) => this.unknowns.includes(name));
    const value = (...values: bigint[]): bigint => BigInt(holdsAt(assertion, letters, values));
    const label = `[${assertion.isDenied ? 'not ' : ''}${printCondition(assertion.condition)}]`;
    return zero(
      this.algebra
        .atom({ kind: 'call', head: label, args: letters.map(Multivariate.of), value, cost: POINTWISE_COST })
        .minus(1n),
    );
  }

  private lowered(evaluator: Evaluator, assertion: Assertion): Constraint[] {
    const { condition, isDenied = false } = assertion;
    const of = (node: Node): Ratio => this.algebra.ratio(evaluator, node);
    if (condition.kind === 'property')
      return this.property(of(condition.subject), condition.property, condition.negated !== isDenied);
    if (condition.kind === 'divides') {
      const [divisor, dividend] = [this.withoutRoots(of(condition.divisor)), this.withoutRoots(of(condition.dividend))];
      const wholes = [divisor, dividend].map(({ top, bottom }) => multipleOf(bottom, top));
      const multiple = multipleOf(
        divisor.top.times(dividend.bottom),
        dividend.top.times(divisor.bottom),
        condition.negated !== isDenied,
      );
      // A claim of divisibility fails where its dividend is no whole number, and the negated multiple covers that.
      return [multiple, ...wholes.slice(0, isDenied && !condition.negated ? 1 : 2)].filter(
        (each) => each === multiple || modulusOf(each) !== 1n,
      );
    }
    const [left, right] = condition.sides.map(of) as [Ratio, Ratio];
    const given = assertDefined(condition.relations[0]);
    const relation = isDenied ? OPPOSITES[given] : given;
    if (condition.modulus)
      return this.congruence(left, right, this.algebra.whole(evaluator, condition.modulus), relation === '≠');
    for (const side of condition.sides)
      for (const part of side.kind === 'sum' ? side.operands.map(({ node }) => node) : [side])
        if (part.kind === 'product') this.products.push(of(part).top);
    const difference = subtractRatios(left, right);
    return this.algebra.hasRoot(difference.top)
      ? rootsCleared(this.algebra.roots, difference, relation, () => this.pointwise(assertion))
      : [compared(difference, relation)];
  }

  private withoutRoots(ratio: Ratio): Ratio {
    if (this.algebra.hasRoot(ratio.top)) throw new NotAlgebraic();
    return ratio;
  }

  /** A denominator stands for its inverse, so the part of it that shares factors with m must divide out. */
  private congruence(left: Ratio, right: Ratio, m: Multivariate, negated: boolean): Constraint[] {
    if (m.degree === 0 && m.constantTerm < 1n) throw inputError('The modulus must be a positive integer.');
    const { top, bottom } = this.withoutRoots(subtractRatios(left, right));
    const positive = m.degree > 0 ? [nonNegative(m.minus(1n))] : [];
    if (left.bottom.value === 1n && right.bottom.value === 1n) return [multipleOf(m, top, negated), ...positive];
    const shared = (poly: Multivariate): bigint => {
      if (!poly.value || !m.value) throw new NotAlgebraic();
      return poly.value / coprimePart(m.value, poly.value).rest;
    };
    return [
      multipleOf(m.times(shared(bottom)), top, negated),
      ...[left, right]
        .filter((side) => shared(side.bottom) > 1n)
        .map((side) => multipleOf(shared(side.bottom), side.top)),
    ];
  }

  private helper(size: Multivariate): Multivariate {
    const name = assertDefined(
      ['k', 'j', ...freshNames(new Set(), 40)].find((each) => !this.unknowns.includes(each) && !this.helpers.has(each)),
    );
    this.helpers.set(name, size.plus(size.constantTerm < 0n ? -2n : 2n));
    return Multivariate.of(name);
  }

  private property(subject: Ratio, property: Property, negated: boolean): Constraint[] {
    const [root] = subject.top.variables;
    const radicand = root && subject.top.name && subject.bottom.value === 1n ? this.algebra.roots.get(root) : undefined;
    if (radicand && property === 'integer') return this.property(ratioOf(radicand), 'square', negated);
    return propertyConstraints(this.withoutRoots(subject), property, negated, this.algebra, (size) =>
      this.helper(size),
    );
  }
}

const DOMAIN_CONSTRAINTS: Record<Domain, (poly: Multivariate) => Constraint[]> = {
  integers: () => [],
  'non-negative': (poly) => [nonNegative(poly)],
  positive: (poly) => [nonNegative(poly.minus(1n))],
  primes: (poly) => [{ kind: 'prime', poly, negated: false }],
};

export function problemOf(assertions: readonly Assertion[], unknowns: readonly string[], domain: Domain): Problem {
  if (unknowns.length > LIMITS.unknowns)
    throw limitError(`That has ${unknowns.length} unknowns, and the most is ${LIMITS.unknowns}.`);
  const lowering = new Lowering(unknowns);
  for (const assertion of assertions) lowering.add(assertion);
  return constrained(lowering.problem, ...unknowns.map(Multivariate.of).flatMap(DOMAIN_CONSTRAINTS[domain]));
}
