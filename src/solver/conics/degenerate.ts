import { assertDefined } from '../../errors.js';
import { divisorsOf, primeFactors } from '../factoring/factorize.js';
import { extendedGcd, gcdOf, roundDiv } from '../integers/arithmetic.js';
import { quadraticRoots } from '../integers/congruences.js';
import type { Pair } from '../integers/quadratic.js';
import { Rational } from '../integers/rational.js';
import { exactSqrt } from '../integers/roots.js';
import { integerRoots } from '../polynomials/univariate.js';
import type { Conic } from './conic.js';
import { type Formula, type InT, lineFormulas } from './formulas.js';

/** The solutions of a conic that needs no unit: formulas in t, or a finite list. */
export interface Direct {
  readonly kind: 'parabola' | 'parallel lines' | 'double line' | 'crossing lines' | 'rational hyperbola' | 'empty';
  readonly formulas?: readonly Formula[];
  readonly points?: readonly Pair[];
}

/** b² = 4ac. In the unknowns u = rx + sy and w, the equation is gu² + (linear in u) + slope·w = 0. */
export function solveParabolic({ a, b, c, d, e, f }: Conic): Direct {
  const g = gcdOf([a, c]) * (a + c < 0n ? -1n : 1n);
  const r = assertDefined(exactSqrt(a / g));
  const s = assertDefined(exactSqrt(c / g)) * (b * g < 0n ? -1n : 1n);
  // x = pu − sw and y = qu + rw.
  const { u: p, v: q } = extendedGcd(r, s);
  const [linear, slope] = [d * p + e * q, e * r - d * s];
  if (slope === 0n) {
    const discriminant = linear * linear - 4n * g * f;
    const kind = discriminant < 0n ? 'empty' : discriminant === 0n ? 'double line' : 'parallel lines';
    return { kind, formulas: integerRoots(g, linear, f).flatMap((u) => lineFormulas(r, s, -u)) };
  }
  const { modulus, residues } = quadraticRoots([g, linear, f], primeFactors(slope));
  const formulas = residues.map((residue): Formula => {
    const u = residue - modulus * roundDiv(residue, modulus);
    const w: InT = [
      -((g * u + linear) * u + f) / slope,
      -((2n * g * u + linear) * modulus) / slope,
      -(g * modulus * modulus) / slope,
    ];
    return {
      x: [p * u - s * w[0], p * modulus - s * w[1], -s * w[2]],
      y: [q * u + r * w[0], q * modulus + r * w[1], r * w[2]],
    };
  });
  return { kind: 'parabola', formulas };
}

/** b² − 4ac = root² > 0. The equation is a product of two linear factors equal to a number. */
export function solveProduct({ a, b, c, d, e, f }: Conic, root: bigint): Direct {
  const lowest = (p: bigint, q: bigint): [bigint, bigint] => [p / gcdOf([p, q]), q / gcdOf([p, q])];
  const [p1, q1] = a === 0n ? [0n, 1n] : lowest(2n * a, b + root);
  const [p2, q2] = a === 0n ? lowest(b, c) : lowest(2n * a, b - root);
  // With L = p1·x + q1·y and M = p2·x + q2·y the equation is g·(L + mu)(M + lambda) = g·lambda·mu − f.
  const g = a === 0n ? b / p2 : a / (p1 * p2);
  const determinant = p1 * q2 - p2 * q1;
  const lambda = Rational.of(d * q2 - e * p2, determinant * g);
  const mu = Rational.of(e * p1 - d * q1, determinant * g);
  const product = lambda
    .times(mu)
    .minus(Rational.of(f, g))
    .times(lambda.q * mu.q);
  if (product.sign === 0) {
    const formulas = [
      ...lineFormulas(mu.q * p1, mu.q * q1, mu.p),
      ...lineFormulas(lambda.q * p2, lambda.q * q2, lambda.p),
    ];
    return { kind: 'crossing lines', formulas };
  }
  const divisors = product.isInteger ? divisorsOf(primeFactors(product.p, [root])) : [];
  const points = divisors
    .flatMap((divisor) => [divisor, -divisor])
    .flatMap((divisor) => {
      const [first, second] = [divisor - mu.p, product.p / divisor - lambda.p];
      if (first % mu.q !== 0n || second % lambda.q !== 0n) return [];
      const [l, m] = [first / mu.q, second / lambda.q];
      const [x, y] = [l * q2 - m * q1, m * p1 - l * p2];
      return x % determinant === 0n && y % determinant === 0n ? [{ x: x / determinant, y: y / determinant }] : [];
    });
  return { kind: 'rational hyperbola', points };
}
