// The module that compile.mjs writes: each kernel's WebAssembly in base 64.

export const sieve: string;
export const bitMatrix: string;
export const residues: string;
export const squares: string;
export const primeCount: string;
export const power: string;
