import { afterEach, describe, expect, it, vi } from 'vitest';
import { logRequest } from '../../src/log.js';
import { Lowering } from '../../src/questions/lowering/constraints.js';
import { smallPoints } from '../../src/questions/small-points.js';
import { REDUCTIONS } from '../../src/solver/diophantine/driver/methods.js';
import { found } from '../../src/solver/diophantine/methods/finding.js';
import { nonzero } from '../../src/solver/diophantine/model/constraint.js';
import { Multivariate } from '../../src/solver/polynomials/multivariate.js';
import { attempt } from '../support/ask.js';
import { bruteForce } from '../support/problems.js';

afterEach(() => vi.restoreAllMocks());

/** Makes the first method that is tried claim that these are all the solutions. */
const breakSolver = (solutions = []) =>
  vi.spyOn(REDUCTIONS[0], 'apply').mockReturnValue(found(solutions, { rule: 'contradictory-bounds' }));

async function outcomeOf(line) {
  const { output, cause } = await attempt(line, { kind: 'json' });
  return { ...JSON.parse(new TextDecoder().decode(output.bytes)).result, cause };
}

describe('the last guard', () => {
  it('is silent where the solver is right', async () => {
    expect(await outcomeOf('/solve x^3 = x')).toMatchObject({ total: '3', complete: true, cause: undefined });
  });

  it.each([
    ['none', []],
    ['only some', [[0n], [1n]]],
  ])('falls back to the search where a method finds %s of the solutions', async (_, solutions) => {
    breakSolver(solutions);
    expect(await outcomeOf('/solve x^3 = x')).toMatchObject({
      solutions: [{ x: '0' }, { x: '-1' }, { x: '1' }],
      complete: false,
      finite: null,
      total: null,
      certainty: 'searched',
      cause: expect.stringContaining(REDUCTIONS[0].id),
    });
  });

  it('sees a wrong total behind a short list', async () => {
    breakSolver([[0n]]);
    expect(await outcomeOf('/solve x^3 = x count:1')).toMatchObject({ solutions: [{ x: '0' }], total: null });
  });

  it.each([
    ['n < 5', { holds: false, counterexample: { n: '5' } }],
    ['n < 5 for n > 2', { holds: false, counterexample: { n: '5' }, vacuous: false }],
    ['n > 1 for n > 2', { holds: null, vacuous: false, certainty: 'searched' }],
  ])('overrules a lowering that loses every point of %s', async (claim, expected) => {
    const { problemWith } = Lowering.prototype;
    vi.spyOn(Lowering.prototype, 'problemWith').mockImplementation(function (constraints) {
      return problemWith.call(this, [...constraints, nonzero(Multivariate.ZERO)]);
    });
    expect(await outcomeOf(`/check ${claim}`)).toMatchObject({ ...expected, cause: expect.any(String) });
  });

  it('is logged as an error, without what was typed', async () => {
    breakSolver();
    const log = { error: vi.fn(), info: vi.fn() };
    logRequest(log, await attempt('/solve q^3 = q', { kind: 'json' }), 0);
    expect(log.error.mock.calls).toEqual([
      [expect.objectContaining({ outcome: 'ok', cause: expect.not.stringMatching(/q/) }), 'request'],
    ]);
  });
});

it('tries small points in the order of solutions, within their domains', () => {
  const unknowns = new Map([
    ['a', 'integers'],
    ['b', 'positive'],
    ['c', 'non-negative'],
    ['d', 'integers'],
  ]);
  const expected = bruteForce({ letters: [...unknowns.keys()], holds: ({ b, c }) => b > 0n && c >= 0n }, 3);
  const points = smallPoints({ text: '', unknowns });
  expect(expected.map(() => points.next().value)).toEqual(expected);
});
