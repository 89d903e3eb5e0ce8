import { describe, expect, it } from 'vitest';
import { solvePell } from '../../src/library/pell.js';
import { solveIntegers } from '../../src/library/problems.js';
import { claimQuestion } from '../../src/questions/read-claim.js';
import { readSentence } from '../../src/syntax/formula/sentence.js';
import { ask, askText } from '../support/ask.js';
import { range } from '../support/oracles.js';

describe('the integers that a letter of a claim stands for', () => {
  it.each([
    ['', { n: 'positive' }],
    ['for n < 5', { n: 'positive' }],
    ['for |n| > 3', { n: 'positive' }],
    ['for 2^n < 100', { n: 'positive' }],
    ['for sqrt(n) < 5', { n: 'positive' }],
    ['for n > 3 or n is even', { n: 'positive' }],
    ['for n >= -10^3', { n: 'integers' }],
    ['for 3n + 7 > 0', { n: 'integers' }],
    ['for |n - 2| < 5', { n: 'integers' }],
    ['for n^2 + n < 30', { n: 'integers' }],
    ['for n < 1', { n: 'integers' }],
    ['for n < -3 or n > 3', { n: 'integers' }],
    ['for not n > 0', { n: 'integers' }],
    ['for nonzero n', { n: 'integers' }],
    ['for primes p', { n: 'positive', p: 'primes' }],
    ['for n > m', { m: 'positive', n: 'positive' }],
    ['for n + m > 5', { m: 'positive', n: 'positive' }],
    ['for 0 <= k <= n', { k: 'integers', n: 'integers' }],
    ['for n^2 + m^2 <= 25', { m: 'integers', n: 'integers' }],
    ['for n + m < 0', { m: 'integers', n: 'integers' }],
  ])('%j', (range, domains) => {
    expect(Object.fromEntries(claimQuestion(readSentence(`n^2 >= 0 ${range}`, 'claim')).unknowns)).toEqual(domains);
  });

  it('follow a premise only where that bounds the letter itself', async () => {
    expect((await ask('/check if n >= 0 then n^2 > 0')).counterexample).toEqual({ n: '0' });
    expect((await ask('/check if n^2 < 30 then n > 0')).holds).toBe(true);
  });
});

describe('/check', () => {
  it.each([
    ['sqrt(5-n) < 3', { holds: true, assumed: ['5 - n >= 0'], vacuous: false }],
    ['1/n - 1/(n+1) = 1/(n(n+1))', { holds: true, assumed: [] }],
    ['n = 3 or 1/(n-3) < 0', { counterexample: { n: '4' }, assumed: ['n - 3 != 0'] }],
    ['n < 9, ln(n-3) < 9', { counterexample: { n: '9' }, assumed: ['n - 3 > 0'] }],
    ['4^n = 1 mod 3 for all integers n', { holds: true, assumed: [] }],
    ['2^n >= 1 for all integers n', { counterexample: { n: '-1' } }],
    ['2^n 2^m = 2^(n+m) for all integers', { holds: true, proved: true }],
    ['n = 7 for 5 < n < 6', { holds: true, vacuous: true }],
    ['sqrt(-n) = 5', { holds: true, vacuous: true, assumed: ['-n >= 0'] }],
    ['sum(1/(n-1), k=2..n) = 1', { counterexample: { n: '1' } }],
    ['sum(n*k, k=1..3) = 6k where n=k', { holds: true, proved: true }],
    ['x = 3 where x = y+1, y = 2', { holds: true }],
    ['2+2 = 5 or not 1 > 2', { holds: true, proved: true }],
    ['pi = 3.14159... or 1 = 1', { holds: true, proved: true }],
    ['pi = 3.14159... iff 1 = 1', { holds: true, proved: false }],
    ['1/2 is a positive integer', { holds: false }],
  ])('%s', async (claim, result) => {
    expect(await ask(`/check ${claim}`)).toMatchObject(result);
  });

  it('says first that there is nothing to check, and does not call that true', async () => {
    const [, first] = (await askText('/check n = 7 for 5 < n < 6')).split('\n');
    expect([first.startsWith('∅ Nothing to check'), /true/i.test(first)]).toEqual([true, false]);
  });

  it('tests point by point what has too many cases', async () => {
    const { total } = await ask(
      `/solve ${range(2, 11)
        .map((k) => `(${k} ∤ n or n < ${k + 1})`)
        .join(', ')}, 0 < n < 100`,
    );
    expect(total).toBe(String(range(1, 99).filter((n) => range(2, 11).every((k) => n % k !== 0 || n <= k)).length));
  });
});

describe('/solve', () => {
  it.each([
    ['2^(x+5) = 4', '-3', ['x + 5 >= 0']],
    ['2^(x^2) = 16', '-2 2', []],
    ['(x+3)! = 2', '-1', []],
    ['2^x = 1/8', '-3', []],
    ['2^x + 2^(-x) = 5/2', '-1 1', []],
    ['2^x = 8, x > 0', '3', []],
    ['2^x = 8 over:positive', '3', []],
    ['2^x = 4^y count:2', '0,0 2,1', ['x >= 0', 'y >= 0']],
    ['2^x = 4^y count:2 over:integers', '0,0 -2,-1', []],
    ['4^x = 2^y, -1 <= x <= 0', '0,0 -1,-2', []],
    ['x = 0 or 1/x = 1', '1', ['x != 0']],
    ['x^2 = 4 or x^3 = 8', '-2 2', []],
  ])('%s', async (problem, solutions, assumed) => {
    const result = await ask(`/solve ${problem}`);
    const tuples = result.solutions.map((solution) => Object.values(solution).join()).join(' ');
    expect([tuples, result.assumed, result.complete]).toEqual([solutions, assumed, true]);
  });

  it('shows what it assumed, and what came of negative exponents', async () => {
    expect(await askText('/solve 2^x = 5')).toContain(
      'I assumed that x ≥ 0. Negative exponents give no solution either.',
    );
  });

  it('gives a short form of residues only where they share one modulus', async () => {
    expect(await askText('/solve x = 1 mod 3 or x = 2 mod 5')).not.toContain('In short');
  });
});

describe('the library', () => {
  it('says what an answer rests on', () => {
    expect(solveIntegers('xy = 10^70+33')).toMatchObject({
      complete: true,
      assumesProbablePrimes: true,
      assumesRiemann: false,
      theorems: [],
    });
    expect(solveIntegers('2^x = 8')).toMatchObject({ assumed: ['x >= 0'], assumesProbablePrimes: false });
    expect([solvePell(2n, 10n ** 70n + 33n).assumesProbablePrimes, solvePell(2n).assumesProbablePrimes]).toEqual([
      true,
      false,
    ]);
  });
});
