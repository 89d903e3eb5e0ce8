import { leastSolution } from '../solver/diophantine/driver/least-solution.js';
import { assuming } from '../solver/diophantine/methods/cases.js';
import { nonNegative } from '../solver/diophantine/model/constraint.js';
import { searchedBound } from '../solver/diophantine/model/coverage.js';
import { constrained } from '../solver/diophantine/model/problem.js';
import type { Solution } from '../solver/diophantine/model/solutions.js';
import { compareSolutions } from '../solver/diophantine/model/solutions.js';
import type { End } from '../solver/integers/spans.js';
import { INFINITY, lesser } from '../solver/integers/spans.js';
import { Multivariate } from '../solver/polynomials/multivariate.js';
import type { Derivation } from '../solver/proof/derivation.js';
import { print } from '../syntax/expression/print.js';
import type { Node } from '../syntax/expression/tree.js';
import { replaceLetter } from '../syntax/expression/tree.js';
import type { Claim, Clause, Domain } from '../syntax/formula/claim.js';
import { freeLetters } from '../syntax/formula/claim.js';
import { isOrder } from '../syntax/formula/conditions.js';
import type { Assertion } from './assertions.js';
import { assertionsOf } from './assertions.js';
import { problemOf } from './lower.js';
import { checkSolutions } from './substitution.js';

/** What came of a claim about all values of its letters. */
export interface Inquiry {
  readonly letters: readonly string[];
  readonly domain: Domain;
  /** The least that was found, with the part of the claim that fails there. */
  readonly counterexample: { readonly values: Solution; readonly assertion: Assertion } | undefined;
  /** No counterexample up to this size was missed. It is infinite where none at all was. */
  readonly searched: End;
  readonly derivations: readonly Derivation[];
}

/** The assertions of a clause, with the values that the claim gives to some letters written in. */
export function boundAssertions({ bindings }: Claim, clause: Clause): Assertion[] {
  const bound = (node: Node): Node =>
    bindings.reduceRight((known, binding) => replaceLetter(known, binding.name, binding.node), node);
  return assertionsOf(clause).map(({ text, condition }) => {
    if (condition.kind === 'property') return { text, condition: { ...condition, subject: bound(condition.subject) } };
    if (condition.kind === 'divides')
      return {
        text,
        condition: { ...condition, divisor: bound(condition.divisor), dividend: bound(condition.dividend) },
      };
    return {
      text,
      condition: {
        ...condition,
        sides: condition.sides.map(bound),
        modulus: condition.modulus && bound(condition.modulus),
      },
    };
  });
}

/** Looks for the least solution of the claim's negation. Where that provably has none, the claim is proved. */
export function inquire(claim: Claim, searchTo?: bigint): Inquiry {
  const letters = freeLetters(claim);
  const assumptions = claim.assumptions.flatMap((clause) => boundAssertions(claim, clause));
  // "For n ≥ 0" asks about 0 too, so a stated range replaces the usual one.
  const isRanged = (name: string): boolean =>
    assumptions.some(({ condition }) => {
      if (condition.kind === 'property')
        return print(condition.subject) === name && String(condition.property).includes('negative');
      const [left, right] = condition.kind === 'chain' && condition.relations.every(isOrder) ? condition.sides : [];
      if (!left || !right || condition.kind !== 'chain') return false;
      const [small, large] = '<≤'.includes(condition.relations[0] ?? '') ? [left, right] : [right, left];
      const isBelowOne = (node: Node): boolean => /^(?:0|−\d+)$/.test(print(node));
      return (print(large) === name && isBelowOne(small)) || (print(small) === name && isBelowOne(large));
    });
  const domain = claim.domain ?? (letters.some(isRanged) ? 'integers' : 'positive');
  const positives = claim.domain || domain === 'positive' ? [] : letters.filter((name) => !isRanged(name));
  const results = boundAssertions(claim, claim).map((assertion) => {
    const negation = [{ ...assertion, isDenied: true }, ...assumptions];
    const problem = constrained(
      problemOf(negation, letters, domain),
      ...positives.map((name) => nonNegative(Multivariate.of(name).minus(1n))),
    );
    const least = leastSolution([assuming(problem)], { searchTo });
    checkSolutions(negation, letters, least.solution ? [least.solution] : []);
    return { ...least, assertion };
  });
  const [counterexample] = results
    .flatMap(({ solution, assertion }) => (solution ? [{ values: solution, assertion }] : []))
    .sort((a, b) => compareSolutions(a.values, b.values));
  return {
    letters,
    domain,
    counterexample,
    searched: results.map(({ coverage }) => searchedBound(coverage) ?? INFINITY).reduce(lesser, INFINITY),
    derivations: results.flatMap(({ derivation }) => derivation ?? []).filter(({ step }) => step.rule !== 'search'),
  };
}
