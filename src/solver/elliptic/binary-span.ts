import { min } from '../integers/arithmetic.js';

/** A space of vectors over the field of two elements, each written as the bits of a number. */
export class BinarySpan {
  private readonly basis: bigint[] = [];

  constructor(vectors: readonly bigint[] = []) {
    for (const vector of vectors) this.add(vector);
  }

  get dimension(): number {
    return this.basis.length;
  }

  has(vector: bigint): boolean {
    return this.reduced(vector) === 0n;
  }

  /** Whether the vector made the space larger. */
  add(vector: bigint): boolean {
    const rest = this.reduced(vector);
    if (rest !== 0n) this.basis.push(rest);
    return rest !== 0n;
  }

  /** Each member of the basis has a highest bit that no later one has. */
  private reduced(vector: bigint): bigint {
    return this.basis.reduce((rest, member) => min(rest, rest ^ member), vector);
  }
}

export const bitsOf = (bits: readonly boolean[]): bigint =>
  bits.reduceRight((vector, bit) => 2n * vector + BigInt(bit), 0n);
