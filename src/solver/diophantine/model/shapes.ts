// All that a method may know of an atom. It names the shapes that it was written for, and any other atom is opaque to it:
// an integer that depends on the unknowns in some way, and that may have no value.

import { Rational } from '../../integers/rational.js';
import type { Monomial, Multivariate } from '../../polynomials/multivariate.js';
import type { LinearRecurrence } from '../../recurrences/linear.js';
import type { Orbit } from '../../recurrences/orbit.js';
import type { Atom } from './atoms.js';
import type { Constraint } from './constraint.js';
import type { Problem } from './problem.js';
import { isPlain } from './problem.js';

/** In the first three, `unknown` is never an atom, and the constraints keep it from being negative. */
interface Shapes {
  /** 2ⁿ. */
  exponential: { base: bigint; unknown: string };
  /** n!. */
  factorial: { unknown: string };
  /** 1! + 2! + … + n!. */
  'factorial-sum': { unknown: string };
  /** It is 0 where top/bottom is a whole power with this exponent, and otherwise 1. */
  'power-test': { top: Multivariate; bottom: Multivariate; index: number };
  /** A polynomial in the unknowns alone, to a power too high to multiply out. */
  'fixed-power': { base: Multivariate; exponent: bigint };
  /** Any power. Its base and its exponent may hold further atoms. */
  'any-power': { base: Multivariate; exponent: Multivariate };
  /** Any factorial. Its argument may hold further atoms. */
  'any-factorial': { argument: Multivariate };
  /** A term of a linear recurrence, whose index may hold further atoms. */
  recurrent: { index: Multivariate; period(m: bigint): bigint; residue(m: bigint, index: bigint): bigint | undefined };
  /** A term of a sequence whose residues end in a cycle. Its index may hold further atoms. */
  cyclic: { index: Multivariate; orbit(m: bigint): Orbit };
  /** A term of a linear recurrence with known coefficients, such as fib(n) or 2ⁿ. Its index may hold further atoms. */
  'linear-term': { index: Multivariate; law: LinearRecurrence };
  /** A gcd or an lcm. Its arguments may hold further atoms. */
  common: { isLcm: boolean; args: readonly Multivariate[] };
  /** φ, σ or τ. The constraints keep its argument positive. */
  multiplicative: { kind: 'totient' | 'sigma' | 'tau'; argument: Multivariate };
  /** A function such as |x| of the unknowns alone, with the cases that give it a value. */
  piecewise: { args: readonly Multivariate[]; cases(value: Multivariate): Constraint[][] };
}

type Recognisers = { [Kind in keyof Shapes]: (atom: Atom, problem: Problem) => Shapes[Kind] | false | undefined };

const unknownOf = (problem: Problem, poly: Multivariate | undefined): string | undefined =>
  poly && isPlain(problem, poly) ? poly.name : undefined;

const RECOGNISERS: Recognisers = {
  exponential({ kind, args }, problem) {
    const [base, unknown] = [args[0]?.value, unknownOf(problem, args[1])];
    return kind === 'power' && base !== undefined && unknown !== undefined && { base, unknown };
  },
  factorial({ kind, args }, problem) {
    const unknown = unknownOf(problem, args[0]);
    return kind === 'factorial' && unknown !== undefined && { unknown };
  },
  'factorial-sum'({ head, args }, problem) {
    const unknown = unknownOf(problem, args[0]);
    return head === 'factorial sum' && unknown !== undefined && { unknown };
  },
  'power-test': ({ powerIndex: index, args: [top, bottom] }) =>
    index !== undefined && top && bottom && { top, bottom, index },
  'fixed-power'({ kind, args }, problem) {
    const [base, exponent = -1n] = [args[0], args[1]?.value];
    return kind === 'power' && base && isPlain(problem, base) && exponent >= 0n && { base, exponent };
  },
  'any-power': ({ kind, args: [base, exponent] }) => kind === 'power' && base && exponent && { base, exponent },
  'any-factorial': ({ kind, args: [argument] }) => kind === 'factorial' && argument && { argument },
  recurrent: ({ args: [index], period, residue }) => index && period && residue && { index, period, residue },
  cyclic: ({ args: [index], orbit }) => index && orbit && { index, orbit },
  'linear-term'({ kind, args: [first, second], law }) {
    const base = kind === 'power' ? first?.value : undefined;
    if (base !== undefined)
      return (
        second && { index: second, law: { first: 0n, coefficients: [Rational.of(base)], initial: [Rational.ONE] } }
      );
    const known = law?.();
    return first && known && { index: first, law: known };
  },
  common: ({ head, args }) => (head === 'gcd' || head === 'lcm') && { isLcm: head === 'lcm', args },
  multiplicative: ({ head: kind, args: [argument] }) =>
    (kind === 'totient' || kind === 'sigma' || kind === 'tau') && argument && { kind, argument },
  piecewise: ({ args, cases }, problem) =>
    cases && args.every((argument) => isPlain(problem, argument)) && { args, cases: (value) => cases(value, ...args) },
};

/** The parts of a variable that has this shape. Undefined for an unknown, and for every other atom. */
export function asShape<Kind extends keyof Shapes>(
  problem: Problem,
  name: string,
  kind: Kind,
): Shapes[Kind] | undefined {
  const atom = problem.atoms.get(name);
  return (atom && RECOGNISERS[kind](atom, problem)) || undefined;
}

/** The atoms of a problem that have this shape. */
export const atomsShaped = <Kind extends keyof Shapes>(
  problem: Problem,
  kind: Kind,
): (Shapes[Kind] & { name: string })[] =>
  [...problem.atoms.keys()].flatMap((name) => {
    const shape = asShape(problem, name, kind);
    return shape ? [{ ...shape, name }] : [];
  });

/** The b for which a product of variables is bⁿ, where each is an exponential in that unknown. */
export function commonBase(problem: Problem, monomial: Monomial, unknown: string): bigint | undefined {
  let product = 1n;
  for (const [name, exponent] of monomial) {
    const power = asShape(problem, name, 'exponential');
    if (power?.unknown !== unknown) return undefined;
    product *= power.base ** BigInt(exponent);
  }
  return product;
}

/** Whether a point can meet every constraint and still be no solution, because an atom has no value there. */
export const hasPartialAtom = ({ atoms }: Problem): boolean => [...atoms.values()].some(({ isPartial }) => isPartial);

export const hasFactoringAtom = ({ atoms }: Problem): boolean =>
  [...atoms.values()].some(({ needsFactors }) => needsFactors);
