// x² + c = k·bⁿ. By the parity of n it is a Pell equation whose y is a power of b, and a sieve on the index of y shows
// that no large one is. Source: Mignotte, "Une nouvelle résolution de l'équation x² + 7 = 2ⁿ" (1984).

import { assertDefined } from '../../../../errors.js';
import { solveConic } from '../../../conics/solve.js';
import { extractSquare, primeFactors } from '../../../factoring/factorize.js';
import { max, mod } from '../../../integers/arithmetic.js';
import { jacobi } from '../../../integers/primes.js';
import { floorFrom, isSquare } from '../../../integers/roots.js';
import { integersFrom } from '../../../integers/spans.js';
import { lazy } from '../../../lazy.js';
import { solutionClasses } from '../../../pell/classes.js';
import { PrincipalCycle } from '../../../pell/principal-cycle.js';
import { discriminantIn } from '../../../polynomials/resultant.js';
import type { ExponentBound } from '../../../proof/steps.js';
import { equationsOf, unknownsInAtoms } from '../../model/problem.js';
import { commonBase } from '../../model/shapes.js';
import { splitByValues } from '../cases.js';
import type { Method } from '../finding.js';
import type { ExponentTest } from './exponent-sieve.js';
import { closingModuli, leastPeriod, SIEVE_PRIMES, smallPower } from './exponent-sieve.js';

const TRIED_EXPONENTS = 100;
const LONGEST_CYCLE = 150_000;

/** A bound on j where X² − d·(b^j)² = c, with what shows it; undefined where none is found. */
function exponentBound(d: bigint, c: bigint, b: bigint): ExponentBound | undefined {
  const plain = solveConic({ a: 1n, b: 0n, c: -d, d: 0n, e: 0n, f: -c });
  if (plain.total !== undefined) {
    const largest = plain.solutions.map(({ y }) => y).reduce(max, 0n);
    const below = Number(floorFrom(0n, (j) => j >= 0n && b ** j > largest)) + 1;
    return { kind: 'finite', d, c, below, total: plain.total };
  }
  const cycle = new PrincipalCycle(d);
  const classes = solutionClasses(cycle, c, primeFactors(c));
  /** The first exponent picks a class and a sign, and the second is the power of the unit. */
  const testAt = (modulus: number, multiple: number, fits: (y: number) => boolean): ExponentTest => {
    const m = BigInt(modulus);
    const [unit, starts] = [cycle.unit.residue(m), lazy(() => classes.map((element) => element.residue(m)))];
    const [ux, uy, small] = [Number(unit.x), Number(unit.y), Number(mod(d, m))];
    const power = (exponent: number): [number, number] => {
      let [x, y] = [1, 0];
      for (const bit of exponent.toString(2)) {
        [x, y] = [(((x * x) % modulus) + ((y * y) % modulus) * small) % modulus, (2 * ((x * y) % modulus)) % modulus];
        if (bit === '1')
          [x, y] = [
            (((x * ux) % modulus) + ((y * uy) % modulus) * small) % modulus,
            (((x * uy) % modulus) + y * ux) % modulus,
          ];
      }
      return [x, y];
    };
    const period = leastPeriod(multiple, (n) => power(n).join() === '1,0');
    const allows = ([choice = 0, index = 0]: readonly number[]): boolean => {
      const [start, [x, y]] = [assertDefined(starts()[choice >> 1]), power(index % period)];
      const value = (((Number(start.x) * y) % modulus) + Number(start.y) * x) % modulus;
      return fits(choice % 2 === 0 ? value : (modulus - value) % modulus);
    };
    return { modulus, periods: [2 * classes.length, period], allows };
  };
  const unitCount = (p: bigint): number => Number(p === 2n || d % p === 0n ? 2n * p : p - BigInt(jacobi(d, p)));
  const others = lazy(() =>
    SIEVE_PRIMES()
      .filter((q) => (2n * b * d) % BigInt(q) !== 0n)
      .flatMap((q) => {
        const order = leastPeriod(q - 1, (n) => smallPower(Number(b % BigInt(q)), n, q) === 1);
        return order < q - 1 ? [testAt(q, unitCount(BigInt(q)), (y) => smallPower(y, order, q) === 1)] : [];
      }),
  );
  const least =
    1 +
    Math.max(
      0,
      ...integersFrom(0n, TRIED_EXPONENTS)
        .filter((j) => isSquare(d * b ** (2n * j) + c))
        .map(Number),
    );
  for (let below = least; below <= least + 4; below += 2) {
    const first = primeFactors(b).flatMap(({ p, e }) =>
      integersFrom(1n, e * below)
        .filter((i) => p ** i <= LONGEST_CYCLE)
        .map((i) => testAt(Number(p ** i), Number(p ** i) * unitCount(p), (y) => y === 0)),
    );
    const moduli = first.length > 0 ? closingModuli(first, others()) : undefined;
    if (moduli) return { kind: 'sieve', d, c, below, moduli };
  }
  return undefined;
}

export const squareAndPower: Method = {
  id: 'square-and-power',
  apply(problem, solve) {
    const [equation, other] = equationsOf(problem);
    const [x, second] = equation?.variables.filter((name) => !problem.atoms.has(name)) ?? [];
    if (!equation || other || !x || second || equation.degreeIn(x) !== 2 || equation.coefficientsIn(x)[2]?.degree !== 0)
      return undefined;
    const discriminant = discriminantIn(equation, x);
    const square = extractSquare(discriminant.content || 1n).outside ** 2n;
    const [top, c] = [discriminant.over(square).terms[0], discriminant.constantTerm / square];
    const [n, another] = unknownsInAtoms(problem, equation);
    const b = (top && n && commonBase(problem, top.monomial, n)) || 0n;
    if (!top || !n || another || n === x || discriminant.terms.length !== 2 || c === 0n || b < 2n) return undefined;
    const even = exponentBound(top.coefficient, c, b);
    const odd = even && exponentBound(top.coefficient * b, c, b);
    if (!even || !odd) return undefined;
    const below = 2 * Math.max(even.below, odd.below);
    const step = {
      rule: 'square-and-power',
      square: discriminant.over(square),
      base: b,
      exponent: n,
      even,
      odd,
      below,
    } as const;
    return splitByValues(step, problem, n, integersFrom(0n, below), solve);
  },
};
