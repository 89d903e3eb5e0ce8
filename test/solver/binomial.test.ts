import { expect, it } from 'vitest';
import { binomialMod } from '../../src/solver/modular/binomial.js';
import { ask, failureOf } from '../support/ask.js';
import { range } from '../support/oracles.js';

it.each([1, 2, 3, 4, 8, 9, 13, 16, 25, 27, 100, 360, 1009])("agrees with Pascal's triangle modulo %i", (m) => {
  let row = [1 % m];
  for (const n of range(0, 130)) {
    expect(range(-1, n + 1).map((k) => Number(binomialMod(BigInt(n), BigInt(k), BigInt(m))))).toEqual([0, ...row, 0]);
    row = [...row, 0].map((entry, k) => (entry + (row[k - 1] ?? 0)) % m);
  }
});

it('takes a negative top', () => {
  expect([binomialMod(-3n, 3n, 7n), binomialMod(-3n, 4n, 7n)]).toEqual([4n, 1n]);
});

it('serves a coefficient that is too large to write, up to a limit', async () => {
  expect((await ask('/check binomial(10^18, 10^9) mod 100003')).value).toBe('4193');
  expect((await failureOf('/check binomial(10^18, 10^9) mod 2^61-1')).code).toBe('limit');
});
