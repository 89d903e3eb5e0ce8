import { verify } from '../../errors.js';
import { exactSqrt } from '../integers/roots.js';
import { wholeRoots } from '../polynomials/roots.js';
import type { EllipticCurve } from './curve.js';
import { hasRepeatedRoot } from './quartic.js';

/** The coefficients of 1, φ and φ². */
export type CubicNumber = readonly [bigint, bigint, bigint];

/** The whole numbers of the algebra of a root φ of φ³ − 3Iφ + J. It is a field unless the curve has a point of order 2. */
export class CubicAlgebra {
  private readonly i: bigint;
  private readonly j: bigint;

  constructor({ c4, c6 }: EllipticCurve) {
    [this.i, this.j] = [c4, 2n * c6];
  }

  times([a, b, c]: CubicNumber, [d, e, f]: CubicNumber): CubicNumber {
    const [cubic, quartic] = [b * f + c * e, c * f];
    return [
      a * d - this.j * cubic,
      a * e + b * d + 3n * this.i * cubic - this.j * quartic,
      a * f + b * e + c * d + 3n * this.i * quartic,
    ];
  }

  /** The product of the other two conjugates, which is the norm over the number. */
  adjugate(z: CubicNumber): CubicNumber {
    const [first, second] = this.symmetric(z);
    const [a, b, c] = this.times(z, [z[0] - first, z[1], z[2]]);
    return [a + second, b, c];
  }

  /** A rational multiple of a square root, or undefined where there is none. The norm must not be 0. */
  squareRoot(z: CubicNumber): CubicNumber | undefined {
    for (let shift = 0n; ; shift++) {
      // The test needs three different conjugates, which a square factor brings about.
      const factor: CubicNumber = shift === 0n ? [1n, 0n, 0n] : [shift, 1n, 0n];
      const product = this.times(z, this.times(factor, factor));
      const [s1, s2, s3] = this.symmetric(product);
      if (s3 === 0n || hasRepeatedRoot([-s3, s2, -s1, 1n, 0n])) continue;
      // A root with the symmetric functions e₁, e₂ and e₃ has s₁ = e₁² − 2e₂, s₂ = e₂² − 2e₁e₃ and s₃ = e₃².
      const e3 = exactSqrt(s3);
      const [e1] = e3 === undefined ? [] : wholeRoots([s1 * s1 - 4n * s2, -8n * e3, -2n * s1, 0n, 1n]);
      if (e1 === undefined || e3 === undefined) return undefined;
      const [a, b, c] = product;
      const top: CubicNumber = [e1 * a + e3, e1 * b, e1 * c];
      const bottom = this.times([a + (e1 * e1 - s1) / 2n, b, c], factor);
      verify(
        String(this.times(top, top)) === String(this.times(z, this.times(bottom, bottom))),
        'the root has that square',
      );
      return this.times(top, this.adjugate(bottom));
    }
  }

  /** The elementary symmetric functions of the conjugates, by Newton's identities. */
  private symmetric(z: CubicNumber): CubicNumber {
    const trace = ([a, , c]: CubicNumber): bigint => 3n * a + 6n * this.i * c;
    const square = this.times(z, z);
    const [p1, p2, p3] = [trace(z), trace(square), trace(this.times(square, z))];
    return [p1, (p1 * p1 - p2) / 2n, (p1 ** 3n - 3n * p1 * p2 + 2n * p3) / 6n];
  }
}
