import { describe, expect, it } from 'vitest';
import { sizeOfSolution } from '../../src/solver/diophantine/model/solutions.js';
import { formulaKey } from '../../src/syntax/formula/formula.js';
import { printSentence } from '../../src/syntax/formula/print.js';
import { readSentence } from '../../src/syntax/formula/sentence.js';
import { claimMaker } from '../support/claims.js';
import { bruteForce } from '../support/problems.js';
import { named, prove, solve } from '../support/questions.js';

const RUNS = Number(process.env.CLAIM_RUNS ?? 1500);
const SEED = Number(process.env.CLAIM_SEED ?? 1);
const BOUNDS = [0, 90, 20];

const inNumbers = (test) => (point) =>
  test(Object.fromEntries(Object.entries(point).map(([name, value]) => [name, Number(value)])));

describe('seeded claims in every phrasing', () => {
  it('get the verdict and the least counterexample that plain search gives', { timeout: 0 }, () => {
    const make = claimMaker(SEED);
    const tally = { proved: 0, vacuous: 0, searched: 0, refuted: 0 };
    for (let run = 0; run < RUNS; run++) {
      const { text, letters, isInRange, holds, premise, isBounded } = make();
      const bound = BOUNDS[letters.length];
      const [least] = bruteForce({ letters, holds: inNumbers((p) => isInRange(p) && !holds(p)) }, bound);
      const { outcome } = named(text, () => prove(text, BigInt(bound)));
      tally[outcome.kind]++;
      const found =
        outcome.kind === 'refuted' && sizeOfSolution(outcome.counterexample) <= bound
          ? outcome.counterexample
          : undefined;
      expect([text, found]).toEqual([text, least]);
      if (outcome.kind === 'refuted') {
        const point = Object.fromEntries(letters.map((name, i) => [name, Number(outcome.counterexample[i])]));
        expect([text, isInRange(point), holds(point)]).toEqual([text, true, false]);
      }
      if (isBounded) expect([text, outcome.kind]).not.toEqual([text, 'searched']);
      if (outcome.kind === 'vacuous')
        expect([text, bruteForce({ letters, holds: inNumbers((p) => isInRange(p) && premise(p)) }, bound)]).toEqual([
          text,
          [],
        ]);
    }
    expect([tally.searched < 0.03 * RUNS, tally.proved > 0.1 * RUNS, tally.vacuous > 0], JSON.stringify(tally)).toEqual(
      [true, true, true],
    );
  });

  it('are echoed in a form that reads back as the same formula', () => {
    const make = claimMaker(SEED + 1);
    const keyOf = ({ formula, range, everyLetter }) => [formulaKey(formula), range.map(formulaKey), everyLetter];
    for (let run = 0; run < 3 * RUNS; run++) {
      const { text } = make();
      const sentence = named(text, () => readSentence(text, 'claim'));
      const echo = printSentence(sentence, 'claim');
      expect([echo, keyOf(named(echo, () => readSentence(echo, 'claim')))]).toEqual([echo, keyOf(sentence)]);
    }
  });

  it('have, as problems within a box, the solutions and the count that plain search gives', { timeout: 0 }, () => {
    const make = claimMaker(SEED + 2);
    for (let run = 0; run < RUNS / 3; run++) {
      const { formula, letters, holds } = make();
      const text = `${formula}; ${letters.map((name) => `-12 <= ${name} <= 12`).join('; ')}`;
      const expected = bruteForce({ letters, holds: inNumbers(holds) }, 12);
      const { solutions, total } = named(text, () => solve(text));
      expect([text, solutions, total]).toEqual([text, expected, BigInt(expected.length)]);
    }
  });
});
