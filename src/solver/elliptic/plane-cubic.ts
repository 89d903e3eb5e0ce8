// A smooth plane cubic with a rational point. A line through that point meets it in two more, which are rational where a
// quartic in the line's slope is a square. Source: Euler, Elements of Algebra, part II, §127.

import { assertDefined } from '../../errors.js';
import { checkpoint } from '../control.js';
import type { BinaryForm } from '../curves/thue.js';
import { formAt, formRoots } from '../curves/thue.js';
import { gcd, gcdOf, signOf } from '../integers/arithmetic.js';
import type { Pair } from '../integers/quadratic.js';
import { isqrt } from '../integers/roots.js';
import { integersFrom } from '../integers/spans.js';
import type { Vector } from '../lattices/lattice.js';
import { Multivariate } from '../polynomials/multivariate.js';
import { hasRepeatedRoot } from './quartic.js';

export interface Projection {
  readonly point: Vector;
  readonly quartic: BinaryForm;
  /** The two linear forms in the coordinates whose ratio is the slope. */
  readonly slope: readonly [Multivariate, Multivariate];
  /** The other points on the line of a slope at which the quartic is a square. */
  pointsOn(slope: Pair): Vector[];
}

const SEARCH_HEIGHT = 20n;

/** Without a common factor, and with the last entry other than 0 positive. */
export function normalPoint(vector: Vector): Vector {
  const common = gcdOf(vector) * BigInt(signOf(vector.findLast((entry) => entry !== 0n) ?? 1n));
  return vector.map((entry) => entry / common);
}

/** The coefficients of a form in two variables, which has this degree. */
export const binaryFormOf = (poly: Multivariate, x: string, degree = poly.degree): BinaryForm =>
  Array.from({ length: degree + 1 }, (_, i) => poly.coefficientsIn(x)[i]?.leading ?? 0n);

/** A rational point at which the ratio of the first two coordinates is small. */
function smallPoint(cubic: Multivariate, [x = '', , z = '']: readonly string[]): Vector | undefined {
  const parts = [0, 1, 2, 3].map((i) => binaryFormOf(cubic.coefficientsIn(z)[i] ?? Multivariate.ZERO, x, 3 - i));
  if (parts[3]?.[0] === 0n) return [0n, 0n, 1n];
  for (let size = 1n; size <= SEARCH_HEIGHT; size++) {
    checkpoint('Searching for a rational point');
    const edge = integersFrom(-size, 2 * Number(size) + 1).filter((other) => gcd(size, other) === 1n);
    for (const pair of edge.flatMap((other) => [
      { x: other, y: size },
      { x: size, y: other },
    ])) {
      const [root] = formRoots(parts.map((part) => formAt(part, pair)));
      if (root) return normalPoint([pair.x * root.y, pair.y * root.y, root.x]);
    }
  }
  return undefined;
}

/** The projection of a cubic form in three variables from a small point. Undefined where none is found, or the curve is singular. */
export function projectCubic(cubic: Multivariate, names: readonly string[]): Projection | undefined {
  const point = smallPoint(cubic, names);
  if (!point) return undefined;
  // The lines are named by where they meet a coordinate line that misses the point.
  const last = point.findLastIndex((entry) => entry !== 0n);
  const [first = 0, second = 0] = [0, 1, 2].filter((i) => i !== last);
  const [variables, along] = [names.map(Multivariate.of), assertDefined(names[last])];
  const at = (i: number): Multivariate => assertDefined(variables[i]);
  const onLine = names.map(
    (name, i) =>
      [
        name,
        at(last)
          .times(point[i] ?? 0n)
          .plus(i === last ? 0n : at(i)),
      ] as const,
  );
  const [c = Multivariate.ZERO, q = Multivariate.ZERO, l = Multivariate.ZERO] = cubic
    .substitute(new Map(onLine))
    .coefficientsIn(along);
  const formOf = (poly: Multivariate, degree: number): BinaryForm =>
    binaryFormOf(poly, assertDefined(names[first]), degree);
  const quartic = formOf(q.times(q).minus(l.times(c).times(4n)), 4);
  if (hasRepeatedRoot(quartic)) return undefined;
  const forms = [formOf(c, 3), formOf(q, 2), formOf(l, 1)];
  const pointsOn = (slope: Pair): Vector[] => {
    const coefficients = forms.map((form) => formAt(form, slope));
    const [constant = 0n, linear = 0n, square = 0n] = coefficients;
    const root = isqrt(linear * linear - 4n * constant * square);
    const steps =
      square === 0n ? formRoots(coefficients) : [root, -root].map((each) => ({ x: each - linear, y: 2n * square }));
    return steps.map(({ x, y }) =>
      normalPoint(point.map((entry, i) => x * entry + y * (i === first ? slope.x : i === second ? slope.y : 0n))),
    );
  };
  const linearForm = (i: number): Multivariate =>
    at(i)
      .times(point[last] ?? 0n)
      .minus(at(last).times(point[i] ?? 0n));
  return { point, quartic, slope: [linearForm(first), linearForm(second)], pointsOn };
}
