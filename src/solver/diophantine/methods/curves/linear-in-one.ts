import { assertDefined } from '../../../../errors.js';
import { divisorsOf, primeFactors } from '../../../factoring/factorize.js';
import { abs, gcd } from '../../../integers/arithmetic.js';
import { requireFewCandidates } from '../../../integers/congruences.js';
import { integersFrom, membersOf, sortedSet, widthOf } from '../../../integers/spans.js';
import { congruenceRoots } from '../../../modular/residues.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { resultant } from '../../../polynomials/resultant.js';
import { nonNegativeSpans, wholeRoots } from '../../../polynomials/roots.js';
import { dividePolynomials, leadingOf } from '../../../polynomials/univariate.js';
import type { Problem } from '../../model/problem.js';
import { soleEquation, withUnknown } from '../../model/problem.js';
import type { Branch } from '../cases.js';
import { putting, split, splitByValues } from '../cases.js';
import type { Finding, Method, Solve } from '../finding.js';

const MOST_CLASSES = 2000;
const SHORTEST_BY_SIZE = 3000;

/** a·y + b(x) = 0 with a constant: x lies in some residue classes, and on each y is a polynomial. */
function byClasses(problem: Problem, solve: Solve, x: string, y: string, a: bigint, b: Multivariate): Finding {
  const { modulus, residues } = congruenceRoots(b.univariate, abs(a));
  requireFewCandidates(residues.length, 'residue classes', MOST_CLASSES);
  const [wider, t] = withUnknown(problem, Multivariate.of(x).plus(1n));
  // A class may hold to a smaller modulus than a only because of values, as for x(x + 1)/2, so it is split until the coefficients divide.
  const onClass = (step: bigint, residue: bigint): Branch[] => {
    const value = t.times(step).plus(residue);
    const top = b.substitute(new Map([[x, value]]));
    if (top.content % a === 0n) return [putting(wider, [x, value], [y, top.over(-a)])];
    const p = assertDefined(primeFactors(a / gcd(a, top.content))[0]).p;
    requireFewCandidates((p * step) / modulus, 'residue classes', MOST_CLASSES);
    return integersFrom(0n, Number(p)).flatMap((i) => onClass(step * p, residue + i * step));
  };
  const classes = { modulus, residues };
  const cases = residues.flatMap((residue) => onClass(modulus, residue));
  return split({ rule: 'whole-classes', unknown: x, whole: y, divisor: abs(a), dividend: b, classes }, cases, solve);
}

/** An equation in two unknowns that is linear in one says that a(x) divides b(x), and so divides their resultant. */
export const linearInOne: Method = {
  id: 'linear-in-one',
  apply(problem, solve) {
    const equation = soleEquation(problem, 2);
    const y = equation?.variables.find((name) => equation.degreeIn(name) === 1);
    const x = equation?.variables.find((name) => name !== y);
    if (!equation || !y || !x) return undefined;
    const [b = Multivariate.ZERO, a = Multivariate.ZERO] = equation.coefficientsIn(y);
    if (a.value !== undefined) return byClasses(problem, solve, x, y, a.value, b);
    const { remainder } = dividePolynomials(b.univariate, a.univariate);
    const multiple = remainder.length === 1 ? abs(leadingOf(remainder)) : abs(resultant(a, b, x).constantTerm);
    if (multiple === 0n) return undefined;
    const rest = Multivariate.inPowersOf(x, remainder);
    const small = nonNegativeSpans(rest.pow(2).minus(a.pow(2)).univariate);
    if (remainder.length > 1 && small.reduce((sum, span) => sum + widthOf(span), 0) <= SHORTEST_BY_SIZE) {
      const values = sortedSet([...small.flatMap(membersOf), ...wholeRoots(remainder)]);
      return splitByValues(
        { rule: 'small-remainder', unknown: x, divisor: a.primitive.times(a.content), dividend: b, remainder: rest },
        problem,
        x,
        values,
        solve,
      );
    }
    const divisors = divisorsOf(primeFactors(multiple)).flatMap((d) => [d, -d]);
    const values = sortedSet(divisors.flatMap((d) => wholeRoots(a.minus(d).univariate)));
    const dividend = b.primitive.times(b.content);
    const step = {
      rule: 'constant-remainder',
      divisor: a.primitive.times(a.content),
      dividend,
      multiple,
      divisors: divisors.length,
    } as const;
    return splitByValues(step, problem, x, values, solve);
  },
};
