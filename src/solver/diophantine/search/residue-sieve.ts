import { mod } from '../../integers/arithmetic.js';
import type { Univariate } from '../../polynomials/univariate.js';

/** Moduli to which few numbers are squares, cubes or fifth powers. */
const MODULI = [
  64, 63, 65, 11, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 97, 101, 103, 109, 127, 131, 139, 151,
];
const MOST_TABLES = 4000;
const [UNTRIED, ALLOWED, RULED_OUT] = [0, 1, 2];
export const SIEVE_LENGTH = 1 << 15;

interface Screen {
  readonly modulus: number;
  /** By the residues of the coefficients: for each residue of u, whether some w fits. */
  readonly tables: Map<string, Uint8Array>;
  seen: number;
  passed: number;
}

/** Passes over the values of u for which f(u, w) = 0 has no root w modulo some small number. */
export class ResidueSieve {
  private readonly screens = MODULI.map((modulus): Screen => ({ modulus, tables: new Map(), seen: 1, passed: 0 }));
  private readonly offsets = new Int32Array(SIEVE_LENGTH);

  constructor(private readonly spend: (nanoseconds: number) => void) {}

  /** The offsets below `length` from `start` that pass. Row j of f is the coefficient of wʲ, a polynomial in u. */
  survivors(f: readonly Univariate[], start: bigint, length: number): Int32Array {
    const { offsets } = this;
    let count = length;
    for (let i = 0; i < length; i++) offsets[i] = i;
    for (const screen of this.screens) {
      if (count < 2) break;
      const before = count;
      count = this.pass(screen, f, Number(mod(start, BigInt(screen.modulus))), count);
      screen.seen += before;
      screen.passed += count;
      this.spend(1500 + 6 * before);
    }
    this.screens.sort((a, b) => a.passed / a.seen - b.passed / b.seen);
    return offsets.slice(0, count);
  }

  private pass({ modulus, tables }: Screen, f: readonly Univariate[], first: number, count: number): number {
    const big = BigInt(modulus);
    const small = f.map((row) => row.map((c) => Number(mod(c, big))));
    const key = small.join();
    if (tables.size > MOST_TABLES) tables.clear();
    const table = tables.get(key) ?? new Uint8Array(modulus);
    tables.set(key, table);
    const { offsets } = this;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const offset = offsets[i] ?? 0;
      const residue = (first + offset) % modulus;
      if (table[residue] === UNTRIED) table[residue] = this.hasRoot(small, residue, modulus) ? ALLOWED : RULED_OUT;
      offsets[kept] = offset;
      kept += RULED_OUT - (table[residue] ?? 0);
    }
    return kept;
  }

  private hasRoot(f: readonly (readonly number[])[], u: number, modulus: number): boolean {
    const at = (coefficients: readonly number[], x: number): number => {
      let value = 0;
      for (let i = coefficients.length - 1; i >= 0; i--) value = (value * x + (coefficients[i] ?? 0)) % modulus;
      return value;
    };
    this.spend(5 * modulus * f.length);
    const inW = f.map((row) => at(row, u));
    for (let w = 0; w < modulus; w++) if (at(inW, w) === 0) return true;
    return false;
  }
}
