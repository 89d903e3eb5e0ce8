import { checkpoint } from '../control.js';
import { gcd, mod, modPow, removeFactor } from '../integers/arithmetic.js';
import { jacobi } from '../integers/primes.js';
import { lazy } from '../lazy.js';
import { addPolynomials, divideMod, monic, reducedMod } from '../polynomials/finite-field.js';
import type { Univariate } from '../polynomials/univariate.js';
import { degreeOf, leadingOf } from '../polynomials/univariate.js';

const MOST_TRIES = 40;
/** Modulo k! ± 1, every number up to k is a square. Modulo a square, the search would never end. */
export const LEAST_NON_RESIDUE_BELOW = 20_000n;

/** Roots modulo a number that is only believed to be prime. Every loop ends whatever it is, and a failure gives undefined. */
export class SupposedField {
  private readonly twos: number;
  private readonly odd: bigint;
  /** A generator of the residues whose order is a power of 2. */
  private readonly generator = lazy(() => {
    let base = 2n;
    while (jacobi(base, this.n) === 1 && base < LEAST_NON_RESIDUE_BELOW) base++;
    return modPow(base, this.odd, this.n);
  });

  constructor(readonly n: bigint) {
    ({ exponent: this.twos, rest: this.odd } = removeFactor(n - 1n, 2n));
  }

  /** By Tonelli and Shanks, with one power for each root. */
  squareRoot(value: bigint): bigint | undefined {
    const { n } = this;
    const half = modPow(value, this.odd >> 1n, n);
    let root = mod(half * value, n);
    let [error, order, generator] = [(root * half) % n, this.twos, 0n];
    while (error > 1n) {
      let errorOrder = 0;
      for (let power = error; power !== 1n && errorOrder < order; power = (power * power) % n) errorOrder++;
      if (errorOrder === order) return undefined;
      const correction = modPow(generator || this.generator(), 1n << BigInt(order - errorOrder - 1), n);
      generator = (correction * correction) % n;
      [root, error, order] = [(root * correction) % n, (error * generator) % n, errorOrder];
    }
    return (root * root - value) % n === 0n ? root : undefined;
  }

  /** One root of a monic polynomial that has all its roots here. Half of them, shifted, are squares, which splits it. */
  rootOf(polynomial: Univariate): bigint | undefined {
    const { n } = this;
    let f = polynomial;
    for (let shift = 0; degreeOf(f) > 2; shift++) {
      const part =
        shift < MOST_TRIES ? this.commonFactor(f, addPolynomials(this.halfPower(BigInt(shift), f), [-1n])) : undefined;
      if (!part) return undefined;
      if (degreeOf(part) === 0 || degreeOf(part) === degreeOf(f)) continue;
      f = 2 * degreeOf(part) <= degreeOf(f) ? part : divideMod(f, part, n).quotient;
    }
    const [constant = 0n, linear = 0n] = f;
    if (degreeOf(f) === 1) return mod(-constant, n);
    const root = this.squareRoot(linear * linear - 4n * constant);
    return root === undefined ? undefined : mod((root - linear) * ((n + 1n) / 2n), n);
  }

  /** (x + shift) to the power (n − 1)/2, modulo f. */
  private halfPower(shift: bigint, f: Univariate): Univariate {
    const { n } = this;
    const degree = degreeOf(f);
    let power: bigint[] = new Array<bigint>(degree).fill(0n).with(0, 1n);
    for (const bit of (n >> 1n).toString(2)) {
      checkpoint('Proving a prime');
      const product = new Array<bigint>(2 * degree).fill(0n);
      for (const [i, a] of power.entries()) {
        const twice = a + a;
        for (let k = 0; k <= i; k++) product[i + k] = (product[i + k] ?? 0n) + (k === i ? a : twice) * (power[k] ?? 0n);
      }
      for (let i = 2 * degree - 1; bit === '1' && i >= 0; i--)
        product[i] = shift * (product[i] ?? 0n) + (product[i - 1] ?? 0n);
      for (let top = 2 * degree - 1; top >= degree; top--) {
        const lead = (product[top] ?? 0n) % n;
        for (let k = 0; lead !== 0n && k < degree; k++)
          product[top - degree + k] = (product[top - degree + k] ?? 0n) - lead * (f[k] ?? 0n);
      }
      power = product.slice(0, degree).map((c) => c % n);
    }
    return power;
  }

  private commonFactor(first: Univariate, second: Univariate): Univariate | undefined {
    const { n } = this;
    let [f, g] = [first, reducedMod(second, n)];
    while (g.length > 0) {
      if (gcd(leadingOf(g), n) !== 1n) return undefined;
      [f, g] = [g, divideMod(f, g, n).remainder];
    }
    return monic(f, n);
  }
}
