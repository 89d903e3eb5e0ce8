// Long modular powers, with five bits of the exponent to each multiplication.

import { checkpoint } from '../control.js';
import { powerKernel } from '../kernels.js';

const DIGIT_BASE = 32;
const LIMB_BITS = 22;
/** Between these sizes the kernel is two to three times as quick as the runtime's division. */
const KERNEL = { above: 1n << 128n, below: 1n << 5400n };

function eachDigit(exponent: bigint, append: (digit: number) => void): void {
  const digits = exponent.toString(DIGIT_BASE);
  for (let place = 0; place < digits.length; place++) {
    if (place % 64 === 63) checkpoint('Raising to a modular power');
    append(Number.parseInt(digits.charAt(place), DIGIT_BASE));
  }
}

function byKernel(base: bigint, exponent: bigint, m: bigint): bigint {
  const kernel = powerKernel();
  // Two more bits keep the radix above 4m.
  const limbs = 2 * Math.ceil((m.toString(2).length + 2) / LIMB_BITS / 2);
  const [shift, lowest] = [BigInt(LIMB_BITS), Number(BigInt.asUintN(LIMB_BITS, m))];
  // Newton's step doubles the right bits of an inverse, of which an odd number has three as its own.
  let inverse = lowest;
  for (let round = 0; round < 3; round++) inverse = Math.imul(inverse, 2 - Math.imul(lowest, inverse));
  kernel.layOut(limbs, -inverse & (2 ** LIMB_BITS - 1));
  const limbsAt = (address: number): Float64Array => new Float64Array(kernel.memory.buffer, address, limbs);
  const write = (address: number, value: bigint): void => {
    const target = limbsAt(address);
    for (let [limb, rest] = [0, value]; rest > 0n; limb++, rest >>= shift)
      target[limb] = Number(BigInt.asUintN(LIMB_BITS, rest));
  };
  write(kernel.modulus.value, m);
  write(kernel.base.value, (base << (shift * BigInt(limbs))) % m);
  write(kernel.result.value, (1n << (shift * BigInt(limbs))) % m);
  kernel.tabulate();
  eachDigit(exponent, kernel.appendDigit);
  kernel.finish();
  return limbsAt(kernel.result.value).reduceRight((value, limb) => (value << shift) + BigInt(limb), 0n) % m;
}

/** For a base from 0 to below m. */
export function longModPow(base: bigint, exponent: bigint, m: bigint): bigint {
  if (m % 2n === 1n && m > KERNEL.above && m < KERNEL.below) return byKernel(base, exponent, m);
  const powers = [1n % m];
  while (powers.length < DIGIT_BASE) powers.push(((powers.at(-1) ?? 1n) * base) % m);
  let result = 1n;
  eachDigit(exponent, (digit) => {
    for (let power = 1; power < DIGIT_BASE; power *= 2) result = (result * result) % m;
    result = (result * (powers[digit] ?? 1n)) % m;
  });
  return result;
}
