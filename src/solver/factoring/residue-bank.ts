import { assertDefined } from '../../errors.js';
import { bitLength, mod, modInverse } from '../integers/arithmetic.js';
import type { ResidueKernel } from '../kernels.js';
import { residueKernel, wordsAt } from '../kernels.js';

/** A register holds this many residues, and every operation works on all of them. */
export const LANES = 4;

/** An address in the kernel's memory. */
export type Register = number;

/** With the radix so many bits above n, products of sums stay between −n and 2n. */
const SPARE_BITS = 5;

/** Registers of residues modulo an odd n. They live in the thread's one kernel, so a new bank ends the one before. */
export class ResidueBank {
  readonly kernel: ResidueKernel = residueKernel();
  private readonly limbs: number;
  private readonly limbBits: bigint;
  private readonly radixInverse: bigint;

  constructor(readonly n: bigint) {
    const limbsOf = (bits: number): number => Math.ceil((bitLength(n) + SPARE_BITS) / bits);
    // For each limb, a column takes one product of two sums and one of two limbs, and it has 63 bits.
    let bits = 29;
    while (5 * (limbsOf(bits) + 1) * 4 ** bits > 2 ** 63) bits--;
    this.limbs = limbsOf(bits);
    this.limbBits = BigInt(bits);
    this.radixInverse = assertDefined(modInverse(1n << BigInt(bits * this.limbs), n));
    this.kernel.layOut(this.limbs, bits, Number(assertDefined(modInverse(-n, 1n << this.limbBits))));
    this.writeLimbs(this.kernel.modulus.value, Array<bigint>(LANES).fill(n));
  }

  write(register: Register, values: readonly bigint[]): void {
    const shift = this.limbBits * BigInt(this.limbs);
    this.writeLimbs(
      register,
      values.map((value) => mod(value << shift, this.n)),
    );
  }

  read(register: Register): bigint[] {
    const words = wordsAt(this.kernel, register);
    return Array.from({ length: LANES }, (_, lane) => {
      let value = 0n;
      for (let limb = this.limbs - 1; limb >= 0; limb--)
        value = (value << this.limbBits) + BigInt(words[LANES * limb + lane] as number);
      return mod(value * this.radixInverse, this.n);
    });
  }

  private writeLimbs(register: Register, values: readonly bigint[]): void {
    const words = wordsAt(this.kernel, register);
    for (const [lane, value] of values.entries())
      for (let limb = 0, rest = value; limb < this.limbs; limb++, rest >>= this.limbBits)
        words[LANES * limb + lane] = Number(BigInt.asUintN(Number(this.limbBits), rest));
  }
}
