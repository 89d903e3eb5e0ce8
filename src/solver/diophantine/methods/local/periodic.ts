import { assertDefined, withinLimits } from '../../../../errors.js';
import { checkpoint } from '../../../control.js';
import { primeFactors } from '../../../factoring/factorize.js';
import { gcd, mod, modInverse, modPow } from '../../../integers/arithmetic.js';
import type { ResidueClasses } from '../../../integers/congruences.js';
import { productOf } from '../../../integers/congruences.js';
import type { End } from '../../../integers/spans.js';
import { greater, INFINITY, integersFrom, sortedSet } from '../../../integers/spans.js';
import { discreteLog } from '../../../modular/discrete-log.js';
import { ALL_RESIDUES, commonClasses, congruenceRoots, otherClasses, shortest } from '../../../modular/residues.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { totient } from '../../../properties/multiplicative.js';
import { knownBounds, spanIn } from '../../model/bounds.js';
import type { Constraint } from '../../model/constraint.js';
import { modulusOf } from '../../model/constraint.js';
import { coprimePart, cycleOf, jointCycle } from '../../model/cycles.js';
import type { Problem } from '../../model/problem.js';
import { isPlain } from '../../model/problem.js';
import { asShape, commonBase } from '../../model/shapes.js';
import { Valuation } from '../../model/valuation.js';
import type { Tail } from './towers.js';
import { tailOf } from './towers.js';

/** From `start` on, a congruence in one unknown holds exactly on these classes. */
export interface Periodic {
  readonly start: End;
  readonly classes: ResidueClasses;
}

const LONGEST_SCAN = 400_000;
const MOST_NEGATIVE = 1000;

/** The c with atom ≡ c, where the polynomial is a unit times one atom, plus a constant. */
function targetOf(poly: Multivariate, m: bigint): bigint | undefined {
  const inverse = poly.degree === 1 && poly.variables.length === 1 ? modInverse(poly.leading, m) : undefined;
  return inverse === undefined ? undefined : mod(-poly.constantTerm * inverse, m);
}

/** a·bⁿ + c·dⁿ ≡ 0, where d may be 1 and has an inverse, by the discrete logarithm. */
function byLogarithm(problem: Problem, unknown: string, { terms }: Multivariate, m: bigint): Periodic | undefined {
  if (terms.length > 2) return undefined;
  const powers = terms.map(({ coefficient, monomial }) => ({
    coefficient,
    base: commonBase(problem, monomial, unknown),
  }));
  const padded = powers.length === 1 ? [...powers, { coefficient: 0n, base: 1n }] : powers;
  const [first, second] = gcd(padded[1]?.base ?? 1n, m) === 1n ? padded : padded.toReversed();
  const inverse = second?.base === undefined ? undefined : modInverse(second.base, m);
  if (first?.base === undefined || !second || inverse === undefined) return undefined;
  const [base, shared] = [mod(first.base * inverse, m), gcd(first.coefficient, m)];
  const { rest, start } = coprimePart(base, m / shared);
  if (second.coefficient % (m / rest) !== 0n) return { start, classes: { modulus: 1n, residues: [] } };
  const linear = Multivariate.inPowersOf('x', [second.coefficient / shared, first.coefficient / shared]);
  return { start, classes: discreteLog(base, assertDefined(targetOf(linear, rest)), rest) };
}

/** xᵉ ≡ c, where e can be inverted. */
function byInversion(problem: Problem, poly: Multivariate, m: bigint): Periodic | undefined {
  const [power, target] = [asShape(problem, poly.variables[0] ?? '', 'fixed-power'), targetOf(poly, m)];
  if (!power?.base.name || target === undefined || gcd(target, m) !== 1n) return undefined;
  const inverse = modInverse(power.exponent, totient(m));
  return inverse === undefined
    ? undefined
    : { start: -INFINITY, classes: { modulus: m, residues: [modPow(target, inverse, m)] } };
}

function scanned({ start, period, at }: Tail): Periodic | undefined {
  if (period > LONGEST_SCAN || start > LONGEST_SCAN) return undefined;
  const members = integersFrom(start, Number(period)).filter((n) => {
    if (n % 256n === 0n) checkpoint('Trying one period');
    return at(n) === 0n;
  });
  return { start, classes: shortest({ modulus: period, residues: sortedSet(members.map((n) => n % period)) }) };
}

function byScanning(problem: Problem, unknown: string, poly: Multivariate, m: bigint): Periodic | undefined {
  const cycles = poly.variables.map((name) => cycleOf(problem, name, m));
  if (cycles.every((cycle) => cycle !== undefined)) {
    const valuation = new Valuation(problem);
    const periodic = scanned({ ...cycles.reduce(jointCycle), at: (n) => valuation.set(unknown, n).residue(poly, m) });
    return periodic?.start === 0n ? { ...periodic, start: -INFINITY } : periodic;
  }
  // A tail says nothing of the values before it, so they must be few enough to try.
  const tail =
    spanIn(knownBounds(problem), unknown).low >= -MOST_NEGATIVE ? tailOf(problem, unknown, poly, m) : undefined;
  return tail && scanned(tail);
}

export const bothPeriodic = (a: Periodic, b: Periodic): Periodic => ({
  start: greater(a.start, b.start),
  classes: commonClasses(a.classes, b.classes),
});
export const ALWAYS: Periodic = { start: -INFINITY, classes: ALL_RESIDUES };

function periodicOf(problem: Problem, unknown: string, poly: Multivariate, m: bigint): Periodic | undefined {
  if (isPlain(problem, poly)) return { start: -INFINITY, classes: congruenceRoots(poly.univariate, m) };
  const inverted = byLogarithm(problem, unknown, poly, m) ?? byInversion(problem, poly, m);
  if (inverted) return inverted;
  const parts = primeFactors(m).map((power) => byScanning(problem, unknown, poly, productOf([power])));
  return parts.every((part) => part !== undefined) ? parts.reduce(bothPeriodic, ALWAYS) : undefined;
}

/** Undefined where the constraint is no congruence, or its period is not known or too long. */
export function solveCongruence(problem: Problem, unknown: string, constraint: Constraint): Periodic | undefined {
  const m = modulusOf(constraint);
  if (m === undefined || constraint.kind !== 'divides') return undefined;
  return withinLimits(() => {
    const periodic = periodicOf(problem, unknown, constraint.poly, m);
    return periodic && constraint.negated ? { ...periodic, classes: otherClasses(periodic.classes) } : periodic;
  });
}
