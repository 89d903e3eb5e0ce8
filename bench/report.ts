import { cpus, totalmem } from 'node:os';

export const quantile = (values: readonly number[], part: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(part * values.length))] ?? Number.NaN;

export function printMachine(): void {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
  );
}

/** Prints a figure beside its target. A miss makes the run exit non-zero. */
export function judge(what: string, value: number, unit: string, target: { most: number } | { least: number }): void {
  const isMet = 'most' in target ? value <= target.most : value >= target.least;
  const wanted = 'most' in target ? `at most ${target.most}` : `at least ${target.least}`;
  console.log(`${isMet ? 'ok  ' : 'MISS'} ${what}: ${Number(value.toPrecision(3))} ${unit} (${wanted})`);
  if (!isMet) process.exitCode = 1;
}

let state = Number(process.env.BENCH_SEED ?? 1);

/** The next of the seeded numbers from 0 to below the bound. */
export function drawBelow(bound: number): number {
  state = (state * 48_271) % 2_147_483_647;
  return state % bound;
}

export const drawDigits = (count: number): bigint =>
  BigInt(Array.from({ length: count }, () => drawBelow(10)).join(''));
