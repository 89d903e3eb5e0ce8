import { expect, it } from 'vitest';
import { withinLimits } from '../../src/errors.js';
import { withControl } from '../../src/solver/control.js';
import { compareSolutions, sizeOfSolution } from '../../src/solver/diophantine/model/solutions.js';
import { NO_VALUE, nestedMaker, TOO_LARGE } from '../support/nested.js';
import { bruteForce } from '../support/problems.js';
import { prove, solve } from '../support/questions.js';

const RUNS = Number(process.env.NESTED_RUNS ?? 400);
const BOUNDS = [0, 14, 7];
const COUNT = 400;
/** The methods and the search stop early, as they do at a time limit. What they claim by then must still be true. */
const PATIENCE_MS = 60;

class OutOfTime extends Error {}

function hurried(work) {
  const start = performance.now();
  const timeIsShort = (part) => performance.now() - start > part * PATIENCE_MS;
  const checkpoint = () => {
    if (timeIsShort(5)) throw new OutOfTime();
  };
  try {
    return withinLimits(() => withControl({ checkpoint, timeIsShort }, work));
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return undefined;
  }
}

/** True or false, undefined where there is no value, and null where plain arithmetic cannot tell. */
function truthOf(holds, point) {
  try {
    return holds(point);
  } catch (error) {
    if (error !== NO_VALUE && error !== TOO_LARGE) throw error;
    return error === NO_VALUE ? undefined : null;
  }
}

const pointsWhere = ({ letters, holds }, test) =>
  bruteForce({ letters, holds: (point) => test(truthOf(holds, point), point) }, BOUNDS[letters.length]);

/** The points that the answer misses or lists wrongly, and whether it was called complete. */
function asProblem(problem) {
  const result = hurried(() => solve(problem.text, { count: COUNT, searchSeconds: 0.003 }));
  if (!result || result.modulus) return { faults: [], isProved: false };
  const { solutions, complete, searched, hasMore, abridged } = result;
  const listed = new Set(solutions.map(String));
  const isClaimed = (point) =>
    (complete || sizeOfSolution(point) <= searched) &&
    (!(hasMore || abridged) || (solutions.length > 0 && compareSolutions(point, solutions.at(-1)) < 0));
  const missed = pointsWhere(problem, (truth) => truth).filter(
    (point) => isClaimed(point) && !listed.has(String(point)),
  );
  const wrong = pointsWhere(problem, (truth) => !truth && truth !== null).filter((point) => listed.has(String(point)));
  return { faults: [...missed, ...wrong], isProved: complete };
}

/** The same for the claim that the conditions never hold, whose counterexamples are their positive solutions. */
function asClaim(problem) {
  const text = `not (${problem.text})`;
  const { outcome } = hurried(() => prove(text, 20n)) ?? {};
  const positive = (test) =>
    pointsWhere(problem, (truth, point) => Object.values(point).every((value) => value > 0n) && test(truth));
  const failing = positive((truth) => truth);
  const faults = {
    proved: () => failing,
    vacuous: () => positive((truth) => typeof truth === 'boolean'),
    searched: () => failing.filter((point) => sizeOfSolution(point) <= outcome.upTo),
    refuted: () => failing.filter((point) => outcome.isLeast && compareSolutions(point, outcome.counterexample) < 0),
  };
  return { faults: outcome ? faults[outcome.kind]() : [], isProved: outcome?.kind === 'proved' };
}

function unlessBroken(work) {
  try {
    return work();
  } catch (error) {
    return { faults: [error.message], isProved: false };
  }
}

it('answers seeded functions inside functions as plain search does, without the last guard', { timeout: 0 }, () => {
  const make = nestedMaker(Number(process.env.NESTED_SEED ?? 1));
  const faults = [];
  let proved = 0;
  for (let run = 0; run < RUNS && faults.length < 20; run++) {
    const problem = make();
    const [kind, test] = run % 3 === 0 ? ['claim', asClaim] : ['problem', asProblem];
    const found = unlessBroken(() => test(problem));
    if (found.faults.length > 0) faults.push(`${kind} ${problem.text}: ${found.faults.slice(0, 3).join(' ')}`);
    proved += Number(found.isProved);
  }
  // Proving nothing would pass the rest of this test.
  expect([faults, proved > RUNS / 20]).toEqual([[], true]);
});
