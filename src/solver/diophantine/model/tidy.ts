import { floorDiv } from '../../integers/arithmetic.js';
import { Multivariate } from '../../polynomials/multivariate.js';
import type { Constraint } from './constraint.js';
import { modulusOf, nonNegative, nonzero, polysOf, zero } from './constraint.js';
import type { Problem } from './problem.js';
import { problemIn } from './problem.js';
import { Valuation } from './valuation.js';

/** Why a constraint never holds. */
export type Contradiction =
  | { readonly rule: 'false-condition'; readonly constraint: Constraint }
  /** The left side is a multiple of `common`, and the right side is not. */
  | { readonly rule: 'common-factor'; readonly left: Multivariate; readonly right: bigint; readonly common: bigint };

interface Contradicted {
  readonly kind: 'contradiction';
  readonly step: Contradiction;
}

/** The constraint without common factors, or nothing where it always holds. */
export function tidiedConstraint(constraint: Constraint): Constraint | Contradicted | undefined {
  const { poly } = constraint;
  if (constraint.kind === 'divides' && constraint.divisor.value === 0n)
    return tidiedConstraint((constraint.negated ? nonzero : zero)(poly));
  if (constraint.kind === 'divides' && modulusOf(constraint) === 1n && poly.degree > 0)
    return tidiedConstraint({ ...constraint, poly: Multivariate.ZERO });
  if (polysOf(constraint).every(({ degree }) => degree === 0)) {
    const holds = new Valuation(problemIn([], [])).holds(constraint);
    return holds ? undefined : { kind: 'contradiction', step: { rule: 'false-condition', constraint } };
  }
  const varying = poly.minus(poly.constantTerm);
  const [common, constant] = [varying.content, poly.constantTerm];
  if (constraint.kind === 'non-negative')
    return common === 1n ? constraint : nonNegative(varying.over(common).plus(floorDiv(constant, common)));
  if (constraint.kind !== 'zero' && constraint.kind !== 'nonzero') return constraint;
  if (constant % common === 0n) return { ...constraint, poly: poly.primitive };
  return constraint.kind === 'zero'
    ? { kind: 'contradiction', step: { rule: 'common-factor', left: varying, right: -constant, common } }
    : undefined;
}

/** Whether it only asks that a sum of atoms such as 2ⁿ and n! is not negative, which none of them can be. */
function isPlainlyMet({ atoms }: Problem, { kind, poly }: Constraint): boolean {
  const isNonNegative = (name: string): boolean => {
    const atom = atoms.get(name);
    return ((atom?.kind === 'power' ? atom.args[0]?.value : atom?.least) ?? -1n) >= 0n;
  };
  return (
    kind === 'non-negative' &&
    poly.variables.every(isNonNegative) &&
    poly.terms.every(({ coefficient }) => coefficient > 0n)
  );
}

/** The problem without what says nothing, or the reason why it plainly has no solution. */
export function tidied(problem: Problem): { readonly kind: 'problem'; readonly problem: Problem } | Contradicted {
  const constraints: Constraint[] = [];
  for (const given of problem.constraints) {
    const constraint = tidiedConstraint(given);
    if (constraint?.kind === 'contradiction') return constraint;
    const isRepeat = (other: Constraint): boolean =>
      other.kind === constraint?.kind && !('negated' in other) && other.poly.equals(constraint.poly);
    if (constraint && !isPlainlyMet(problem, constraint) && !constraints.some(isRepeat)) constraints.push(constraint);
  }
  const used = new Set(constraints.flatMap(polysOf).flatMap(({ variables }) => variables));
  for (const [name, atom] of [...problem.atoms].reverse())
    if (atom.isPartial || used.has(name))
      for (const inner of [name, ...atom.args.flatMap(({ variables }) => variables)]) used.add(inner);
  const atoms = new Map([...problem.atoms].filter(([name]) => used.has(name)));
  return { kind: 'problem', problem: { ...problem, constraints, atoms } };
}
