import { primeFactors } from '../../factoring/factorize.js';
import { gcd, lcmOf, max } from '../../integers/arithmetic.js';
import { multiplicativeOrder } from '../../modular/order.js';
import type { Atom } from './atoms.js';
import type { Problem } from './problem.js';
import { isPlain, unknownsIn } from './problem.js';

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
