import { assertDefined } from '../../errors.js';
import { realRoots } from '../fractions/lagrange.js';
import { clearDenominators, Rational } from '../integers/rational.js';
import {
  degreeOf,
  dividePolynomials,
  multiplyPolynomials,
  repeatedPart,
  type Univariate,
  withoutRepeats,
} from '../polynomials/univariate.js';
import { solveTernary } from './legendre.js';
import { type Coefficients, valueAt } from './rules.js';

/** x = top(t)/bottom(t) makes the formula a square for every rational t. */
export interface SquareFamily {
  readonly top: Univariate;
  readonly bottom: Univariate;
}

/** f = repeated² · core, where core has no repeated factor (Algebra §124-126). */
export function splitOffSquare(f: Univariate): { repeated: Univariate; core: Univariate } {
  const common = repeatedPart(f);
  if (degreeOf(common) < 1) return { repeated: [1n], core: f };
  const factor = withoutRepeats(common);
  const { repeated, core } = splitOffSquare(dividePolynomials(f, multiplyPolynomials(factor, factor)).quotient);
  return { repeated: multiplyPolynomials(repeated, factor), core };
}

export function rationalRoots(f: Univariate): Rational[] {
  const values = degreeOf(f) < 1 ? [] : realRoots(f).map((root) => root.value());
  return values.flatMap((value) => (value.kind === 'rational' ? value.value : []));
}

function quotientOf(top: Coefficients, bottom: Coefficients): SquareFamily {
  const sign = assertDefined(bottom.findLast((c) => c.sign !== 0)).sign < 0 ? -1n : 1n;
  const cleared = clearDenominators([...top, ...bottom]).map((c) => sign * c);
  return { top: cleared.slice(0, top.length), bottom: cleared.slice(top.length) };
}

/** Some x that makes c + bx + ax² a square, where a is not one. */
function anyPoint(c: bigint, b: bigint, a: bigint): Rational | undefined {
  const found = solveTernary(a, b * b - 4n * a * c);
  return (
    found &&
    Rational.of(found[0], found[2])
      .minus(b)
      .over(2n * a)
  );
}

/**
 * All x that make a polynomial of degree at most 2 without a repeated factor a square; undefined where none does.
 * A quadratic's family is built on the first of `candidates` that serves, and that value itself may be left out of it.
 */
export function familyOf(
  core: Univariate,
  candidates: readonly Rational[],
): (SquareFamily & { base?: Rational }) | undefined {
  const f = core.map((c) => Rational.of(c));
  const [c = Rational.ZERO, b, a] = f;
  const { ZERO, ONE } = Rational;
  if (!b) return c.root(2) && quotientOf([ZERO, ONE], [ONE]);
  if (!a) return quotientOf([c.negated(), ZERO, ONE], [b]);
  const base = candidates.find((x) => valueAt(f, x).root(2));
  const rootOfA = a.root(2);
  // With no point to go through, the root is taken as x√a + t.
  if (!base && rootOfA) return quotientOf([c.negated(), ZERO, ONE], [b, rootOfA.times(-2n)]);
  const x = base ?? anyPoint(c.p, b.p, a.p);
  // The line of slope t through a known point meets the conic once more.
  return (
    x && {
      ...quotientOf([a.times(x).plus(b), assertDefined(valueAt(f, x).root(2)).times(-2n), x], [a.negated(), ZERO, ONE]),
      base: x,
    }
  );
}
