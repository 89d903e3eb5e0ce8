import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { BotProcess } from '../test/support/bot-process.js';
import type { Exchange } from '../test/support/exchange.js';
import { StandIn } from '../test/support/stand-in.js';
import { judge, printMachine, quantile } from './report.js';

const RATE = Number(process.env.BENCH_RATE ?? 200);
const BURST = 1000;
const SOAK = { rounds: 10, requests: 2000 };
const ANSWER_COLOUR = 0x2f62c9;

const discord = await StandIn.start();
const bot = await BotProcess.start(discord);
const residentMegabytes = (): number => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(bot.child.pid)])) / 1024;

let sent = 0;

/** No two are alike, so the cache answers none. */
function quick(): Exchange {
  const n = ++sent;
  if (n % 10 === 1) return discord.command('cf', { value: `sqrt ${n}` });
  if (n % 10 === 3) return discord.command('solve', { equation: `x^2 - 2y^2 = ${n}` });
  if (n % 10 === 5) return discord.command('check', { claim: `2^${n} ≡ 2 (mod ${n})` });
  if (n % 10 === 7) return discord.command('factor', { n: `10^12+${n}` });
  if (n % 20 === 9) return discord.command('solve', { equation: `x^3 + y^3 = ${n}, x > 0` });
  if (n % 20 === 19) return discord.command('check', { claim: `6 | n^3 - n + 6*${n}` });
  if (n % 20 === 8) return discord.command('ask', { question: `What is the remainder when 7^${n} is divided by 13?` });
  if (n % 20 === 18) return discord.command('solve', { equation: `${n}x + 37y = 5`, show: 'steps' });
  if (n % 100 === 2) return discord.command('form classes', { discriminant: `-${4 * n + 3}` });
  if (n % 100 === 4) return discord.command('form equivalent', { first: `(1, 0, -${n}2)`, second: `(-1, 0, ${n}2)` });
  if (n % 100 === 6) return discord.command('factor', { n: `10^30+${n}` });
  return discord.command('pell', { d: String(n) });
}

const endless = (): Exchange => discord.command('sqrtmod', { a: String(++sent), modulus: '(2^521-1)(2^607-1)' });

async function atRate(count: number, send: (index: number) => Exchange): Promise<Exchange[]> {
  const start = performance.now();
  const exchanges: Exchange[] = [];
  for (let index = 0; index < count; index++) {
    const wait = start + (1000 * index) / RATE - performance.now();
    if (wait > 0) await sleep(wait);
    exchanges.push(send(index));
  }
  await Promise.all(exchanges.map((exchange) => exchange.answer()));
  return exchanges;
}

const unanswered = (exchanges: readonly Exchange[]): number =>
  exchanges.filter(({ calls }) => calls.at(-1)?.body.embeds?.[0]?.color !== ANSWER_COLOUR).length;

printMachine();
await sleep(2000);
judge('Idle memory', residentMegabytes(), 'MB', { most: 250 });

const isSlow = (index: number): boolean => index % 100 === 50;
const burst = await atRate(BURST, (index) => (isSlow(index) ? endless() : quick()));
const quickOnes = burst.filter((_, index) => !isSlow(index));
const quickTimes = quickOnes.map(({ calls }) => calls.at(-1)?.ms ?? Number.NaN);
judge('Slowest acknowledgement', Math.max(...burst.map(({ calls }) => calls[0]?.ms ?? Number.NaN)), 'ms', {
  most: 3000,
});
judge(`Quick answers (median ${Math.round(quantile(quickTimes, 0.5))} ms), p99`, quantile(quickTimes, 0.99), 'ms', {
  most: 1000,
});
judge('Quick requests without an answer', unanswered(quickOnes), '', { most: 0 });
console.log(
  `     Slow requests: ${burst
    .filter((_, index) => isSlow(index))
    .map(({ calls }) => calls.at(-1)?.body.embeds?.[0]?.title)
    .join(', ')}`,
);

const memory: number[] = [];
let missed = 0;
for (let round = 0; round < SOAK.rounds; round++) {
  discord.exchanges.clear();
  missed += unanswered(await atRate(SOAK.requests, quick));
  memory.push(residentMegabytes());
}
console.log(`     Memory after each ${SOAK.requests} requests: ${memory.map(Math.round).join(', ')} MB`);
const half = SOAK.rounds / 2;
judge(
  'Growth of memory, second half over first',
  quantile(memory.slice(half), 0.5) / quantile(memory.slice(0, half), 0.5),
  '×',
  { most: 1.15 },
);
judge('Requests without an answer, or past a limit of Discord', missed + discord.violations.length, '', { most: 0 });

await bot.stop();
discord.close();
