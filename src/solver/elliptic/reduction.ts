// A curve modulo a small odd prime q that does not divide its discriminant.

import { assertDefined, verify } from '../../errors.js';
import { mod, modInverse, powerBy } from '../integers/arithmetic.js';
import { residueOfFraction } from '../recurrences/residues.js';
import type { EllipticCurve, FinitePoint } from './curve.js';

type Residues = readonly [x: bigint, w: bigint] | 'infinity';

/** The order of the group, for q below 2¹⁶. */
export function countPointsMod({ cubic }: EllipticCurve, q: number): number {
  const roots = new Uint8Array(q);
  for (let w = 0; w < q; w++) roots[(w * w) % q] = w === 0 ? 1 : 2;
  const [c0 = 0, c1 = 0, c2 = 0] = cubic.map((c) => Number(mod(c, BigInt(q))));
  let count = 1;
  for (let x = 0; x < q; x++) count += roots[(((4 * x + c2) * x + c1) * x + c0) % q] ?? 0;
  return count;
}

function addMod({ b2, b4 }: EllipticCurve, q: bigint, first: Residues, second: Residues): Residues {
  if (first === 'infinity') return second;
  if (second === 'infinity') return first;
  const [[x1, w1], [x2, w2]] = [first, second];
  if (x1 === x2 && (w1 + w2) % q === 0n) return 'infinity';
  const [rise, run] = x1 === x2 ? [(6n * x1 + b2) * x1 + b4, w1] : [w2 - w1, x2 - x1];
  const slope = rise * assertDefined(modInverse(run, q));
  const x = mod((slope * slope - b2) * ((q + 1n) / 2n) ** 2n - x1 - x2, q);
  return [x, mod(slope * (x1 - x) - w1, q)];
}

/**
 * The values at these points of a homomorphism from the rational points to the integers modulo p, for a prime p that
 * divides the order modulo q. The multiples by order/p make a group of order p, or are all zero.
 */
export function logarithmsMod(
  curve: EllipticCurve,
  points: readonly FinitePoint[],
  q: number,
  order: number,
  p: number,
): number[] {
  const prime = BigInt(q);
  const add = (a: Residues, b: Residues): Residues => addMod(curve, prime, a, b);
  const images = points.map(({ x, w }) => {
    const reduced: Residues =
      x.q % prime === 0n ? 'infinity' : [residueOfFraction(x, prime), residueOfFraction(w, prime)];
    return powerBy<Residues>(reduced, BigInt(order / p), 'infinity', add);
  });
  const base = images.find((image) => image !== 'infinity') ?? 'infinity';
  const multiples: Residues[] = ['infinity'];
  while (multiples.length < p) multiples.push(add(assertDefined(multiples.at(-1)), base));
  const logarithms = images.map((image) => multiples.map(String).indexOf(String(image)));
  verify(!logarithms.includes(-1), 'the multiples lie in one group of prime order');
  return logarithms;
}
