// Factoring in several variables. All but one become powers of a number so large that a factor's coefficients can be
// read back as digits. Source: Kronecker, Grundzüge einer arithmetischen Theorie der algebraischen Grössen (1882), §4.

import { assertDefined, limitError, withinLimits } from '../../errors.js';
import { checkpoint } from '../control.js';
import { bitLength } from '../integers/arithmetic.js';
import { exactRoot } from '../integers/roots.js';
import { cyclotomicOrders, cyclotomicPolynomial } from './cyclotomic.js';
import { Multivariate } from './multivariate.js';
import type { Univariate } from './univariate.js';
import { degreeOf, leadingOf, multiplyPolynomials } from './univariate.js';
import { balanced, choices, irreducibleFactors } from './zassenhaus.js';

export interface FactorPower {
  readonly factor: Multivariate;
  readonly exponent: number;
}

/** The polynomial is the constant times the powers, whose factors are irreducible. */
export interface MultivariateFactors {
  readonly constant: bigint;
  readonly powers: readonly FactorPower[];
}

const MOST_PACKED_BITS = 400_000;

function divideOut(poly: Multivariate, factor: Multivariate): { rest: Multivariate; exponent: number } {
  const quotient = poly.dividedBy(factor);
  if (!quotient) return { rest: poly, exponent: 0 };
  const { rest, exponent } = divideOut(quotient, factor);
  return { rest, exponent: exponent + 1 };
}

/** The polynomial whose value is given, where each variable stands for a number far above the one before. */
function unpacked(value: bigint, places: readonly (readonly [string, bigint])[]): Multivariate {
  const last = places.at(-1);
  if (!last) return Multivariate.of(value);
  const [name, radix] = last;
  const digits: Multivariate[] = [];
  for (let rest = value; rest !== 0n; rest = (rest - balanced(rest, radix)) / radix)
    digits.push(unpacked(balanced(rest, radix), places.slice(0, -1)));
  return Multivariate.inPowersOf(name, digits);
}

/** The irreducible factors of a polynomial, of which each holds x. `strays` are the factors of its leading coefficient. */
function factorsHolding(poly: Multivariate, x: string, strays: readonly Multivariate[]): Multivariate[] {
  if (poly.degreeIn(x) < 2) return poly.degreeIn(x) === 1 ? [poly.primitive] : [];
  const others = poly.variables.filter((name) => name !== x);
  const degrees = poly.variables.reduce((sum, name) => sum + poly.degreeIn(name), 0);
  let radix = (poly.sizeAt(() => 1n) << BigInt(degrees + 2)) + 1n;
  if (others.reduce((bits, name) => bits * (poly.degreeIn(name) + 1), bitLength(radix)) > MOST_PACKED_BITS)
    throw limitError('That polynomial has too many variables of too high a degree to factor.');
  const places = others.map((name): [string, bigint] => {
    const place = radix;
    // The 2 keeps the variables from being powers of one number, which would bring in false factors.
    radix = radix ** BigInt(poly.degreeIn(name) + 1) + 2n;
    return [name, place];
  });
  const packed = (part: Multivariate): Univariate =>
    part.substitute(new Map(places.map(([name, value]) => [name, Multivariate.of(value)]))).univariate;
  const lead = leadingOf(packed(poly));
  let [images, rest] = [irreducibleFactors(packed(poly)), poly];
  const found: Multivariate[] = [];
  const takeOne = (size: number): boolean => {
    for (const chosen of choices([...images.keys()], size)) {
      checkpoint('Combining factors');
      const product = images.filter((_, index) => chosen.includes(index)).reduce(multiplyPolynomials);
      const scaled = Multivariate.inPowersOf(
        x,
        product.map((c) => unpacked(c * (lead / leadingOf(product)), places)),
      );
      const candidate = strays.reduce((part, stray) => divideOut(part, stray).rest, scaled).primitive;
      const quotient = rest.dividedBy(candidate);
      if (!quotient) continue;
      found.push(candidate);
      [images, rest] = [images.filter((_, index) => !chosen.includes(index)), quotient];
      return true;
    }
    return false;
  };
  for (let size = 1; 2 * size <= images.length; ) if (!takeOne(size)) size++;
  return [...found, rest.primitive];
}

const WORTH_CYCLOTOMIC = 12;

const bySize = (a: FactorPower, b: FactorPower): number =>
  a.factor.degree - b.factor.degree || a.factor.terms.length - b.factor.terms.length;

/** The factors of xⁿ ± 1, xⁿ ± yⁿ and their quotients, times a number. Undefined for any other polynomial. */
export function cyclotomicFactors(poly: Multivariate): MultivariateFactors | undefined {
  const [x = '', y, third] = poly.variables;
  if (third || (y && !poly.homogeneousPart(poly.degree).equals(poly)) || poly.degreeIn(x) < poly.degree)
    return undefined;
  const orders = cyclotomicOrders(poly.primitive.substitute(new Map(y ? [[y, Multivariate.ONE]] : [])).univariate);
  const powers = orders?.map(cyclotomicPolynomial).map((f) => ({
    factor: Multivariate.inPowersOf(
      x,
      f.map((c, i) =>
        Multivariate.of(y ?? 1n)
          .pow(degreeOf(f) - i)
          .times(c),
      ),
    ),
    exponent: 1,
  }));
  return powers && { constant: poly.leading, powers: powers.sort(bySize) };
}

/** The complete factorization over the integers of a polynomial other than zero. */
export function factorMultivariate(poly: Multivariate): MultivariateFactors {
  const [x] = poly.variables.toSorted((a, b) => poly.degreeIn(a) - poly.degreeIn(b));
  if (x === undefined) return { constant: poly.constantTerm, powers: [] };
  const cyclotomic = poly.degree > WORTH_CYCLOTOMIC ? cyclotomicFactors(poly) : undefined;
  if (cyclotomic) return cyclotomic;
  const strays = factorMultivariate(assertDefined(poly.coefficientsIn(x).at(-1))).powers.map(({ factor }) => factor);
  const powers: FactorPower[] = [];
  let remaining = poly;
  const take = (factor: Multivariate): void => {
    const { rest, exponent } = divideOut(remaining, factor);
    if (exponent > 0) powers.push({ factor, exponent });
    remaining = rest;
  };
  strays.forEach(take);
  factorsHolding(remaining.primitive, x, strays).forEach(take);
  powers.sort(bySize);
  return { constant: assertDefined(remaining.value), powers };
}

export const isProduct = ({ powers }: MultivariateFactors): boolean =>
  powers.length > 1 || (powers[0]?.exponent ?? 0) > 1;

/** Whether the polynomial is itself a power of one. */
export function isPowerOfPolynomial(poly: Multivariate, index: number): boolean {
  const factors = withinLimits(() => factorMultivariate(poly));
  return (
    factors !== undefined &&
    exactRoot(factors.constant, index) !== undefined &&
    factors.powers.every(({ exponent }) => exponent % index === 0)
  );
}
