import { neighbouringPrime } from '../src/solver/properties/primality.js';
import { gp, hasPari, measure, pellbot } from './contestants.js';
import { drawDigits, judge, printMachine } from './report.js';

const VALUES_EACH = 2;

const primeFrom = (start: bigint, digits: number): bigint => neighbouringPrime(start + drawDigits(digits), 1n);
const near = (exponent: number): bigint => 10n ** BigInt(exponent) + drawDigits(exponent - 1);

interface Result {
  readonly factors?: readonly { readonly p: string }[];
  readonly size?: { readonly x: { readonly digits: string } };
  readonly negativeSolvable?: boolean;
  readonly structure?: readonly string[];
}

interface Contest {
  readonly name: string;
  readonly label: string;
  readonly sizes: readonly number[];
  /** The most that the geometric mean of the ratios may be. */
  readonly aim: number;
  draw(size: number): bigint;
  script(value: bigint): string;
  agrees(own: Result, printed: string): boolean;
}

const FACTORING: Pick<Contest, 'script' | 'agrees'> = {
  script: (n) => `print(factor(${n})[1, 1])`,
  agrees: ({ factors }, printed) => factors?.[0]?.p === printed,
};

const CONTESTS: readonly Contest[] = [
  {
    name: 'factor',
    label: 'Semiprimes',
    sizes: [54, 58, 62],
    aim: 1.5,
    draw: (digits) => [1, 2].reduce((n) => n * primeFrom(4n * 10n ** BigInt(digits / 2 - 1), digits / 2 - 1), 1n),
    ...FACTORING,
  },
  {
    name: 'factor',
    label: '2^256+1',
    sizes: [256],
    aim: 1.5,
    draw: (exponent) => 2n ** BigInt(exponent) + 1n,
    ...FACTORING,
  },
  {
    name: 'pell',
    label: 'Regulators',
    sizes: [30, 34, 38],
    aim: 1,
    draw: near,
    script: (d) => `print(round(quadclassunit(4*${d}).reg / log(10)))`,
    agrees: ({ size, negativeSolvable }, printed) =>
      Math.abs(Number(size?.x.digits) / (negativeSolvable ? 2 : 1) / Number(printed) - 1) < 1e-9,
  },
  {
    name: 'form classes',
    label: 'Class groups',
    sizes: [34, 40],
    aim: 1,
    draw: (exponent) => -(near(exponent) | 3n),
    script: (d) => `print(quadclassunit(${d}).cyc)`,
    agrees: ({ structure }, printed) => `[${structure?.join(', ')}]` === printed,
  },
];

printMachine();
const peaks: number[] = [];
for (const { name, label, sizes, aim, draw, script, agrees } of CONTESTS) {
  const ratios = sizes.flatMap((size) =>
    Array.from({ length: VALUES_EACH }, () => {
      const value = draw(size);
      const own = measure(pellbot(`${name} ${value}`, ['--json']), 1);
      const peer = hasPari() ? measure(gp(script(value)), 1) : undefined;
      const { result }: { result: Result } = JSON.parse(own.start);
      if (peer && !agrees(result, peer.start.trim()))
        throw new Error(`PARI/GP and Pellbot disagree on /${name} ${value}`);
      peaks.push(own.peakMegabytes ?? 0);
      console.log(
        `/${name} ${value}: Pellbot ${own.seconds.toFixed(2)} s; PARI/GP ${peer ? `${peer.seconds.toFixed(2)} s` : 'is not installed'}`,
      );
      return own.seconds / (peer?.seconds ?? Number.NaN);
    }),
  );
  if (hasPari())
    judge(
      `${label}, geometric mean of the ratios to PARI/GP`,
      ratios.reduce((a, b) => a * b) ** (1 / ratios.length),
      '×',
      { most: aim },
    );
}
if (Math.max(...peaks) > 0) judge('Peak memory', Math.max(...peaks), 'MB', { most: 500 });

await import('./curves.js');
await import('./primes.js');
