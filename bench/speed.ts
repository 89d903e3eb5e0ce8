import { BotProcess } from '../test/support/bot-process.js';
import { StandIn } from '../test/support/stand-in.js';
import {
  hasPari,
  type Invocation,
  type Measurement,
  measure,
  pariPell,
  pariTable,
  pellbot,
  sympyPell,
} from './contestants.js';
import { judge, printMachine, quantile } from './report.js';

const RUNS = 5;
/** The first three primes above 10^13 whose x has 1 to 2 million digits. */
const LARGE = ['10000000000051', '10000000000129', '10000000000183'];
const THREE_MILLION = '100000000000031';
/** Its x has about a tenth as many digits. */
const TENTH = '10000000000099';

/** Ordinary input to `/check`. The mark is replaced by a number that differs each time. */
const CLAIMS = [
  'gcd(#, 360)',
  '7 | 2^#-1',
  '# is prime',
  '1+2+...+1#0',
  '(#+sqrt2)^5',
  '30 | n^5-n+30*#',
  '(x+#)^2 = x^2+1',
  'sin # < 1/2',
];

const WARM_UP = 200;
/** Sequences, identities and arithmetic functions, with the same mark. */
const SEQUENCE_WORK: readonly (readonly [
  command: string,
  option: string,
  text: string,
  more?: Record<string, string>,
])[] = [
  ['sequence', 'sequence', 'a(n)=6a(n-1)-a(n-2), a(0)=0, a(1)=#'],
  ['sequence', 'sequence', 'a(n)=4a(n-1)-a(n-2), a(0)=1, a(1)=#', { from: '1000000000000000', modulus: '10^9+7' }],
  ['check', 'claim', 'fib(n+#)fib(n-#)-fib(n)^2 = (-1)^(n+#+1)fib(#)^2'],
  ['check', 'claim', 'sum(#binomial(n,k)^2, k=0..n) = #binomial(2n,n)'],
  ['check', 'claim', 'gcd(n^2+#, (n+1)^2+#) | 4*#+1'],
  ['solve', 'equation', 'phi(n) = 10^6*#'],
];

const shown = ({ seconds, peakMegabytes }: Measurement): string =>
  `${seconds.toFixed(2)} s${peakMegabytes ? `, ${Math.round(peakMegabytes)} MB` : ''}`;

/** Pellbot's measurement, and its time as a multiple of the peer's. */
function race(
  line: string,
  peerName: string,
  peer: Invocation | undefined,
  peerRuns = RUNS,
): Measurement & { ratio: number } {
  const own = measure(pellbot(line), RUNS);
  const other = peer && measure(peer, peerRuns);
  if (other && other.digest !== own.digest) throw new Error(`${peerName} and Pellbot disagree on /${line}`);
  const ratio = own.seconds / (other?.seconds ?? Number.NaN);
  const beside = other ? `${shown(other)}; ratio ${ratio.toPrecision(2)}; same output` : 'skipped';
  console.log(`/${line} (${own.bytes} bytes): Pellbot ${shown(own)}; ${peerName} ${beside}`);
  return { ...own, ratio };
}

/** Each request is spelled differently, so that none is answered from the cache. */
async function replyTimes(ask: (i: number) => [command: string, options: Record<string, string>]): Promise<number[]> {
  const discord = await StandIn.start();
  const bot = await BotProcess.start(discord);
  const times: number[] = [];
  for (let i = 0; i < 600; i++) times.push((await discord.command(...ask(i)).answer()).ms);
  await bot.stop();
  discord.close();
  return times.slice(WARM_UP);
}

printMachine();
const ifPari = (invocation: Invocation): Invocation | undefined => (hasPari() ? invocation : undefined);
const againstPari = (d: string) => race(`pell ${d}`, 'PARI/GP', ifPari(pariPell(d)));
const ratios = [...LARGE.map(againstPari), race('table pell to:100000', 'PARI/GP', ifPari(pariTable(100_000)))].map(
  ({ ratio }) => ratio,
);
againstPari('410286423278424');
const [tenth, largest] = [againstPari(TENTH), againstPari(THREE_MILLION)];
const sympy = race(
  'pell 1000000009',
  'SymPy',
  process.argv.includes('--no-sympy') ? undefined : sympyPell('1000000009'),
  1,
);
for (const line of [
  'pell 10^20+39',
  'pell 10^24+7',
  'pell 10^30+57',
  'pell 10^40+139',
  'pell 10^50+151',
  'cf pi terms:10000',
  'cf cbrt 17 terms:1000',
  'table periods to:1000000',
  'cf zeta(3) terms:1000',
  'cf gamma terms:1000',
  'solve a+5b+10c+25d+50f=10^6 over:non-negative',
  'solve y^2=x^3-1641843',
  'solve y^2=x^5-x+1 search:10^7',
  'solve fib(n)=m^2',
  'solve a/(b+c)+b/(a+c)+c/(a+b)=4, 0<a<b<c',
  'solve x^3+y^3+z^3=30 search:1000',
  'factor 2^128+1',
  'form classes -999999999',
]) {
  console.log(`/${line}: Pellbot ${shown(measure(pellbot(line), 3))}`);
}
console.log(`/cf pi terms:10000, the reply alone: Pellbot ${shown(measure(pellbot('cf pi terms:10000', []), 3))}`);
const times = await replyTimes((i) => ['pell', { d: `${109 + i}-${i}` }]);
const checkTimes = await replyTimes((i) => [
  'check',
  { claim: CLAIMS[i % CLAIMS.length]?.replace('#', String(i)) ?? '' },
]);

const sequenceTimes = await replyTimes((i) => {
  const [command, name, text, more] = SEQUENCE_WORK[i % SEQUENCE_WORK.length] ?? ['', '', ''];
  return [command, { [name]: text.replaceAll('#', String(i + 2)), ...more }];
});

console.log();
if (hasPari())
  judge(
    "Geometric mean of the four ratios to PARI/GP's time",
    ratios.reduce((a, b) => a * b) ** (1 / ratios.length),
    '×',
    { most: 1.5 },
  );
if (sympy.ratio) judge('Faster than SymPy', 1 / sympy.ratio, '×', { least: 200 });
judge('/pell 109 from event to reply, median', quantile(times, 0.5), 'ms', { most: 10 });
judge('/check from event to reply, median', quantile(checkTimes, 0.5), 'ms', { most: 10 });
for (const [place, [command, , text]] of SEQUENCE_WORK.entries()) {
  const own = sequenceTimes.filter((_, i) => (i + WARM_UP) % SEQUENCE_WORK.length === place);
  judge(`/${command} ${text}, median`, quantile(own, 0.5), 'ms', { most: 100 });
}
if (largest.peakMegabytes) judge('Peak memory for 3.2 million digits', largest.peakMegabytes, 'MB', { most: 500 });
judge(`${(largest.bytes / tenth.bytes).toFixed(1)} times the digits`, largest.seconds / tenth.seconds, '× the time', {
  most: 20,
});
