import { assertDefined } from '../../../errors.js';
import { checkpoint } from '../../control.js';
import { abs, bitLength, mod } from '../../integers/arithmetic.js';
import { isProbablePrime } from '../../integers/primes.js';
import type { Vector } from '../../lattices/lattice.js';
import type { Multivariate } from '../../polynomials/multivariate.js';
import { assumePrime } from '../../proof/assumptions.js';
import { isPrime } from '../../properties/primality.js';
import type { Constraint } from './constraint.js';
import type { Problem } from './problem.js';
import type { Solution } from './solutions.js';

// One instance serves every throw, since a search may throw it millions of times.
const NO_VALUE = new Error('An atom has no value');

/** About the nanoseconds that arithmetic on a number of this size takes. */
const arithmeticCost = (n: bigint): number => (BigInt.asIntN(64, n) === n ? 0 : 4 * bitLength(n) ** 1.1);

/** Values for the unknowns of a problem, from which its polynomials and constraints get theirs. */
export class Valuation {
  private readonly values = new Map<string, bigint>();
  private readonly lastCalls = new Map<string, { args: bigint[]; value: bigint | undefined }>();

  constructor(
    private readonly problem: Problem,
    private readonly spend: (nanoseconds: number) => void = () => undefined,
  ) {}

  set(name: string, value: bigint): this {
    this.values.set(name, value);
    return this;
  }

  /** Undefined where an atom has no value. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error !== NO_VALUE) throw error;
      return undefined;
    }
  }

  of(poly: Multivariate): bigint {
    this.spend(150 * poly.terms.length);
    return poly.at(this.variable);
  }

  residue(poly: Multivariate, m: bigint): bigint {
    const residueOf = (name: string): bigint => {
      const atom = this.problem.atoms.get(name);
      if (!atom?.residue) return this.variable(name) % m;
      this.spend(3000 + 100 * arithmeticCost(m));
      return this.present(atom.residue(m, ...atom.args.map((argument) => this.of(argument))));
    };
    this.spend(200 * poly.terms.length);
    return mod(poly.at(residueOf), m);
  }

  holds(constraint: Constraint): boolean {
    if (constraint.kind === 'divides') {
      const divisor = abs(this.of(constraint.divisor));
      return (
        ((divisor === 0n ? this.of(constraint.poly) : this.residue(constraint.poly, divisor)) === 0n) !==
        constraint.negated
      );
    }
    const value = this.of(constraint.poly);
    if (constraint.kind !== 'prime')
      return constraint.kind === 'non-negative' ? value >= 0n : (value === 0n) === (constraint.kind === 'zero');
    this.spend(value < 10_000n ? 500 : 5000 + bitLength(value) ** 2.6 / 20);
    const prime = value < 2n ** 64n ? isProbablePrime(value) : isPrime(value);
    if (prime) assumePrime([value]);
    return prime !== constraint.negated;
  }

  /** The typed unknowns, where every unknown has a value and these constraints hold. */
  solution(constraints = this.problem.constraints): Solution | undefined {
    return this.attempt(() => {
      if (!constraints.every((constraint) => this.holds(constraint))) return undefined;
      for (const [name, { isPartial }] of this.problem.atoms) if (isPartial) this.variable(name);
      return this.problem.outputs.map((output) => this.of(output));
    });
  }

  private present(value: bigint | undefined): bigint {
    if (value === undefined) throw NO_VALUE;
    return value;
  }

  private readonly variable = (name: string): bigint => {
    const known = this.values.get(name);
    if (known !== undefined) return known;
    const atom = assertDefined(this.problem.atoms.get(name));
    const args = atom.args.map((argument) => this.of(argument));
    let last = this.lastCalls.get(name);
    if (!last || last.args.some((argument, index) => argument !== args[index])) {
      this.spend(atom.cost ?? 500);
      last = { args, value: atom.value(...args) };
      this.lastCalls.set(name, last);
    }
    const value = this.present(last.value);
    this.spend(arithmeticCost(value));
    return value;
  };
}

/** The solutions among candidates, each of which gives all the unknowns in the order of `names`. */
export function solutionsAmong(problem: Problem, names: readonly string[], candidates: readonly Vector[]): Solution[] {
  const valuation = new Valuation(problem);
  return candidates.flatMap((candidate) => {
    checkpoint('Trying the candidates');
    for (const [index, name] of names.entries()) valuation.set(name, assertDefined(candidate[index]));
    const solution = valuation.solution();
    return solution ? [solution] : [];
  });
}
