import { withinLimits } from '../../../errors.js';
import { LIMITS } from '../../../limits.js';
import { abs, gcdOf, lcmOf, lnOf, min, modPow, requireValueDigits } from '../../integers/arithmetic.js';
import { exactRoot } from '../../integers/roots.js';
import { factorial } from '../../integers/sequences.js';
import { Multivariate } from '../../polynomials/multivariate.js';
import type { LinearRecurrence } from '../../recurrences/linear.js';
import type { Orbit } from '../../recurrences/orbit.js';
import type { Constraint } from './constraint.js';

/** A variable that stands for something that is no polynomial, such as 2ⁿ, n! or gcd(x, y). */
export interface Atom {
  readonly kind: 'power' | 'factorial' | 'call';
  /** Which function it is, such as `gcd`. Atoms with the same head and equal arguments are one. */
  readonly head: string;
  readonly args: readonly Multivariate[];
  /** Where it is 1 or 0 as a typed condition holds or not: how that condition is shown. */
  readonly condition?: { readonly text: string; readonly latex: string };
  /** Undefined where it has no value, which makes the point no solution. */
  value(...args: bigint[]): bigint | undefined;
  residue?(m: bigint, ...args: bigint[]): bigint | undefined;
  /** For a call: its residues modulo m repeat with this period in its argument. */
  period?(m: bigint): bigint;
  /** For a term of a sequence: its linear recurrence, which holds at every index at which it has a value. */
  law?(): LinearRecurrence | undefined;
  /** For a term of a sequence that a rule defines: its residues modulo m. */
  orbit?(m: bigint): Orbit;
  /** Where it is 1 unless its first argument over its second is a whole power with this exponent. */
  readonly powerIndex?: number;
  readonly least?: bigint | undefined;
  /** Whether the constraints leave points at which it has no value. */
  readonly isPartial?: boolean;
  /** Its meaning, as cases that exclude each other and fix its value. That is never larger than its arguments together. */
  cases?(value: Multivariate, ...args: Multivariate[]): Constraint[][];
  /** Whether a value may need the factors of an argument. */
  readonly needsFactors?: boolean;
  /** About the nanoseconds that a value takes, where that is much. */
  readonly cost?: number;
}

export const isSameAtom = (a: Atom, b: Atom): boolean =>
  a.head === b.head && a.args.length === b.args.length && a.args.every((argument, i) => b.args[i]?.equals(argument));

/** A value longer than this stays an atom, so that a congruence can still take its residue. */
const LONGEST_SETTLED = 20_000;

const powerDigits = (base: bigint, exponent: bigint): number =>
  abs(base) < 2n ? 1 : (lnOf(base) / Math.LN10) * Number(exponent);

/** The constraints must keep the exponent from being negative. */
export const powerAtom = (base: Multivariate, exponent: Multivariate): Atom => ({
  kind: 'power',
  head: 'power',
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
  head: 'factorial',
  args: [argument],
  value: (n) => (n < 0n ? undefined : factorial(n)),
  residue: (m, n) => (n < 0n ? undefined : n >= m ? 0n : factorial(n) % m),
  least: 1n,
});

export const factorialQuotientAtom = (large: Multivariate, small: Multivariate): Atom => ({
  kind: 'call',
  head: 'factorial quotient',
  args: [large, small],
  value: (a, b) => (b < 0n || a < b ? undefined : factorial(a) / factorial(b)),
  least: 1n,
});

/** 1! + 2! + … + n!, as 1·(1 + 2·(1 + 3·(…))). */
function sumOfFactorials(n: bigint): bigint {
  requireValueDigits(Number(n) * Math.log10(Number(n) + 1));
  let sum = 0n;
  for (let k = n; k > 0n; k--) sum = k * (sum + 1n);
  return sum;
}

/** The constraints must keep the argument from being negative. */
export const factorialSumAtom = (last: Multivariate): Atom => ({
  kind: 'call',
  head: 'factorial sum',
  args: [last],
  value: (n) => (n < 0n ? undefined : sumOfFactorials(n)),
  residue: (m, n) => (n < 0n ? undefined : sumOfFactorials(min(n, m)) % m),
  least: 0n,
  cost: 50_000,
});

export const nonPowerAtom = (top: Multivariate, bottom: Multivariate, index: number): Atom => ({
  kind: 'call',
  head: `no power ${index}`,
  args: [top, bottom],
  powerIndex: index,
  value: (a, b) => (b === 0n ? undefined : BigInt(a % b !== 0n || exactRoot(a / b, index) === undefined)),
  cost: 2000,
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

export const commonAtom = (args: readonly Multivariate[], isLcm = false): Atom => ({
  kind: 'call',
  head: isLcm ? 'lcm' : 'gcd',
  args,
  value: (...values) => (!isLcm ? gcdOf(values) : values.includes(0n) ? 0n : lcmOf(values)),
  least: 0n,
  cost: 700,
});
