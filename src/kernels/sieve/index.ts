// The inner loops of the self-initialising sieve, driven by src/solver/factoring/form-sieve.ts.

import { sieveBlock } from './block';
import { examine, RECORDS, recordsEnd } from './divide';
import { arrayBytes, blockLength, blockRoots, intervalLength, intervalRoots, SUMS } from './state';

export { RECORDS, setDivision, setForm } from './divide';
export { flipTerm, startFamily } from './roots';
export { CHOSEN, layOut, MULTIPLES, primes, squareRoots, tabulate } from './state';

/** Sieves the whole interval, and examines each offset whose sum rises from `start` to 128. Gives the words of the records. */
export function sieveForm(start: u8): i32 {
  let roots = intervalRoots;
  const length = blockLength;
  for (let block = 0; block * length < intervalLength; block++) {
    const nextRoots = blockRoots + 2 * arrayBytes * (block & 1);
    sieveBlock(roots, nextRoots, start);
    for (let line = 0; line < length; line += 64) {
      const front = v128.or(v128.load(line, SUMS), v128.load(line + 16, SUMS));
      const back = v128.or(v128.load(line + 32, SUMS), v128.load(line + 48, SUMS));
      if (i8x16.bitmask(v128.or(front, back)) === 0) continue;
      let marks: u64 = 0;
      for (let part = 0; part < 64; part += 16) marks |= u64(i8x16.bitmask(v128.load(line + part, SUMS))) << part;
      for (; marks !== 0; marks &= marks - 1) {
        const offset = line + i32(ctz(marks));
        examine(roots, offset, block * length + offset - intervalLength / 2, i32(load<u8>(offset, SUMS)) - start);
      }
    }
    roots = nextRoots;
  }
  return i32(recordsEnd - RECORDS) >> 2;
}
