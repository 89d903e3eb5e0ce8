// Shanks's infrastructure of a real quadratic order. Reduced principal ideals lie on a circle whose length is the
// regulator, and multiplying two nearly adds their distances. Source: Lenstra, "Solving the Pell equation", Notices AMS
// 49 (2002).

import { composeLeading } from '../forms/dirichlet.js';
import { reductionTerm } from '../forms/reduce.js';
import { abs, largestBelow, lnOf } from '../integers/arithmetic.js';
import { multiply, type Pair } from '../integers/quadratic.js';
import { isqrt } from '../integers/roots.js';

/** What is known of a generator θ without writing it down. */
export interface Position {
  /** ½ ln |θ/θ′|, with θ′ the conjugate. It only steers: ideals are always compared exactly. */
  readonly distance: number;
  /** The sign of the norm θθ′. */
  readonly sign: number;
}

/** The ideal [q, p + √d], where p is the largest of its class modulo q below √d. */
export interface Ideal extends Position {
  readonly q: bigint;
  readonly p: bigint;
  /** A number that every step multiplies as it does the generator. */
  readonly carried?: Pair | undefined;
}

export const sameReducedIdeal = (a: Ideal, b: Ideal): boolean => a.q === b.q && a.p === b.p;

/** The ring Z[√d] for a positive non-square d, with the steps between its ideals: Shanks's infrastructure. */
export class QuadraticOrder {
  readonly root: bigint;
  readonly one: Ideal;
  private readonly realRoot: number;

  constructor(readonly d: bigint) {
    this.root = isqrt(d);
    this.realRoot = Math.sqrt(Number(d));
    this.one = this.ideal(1n, 0n);
  }

  ideal(q: bigint, p: bigint): Ideal {
    return { q, p: largestBelow(p, q, this.root), distance: 0, sign: 1 };
  }

  /** One step of the continued fraction. On reduced ideals it goes round their cycle. */
  forward(ideal: Ideal): Ideal {
    return this.cross(ideal, reductionTerm(-ideal.p, ideal.q, this.root));
  }

  backward(ideal: Ideal): Ideal {
    return this.cross(ideal, -ideal.p);
  }

  reduce(start: Ideal): Ideal {
    let ideal = start;
    while (ideal.q > ideal.p + this.root) ideal = this.forward(ideal);
    return ideal;
  }

  /** The reduced product of two invertible ideals. It carries what `a` carried, divided like the generator. */
  multiply(a: Ideal, b: Ideal): Ideal {
    const product = composeLeading({ a: a.q, b: 2n * a.p }, { a: b.q, b: 2n * b.p }, 4n * this.d);
    return this.reduce({
      q: product.a,
      p: largestBelow(product.b / 2n, product.a, this.root),
      distance: a.distance + b.distance,
      sign: a.sign * b.sign,
      carried: a.carried && { x: a.carried.x / product.common, y: a.carried.y / product.common },
    });
  }

  /** Multiplies the ideal by (p + √d)/q, where p is congruent to minus the ideal's own. */
  private cross(ideal: Ideal, p: bigint): Ideal {
    const norm = p * p - this.d;
    const q = abs(norm) / ideal.q;
    const sum = Math.abs(Number(p)) + this.realRoot;
    const length =
      sum < 1e150 ? Math.log(sum / Math.sqrt(Math.abs(Number(norm)))) : lnOf(abs(p) + this.root) - lnOf(norm) / 2;
    const product = ideal.carried && multiply(ideal.carried, { x: p, y: 1n }, this.d);
    return {
      q,
      p: largestBelow(p, q, this.root),
      distance: ideal.distance + (p < 0n ? -length : length),
      sign: norm < 0n ? -ideal.sign : ideal.sign,
      carried: product && { x: product.x / ideal.q, y: product.y / ideal.q },
    };
  }
}
