// Euclid's algorithm on long numbers, by halves: the steps that halve the leading half of two numbers nearly halve the
// whole. Each matrix has determinant ±1, so a wrong step costs only time. Source: Möller, "On Schönhage's algorithm and
// subquadratic integer gcd computation", Math. Comp. 77 (2008).

import { checkpoint } from '../control.js';

/** The numbers a ≥ b ≥ 0 are p·first + q·second and r·first + s·second. */
export interface Reduced {
  readonly a: bigint;
  readonly b: bigint;
  readonly matrix: readonly [p: bigint, q: bigint, r: bigint, s: bigint];
}

const LEADING_BITS = 50;
/** Below this many bits, Lehmer's steps alone are quicker. */
const SMALLEST_HALVED = 2400;

/** The length of n > 0, which is at most `most` bits and mostly near it. */
export function lengthBelow(n: bigint, most: number): number {
  for (let gap = 64; ; gap *= 4) {
    const shift = Math.max(0, most - gap);
    const top = n >> BigInt(shift);
    if (top > 0n || shift === 0) return shift + top.toString(2).length;
  }
}

/** Lehmer's shortcut: Euclid's steps on the leading bits, for as long as they are sure, or else one division. */
export function lehmerMatrix(a: bigint, b: bigint, bits: number): Reduced['matrix'] {
  const shift = BigInt(Math.max(0, bits - LEADING_BITS));
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r > 0 && y + s > 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    const [nextY, nextR, nextS] = [x - quotient * y, p - quotient * r, q - quotient * s];
    x = y;
    p = r;
    q = s;
    y = nextY;
    r = nextR;
    s = nextS;
  }
  return q === 0 ? [0n, 1n, 1n, -(a / b)] : [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}

function product([p, q, r, s]: Reduced['matrix'], [t, u, v, w]: Reduced['matrix']): Reduced['matrix'] {
  return [p * t + q * v, p * u + q * w, r * t + s * v, r * u + s * w];
}

/** The reduction of the numbers above their lowest `shift` bits, carried over to the whole. */
export function reducedByTop(first: bigint, second: bigint, bits: number, shift: number): Reduced {
  const places = BigInt(shift);
  const top = halved(first >> places, second >> places, bits - shift);
  const [lowA, lowB] = [BigInt.asUintN(shift, first), BigInt.asUintN(shift, second)];
  const [p, q, r, s] = top.matrix;
  const rowOf = (high: bigint, left: bigint, right: bigint): [value: bigint, left: bigint, right: bigint] => {
    const value = (high << places) + left * lowA + right * lowB;
    return value < 0n ? [-value, -left, -right] : [value, left, right];
  };
  // The low bits may have changed a sign or the order.
  const [one, other] = [rowOf(top.a, p, q), rowOf(top.b, r, s)];
  const [[a, ...above], [b, ...below]] = one[0] < other[0] ? [other, one] : [one, other];
  return { a, b, matrix: [...above, ...below] };
}

/** Reduces a ≥ b, of about so many bits, until b has about half as many. */
export function halved(first: bigint, second: bigint, bits: number): Reduced {
  const [half, slack] = [bits >> 1, 8];
  let now: Reduced = { a: first, b: second, matrix: [1n, 0n, 0n, 1n] };
  if (bits > 20 * SMALLEST_HALVED) checkpoint('Cancelling common factors');
  for (let [round, length] = [0, bits + slack]; now.b >> BigInt(half + 25) > 0n; round++) {
    const { a, b, matrix } = now;
    length = lengthBelow(a, length + slack);
    // A quotient too large for the leading half to see is taken by the division in Lehmer's step.
    const wanted = Math.min(half, 2 * (length - half));
    const isLong = wanted > SMALLEST_HALVED / 2 && b >> BigInt(length - (wanted >> 1) + 60) > 0n && round < 4;
    if (isLong) {
      const next = reducedByTop(a, b, length, length - wanted);
      now = { ...next, matrix: round === 0 ? next.matrix : product(next.matrix, matrix) };
    } else {
      const step = lehmerMatrix(a, b, length);
      now = { a: step[0] * a + step[1] * b, b: step[2] * a + step[3] * b, matrix: product(step, matrix) };
    }
  }
  return now;
}
