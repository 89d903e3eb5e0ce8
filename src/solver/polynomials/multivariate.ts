import { assertDefined, limitError } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import { abs, gcdOf, powerBy } from '../integers/arithmetic.js';
import type { Univariate } from './univariate.js';

/** Variables in alphabetical order, each with a positive exponent. */
export type Monomial = readonly (readonly [name: string, exponent: number])[];

export interface Term {
  readonly coefficient: bigint;
  readonly monomial: Monomial;
}

const monomialDegree = (monomial: Monomial): number => monomial.reduce((sum, [, exponent]) => sum + exponent, 0);
export const exponentIn = (monomial: Monomial, name: string): number =>
  monomial.find(([other]) => other === name)?.[1] ?? 0;

/** Higher degree first, and then in dictionary order. */
function compareMonomials(a: Monomial, b: Monomial): number {
  const byDegree = monomialDegree(b) - monomialDegree(a);
  if (byDegree !== 0) return byDegree;
  for (const [place, [name, exponent]] of a.entries()) {
    const [other, otherExponent] = assertDefined(b[place]);
    if (name !== other) return name < other ? -1 : 1;
    if (exponent !== otherExponent) return otherExponent - exponent;
  }
  return 0;
}

/** a·b, or a/b with a sign of −1, where exponents may come out negative. */
export function combineMonomials(a: Monomial, b: Monomial, sign: 1 | -1 = 1): Monomial {
  if (b.length === 0) return a;
  const exponents = new Map(a);
  for (const [name, exponent] of b) exponents.set(name, (exponents.get(name) ?? 0) + sign * exponent);
  return [...exponents].filter(([, exponent]) => exponent !== 0).sort(([x], [y]) => (x < y ? -1 : 1));
}

/** A polynomial with integer coefficients in any number of named variables. */
export class Multivariate {
  static readonly ZERO = new Multivariate([]);
  static readonly ONE = Multivariate.of(1n);
  private knownVariables: readonly string[] | undefined;

  /** Its terms run from the highest down, and none is zero. */
  private constructor(readonly terms: readonly Term[]) {}

  /** A constant, or the variable of that name. */
  static of(source: Multivariate | bigint | string): Multivariate {
    if (source instanceof Multivariate) return source;
    if (typeof source === 'string') return new Multivariate([{ coefficient: 1n, monomial: [[source, 1]] }]);
    return new Multivariate(source === 0n ? [] : [{ coefficient: source, monomial: [] }]);
  }

  static sumOf(terms: readonly Term[]): Multivariate {
    const collected: Term[] = [];
    for (const term of terms.toSorted((a, b) => compareMonomials(a.monomial, b.monomial))) {
      const last = collected.at(-1);
      if (!last || compareMonomials(last.monomial, term.monomial) !== 0) collected.push(term);
      else
        collected[collected.length - 1] = { coefficient: last.coefficient + term.coefficient, monomial: last.monomial };
    }
    return new Multivariate(collected.filter(({ coefficient }) => coefficient !== 0n));
  }

  /** From the coefficients of 1, x, x², … */
  static inPowersOf(name: string, coefficients: readonly (Multivariate | bigint)[]): Multivariate {
    return Multivariate.sumOf(
      coefficients.flatMap((c, exponent) =>
        Multivariate.of(c).terms.map(({ coefficient, monomial }) => ({
          coefficient,
          monomial: combineMonomials(monomial, exponent > 0 ? [[name, exponent]] : []),
        })),
      ),
    );
  }

  get variables(): readonly string[] {
    this.knownVariables ??= [...new Set(this.terms.flatMap(({ monomial }) => monomial.map(([name]) => name)))].sort();
    return this.knownVariables;
  }

  /** Its value, where it is a constant. */
  get value(): bigint | undefined {
    return this.degree === 0 ? this.constantTerm : undefined;
  }

  /** Its name, where it is a variable and no more. */
  get name(): string | undefined {
    return this.terms.length === 1 && this.degree === 1 && this.leading === 1n ? this.variables[0] : undefined;
  }

  get constantTerm(): bigint {
    const last = this.terms.at(-1);
    return last?.monomial.length === 0 ? last.coefficient : 0n;
  }

  get leading(): bigint {
    return this.terms[0]?.coefficient ?? 0n;
  }

  get content(): bigint {
    return gcdOf(this.terms.map(({ coefficient }) => coefficient));
  }

  get degree(): number {
    return monomialDegree(this.terms[0]?.monomial ?? []);
  }

  /** Without a common factor, and with a positive leading coefficient. */
  get primitive(): Multivariate {
    return this.terms.length === 0 ? this : this.over(this.leading < 0n ? -this.content : this.content);
  }

  degreeIn(name: string): number {
    return this.terms.reduce((most, { monomial }) => Math.max(most, exponentIn(monomial, name)), 0);
  }

  equals(other: Multivariate): boolean {
    return (
      this.terms.length === other.terms.length &&
      this.terms.every(({ coefficient, monomial }, index) => {
        const term = assertDefined(other.terms[index]);
        return coefficient === term.coefficient && compareMonomials(monomial, term.monomial) === 0;
      })
    );
  }

  plus(other: Multivariate | bigint): Multivariate {
    return Multivariate.sumOf([...this.terms, ...Multivariate.of(other).terms]);
  }

  minus(other: Multivariate | bigint): Multivariate {
    return this.plus(Multivariate.of(other).negated());
  }

  negated(): Multivariate {
    return this.over(-1n);
  }

  times(other: Multivariate | bigint): Multivariate {
    const { terms } = Multivariate.of(other);
    if (this.terms.length * terms.length > LIMITS.expandedTerms)
      throw limitError(`Multiplying that out takes more than ${grouped(LIMITS.expandedTerms)} terms.`);
    if (terms.length > 1) checkpoint('Multiplying out');
    const products = this.terms.flatMap((a) =>
      terms.map((b) => ({
        coefficient: a.coefficient * b.coefficient,
        monomial: combineMonomials(a.monomial, b.monomial),
      })),
    );
    return terms.length === 1 ? new Multivariate(products) : Multivariate.sumOf(products);
  }

  pow(exponent: number): Multivariate {
    return exponent === 1
      ? this
      : powerBy<Multivariate>(this, BigInt(exponent), Multivariate.ONE, (a, b) => a.times(b));
  }

  /** Division by a number that divides every coefficient. */
  over(divisor: bigint): Multivariate {
    if (divisor === 1n) return this;
    return new Multivariate(
      this.terms.map(({ coefficient, monomial }) => ({ coefficient: coefficient / divisor, monomial })),
    );
  }

  /** The quotient, where the division is exact. */
  dividedBy(divisor: Multivariate): Multivariate | undefined {
    const lead = assertDefined(divisor.terms[0]);
    const quotient: Term[] = [];
    let rest = Multivariate.of(this);
    for (let top = rest.terms[0]; top; top = rest.terms[0]) {
      const monomial = combineMonomials(top.monomial, lead.monomial, -1);
      if (top.coefficient % lead.coefficient !== 0n || monomial.some(([, exponent]) => exponent < 0)) return undefined;
      const term = { coefficient: top.coefficient / lead.coefficient, monomial };
      quotient.push(term);
      rest = rest.minus(divisor.times(new Multivariate([term])));
      if (quotient.length % 16 === 0) checkpoint('Dividing polynomials');
    }
    return new Multivariate(quotient);
  }

  /** The terms of one total degree. */
  homogeneousPart(degree: number): Multivariate {
    return new Multivariate(this.terms.filter(({ monomial }) => monomialDegree(monomial) === degree));
  }

  /** The coefficients of 1, x, x², …, which hold the other variables. */
  coefficientsIn(name: string): Multivariate[] {
    const groups = Array.from({ length: this.degreeIn(name) + 1 }, (): Term[] => []);
    for (const { coefficient, monomial } of this.terms)
      groups[exponentIn(monomial, name)]?.push({ coefficient, monomial: monomial.filter(([other]) => other !== name) });
    return groups.map((terms) => new Multivariate(terms));
  }

  /** The coefficient of a product of variables, which are given in any order and with repeats. */
  coefficientOf(...names: string[]): bigint {
    const wanted = names.reduce<Monomial>((monomial, name) => combineMonomials(monomial, [[name, 1]]), []);
    return this.terms.find(({ monomial }) => compareMonomials(monomial, wanted) === 0)?.coefficient ?? 0n;
  }

  /** The coefficients of a polynomial in at most one variable. */
  get univariate(): Univariate {
    const coefficients = new Array<bigint>(this.terms.length > 0 ? this.degree + 1 : 0).fill(0n);
    for (const { coefficient, monomial } of this.terms) coefficients[monomialDegree(monomial)] = coefficient;
    return coefficients;
  }

  derivative(name: string): Multivariate {
    return Multivariate.inPowersOf(
      name,
      this.coefficientsIn(name)
        .slice(1)
        .map((c, i) => c.times(BigInt(i + 1))),
    );
  }

  substitute(values: ReadonlyMap<string, Multivariate>): Multivariate {
    if (!this.variables.some((name) => values.has(name))) return this;
    return Multivariate.sumOf(
      this.terms.flatMap(
        ({ coefficient, monomial }) =>
          monomial.reduce(
            (product, [name, exponent]) => {
              const value = values.get(name);
              return value ? product.times(value.pow(exponent)) : product;
            },
            new Multivariate([{ coefficient, monomial: monomial.filter(([name]) => !values.has(name)) }]),
          ).terms,
      ),
    );
  }

  at(valueOfVariable: (name: string) => bigint): bigint {
    let sum = 0n;
    for (const { coefficient, monomial } of this.terms) {
      let product = coefficient;
      for (const [name, exponent] of monomial)
        product *= exponent === 1 ? valueOfVariable(name) : valueOfVariable(name) ** BigInt(exponent);
      sum += product;
    }
    return sum;
  }

  /** A bound on its absolute value, from bounds on those of its variables. */
  sizeAt(sizeOfVariable: (name: string) => bigint): bigint {
    return new Multivariate(
      this.terms.map(({ coefficient, monomial }) => ({ coefficient: abs(coefficient), monomial })),
    ).at(sizeOfVariable);
  }
}

export const productOfPolys = (factors: readonly Multivariate[]): Multivariate =>
  factors.reduce((a, b) => a.times(b), Multivariate.ONE);
