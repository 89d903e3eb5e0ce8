import { assertDefined } from '../../../../errors.js';
import { abs, gcd } from '../../../integers/arithmetic.js';
import type { ResidueClasses } from '../../../integers/congruences.js';
import { INFINITY, isFiniteEnd, membersOf, overlaps } from '../../../integers/spans.js';
import { commonClasses } from '../../../modular/residues.js';
import { spansWhere } from '../../../polynomials/roots.js';
import type { Reason } from '../../../proof/reason.js';
import { joined, why } from '../../../proof/reason.js';
import { boxOf, spanIn } from '../../model/bounds.js';
import type { Constraint } from '../../model/constraint.js';
import { modulusOf } from '../../model/constraint.js';
import type { Problem } from '../../model/problem.js';
import { isPlain } from '../../model/problem.js';
import type { Solution } from '../../model/solutions.js';
import { sizeOfSolution } from '../../model/solutions.js';
import { solutionsAmong } from '../../model/valuation.js';
import { Curve } from '../../search/curve.js';
import type { Finding, Method } from '../finding.js';
import { found, rangeReason, streaming } from '../finding.js';
import type { Periodic } from './periodic.js';
import { ALWAYS, bothPeriodic, solveCongruence } from './periodic.js';

/** So many values are tried one by one against constraints that have no closed form. */
const MOST_TRIED = 20_000;
const SIFTED = 2000;

const isSign = (problem: Problem, { kind, poly }: Constraint): boolean =>
  (kind === 'non-negative' || kind === 'nonzero') && isPlain(problem, poly);

function classesReason(unknown: string, { modulus, residues }: ResidueClasses): Reason {
  if (residues.length > 8) return why`That leaves ${residues.length} classes of ${unknown} modulo ${modulus}.`;
  return why`That means ${unknown} ≡ ${joined(residues)} (mod ${modulus}).`;
}

/** Why congruences have no common solution: one has none, or two disagree. */
function conflict(problem: Problem, solved: readonly (readonly [Constraint, Periodic])[]): Reason {
  const text = (constraint: Constraint): Reason => {
    const { poly } = constraint;
    const sign = 'negated' in constraint && constraint.negated ? '≢' : '≡';
    return why`${poly.minus(poly.constantTerm)} ${sign} ${-poly.constantTerm} (mod ${assertDefined(modulusOf(constraint))})`;
  };
  for (const [index, [first, { classes, start }]] of solved.entries()) {
    const from = isFiniteEnd(start) && start > 0n ? why` from ${joined(problem.unknowns)} = ${start} on` : '';
    if (classes.residues.length === 0 && 'negated' in first && first.negated)
      return why`The remainder of ${first.poly} on division by ${assertDefined(modulusOf(first))} repeats${from}, and it is 0 throughout one period.`;
    if (classes.residues.length === 0)
      return why`The residues repeat${from}, and in one whole period ${text(first)} never holds.`;
    const second = solved
      .slice(0, index)
      .find(([, other]) => commonClasses(classes, other.classes).residues.length === 0);
    if (second)
      return why`${text(second[0])} and ${text(first)} disagree modulo ${gcd(classes.modulus, second[1].classes.modulus)}.`;
  }
  return why`The congruences have no common solution.`;
}

/** One unknown under inequalities and congruences runs over spans and residue classes. */
function alongCurve(problem: Problem, maySift: boolean): Finding | undefined {
  const [unknown, other] = problem.unknowns;
  if (!unknown || other) return undefined;
  const solved = problem.constraints.flatMap((constraint) => {
    const periodic = solveCongruence(problem, unknown, constraint);
    return periodic ? [[constraint, periodic] as const] : [];
  });
  const signs = problem.constraints.filter((constraint) => isSign(problem, constraint));
  const isExact =
    signs.length + solved.length === problem.constraints.length &&
    [...problem.atoms.values()].every(({ isPartial }) => !isPartial);
  const { start, classes } = solved.map(([, periodic]) => periodic).reduce(bothPeriodic, ALWAYS);
  const box = boxOf(problem);
  const spans = signs
    .map(({ kind, poly }) => spansWhere(poly.univariate, (value) => (kind === 'nonzero' ? value !== 0n : value >= 0n)))
    .reduce(overlaps, box ? [spanIn(box, unknown)] : []);
  const [early, late] = isFiniteEnd(start)
    ? [overlaps(spans, [{ low: -INFINITY, high: start - 1n }]), overlaps(spans, [{ low: start, high: INFINITY }])]
    : [[], spans];
  const curve = new Curve(unknown, problem.outputs, late, classes);
  const tried = (values: readonly bigint[]): Solution[] =>
    solutionsAmong(
      problem,
      [unknown],
      values.map((value) => [value]),
    );
  const isFew = curve.total !== 'infinite' && curve.total <= MOST_TRIED;
  if (!isFew && !isExact && !maySift) return undefined;

  const [only] = spans;
  const reasons = [
    classes.residues.length === 0 && conflict(problem, solved),
    classes.modulus > 1n &&
      why`Each congruence is solved over one period, and the Chinese remainder theorem joins the results. ${classesReason(unknown, classes)}`,
    spans.length === 0 && why`No integer ${unknown} meets the inequalities.`,
    only &&
      classes.residues.length > 0 &&
      spans.length === 1 &&
      (isFiniteEnd(only.low) || isFiniteEnd(only.high)) &&
      why`The inequalities need ${rangeReason(unknown, only)}.`,
    isFew && !isExact && curve.total !== 0n && why`The ${curve.total} values that remain were tried one by one.`,
  ].filter((reason) => reason !== false && reason !== undefined);
  const first = tried(early.flatMap(membersOf));
  if (isFew)
    return found(
      [...first, ...(isExact ? curve.members().map((t) => curve.at(t)) : tried(curve.members()))],
      ...reasons,
    );
  if (isExact) return { ...streaming(curve, ...reasons), solutions: first };
  const sample = curve.firstParameters(SIFTED, INFINITY);
  return {
    ...found([...first, ...tried(sample)], ...reasons),
    searched: sizeOfSolution(curve.at(assertDefined(sample.at(-1)))) - 1n,
  };
}

export const oneParameter: Method = (problem) => alongCurve(problem, false);

/** The first members of a curve are tried against the rest, which reaches far where the curve is sparse. */
export const siftedCurve: Method = (problem) => {
  const isSparse =
    problem.outputs.some(({ degree, leading }) => degree > 1 || abs(leading) > 100n) ||
    problem.constraints.some((each) => (modulusOf(each) ?? 0n) > 100n);
  return isSparse && [...problem.atoms.values()].every(({ kind }) => kind === 'call')
    ? alongCurve(problem, true)
    : undefined;
};
