import { coveringOf, hasRepeatedRoot } from '../../src/solver/elliptic/quartic.js';
import { seeded } from './oracles.js';

/** 4 times the right side of a long Weierstrass equation with its square completed, from the constant term upward. */
export function cubicOf(...coefficients) {
  const [a1, a2, a3, a4, a6] = coefficients.map(BigInt);
  return [a3 * a3 + 4n * a6, 2n * (2n * a4 + a1 * a3), a1 * a1 + 4n * a2, 4n];
}

/** The minimal model of a long Weierstrass equation. */
export const curveOf = (...coefficients) => coveringOf([...cubicOf(...coefficients), 0n]).curve;

/** So many seeded lists of coefficients, each from −size to size, for which `form` has no repeated root. */
export function seededLists(seed, count, sizes, form = (list) => list) {
  const random = seeded(seed);
  const lists = [];
  while (lists.length < count) {
    const list = sizes.map((size) => BigInt(random(-size, size)));
    if (!hasRepeatedRoot(form(list))) lists.push(list);
  }
  return lists;
}

export const seededCurves = (seed, count, size) =>
  seededLists(seed, count, [1, 1, 1, size, size], (list) => [...cubicOf(...list), 0n]);

export const isBigSquare = (n) => n >= 0n && BigInt(Math.round(Math.sqrt(Number(n)))) ** 2n === n;
export const valueOfForm = (form, x, y = 1n) =>
  form.reduce((sum, c, i) => sum + c * x ** BigInt(i) * y ** BigInt(form.length - 1 - i), 0n);
