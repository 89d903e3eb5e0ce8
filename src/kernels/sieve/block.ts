// Sieves one block, which is small enough to stay in the fastest cache. A prime hits it a number of times that depends on
// the prime alone, and perhaps once more. Those last hits are listed without a branch, so no loop has an unforeseeable end.

import { arrayBytes, blockLength, hits, logs, longFrom, primes, SUMS, sievedFrom, spans } from './state';

/** For each set of four lanes, the shuffle that moves them to the front. */
const PACKINGS: usize = memory.data(256, 16);
for (let mask = 0; mask < 16; mask++) {
  let place = PACKINGS + 16 * mask;
  for (let lane = 0; lane < 4; lane++) {
    if ((mask & (1 << lane)) === 0) continue;
    store<i32>(place, 0x0302_0100 + 0x0404_0404 * lane);
    place += 4;
  }
}

/** Where the hits of the primes longer than the block begin, and where all hits end. */
export let longHits: usize = 0;
export let hitsEnd: usize = 0;

/** Lists the last hits of one root of each of these primes, and writes the roots of the next block. Gives the list's new end. */
function listHits(roots: usize, nextRoots: usize, from: usize, to: usize, listEnd: usize): usize {
  const length = i32x4.splat(blockLength);
  const moduli = primes;
  const sureSpans = spans;
  const bytes = arrayBytes;
  let indices = i32x4.shl(i32x4.add(i32x4.splat(i32(from >> 2)), i32x4(0, 1, 2, 3)), 16);
  const stride = i32x4.splat(4 << 16);
  let end = listEnd;
  for (let at = from; at < to; at += 16) {
    const p = v128.load(moduli + at);
    const span = v128.load(sureSpans + at);
    const x = i32x4.add(v128.load(roots + at), span);
    const y = i32x4.add(v128.load(roots + bytes + at), span);
    const xHits = i32x4.lt_s(x, length);
    const yHits = i32x4.lt_s(y, length);
    v128.store(nextRoots + at, i32x4.sub(i32x4.add(x, v128.and(p, xHits)), length));
    v128.store(nextRoots + bytes + at, i32x4.sub(i32x4.add(y, v128.and(p, yHits)), length));
    const xMask = i32x4.bitmask(xHits);
    const yMask = i32x4.bitmask(yHits);
    v128.store(end, i8x16.swizzle(v128.or(x, indices), v128.load(xMask << 4, PACKINGS)));
    end += popcnt(xMask) << 2;
    v128.store(end, i8x16.swizzle(v128.or(y, indices), v128.load(yMask << 4, PACKINGS)));
    end += popcnt(yMask) << 2;
    indices = i32x4.add(indices, stride);
  }
  return end;
}

function addLog(offset: usize, log: i32): void {
  store<u8>(offset, load<u8>(offset, SUMS) + log, SUMS);
}

function addSureHits(roots: usize): void {
  const moduli = primes;
  const weights = logs;
  const sureSpans = spans;
  const second = roots + arrayBytes;
  const end = longFrom;
  for (let at = sievedFrom; at < end; at += 4) {
    const p = load<u32>(moduli + at);
    const log = load<i32>(weights + at);
    let x = load<u32>(roots + at);
    let y = load<u32>(second + at);
    for (const last = x + load<u32>(sureSpans + at); x < last; x += p) {
      addLog(x, log);
      addLog(y, log);
      y += p;
    }
  }
}

function addListedHits(): void {
  const weights = logs;
  const end = hitsEnd;
  for (let hit = hits; hit < end; hit += 4) addLog(load<u16>(hit), load<i32>(weights + (u32(load<u16>(hit, 2)) << 2)));
}

/** Leaves at each offset `start` plus the logarithms of the sieved primes that divide the form's value there. */
export function sieveBlock(roots: usize, nextRoots: usize, start: u8): void {
  // The unsieved primes need their next roots too. Their hits are then written over.
  listHits(roots, nextRoots, 0, sievedFrom, hits);
  longHits = listHits(roots, nextRoots, sievedFrom, longFrom, hits);
  hitsEnd = listHits(roots, nextRoots, longFrom, arrayBytes, longHits);
  memory.fill(SUMS, start, blockLength);
  addSureHits(roots);
  addListedHits();
}
