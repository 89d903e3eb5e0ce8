// The continued fraction of a quadratic surd (the PQa recurrence). Each complete quotient is (P + √d)/Q with small
// integers P and Q. Sources: Euler, E323 §12; for the other roundings, Srinivas, "The Cakravāla Method".

import { extractSquare } from '../factoring/factorize.js';
import { abs, floorDiv, gcdOf } from '../integers/arithmetic.js';
import { isqrt } from '../integers/roots.js';
import { primitive } from '../polynomials/univariate.js';

export const FRACTION_KINDS = ['regular', 'nearest-integer', 'nearest-square'] as const;
export type FractionKind = (typeof FRACTION_KINDS)[number];

/** The irrational (p + √d)/q, where q divides d − p². */
export interface Surd {
  readonly p: bigint;
  readonly q: bigint;
  readonly d: bigint;
}

/** A complete quotient, with the numerator (1 or −1) that stands before it in the fraction. */
export interface Quotient extends Surd {
  readonly sign: 1 | -1;
}

/** (p + q√d)/r with r > 0, d squarefree and no common factor; q = d = 0 for a rational. */
export interface ExactForm {
  readonly p: bigint;
  readonly q: bigint;
  readonly d: bigint;
  readonly r: bigint;
  /** False where d is too large to factor, so that it is only probably squarefree. */
  readonly squarefreeProved: boolean;
}

/** Whether the surd is √d itself. */
export const isPlainRoot = ({ p, q }: Surd): boolean => p === 0n && q === 1n;

/** The larger or smaller root of c + bx + ax², whose discriminant is positive and not a square. */
export function surdFromQuadratic(coefficients: readonly [bigint, bigint, bigint], larger: boolean): Surd {
  const [c = 0n, b = 0n, a = 0n] = primitive(coefficients);
  const flip = larger === a > 0n ? 1n : -1n;
  const half = b % 2n === 0n ? 2n : 1n;
  return { p: (-flip * b) / half, q: (flip * 2n * a) / half, d: (b * b - 4n * a * c) / half ** 2n };
}

export function exactFormOf({ p, q, d }: Surd): ExactForm {
  const { outside, inside, certain } = extractSquare(d);
  const common = gcdOf([p, outside, q]) * (q < 0n ? -1n : 1n);
  return { p: p / common, q: outside / common, d: inside, r: q / common, squarefreeProved: certain };
}

/** One walk for the three kinds of fraction, which differ only in when they round a quotient up. */
export class SurdWalk {
  readonly root: bigint;
  private readonly twiceRoot: bigint;

  constructor(
    private readonly d: bigint,
    private readonly kind: FractionKind,
  ) {
    this.root = isqrt(d);
    this.twiceRoot = isqrt(4n * d);
  }

  step({ p, q }: Surd): { term: bigint; next: Quotient } {
    const floor = floorDiv(p + this.root + (q < 0n ? 1n : 0n), q);
    const up = this.roundsUp(floor * q - p, q);
    const term = up ? floor + 1n : floor;
    const nextP = term * q - p;
    const nextQ = (this.d - nextP * nextP) / q;
    return { term, next: { p: nextP, q: up ? -nextQ : nextQ, d: this.d, sign: up ? -1 : 1 } };
  }

  /** `p` is the next p after rounding down; rounding up makes it p + q. */
  private roundsUp(p: bigint, q: bigint): boolean {
    if (this.kind === 'regular') return false;
    if (this.kind === 'nearest-integer') return 2n * p + q <= this.twiceRoot === q > 0n;
    const [down, up] = [abs(p * p - this.d), abs((p + q) ** 2n - this.d)];
    // Ayyangar's tie rule, which for √d takes the larger p.
    return up < down || (up === down && q > 0n);
  }
}

/** p² − dq² for each of the first convergents of √d. It is the next denominator of the walk, up to sign. */
export function convergentNorms(d: bigint, kind: FractionKind, count: number): bigint[] {
  const walk = new SurdWalk(d, kind);
  let quotient: Surd = { p: 0n, q: 1n, d };
  let norm = 1n;
  return Array.from({ length: count }, () => {
    quotient = walk.step(quotient).next;
    norm = (quotient.p ** 2n - d) / norm;
    return norm;
  });
}
