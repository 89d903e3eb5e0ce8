// Montgomery's multiplication modulo an odd n, of four residues at once, driven by src/solver/factoring/residue-bank.ts.
// A register is a row of vectors, each with one signed limb of all four. Sums and differences carry nothing, so one
// may go into a product but not into another sum. Source: Montgomery, "Modular multiplication without trial division",
// Math. Comp. 44 (1985).

import { freeAll, reserve } from './arena';

let registerBytes: i32 = 0;
let limbBits: i32 = 0;
/** −1/n modulo the base of the limbs. */
let negativeInverse: i32 = 0;
let multiples: usize = 0;
export let modulus: usize = 0;

export function newRegister(): usize {
  return reserve(registerBytes);
}

/** Frees all registers. The caller then writes n in every lane of `modulus`. */
export function layOut(limbs: i32, bits: i32, inverse: i32): void {
  registerBytes = 16 * limbs;
  limbBits = bits;
  negativeInverse = inverse;
  freeAll();
  modulus = newRegister();
  multiples = newRegister();
}

export function add(target: usize, a: usize, b: usize): void {
  for (let at = 0; at < registerBytes; at += 16)
    v128.store(target + at, i32x4.add(v128.load(a + at), v128.load(b + at)));
}

export function subtract(target: usize, a: usize, b: usize): void {
  for (let at = 0; at < registerBytes; at += 16)
    v128.store(target + at, i32x4.sub(v128.load(a + at), v128.load(b + at)));
}

export function copy(target: usize, source: usize): void {
  memory.copy(target, source, registerBytes);
}

/** a·b over the base to the number of limbs, one column of the product at a time. The target may be a or b. */
export function multiply(target: usize, a: usize, b: usize): void {
  const top = registerBytes - 16;
  const n = modulus;
  const m = multiples;
  const mask = i32x4.splat((1 << limbBits) - 1);
  const inverse = i32x4.splat(negativeInverse);
  // The sums of lanes 0 and 1, and of lanes 2 and 3.
  let front = i64x2.splat(0);
  let back = i64x2.splat(0);
  for (let column = 0; column <= 2 * top; column += 16) {
    const end = min(column, top + 16);
    for (let at = max(0, column - top); at < end; at += 16) {
      const x = v128.load(a + at);
      const y = v128.load(b + column - at);
      const u = v128.load(m + at);
      const v = v128.load(n + column - at);
      front = i64x2.add(front, i64x2.add(i64x2.extmul_low_i32x4_s(x, y), i64x2.extmul_low_i32x4_s(u, v)));
      back = i64x2.add(back, i64x2.add(i64x2.extmul_high_i32x4_s(x, y), i64x2.extmul_high_i32x4_s(u, v)));
    }
    if (column <= top) {
      front = i64x2.add(front, i64x2.extmul_low_i32x4_s(v128.load(a + column), v128.load(b)));
      back = i64x2.add(back, i64x2.extmul_high_i32x4_s(v128.load(a + column), v128.load(b)));
      const multiple = v128.and(i32x4.mul(i32x4.shuffle(front, back, 0, 2, 4, 6), inverse), mask);
      v128.store(m + column, multiple);
      front = i64x2.add(front, i64x2.extmul_low_i32x4_s(multiple, v128.load(n)));
      back = i64x2.add(back, i64x2.extmul_high_i32x4_s(multiple, v128.load(n)));
    } else v128.store(target + column - top - 16, v128.and(i32x4.shuffle(front, back, 0, 2, 4, 6), mask));
    front = i64x2.shr_s(front, limbBits);
    back = i64x2.shr_s(back, limbBits);
  }
  v128.store(target + top, i32x4.shuffle(front, back, 0, 2, 4, 6));
}
