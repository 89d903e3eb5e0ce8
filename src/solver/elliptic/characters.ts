// Points and quartics have classes in the algebra of a root φ of φ³ − 3Iφ + J, modulo squares. Quadratic characters at
// small primes tell the classes apart. Source: Cremona, "On the computation of Mordell-Weil and 2-Selmer groups of
// elliptic curves", Rocky Mountain J. Math. 32 (2002).

import { assertDefined } from '../../errors.js';
import type { BinaryForm } from '../curves/thue.js';
import { formAt } from '../curves/thue.js';
import { jacobi, primesUpTo } from '../integers/primes.js';
import { ONE } from '../integers/quadratic.js';
import { lazy } from '../lazy.js';
import { bitsOf } from './binary-span.js';
import type { EllipticCurve, FinitePoint } from './curve.js';
import { perCurve } from './curve.js';
import { hessianOf } from './quartic.js';

const CHARACTERS = 48;
const PRIMES = lazy(() => primesUpTo(3000).slice(2));

interface Character {
  readonly q: bigint;
  readonly root: bigint;
}

const charactersOf = perCurve(({ c4, c6, discriminant }): Character[] => {
  const characters: Character[] = [];
  for (const prime of PRIMES()) {
    const q = BigInt(prime);
    if (characters.length >= CHARACTERS) break;
    if (discriminant % q === 0n) continue;
    const [i, j] = [Number(c4 % q), Number((2n * c6) % q)];
    for (let root = 0; root < prime; root++)
      if (((root * root - 3 * i) * root + j) % prime === 0) characters.push({ q, root: BigInt(root) });
  }
  return characters;
});

/** Adding points adds their vectors, so a point that is twice another has the vector 0. */
export function pointCharacters(curve: EllipticCurve, { x }: FinitePoint): bigint {
  const bits = charactersOf(curve).map(({ q, root }) => {
    const value = 3n * (12n * x.p + (curve.b2 + root) * x.q) * x.q;
    if (x.q % q === 0n) return false;
    // Where x is the root itself modulo q, the product over the other two roots stands in.
    return jacobi(value % q === 0n ? 3n * (root * root - curve.c4) : value, q) < 0;
  });
  return bitsOf(bits);
}

const SAMPLES = [ONE, { x: 0n, y: 1n }, { x: 1n, y: 1n }];

/** The vector that each rational point of the quartic gives its image. The form 4φg − H is its class times a square. */
export function quarticCharacters(curve: EllipticCurve, form: BinaryForm): bigint {
  const hessian = hessianOf(form);
  const values = SAMPLES.map((pair) => [formAt(form, pair), formAt(hessian, pair)] as const);
  const bits = charactersOf(curve).map(({ q, root }) => {
    const value = values.map(([g, h]) => (3n * (4n * root * g - h)) % q).find((each) => each !== 0n);
    return jacobi(assertDefined(value), q) < 0;
  });
  return bitsOf(bits);
}
