import type { Expression } from '../../render/steps/expression.js';
import { m } from '../../render/steps/notation.js';
import type { Line } from '../../render/steps/statement.js';
import type { BinaryForm } from '../../solver/curves/thue.js';
import type { EllipticCurve, FinitePoint } from '../../solver/elliptic/curve.js';
import { ordinateOf } from '../../solver/elliptic/curve.js';
import { Multivariate } from '../../solver/polynomials/multivariate.js';

const [X, Y] = [Multivariate.of('X'), Multivariate.of('Y')];

/** The equation of a curve, in the letters X and Y. */
export function curveLine({ a: [a1, a2, a3, a4, a6] }: EllipticCurve): Line {
  const mixed = X.times(a1).plus(a3).times(Y);
  const right = Multivariate.inPowersOf('X', [a6, a4, a2, 1n]);
  return mixed.terms.length > 0 ? m`Y^2 + ${mixed} = ${right}` : m`Y^2 = ${right}`;
}

export const pointText = (curve: EllipticCurve, point: FinitePoint): Expression =>
  m`(${[point.x, ordinateOf(curve, point)]})`;

/** The form in the letters u and v. */
export const formPoly = (form: BinaryForm): Multivariate =>
  Multivariate.inPowersOf(
    'u',
    form.map((c, i) =>
      Multivariate.of('v')
        .pow(form.length - 1 - i)
        .times(c),
    ),
  );
