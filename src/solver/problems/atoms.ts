import { withinLimits } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { primeFactors } from '../factoring/factorize.js';
import { abs, gcd, lcmOf, lnOf, max, modPow, requireValueDigits } from '../integers/arithmetic.js';
import { factorial } from '../integers/sequences.js';
import { multiplicativeOrder } from '../modular/order.js';
import { Multivariate } from '../polynomials/multivariate.js';
import type { Atom, Problem } from './problem.js';
import { isPlain, unknownsIn } from './problem.js';

/** A value longer than this stays an atom, so that a congruence can still take its residue. */
const LONGEST_SETTLED = 20_000;

const powerDigits = (base: bigint, exponent: bigint): number =>
  abs(base) < 2n ? 1 : (lnOf(base) / Math.LN10) * Number(exponent);

/** The constraints must keep the exponent from being negative. */
export const powerAtom = (base: Multivariate, exponent: Multivariate): Atom => ({
  kind: 'power',
  args: [base, exponent],
  value(b, e) {
    if (e < 0n) return undefined;
    requireValueDigits(powerDigits(b, e));
    return abs(b) < 2n && e > 0n ? b ** (2n - (e % 2n)) : b ** e;
  },
  residue: (m, b, e) => (e < 0n ? undefined : modPow(b, e, m)),
});

/** The constraints must keep the argument from being negative. */
export const factorialAtom = (argument: Multivariate): Atom => ({
  kind: 'factorial',
  args: [argument],
  value: (n) => (n < 0n ? undefined : factorial(n)),
  residue: (m, n) => (n < 0n ? undefined : n >= m ? 0n : factorial(n) % m),
  least: 1n,
});

/** The polynomial that an atom has become, now that enough is known of its arguments. */
export function settledAtom({ kind, args, value }: Atom): Multivariate | undefined {
  const known = args.flatMap((argument) => argument.value ?? []);
  const [base, exponent] = [args[0] ?? Multivariate.ONE, args[1]?.value];
  if (kind === 'power' && base.value === 1n) return base;
  if (
    kind === 'power' &&
    base.degree > 0 &&
    exponent !== undefined &&
    exponent >= 0n &&
    exponent <= LIMITS.polynomialDegree
  )
    return base.pow(Number(exponent));
  if (
    known.length < args.length ||
    (kind === 'power' && powerDigits(base.constantTerm, exponent ?? 0n) > LONGEST_SETTLED)
  )
    return undefined;
  const settled = withinLimits(() => value(...known));
  return settled === undefined ? undefined : Multivariate.of(settled);
}

/** The base and the unknown of an atom such as 2ⁿ. */
export function exponentialOf(atom: Atom | undefined): { base: bigint; unknown: string } | undefined {
  const [base, unknown] = [atom?.args[0]?.value, atom?.args[1]?.name];
  return atom?.kind === 'power' && base !== undefined && unknown ? { base, unknown } : undefined;
}

/** From `start` on, a sequence repeats with this period. */
export interface Cycle {
  readonly start: bigint;
  readonly period: bigint;
}

export const jointCycle = (a: Cycle, b: Cycle): Cycle => ({
  start: max(a.start, b.start),
  period: lcmOf([a.period, b.period]),
});

/** The part of m that is coprime to the base, and the least power of the base that the rest divides. */
export function coprimePart(base: bigint, m: bigint): { rest: bigint; start: bigint } {
  let [rest, start] = [m, 0n];
  for (; gcd(rest, base) > 1n; start++) rest /= gcd(rest, base);
  return { rest, start };
}

/** How a variable repeats modulo m as its one unknown grows. Undefined where that is not known. */
export function cycleOf(problem: Problem, name: string, m: bigint): Cycle | undefined {
  const atom = problem.atoms.get(name);
  if (!atom) return { start: 0n, period: m };
  if (!atom.args.every((argument) => isPlain(problem, argument)) || unknownsIn(problem, ...atom.args).length !== 1)
    return undefined;
  const exponential = exponentialOf(atom);
  if (exponential) {
    const { rest, start } = coprimePart(exponential.base, m);
    return { start, period: rest === 1n ? 1n : multiplicativeOrder(exponential.base, rest) };
  }
  if (atom.kind === 'power') return atom.args[1]?.degree === 0 ? { start: 0n, period: m } : undefined;
  if (atom.kind === 'call') return atom.period && { start: 0n, period: atom.period(m) };
  return atom.args[0]?.name
    ? {
        start: primeFactors(m)
          .map(({ p, e }) => p * BigInt(e))
          .reduce(max, 0n),
        period: 1n,
      }
    : undefined;
}
