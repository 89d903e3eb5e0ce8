// What the generalised Riemann hypothesis says about a class group: which primes generate it, and about how large it is.
// Sources: Belabas, Diaz y Diaz and Friedman, "Small generators of the ideal class group", Math. Comp. 77 (2008); Bach,
// "Improved approximations for Euler products" (1995).

import { kronecker } from '../factoring/factor-base.js';
import { lnOf, mod } from '../integers/arithmetic.js';
import { primesUpTo } from '../integers/primes.js';

const EULER_GAMMA = 0.5772156649015329;
const CATALAN = 0.915965594177219;

/** Whether the ideals above p are not invertible, and so belong to no class. */
export const dividesConductor = (discriminant: bigint, p: number): boolean =>
  p === 2 ? mod(discriminant, 16n) === 0n || mod(discriminant, 16n) === 4n : discriminant % BigInt(p * p) === 0n;

/** A bound below which the prime forms generate the class group. */
export function generationBound(discriminant: bigint): number {
  const logD = lnOf(discriminant);
  const realPlaces = discriminant > 0n ? 2 : 0;
  const suffices = (bound: number, ideals: readonly { norm: number; count: number }[]): boolean => {
    const logT = Math.log(bound);
    let sum = 0;
    for (const { norm, count } of ideals)
      for (let power = norm; power < bound; power *= norm)
        sum += ((count * Math.log(norm)) / Math.sqrt(power)) * (1 - Math.log(power) / logT);
    return (
      2 * sum >
      logD -
        2 * (EULER_GAMMA + Math.log(8 * Math.PI)) +
        (Math.PI ** 2 + 4 * CATALAN * realPlaces) / logT -
        (realPlaces * Math.PI) / 2 +
        0.01
    );
  };
  for (let reach = 2 * logD ** 2 + 200; ; reach *= 2) {
    const ideals = primesUpTo(Math.ceil(reach))
      .filter((p) => !dividesConductor(discriminant, p))
      .map((p) => ({ p, symbol: kronecker(discriminant, p) }))
      .map(({ p, symbol }) => ({ norm: symbol < 0 ? p * p : p, count: symbol > 0 ? 2 : 1 }));
    for (let bound = 50; bound < reach; bound = Math.ceil(bound * 1.03)) if (suffices(bound, ideals)) return bound;
  }
}

/** The class number, times the regulator of the units of norm 1 where there are such, to within a factor of √2. */
export function classNumberEstimate(discriminant: bigint): number {
  let start = 4096;
  // Bach's bound on the error of the logarithm, for products that start above 1,000. It must stay below ln √2.
  while ((6.897 * lnOf(discriminant) + 21.528) / (Math.sqrt(start) * Math.log(start)) > 0.33) start *= 2;
  // Bach averages the partial products that end between `start` and twice that. `above` is the weight of those that hold p.
  const above = new Float64Array(start + 1);
  for (let i = start - 1; i >= 0; i--) above[i] = (above[i + 1] ?? 0) + (start + i) * Math.log(start + i);
  const logL = primesUpTo(2 * start - 1).reduce(
    (sum, p) =>
      sum - (Math.log(1 - kronecker(discriminant, p) / p) * (above[Math.max(0, p - start + 1)] ?? 0)) / (above[0] ?? 1),
    0,
  );
  const units = discriminant === -3n ? 6 : discriminant === -4n ? 4 : 2;
  return Math.exp(logL + lnOf(discriminant) / 2) * (discriminant > 0n ? 1 : units / (2 * Math.PI));
}
