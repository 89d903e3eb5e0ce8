import { assertDefined } from '../../../../errors.js';
import { abs, gcd } from '../../../integers/arithmetic.js';
import { INFINITY, isFiniteEnd, membersOf, overlaps } from '../../../integers/spans.js';
import { commonClasses } from '../../../modular/residues.js';
import { spansWhere } from '../../../polynomials/roots.js';
import type { Conflict } from '../../../proof/steps.js';
import { boxOf, spanIn } from '../../model/bounds.js';
import type { Constraint } from '../../model/constraint.js';
import { modulusOf } from '../../model/constraint.js';
import { searchedTo } from '../../model/coverage.js';
import type { Problem } from '../../model/problem.js';
import { isPlain } from '../../model/problem.js';
import { atomsShaped, hasPartialAtom } from '../../model/shapes.js';
import type { Solution } from '../../model/solutions.js';
import { sizeOfSolution } from '../../model/solutions.js';
import { solutionsAmong } from '../../model/valuation.js';
import { Curve } from '../../search/curve.js';
import type { Finding, Method } from '../finding.js';
import { found, streaming } from '../finding.js';
import type { Periodic } from './periodic.js';
import { ALWAYS, bothPeriodic, solveCongruence } from './periodic.js';

/** So many values are tried one by one against constraints that have no closed form. */
const MOST_TRIED = 20_000;
const SIFTED = 2000;

const isSign = (problem: Problem, { kind, poly }: Constraint): boolean =>
  (kind === 'non-negative' || kind === 'nonzero') && isPlain(problem, poly);

/** Why congruences have no common solution: one has none, or two disagree. */
function conflictAmong(solved: readonly (readonly [Constraint, Periodic])[]): Conflict {
  for (const [index, [congruence, { classes, start }]] of solved.entries()) {
    if (classes.residues.length === 0)
      return { kind: 'never', congruence, start: isFiniteEnd(start) && start > 0n ? start : undefined };
    const [other, periodic] =
      solved.slice(0, index).find(([, earlier]) => commonClasses(classes, earlier.classes).residues.length === 0) ?? [];
    if (other && periodic)
      return {
        kind: 'pair',
        congruences: [
          { congruence: other, classes: periodic.classes },
          { congruence, classes },
        ],
        modulus: gcd(classes.modulus, periodic.classes.modulus),
      };
  }
  return { kind: 'together' };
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
  const isExact = signs.length + solved.length === problem.constraints.length && !hasPartialAtom(problem);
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

  const step = {
    rule: 'one-parameter',
    unknown,
    classes,
    congruences: solved.length,
    conflict: classes.residues.length === 0 ? conflictAmong(solved) : undefined,
    spans,
    early: early.flatMap(membersOf),
    tried: isExact ? 0n : isFew ? BigInt(curve.total) : BigInt(SIFTED),
  } as const;
  const first = tried(step.early);
  if (isFew)
    return found([...first, ...(isExact ? curve.members().map((t) => curve.at(t)) : tried(curve.members()))], step);
  if (isExact) return { ...streaming(curve, step), solutions: first };
  const sample = curve.firstParameters(SIFTED, INFINITY);
  return {
    ...found([...first, ...tried(sample)], step),
    coverage: searchedTo(sizeOfSolution(curve.at(assertDefined(sample.at(-1)))) - 1n),
  };
}

export const oneParameter: Method = {
  id: 'one-parameter',
  apply: (problem) => alongCurve(problem, false),
};

/** The first members of a curve are tried against the rest, which reaches far where the curve is sparse. */
export const siftedCurve: Method = {
  id: 'sifted-curve',
  apply(problem) {
    const isSparse =
      problem.outputs.some(({ degree, leading }) => degree > 1 || abs(leading) > 100n) ||
      problem.constraints.some((each) => (modulusOf(each) ?? 0n) > 100n);
    const growsFast = atomsShaped(problem, 'any-power').length + atomsShaped(problem, 'any-factorial').length > 0;
    return isSparse && !growsFast ? alongCurve(problem, true) : undefined;
  },
};
