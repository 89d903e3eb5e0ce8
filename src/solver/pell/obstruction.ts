import { partialFactorization } from '../factoring/factorize.js';
import { gcd, max, min } from '../integers/arithmetic.js';
import type { PrimePower } from '../integers/congruences.js';
import { jacobi } from '../integers/primes.js';
import { isOnlyProbable } from '../primality/prove.js';

const RESIDUES_OF_EIGHT = [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n];

/** What ax² + by² = n shows modulo p (modulo 8 for p = 2), where p does not divide both a and b. */
function inspect(a: bigint, b: bigint, n: bigint, p: bigint): 'solvable' | 'descend' | bigint {
  if (p === 2n) {
    const solutions = (m: bigint): [bigint, bigint][] =>
      RESIDUES_OF_EIGHT.flatMap((x) =>
        RESIDUES_OF_EIGHT.filter((y) => (a * x * x + b * y * y - n) % m === 0n).map((y): [bigint, bigint] => [x, y]),
      );
    const failing = [4n, 8n].find((m) => solutions(m).length === 0);
    return failing ?? (solutions(8n).some(([x, y]) => (a * x) & 1n || (b * y) & 1n) ? 'solvable' : 'descend');
  }
  const bothUnits = a % p !== 0n && b % p !== 0n;
  if (n % p === 0n) return bothUnits && jacobi(-a * b, p) === 1 ? 'solvable' : 'descend';
  return bothUnits || jacobi((a + b) * n, p) === 1 ? 'solvable' : p;
}

/** A power of p modulo which x² − dy² = n has no solution, if there is one. */
function failingPower(d: bigint, target: bigint, p: bigint): bigint | undefined {
  let [a, b, n] = [1n, -d, target];
  // `needed` is the modulus that the deductions so far rest on.
  let [divided, needed] = [1n, 1n];
  for (;;) {
    while (a % p === 0n && b % p === 0n) {
      if (n % p !== 0n) return max(needed, divided * p);
      [a, b, n, divided] = [a / p, b / p, n / p, divided * p];
    }
    const verdict = inspect(a, b, n, p);
    if (verdict === 'solvable') return undefined;
    if (verdict !== 'descend') return max(needed, divided * verdict);
    // p divides each unknown whose coefficient it does not divide.
    needed = divided * (p === 2n ? 8n : p);
    if (a % p !== 0n) a *= p * p;
    if (b % p !== 0n) b *= p * p;
  }
}

/**
 * A modulus that rules out x² − dy² = n, for non-zero d and n, or the proof that none does. Only primes of 2dn can
 * give one, so neither may be found where d does not factor. `hint` may share a factor with d.
 */
export function localSolvability(
  d: bigint,
  n: bigint,
  factorsOfN: readonly PrimePower[],
  hint = 1n,
): { obstruction: bigint | undefined; solvableModuloAll: boolean } {
  const common = gcd(hint, d);
  const parts = [common, d / common].map(partialFactorization);
  const [factors, composites] = [parts.flatMap((part) => part.factors), parts.flatMap((part) => part.composites)];
  const primes = new Set([2n, ...[...factors, ...factorsOfN].map(({ p }) => p)]);
  const moduli = [
    ...[...primes].flatMap((p) => failingPower(d, n, p) ?? []),
    ...composites.filter(({ p }) => jacobi(n, p) === -1).map(({ p }) => p),
  ];
  if (moduli.length > 0) return { obstruction: moduli.reduce(min), solvableModuloAll: false };
  return {
    obstruction: undefined,
    solvableModuloAll: composites.length === 0 && !factors.some(({ p }) => isOnlyProbable(p)),
  };
}
