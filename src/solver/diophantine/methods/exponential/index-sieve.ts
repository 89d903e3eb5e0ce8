import { LIMITS } from '../../../../limits.js';
import { abs, min } from '../../../integers/arithmetic.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { discriminantIn } from '../../../polynomials/resultant.js';
import type { IndexedTerm, PowerCondition } from '../../../recurrences/index-sieve.js';
import { sieveIndices } from '../../../recurrences/index-sieve.js';
import { hasWholeCoefficients } from '../../../recurrences/linear.js';
import { narrower, searchedTo } from '../../model/coverage.js';
import type { Problem } from '../../model/problem.js';
import { equationsOf, reachOfPoly, unknownsInAtoms } from '../../model/problem.js';
import { asShape } from '../../model/shapes.js';
import { splitByValues } from '../cases.js';
import { firstOf } from '../covering.js';
import type { Method } from '../finding.js';

const MOST_ORDER = 4;
/** The sizes that are claimed: the first that the sieve has reached. */
const DIGITS = [LIMITS.convergentDigits, 400, 300, 200, 100, 50, 20];
/** Indices up to this size are put into the equation. */
const SMALL_INDEX = 2000n;
/** Some classes outlive every prime at a simple fraction of the modulus, so that has to be well past the bound. */
const MARGIN = 10n ** 6n;

/** The variable as a term of a recurrence in whole numbers, whose index is linear in the unknown. */
function indexedTerm(problem: Problem, name: string, unknown: string): IndexedTerm | undefined {
  const { index, law } = asShape(problem, name, 'linear-term') ?? {};
  if (!index || !law || index.degree !== 1 || index.variables.join() !== unknown) return undefined;
  const isWhole = hasWholeCoefficients(law) && law.initial.every(({ isInteger }) => isInteger);
  return isWhole && law.coefficients.length > 0 && law.coefficients.length <= MOST_ORDER
    ? { name, law, slope: index.leading, shift: index.constantTerm }
    : undefined;
}

/** What an equation needs of its atoms: a discriminant that is a square, a pure power, or with no other unknown 0. */
function powerNeeded(equation: Multivariate, root: string | undefined): Omit<PowerCondition, 'terms'> | undefined {
  if (root === undefined) return { value: equation, exponent: 'zero' };
  const [rest = Multivariate.ZERO, ...higher] = equation.coefficientsIn(root);
  const [exponent, lead] = [higher.length, higher.at(-1)?.value];
  if (exponent > 1 && lead && higher.slice(0, -1).every(({ terms }) => terms.length === 0))
    return { value: rest.times(-(lead ** BigInt(exponent - 1))), exponent };
  return exponent === 2 ? { value: discriminantIn(equation, root), exponent } : undefined;
}

/** Terms of linear recurrences with one unknown index must make a square, a cube or a higher power. */
export const indexSieve: Method = {
  id: 'index-sieve',
  apply: (problem, solve) =>
    firstOf(equationsOf(problem), (equation) => {
      const [unknown, second] = unknownsInAtoms(problem, equation);
      const [root, other] = equation.variables.filter((name) => !problem.atoms.has(name));
      if (!unknown || second || other || root === unknown) return undefined;
      const terms = equation.variables
        .filter((name) => name !== root)
        .map((name) => indexedTerm(problem, name, unknown));
      const needed = powerNeeded(equation, root);
      if (!needed || !terms.every((term) => term !== undefined)) return undefined;
      const boundAt = (digits: number): bigint => reachOfPoly(problem, Multivariate.of(unknown), 10n ** BigInt(digits));
      const condition = { ...needed, terms };
      const sieved = sieveIndices(condition, boundAt(LIMITS.convergentDigits) * MARGIN);
      if (!sieved) return undefined;
      const { survivors, modulus } = sieved;
      // The least index that is neither ruled out nor tried.
      const unknownFrom = survivors
        .map(abs)
        .filter((n) => n > SMALL_INDEX)
        .reduce(min, modulus / 2n);
      const digits = DIGITS.find((each) => boundAt(each) < unknownFrom) ?? 0;
      if (digits === 0 && survivors.length > 0) return undefined;
      const small = sieved.survivors.filter((n) => abs(n) <= SMALL_INDEX);
      const finding = splitByValues(
        { rule: 'index-sieve', unknown, condition, sieved, small, digits },
        problem,
        unknown,
        small,
        solve,
      );
      if (survivors.length === 0) return finding;
      return { ...finding, coverage: narrower(finding.coverage, searchedTo(10n ** BigInt(digits))), isFinite: false };
    }),
};
