import { assertDefined } from '../../../../errors.js';
import { INFINITY } from '../../../integers/spans.js';
import { wholeRoots } from '../../../polynomials/roots.js';
import { joined, why } from '../../../proof/reason.js';
import { boxOf } from '../../model/bounds.js';
import { nonzero, polysOf, zero } from '../../model/constraint.js';
import { isolatedUnknown } from '../../model/isolate.js';
import type { Problem } from '../../model/problem.js';
import { assigned, constrained, equationsOf, isPlain, largerThan, without, withUnknown } from '../../model/problem.js';
import { solutionsAmong } from '../../model/valuation.js';
import type { Finding, Method, Solve } from '../finding.js';
import { because, byCases, found, together } from '../finding.js';
import { obstructionOf } from '../local/failing-modulus.js';

/** Nothing is left to find. */
export const noUnknowns: Method = (problem) =>
  problem.unknowns.length === 0 ? found(solutionsAmong(problem, [], [[]])) : undefined;

/** An absolute value, a remainder or the like becomes an unknown, with the constraints that say what it is. */
export const unfoldAtom: Method = (problem, solve) => {
  const [name, atom] =
    [...problem.atoms].find(([, { cases, args }]) => cases && args.every((argument) => isPlain(problem, argument))) ??
    [];
  if (!name || !atom?.cases) return undefined;
  const atoms = new Map([...problem.atoms].filter(([other]) => other !== name));
  const [wider, value] = withUnknown({ ...problem, atoms }, largerThan(...atom.args), name);
  const cases = atom.cases(value, ...atom.args).map((constraints) => constrained(wider, ...constraints));
  return byCases(solve, cases, ...(cases.length > 1 ? [why`Split into cases by what ${name} is.`] : []));
};

export const equationInOneUnknown: Method = (problem, solve) => {
  const equation = equationsOf(problem).find((poly) => poly.variables.length === 1 && isPlain(problem, poly));
  if (!equation) return undefined;
  const [name, roots] = [assertDefined(equation.variables[0]), wholeRoots(equation.univariate)];
  const reason =
    roots.length > 0
      ? why`In integers, ${equation} = 0 holds only for ${name} = ${joined(roots)}.`
      : why`No integer is a root of ${equation}.`;
  return byCases(
    solve,
    roots.map((root) => assigned(problem, [[name, root]])),
    reason,
  );
};

export const contradictoryBounds: Method = (problem) =>
  boxOf(problem) ? undefined : found([], why`The signs and sizes of the terms show that no integers fit.`);

export const obstruction: Method = (problem) => {
  const modulus = obstructionOf(problem, problem.unknowns.length >= problem.outputs.length ? INFINITY : 16);
  return modulus === undefined
    ? undefined
    : found([], why`Modulo ${modulus} there is no solution, as trying every residue shows.`);
};

export function substitutionOfDegree(problem: Problem, solve: Solve, mostDegree: number): Finding | undefined {
  const isolated = isolatedUnknown(problem, mostDegree);
  if (!isolated) return undefined;
  const { constraint, name, value } = isolated;
  return because(why`Put ${name} = ${value}.`, solve(assigned(without(problem, constraint), [[name, value]])));
}

/** One unknown is a polynomial in the others. */
export const substitution: Method = (problem, solve) => substitutionOfDegree(problem, solve, INFINITY);

/** "a divides b" says that b = ka, or that both are 0. */
export const quotient: Method = (problem, solve) => {
  const constraint = problem.constraints.find(
    (each) => each.kind === 'divides' && !each.negated && each.divisor.degree > 0,
  );
  if (constraint?.kind !== 'divides' || !polysOf(constraint).every((poly) => isPlain(problem, poly))) return undefined;
  const { poly, divisor } = constraint;
  const rest = without(problem, constraint);
  const [wider, k] = withUnknown(rest, poly);
  const [ordinary, vanishing] = [
    solve(constrained(wider, nonzero(divisor), zero(poly.minus(k.times(divisor))))),
    solve(constrained(rest, zero(divisor), zero(poly))),
  ];
  return together(
    [ordinary, vanishing],
    why`Call the quotient ${k}, so that ${poly} = ${k}(${divisor}).`,
    ...ordinary.reasons,
  );
};
