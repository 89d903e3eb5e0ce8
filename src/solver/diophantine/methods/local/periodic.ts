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
import type { Constraint } from '../../model/constraint.js';
import { modulusOf } from '../../model/constraint.js';
import type { Problem } from '../../model/problem.js';
import { isPlain } from '../../model/problem.js';
import { coprimePart, cycleOf, exponentialOf, jointCycle } from '../../model/shapes.js';
import { Valuation } from '../../model/valuation.js';

/** From `start` on, a congruence in one unknown holds exactly on these classes. */
export interface Periodic {
  readonly start: End;
  readonly classes: ResidueClasses;
}

const LONGEST_SCAN = 400_000;

/** The c with atom ≡ c, where the polynomial is a unit times one atom, plus a constant. */
function targetOf(poly: Multivariate, m: bigint): bigint | undefined {
  const inverse = poly.degree === 1 && poly.variables.length === 1 ? modInverse(poly.leading, m) : undefined;
  return inverse === undefined ? undefined : mod(-poly.constantTerm * inverse, m);
}

/** bˣ ≡ c by the discrete logarithm, and xᵉ ≡ c where e can be inverted. */
function byInversion(problem: Problem, poly: Multivariate, m: bigint): Periodic | undefined {
  const atom = problem.atoms.get(poly.variables[0] ?? '');
  const [exponential, exponent] = [exponentialOf(atom), atom?.args[1]?.value];
  const isMonomial =
    poly.variables.length === 1 && poly.terms.length <= 2 && poly.minus(poly.constantTerm).terms.length === 1;
  if (exponential && isMonomial) {
    const [base, shared] = [exponential.base ** BigInt(poly.degree), gcd(poly.leading, m)];
    const { rest, start } = coprimePart(base, m / shared);
    if (poly.constantTerm % (m / rest) !== 0n) return { start, classes: { modulus: 1n, residues: [] } };
    const target = assertDefined(
      targetOf(Multivariate.inPowersOf('x', [poly.constantTerm / shared, poly.leading / shared]), rest),
    );
    return { start, classes: discreteLog(base, target, rest) };
  }
  const target = targetOf(poly, m);
  if (
    atom?.kind !== 'power' ||
    !atom.args[0]?.name ||
    exponent === undefined ||
    target === undefined ||
    gcd(target, m) !== 1n
  )
    return undefined;
  const inverse = modInverse(exponent, totient(m));
  return inverse === undefined
    ? undefined
    : { start: -INFINITY, classes: { modulus: m, residues: [modPow(target, inverse, m)] } };
}

function byScanning(problem: Problem, unknown: string, poly: Multivariate, m: bigint): Periodic | undefined {
  const cycles = poly.variables.map((name) => cycleOf(problem, name, m));
  if (!cycles.every((cycle) => cycle !== undefined)) return undefined;
  const { start, period } = cycles.reduce(jointCycle);
  if (period > LONGEST_SCAN || start > LONGEST_SCAN) return undefined;
  const valuation = new Valuation(problem);
  const members = integersFrom(start, Number(period)).filter((n) => {
    if (n % 256n === 0n) checkpoint('Trying one period');
    return valuation.set(unknown, n).residue(poly, m) === 0n;
  });
  return {
    start: start > 0n ? start : -INFINITY,
    classes: shortest({ modulus: period, residues: sortedSet(members.map((n) => n % period)) }),
  };
}

export const bothPeriodic = (a: Periodic, b: Periodic): Periodic => ({
  start: greater(a.start, b.start),
  classes: commonClasses(a.classes, b.classes),
});
export const ALWAYS: Periodic = { start: -INFINITY, classes: ALL_RESIDUES };

function periodicOf(problem: Problem, unknown: string, poly: Multivariate, m: bigint): Periodic | undefined {
  if (isPlain(problem, poly)) return { start: -INFINITY, classes: congruenceRoots(poly.univariate, m) };
  if (poly.variables.some((name) => problem.atoms.get(name)?.isPartial)) return undefined;
  const inverted = byInversion(problem, poly, m);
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
