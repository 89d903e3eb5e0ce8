// Powers modulo one odd n, by Montgomery's multiplication, driven by src/solver/integers/modular-power.ts. A number is an
// even count of limbs of 22 bits, held as doubles. With up to 250 limbs every sum is below 2⁵³, and so exact. Values stay below 2n.

import { freeAll, reserve, reserveZeros } from './arena';

const LIMB_BITS = 22;
const MASK: i64 = (1 << LIMB_BITS) - 1;
const WINDOW_BITS = 5;

let bytes: i32 = 0;
/** A number ends in two limbs of 0, which a product reads. */
let stride: i32 = 0;
/** −1/n modulo the base of the limbs. */
let negativeInverse: i64 = 0;
let columns: usize = 0;
let powers: usize = 0;
export let modulus: usize = 0;
export let base: usize = 0;
export let result: usize = 0;

/** The caller then writes n, and the base and 1 each times the radix, in `modulus`, `base` and `result`. */
export function layOut(limbs: i32, inverse: i32): void {
  bytes = 8 * limbs;
  stride = bytes + 16;
  negativeInverse = inverse;
  freeAll();
  modulus = reserveZeros(stride);
  base = reserveZeros(stride);
  result = reserveZeros(stride);
  columns = reserve(2 * stride);
  powers = reserveZeros(stride << WINDOW_BITS);
}

function whole(address: usize): i64 {
  return i64(load<f64>(address));
}

/** a·b over the radix, taking two limbs of a at a time. The target may be a or b. */
function multiply(target: usize, a: usize, b: usize): void {
  const n = modulus;
  const length = bytes;
  const b0 = whole(b);
  const b1 = whole(b + 8);
  const n0 = whole(n);
  const n1 = whole(n + 8);
  memory.fill(columns, 0, 2 * stride);
  let carry: i64 = 0;
  for (let row = 0; row < length; row += 16) {
    const sums = columns + row;
    const a0 = whole(a + row);
    const a1 = whole(a + row + 8);
    // The multiples of n that clear the two lowest columns.
    const low = whole(sums) + a0 * b0 + carry;
    const m0 = (low * negativeInverse) & MASK;
    const next = whole(sums + 8) + a0 * b1 + a1 * b0 + m0 * n1 + ((low + m0 * n0) >> LIMB_BITS);
    const m1 = (next * negativeInverse) & MASK;
    carry = (next + m1 * n0) >> LIMB_BITS;
    const firstA = v128.load64_splat(a + row);
    const secondA = v128.load64_splat(a + row + 8);
    const firstM = f64x2.splat(f64(m0));
    const secondM = f64x2.splat(f64(m1));
    for (let at = 0; at < length; at += 16) {
      const own = f64x2.add(f64x2.mul(firstA, v128.load(b + at, 16)), f64x2.mul(secondA, v128.load(b + at, 8)));
      const reducing = f64x2.add(f64x2.mul(firstM, v128.load(n + at, 16)), f64x2.mul(secondM, v128.load(n + at, 8)));
      v128.store(sums + at, f64x2.add(f64x2.add(v128.load(sums + at, 16), own), reducing), 16);
    }
  }
  for (let at = 0; at < length; at += 8) {
    carry += whole(columns + length + at);
    store<f64>(target + at, f64(carry & MASK));
    carry >>= LIMB_BITS;
  }
}

export function tabulate(): void {
  memory.copy(powers, result, bytes);
  for (let k = 1; k < 1 << WINDOW_BITS; k++) multiply(powers + k * stride, powers + (k - 1) * stride, base);
}

/** Appends a digit in base 32 to the exponent of the result. */
export function appendDigit(digit: i32): void {
  for (let bit = 0; bit < WINDOW_BITS; bit++) multiply(result, result, result);
  if (digit > 0) multiply(result, result, powers + digit * stride);
}

/** Divides the radix out of the result. */
export function finish(): void {
  memory.fill(base, 0, bytes);
  store<f64>(base, 1);
  multiply(result, result, base);
}
