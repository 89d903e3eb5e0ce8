import { spawnSync } from 'node:child_process';
import { isProbablePrime } from '../src/solver/integers/primes.js';
import { neighbouringPrime } from '../src/solver/properties/primality.js';
import type { Invocation } from './contestants.js';
import { gp, hasPari, measure, pellbot } from './contestants.js';
import { drawBelow, drawDigits, judge } from './report.js';

/** One question, with a peer that prints the same as Pellbot's CSV. */
interface Bout {
  readonly line: string;
  readonly peer: Invocation | undefined;
  /** Where the two print different things. */
  agrees?(own: string, peer: string): boolean;
}

interface Row {
  readonly label: string;
  /** The most that the geometric mean of the ratios may be. */
  readonly aim: number;
  readonly bouts: readonly Bout[];
}

const pari = (script: string): Invocation | undefined => (hasPari() ? gp(script) : undefined);
const primecount = (...args: string[]): Invocation | undefined =>
  spawnSync('primecount', ['--version']).status === 0 ? { command: ['primecount', '-t1', ...args] } : undefined;

const twice = (bout: () => Bout): Bout[] => [bout(), bout()];
const near = (n: number): number => n - drawBelow(n / 100);
const drawLong = (digits: number): bigint => 10n ** BigInt(digits - 1) + drawDigits(digits - 1);
const value = (typed: string, script: string): Bout => ({
  line: `check ${typed}`,
  peer: pari(`print("value"); print(${script})`),
});
const count = (typed: string, ...args: string[]): Bout => ({
  line: `check ${typed}`,
  peer: primecount(...args),
  agrees: (own, peer) => own === `value\n${peer}`,
});

function proof(digits: number): Bout {
  const p = neighbouringPrime(drawLong(digits), 1n);
  return { line: `factor ${p}`, peer: pari(`print("p,e,status"); if(isprime(${p}), print("${p},1,prime"))`) };
}

function logarithm(digits: number): Bout {
  let half = 2n * drawLong(digits);
  do half = neighbouringPrime(half, 1n);
  while (!isProbablePrime(2n * half + 1n));
  // Modulo a safe prime, −4 is no square and so generates.
  const [p, h] = [2n * half + 1n, drawDigits(digits - 1)];
  return {
    line: `solve ${p - 4n}^x = ${h} mod ${p} count:1`,
    peer: pari(`print("x"); print(znlog(${h}, Mod(-4, ${p})))`),
  };
}

function ofLongPair(bout: (a: string, b: string) => Bout): Bout {
  // The second is a power of a prime that does not divide the first.
  return bout(`7*3^${near(2_080_000)}+${1 + drawBelow(6)}`, `7^${near(1_180_000)}`);
}

function sameWords(name: string, script: string, n: number): Bout {
  const drawn = String(near(n));
  return value(name.replaceAll('#', drawn), script.replaceAll('#', drawn));
}

function nextPrime(): Bout {
  const n = drawLong(800);
  return value(`nextprime(${n}) - ${n}`, `nextprime(${n} + 1) - ${n}`);
}

const [x, index] = [near(2e9) * 1e5, near(1e9) * 100];
const ROWS: readonly Row[] = [
  { label: 'Proofs of primes', aim: 4, bouts: [150, 200, 250].flatMap((digits) => twice(() => proof(digits))) },
  { label: 'primepi', aim: 10, bouts: [count(`primepi(${x})`, String(x))] },
  { label: 'prime', aim: 10, bouts: [count(`prime(${index})`, '-n', String(index))] },
  { label: 'Logarithms', aim: 1, bouts: [26, 28, 30].flatMap((digits) => twice(() => logarithm(digits))) },
  { label: 'gcd', aim: 2, bouts: twice(() => ofLongPair((a, b) => value(`gcd(${a}, ${b})`, `gcd(${a}, ${b})`))) },
  {
    label: 'modinv',
    aim: 2,
    bouts: twice(() => ofLongPair((a, b) => value(`modinv(${a}, ${b})`, `lift(1/Mod(${a}, ${b}))`))),
  },
  { label: 'Factorials', aim: 2, bouts: twice(() => sameWords('#!', '#!', 204_000)) },
  { label: 'fib', aim: 2, bouts: twice(() => sameWords('fib(#)', 'fibonacci(#)', 4_770_000)) },
  { label: 'binomial', aim: 2, bouts: twice(() => sameWords('binomial(2*#, #)', 'binomial(2*#, #)', 1_650_000)) },
  { label: 'digitsum', aim: 2, bouts: twice(() => sameWords('digitsum(3^#)', 'sumdigits(3^#)', 2_080_000)) },
  { label: 'nextprime', aim: 2, bouts: [...twice(nextPrime), ...twice(nextPrime)] },
];

const peaks: number[] = [];
for (const { label, aim, bouts } of ROWS) {
  const ratios = bouts.map(({ line, peer, agrees }) => {
    const [own, other] = [measure(pellbot(line), 1), peer && measure(peer, 1)];
    if (other && !(agrees?.(own.start, other.start) ?? own.digest === other.digest))
      throw new Error(`The answers to /${line} differ`);
    peaks.push(own.peakMegabytes ?? 0);
    console.log(
      `/${line.slice(0, 50)}: Pellbot ${own.seconds.toFixed(2)} s; peer ${other ? `${other.seconds.toFixed(2)} s` : 'is not installed'}`,
    );
    return own.seconds / (other?.seconds ?? Number.NaN);
  });
  const mean = ratios.reduce((a, b) => a * b) ** (1 / ratios.length);
  if (!Number.isNaN(mean)) judge(`${label}, geometric mean of the ratios`, mean, '×', { most: aim });
}
if (Math.max(...peaks) > 0) judge('Peak memory', Math.max(...peaks), 'MB', { most: 500 });
