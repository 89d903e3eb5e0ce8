// Gaussian elimination modulo 2 on rows of packed bits, driven by src/solver/factoring/square-combiner.ts.

import { freeAll, reserve, reserveZeros } from './arena';

let matrix: usize = 0;
let rowCount: i32 = 0;
let rowBytes: i32 = 0;
/** For each row that has been cleared, its pivot, or −1 where it is all zero. */
let pivots: usize = 0;

/** A matrix of zeros, with one more row at the end for a vector of its null space. */
export function layOut(rows: i32, columns: i32): void {
  rowCount = rows;
  rowBytes = ((columns + 127) >> 7) << 4;
  freeAll();
  matrix = reserveZeros((rows + 1) * rowBytes);
  pivots = reserve(4 * rows);
}

function byteOf(row: i32, column: i32): usize {
  return matrix + row * rowBytes + (column >> 3);
}

export function entry(row: i32, column: i32): bool {
  return ((load<u8>(byteOf(row, column)) >> u8(column & 7)) & 1) === 1;
}

export function flip(row: i32, column: i32): void {
  store<u8>(byteOf(row, column), load<u8>(byteOf(row, column)) ^ (1 << u8(column & 7)));
}

/** Takes the row's first 1 as its pivot and clears that column in all later rows. Gives the column, or −1. */
export function clearBelow(row: i32): i32 {
  const bytes = rowBytes;
  const source = byteOf(row, 0);
  let first = 0;
  while (first < bytes && load<u64>(source + first) === 0) first += 8;
  const pivot = first < bytes ? 8 * first + i32(ctz(load<u64>(source + first))) : -1;
  store<i32>(pivots + 4 * row, pivot);
  if (pivot < 0) return pivot;
  for (let other = row + 1; other < rowCount; other++) {
    if (!entry(other, pivot)) continue;
    const target = byteOf(other, 0);
    for (let at = first & ~15; at < bytes; at += 16)
      v128.store(target + at, v128.xor(v128.load(target + at), v128.load(source + at)));
  }
  return pivot;
}

/** Writes in the extra row the vector of the null space that has this free column and no other. */
export function solveFor(free: i32): void {
  const solution = byteOf(rowCount, 0);
  memory.fill(solution, 0, rowBytes);
  flip(rowCount, free);
  for (let row = rowCount - 1; row >= 0; row--) {
    const source = byteOf(row, 0);
    let sum = i64x2.splat(0);
    for (let at = 0; at < rowBytes; at += 16)
      sum = v128.xor(sum, v128.and(v128.load(source + at), v128.load(solution + at)));
    if (popcnt(i64x2.extract_lane(sum, 0) ^ i64x2.extract_lane(sum, 1)) & 1)
      flip(rowCount, load<i32>(pivots + 4 * row));
  }
}
