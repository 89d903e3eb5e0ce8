import { describe, expect, it } from 'vitest';
import { gcd, range, seeded } from '../support/oracles.js';
import { bruteForce } from '../support/problems.js';
import { named, solve } from '../support/questions.js';

const RUNS = Number(process.env.PROBLEM_RUNS ?? 150);
const BOUND = 7;
/** Every power within the bound is a whole multiple of 1/SCALE. */
const SCALE = 60n ** 40n;

const random = seeded(Number(process.env.PROBLEM_SEED ?? 1));
const pick = (items) => items[random(0, items.length - 1)];

/** A multiple of a power, with its value times SCALE. */
function power(letters) {
  const [a, b, k, c] = [pick(letters), pick(letters), BigInt(random(-3, 3)), BigInt(pick([1, 1, 1, -1, 2, 3]))];
  const base = BigInt(pick([2, 2, 3, 4, 5, 6, -2, -1]));
  const [text, exponent] = pick([
    [a, (p) => p[a]],
    [`${a}+(${k})`, (p) => p[a] + k],
    [`${k}-${a}`, (p) => k - p[a]],
    [`2${a}+(${k})`, (p) => 2n * p[a] + k],
    [`${a}+${b}`, (p) => p[a] + p[b]],
    [`2${a}-${b}`, (p) => 2n * p[a] - p[b]],
  ]);
  const at = (p, e = exponent(p)) => (e < 0n ? (c * SCALE) / base ** -e : c * SCALE * base ** e);
  return { text: `(${c})*(${base})^(${text})`, at, exponent };
}

function problem() {
  const wanted = pick([['x'], ['x', 'y']]);
  const powers = range(1, random(1, 2)).map(() => power(wanted));
  const sum = (p) => powers.reduce((total, { at }) => total + at(p), 0n);
  const target = sum({ x: BigInt(random(-3, 4)), y: BigInt(random(-3, 4)) });
  const [relation, holds] = pick([
    ['=', (p) => sum(p) === target],
    ['=', (p) => sum(p) === target],
    ['<', (p) => sum(p) < target],
  ]);
  const common = gcd(target, SCALE);
  const text = `${powers.map((each) => each.text).join(' + ')} ${relation} ${target / common}/${SCALE / common}`;
  const letters = wanted.filter((name) => text.includes(name));
  return { text, letters, holds, isUsual: (p) => powers.every(({ exponent }) => exponent(p) >= 0n) };
}

describe('seeded problems with exponents', () => {
  const problems = range(1, RUNS).map(problem);

  it('have the solutions that plain search gives, where negative numbers are allowed', { timeout: 0 }, () => {
    for (const { text, letters, holds } of problems) {
      const { solutions, assumed } = named(text, () => solve(`${text} in integers`, { within: BigInt(BOUND) }));
      expect([text, solutions, assumed]).toEqual([text, bruteForce({ letters, holds }, BOUND), []]);
    }
  });

  it('otherwise have those with no negative exponent and say so, unless there are none such', { timeout: 0 }, () => {
    let widened = 0;
    for (const { text, letters, holds, isUsual } of problems) {
      const { solutions, assumed } = named(text, () => solve(text, { within: BigInt(BOUND) }));
      const usual = bruteForce({ letters, holds: (p) => holds(p) && isUsual(p) }, BOUND);
      if (assumed.length === 0) widened++;
      expect([text, solutions]).toEqual([text, assumed.length > 0 ? usual : bruteForce({ letters, holds }, BOUND)]);
      if (usual.length > 0) expect([text, assumed.length > 0]).toEqual([text, true]);
    }
    expect(widened).toBeGreaterThan(RUNS / 10);
  });
});
