// Loads the WebAssembly that src/kernels/ compiles to. The functions are described there.

import { bitMatrix, power, primeCount, residues, sieve, squares } from '#kernels';
import { lazy } from './lazy.js';

/** Node has this object, but TypeScript describes it only together with a browser's. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new <Exports>(module: object) => { readonly exports: Exports };
};

interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
}

interface Address {
  readonly value: number;
}

export interface SieveKernel extends Kernel {
  readonly primes: Address;
  readonly squareRoots: Address;
  readonly CHOSEN: Address;
  readonly MULTIPLES: Address;
  readonly RECORDS: Address;
  layOut(count: number, length: number, block: number): void;
  tabulate(leastSieved: number): void;
  startFamily(terms: number, isShifted: boolean): void;
  flipTerm(term: number, adds: boolean): void;
  setDivision(terms: number, largestCofactor: number, allowedBits: number): void;
  setForm(a: bigint, b: bigint, c: bigint, roundedA: number, roundedB: number, roundedC: number): void;
  sieveForm(start: number): number;
}

export interface BitMatrixKernel extends Kernel {
  layOut(rows: number, columns: number): void;
  entry(row: number, column: number): 0 | 1;
  flip(row: number, column: number): void;
  clearBelow(row: number): number;
  solveFor(free: number): void;
}

export interface ResidueKernel extends Kernel {
  readonly modulus: Address;
  layOut(limbs: number, bits: number, negativeInverse: number): void;
  newRegister(): number;
  add(target: number, a: number, b: number): void;
  subtract(target: number, a: number, b: number): void;
  multiply(target: number, a: number, b: number): void;
  copy(target: number, source: number): void;
}

export interface SquaresKernel extends Kernel {
  readonly survivors: Address;
  readonly resumeAt: Address;
  startForm(degree: number): void;
  addPrime(p: number, c0: number, c1: number, c2: number, c3: number, c4: number): void;
  sieveRow(v: number, from: number, to: number): number;
}

export interface PrimeCountKernel extends Kernel {
  layOut(x: number, y: number): number;
  sieveSegment(segment: number): void;
  finishTable(): number;
  addEasyLeaves(from: number, to: number): void;
  result(): number;
}

export interface PowerKernel extends Kernel {
  readonly modulus: Address;
  readonly base: Address;
  readonly result: Address;
  layOut(limbs: number, negativeInverse: number): void;
  tabulate(): void;
  appendDigit(digit: number): void;
  finish(): void;
}

function maker<Exports extends Kernel>(base64: string): () => Exports {
  const module = lazy(() => new WebAssembly.Module(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))));
  return () => new WebAssembly.Instance<Exports>(module()).exports;
}

/** A thread keeps one instance, since each reserves gigabytes of addresses until it is collected. */
export const sieveKernel = lazy(maker<SieveKernel>(sieve));
export const residueKernel = lazy(maker<ResidueKernel>(residues));
export const powerKernel = lazy(maker<PowerKernel>(power));
export const squaresKernel = lazy(maker<SquaresKernel>(squares));
/** An instance never gives memory back, so a large matrix or count gets its own. */
export const newBitMatrixKernel = maker<BitMatrixKernel>(bitMatrix);
export const bitMatrixKernel = lazy(newBitMatrixKernel);
export const newPrimeCountKernel = maker<PrimeCountKernel>(primeCount);
export const primeCountKernel = lazy(newPrimeCountKernel);

/** The kernel's memory from an address on. It is valid until the kernel next reserves an array. */
export const wordsAt = ({ memory }: Kernel, address: number): Int32Array => new Int32Array(memory.buffer, address);
