// A kernel works on one problem at a time, so its arrays are laid end to end and freed all at once.

const PAGE_BYTES: usize = 65_536;
const CACHE_LINE_BYTES: usize = 64;

let end: usize = __heap_base;

export function freeAll(): void {
  end = __heap_base;
}

/** The address of so many bytes, which hold whatever was there before. */
export function reserve(bytes: i32): usize {
  const start = (end + CACHE_LINE_BYTES - 1) & ~(CACHE_LINE_BYTES - 1);
  end = start + bytes;
  const missingPages = i32(end / PAGE_BYTES) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
  return start;
}

export function reserveZeros(bytes: i32): usize {
  const start = reserve(bytes);
  memory.fill(start, 0, bytes);
  return start;
}
