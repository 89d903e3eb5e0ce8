import { integersFrom } from '../../../integers/spans.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import type { Reason } from '../../../proof/reason.js';
import { joined, why } from '../../../proof/reason.js';
import { nonNegative } from '../../model/constraint.js';
import type { Problem } from '../../model/problem.js';
import { assigned, constrained } from '../../model/problem.js';
import type { Finding, Solve } from '../finding.js';
import { byCases } from '../finding.js';

export const atLeast = (problem: Problem, names: readonly string[], start: number): Problem =>
  constrained(problem, ...names.map((name) => nonNegative(Multivariate.of(name).minus(BigInt(start)))));

/** The cases in which one of the unknowns, the first such, is below the start. */
export function withOneBelow(
  problem: Problem,
  solve: Solve,
  names: readonly string[],
  start: number,
  modulus: Reason,
): Finding {
  const cases = names.flatMap((name, place) =>
    integersFrom(0n, start).map((value) => assigned(atLeast(problem, names.slice(0, place), start), [[name, value]])),
  );
  const which = names.length > 1 ? why`${joined(names, ' and ')} all` : joined(names);
  const rest =
    names.length > 1
      ? 'Each smaller value leaves a problem with fewer unknowns, which was solved in full.'
      : 'Each smaller value was tried.';
  return {
    ...byCases(solve, cases),
    reasons: [why`Modulo ${modulus} there is no solution with ${which} at least ${start}. ${rest}`],
  };
}

/** The least common multiple of prime powers, as their product. */
export const moduliText = (moduli: readonly number[]): Reason =>
  joined(
    moduli.filter((m) => !moduli.some((other) => other > m && other % m === 0)).sort((a, b) => a - b),
    ' × ',
  );
