// Arithmetic on Montgomery curves By² = x³ + Ax² + x, which needs no y and no division. Source: Montgomery, "Speeding the
// Pollard and elliptic curve methods of factorization", Math. Comp. 48 (1987).

import { modInverse } from '../integers/arithmetic.js';
import type { ResidueKernel } from '../kernels.js';
import type { Register, ResidueBank } from './residue-bank.js';
import { LANES } from './residue-bank.js';

/** One point on each curve, as the fraction x/z. */
export interface Point {
  readonly x: Register;
  readonly z: Register;
}

/** As many curves as a register has lanes. A result is written to the first argument, which may be an operand too. */
export class Curves {
  private readonly kernel: ResidueKernel;
  /** (A + 2)/4. */
  private readonly a24: Register;
  private readonly first: Register;
  private readonly second: Register;
  private readonly third: Register;

  constructor(private readonly bank: ResidueBank) {
    this.kernel = bank.kernel;
    this.a24 = this.kernel.newRegister();
    this.first = this.kernel.newRegister();
    this.second = this.kernel.newRegister();
    this.third = this.kernel.newRegister();
  }

  newPoint(): Point {
    return { x: this.kernel.newRegister(), z: this.kernel.newRegister() };
  }

  /** Takes Suyama's curves, whose orders are multiples of 12, and writes a point with z = 1. Gives a number that
   * shares a factor with n where that cannot be done. */
  choose(start: Point, parameters: readonly bigint[]): bigint | undefined {
    const { n } = this.bank;
    const [a24, x]: [bigint[], bigint[]] = [[], []];
    for (const sigma of parameters) {
      const [u, v] = [sigma * sigma - 5n, 4n * sigma];
      const inverse = modInverse(16n * (u * v) ** 3n, n);
      if (inverse === undefined) return u * v;
      a24.push((v - u) ** 3n * (3n * u + v) * v * v * inverse);
      x.push(16n * u ** 6n * inverse);
    }
    this.bank.write(this.a24, a24);
    this.bank.write(start.x, x);
    this.bank.write(start.z, Array<bigint>(LANES).fill(1n));
    return undefined;
  }

  copy(target: Point, { x, z }: Point): void {
    this.kernel.copy(target.x, x);
    this.kernel.copy(target.z, z);
  }

  double(target: Point, { x, z }: Point): void {
    const { kernel, first: sum, second: difference, third: cross } = this;
    kernel.add(sum, x, z);
    kernel.multiply(sum, sum, sum);
    kernel.subtract(difference, x, z);
    kernel.multiply(difference, difference, difference);
    kernel.multiply(target.x, sum, difference);
    kernel.subtract(cross, sum, difference);
    kernel.multiply(sum, cross, this.a24);
    kernel.add(sum, sum, difference);
    kernel.multiply(target.z, cross, sum);
  }

  /** p + q from p − q, which must not be the target. Where its z is 1, it may be left out. */
  add(target: Point, p: Point, q: Point, differenceX: Register, differenceZ?: Register): void {
    const { kernel, first: u, second: v, third: spare } = this;
    kernel.subtract(u, p.x, p.z);
    kernel.add(spare, q.x, q.z);
    kernel.multiply(u, u, spare);
    kernel.add(v, p.x, p.z);
    kernel.subtract(spare, q.x, q.z);
    kernel.multiply(v, v, spare);
    kernel.add(spare, u, v);
    kernel.multiply(target.x, spare, spare);
    if (differenceZ !== undefined) kernel.multiply(target.x, target.x, differenceZ);
    kernel.subtract(spare, u, v);
    kernel.multiply(spare, spare, spare);
    kernel.multiply(target.z, spare, differenceX);
  }
}
