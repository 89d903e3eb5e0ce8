import { describe, expect, it } from 'vitest';
import { solveCases, standingOf } from '../../src/solver/diophantine/driver/answer.js';
import { assuming } from '../../src/solver/diophantine/methods/cases.js';
import { max } from '../../src/solver/integers/arithmetic.js';
import { abs, range, seeded } from '../support/oracles.js';
import { bruteForce, problemMaker } from '../support/problems.js';
import { solve } from '../support/questions.js';

const RUNS = Number(process.env.PROBLEM_RUNS ?? 70);
const SEED = Number(process.env.PROBLEM_SEED ?? 1);
const BOUNDS = [0, 150, 30, 9, 4];
/** How many problems of each kind are left unproved with the usual seed. Lower a figure when a method gains ground. */
const UNPROVED = {
  line: 9,
  plane: 14,
  coins: 4,
  'linear system': 14,
  inequalities: 32,
  conic: 2,
  pell: 2,
  congruences: 2,
  'congruence in two': 16,
  'exponent in a congruence': 6,
  'linear in one': 1,
  'zero product': 5,
  'mixed system': 1,
  cone: 17,
  thue: 1,
  mordell: 1,
  square: 27,
  'square and power': 2,
  factorial: 3,
  rounding: 18,
};
const IS_USUAL_RUN = !process.env.PROBLEM_RUNS && !process.env.PROBLEM_SEED;

const sizeOf = (solution) => solution.map(abs).reduce(max);

/** The first members of a family that is given by formulas or by a recurrence. */
function membersOfFamily(family) {
  const valuesAt = (parameters) =>
    family.values.map((value) => value.at((name) => parameters[family.parameters.indexOf(name)]));
  if (family.type === 'recurrence') {
    const step = ([x, y]) => family.next.map(([p, q, r]) => (p * x + q * y + r) / family.divisor);
    return family.starts.flatMap(({ x, y }) => [[x, y], step([x, y])]).map(valuesAt);
  }
  const steps = [-2n, -1n, 0n, 1n, 3n].filter((t) => !family.span || (t >= family.span.low && t <= family.span.high));
  return steps.map((t) => valuesAt(family.parameters.map((_, i) => t * t ** BigInt(i) + BigInt(i))));
}

describe('/solve against brute force', () => {
  it.each(problemMaker(0)().kinds.map((kind, index) => [kind, index]))('%s', { timeout: 0 }, (kind, index) => {
    const make = problemMaker(1000 * SEED + index);
    let proved = 0;
    for (let run = 0; run < RUNS; run++) {
      const problem = make(kind);
      const { text, letters, holds } = problem;
      const bound = BOUNDS[letters.length];
      const expected = bruteForce(problem, bound);
      const listed = solve(text, { within: BigInt(bound) });
      expect([text, listed.solutions.map(String)]).toEqual([text, expected.map(String)]);
      if (listed.complete || listed.finite) proved++;
      if (!listed.complete) continue;

      const result = solve(text);
      // Congruences alone are answered by their residues, so those are asked as they are.
      const whole = result.modulus ? solveCases([assuming(result.problem)]) : result;
      const { solutions, total, finite, abridged } = { ...whole, ...standingOf(whole) };
      const small = solutions.filter((solution) => sizeOf(solution) <= bound);
      const wanted = finite && !abridged ? expected : expected.slice(0, solutions.length);
      expect([text, small.map(String), total === undefined || abridged ? total : BigInt(solutions.length)]).toEqual([
        text,
        wanted.map(String),
        total,
      ]);
      const members = result
        .families()
        .filter(({ needsSifting }) => !needsSifting)
        .flatMap(membersOfFamily);
      const isSolution = (solution) => holds(Object.fromEntries(letters.map((name, i) => [name, solution[i]])));
      const wrong = [...solutions, ...members].filter((solution) => sizeOf(solution) < 5000n && !isSolution(solution));
      expect([text, wrong, finite || abridged || solutions.length === 10]).toEqual([text, [], true]);
    }
    expect(RUNS - proved).toBeLessThanOrEqual(IS_USUAL_RUN ? (UNPROVED[kind] ?? 0) : 0.6 * RUNS);
  });
});

describe('planted large solutions', () => {
  const random = seeded(5);

  it("are found in Thue's equation", () => {
    for (let run = 0; run < 20; run++) {
      // A change of variables with large entries moves the solutions of x³ − 2y³ = 1 far out.
      let [p, q, r, s] = [1n, 0n, 0n, 1n];
      for (const k of range(1, 40).map(() => BigInt(random(1, 30)))) [p, q, r, s] = [k * p + r, k * q + s, p, q];
      const { solutions } = solve(`(${p}x+${q}y)^3 - 2(${r}x+${s}y)^3 = 1`);
      const images = solutions.map(([x, y]) => `${p * x + q * y},${r * x + s * y}`);
      expect([images.sort(), sizeOf(solutions[0]) > 10n ** 30n]).toEqual([['-1,-1', '1,0'], true]);
    }
  });

  it("are found in Mordell's equation", () => {
    for (let run = 0; run < 150; run++) {
      const x = BigInt(random(2, 30_000));
      const y = BigInt(Math.round(Math.sqrt(Number(x ** 3n)))) + BigInt(random(0, 1));
      const k = y * y - x ** 3n;
      if (k !== 0n) expect(solve(`y^2 = x^3 + (${k})`).solutions).toContainEqual([x, y]);
    }
  });

  it('are found among powers', () => {
    for (let run = 0; run < 12; run++) {
      const [x, y] = [BigInt(random(10, 45)), BigInt(random(5, 28))];
      const { solutions } = solve(`2^x - 3^y = ${2n ** x - 3n ** y}`, { within: 100n });
      expect(solutions).toContainEqual([x, y]);
    }
  });

  it.each(['x^3+y^3+z^3 = 30', 'x^3+y^3+z^3 = 33', 'x^4+y^4+z^4 = w^4 in positive integers'])(
    'are never denied: %s',
    (text) => {
      expect(solve(text, { within: 20n })).toMatchObject({
        solutions: [],
        complete: false,
        searched: 20n,
        finite: undefined,
      });
    },
  );
});
