import { integerPoints } from '../src/solver/elliptic/integer-points.js';
import { coveringOf, hasRepeatedRoot } from '../src/solver/elliptic/quartic.js';
import { rankBounds } from '../src/solver/elliptic/rank.js';
import { gp, hasPari, measure, pellbot } from './contestants.js';
import { drawBelow, judge, quantile } from './report.js';

const SAMPLES = [
  { size: 1000, count: 300, seconds: 1 },
  { size: 100_000, count: 60, seconds: 10 },
];
const WHOLE_COMMANDS = 8;

/** The a and b of curves y² = x³ + ax + b. */
function drawCurves(size: number, count: number): [bigint, bigint][] {
  const draw = (): bigint => BigInt(drawBelow(2 * size + 1) - size);
  return Array.from({ length: count }, (): [bigint, bigint] => [draw(), draw()]).filter(
    ([a, b]) => !hasRepeatedRoot([b, a, 0n, 1n, 0n]),
  );
}

function timed<T>(work: () => T): { value: T; seconds: number } {
  const start = performance.now();
  return { value: work(), seconds: (performance.now() - start) / 1000 };
}

for (const { size, count, seconds } of SAMPLES) {
  const curves = drawCurves(size, count);
  const own = timed(() => curves.map(([a, b]) => rankBounds(coveringOf([b, a, 0n, 1n, 0n]).curve)));
  const settled = own.value.filter(({ points, upper }) => points.length === upper).length;
  console.log(
    `${curves.length} ranks with coefficients up to ${size}: Pellbot ${own.seconds.toFixed(2)} s, ${settled} settled`,
  );
  if (hasPari()) {
    const peer = measure(
      gp(curves.map(([a, b]) => `r = ellrank(ellinit([${a}, ${b}])); print(r[1], " ", r[2], " ", #r[4])`).join('\n')),
      1,
    );
    const bounds = peer.start
      .trim()
      .split('\n')
      .map((line) => line.split(' ').map(Number));
    for (const [i, { points, upper = Number.POSITIVE_INFINITY }] of own.value.entries()) {
      const [low = 0, high = 0] = bounds[i] ?? [];
      if (points.length > high || upper < low)
        throw new Error(`PARI/GP and Pellbot disagree on the rank of [${curves[i]}]`);
    }
    const [agreed, found] = [0, 2].map((place) => bounds.filter((row) => row[place] === row[1]).length);
    console.log(`PARI/GP ${peer.seconds.toFixed(2)} s, ${agreed} settled, ${found} of them by points`);
    judge(`Ranks up to ${size}, ratio to ellrank`, own.seconds / peer.seconds, '×', { most: 3 });
  }
  const inProcess = curves.map(
    ([a, b]) => timed(() => integerPoints(coveringOf([b, a, 0n, 1n, 0n]).curve, 10n ** 500n)).seconds,
  );
  console.log(
    `Integer points alone: median ${quantile(inProcess, 0.5).toFixed(3)} s, slowest ${Math.max(...inProcess).toFixed(3)} s`,
  );
  const whole = curves
    .slice(0, WHOLE_COMMANDS)
    .map(([a, b]) => measure(pellbot(`solve y^2 = x^3 + (${a})x + (${b})`), 1));
  judge(
    `/solve up to ${size} as a whole process, median`,
    quantile(
      whole.map((run) => run.seconds),
      0.5,
    ),
    's',
    { most: seconds },
  );
  console.log(`Peak memory ${Math.max(...whole.map(({ peakMegabytes = 0 }) => peakMegabytes)).toFixed(0)} MB`);
}
