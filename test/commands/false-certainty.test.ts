import { describe, expect, it } from 'vitest';
import { ask, askText, failureOf } from '../support/ask.js';

const values = (letter, ...all) => all.map((value) => ({ [letter]: String(value) }));
const [A, B] = [10n ** 50n + 1n, 10n ** 51n + 1n];

describe('a term that a method was not written for', () => {
  it.each([
    ['/solve 17 | 2^(2^n)+1, 0<=n<4', { solutions: values('n', 2), complete: true }],
    ['/solve 641 | 2^(2^n)+1', { solutions: values('n', 5), complete: true }],
    ['/solve (n!)^401 = 6 mod 7, n<6', { solutions: values('n', 3), complete: true }],
    ['/solve 2^(n!) = 1 mod 1001 count:2', { solutions: values('n', 5, 6), finite: false }],
    ['/solve n^n = 7 mod 10, n > 0 count:4', { solutions: values('n', 3, 17, 23, 37), complete: true }],
    ['/check 3 | 2^(2^n)+2', { holds: true, proved: true }],
    ['/solve 2^(2^n) = 2^m count:7', { solutions: expect.arrayContaining([{ m: '64', n: '6' }]), complete: false }],
    ['/solve x^2-3y^2=1, order(2,y) > 1, x > 0 within:100', { solutions: [{ x: '26', y: '15' }] }],
    ['/check order(3,x) < 20 where x^2-2y^2=1', { counterexample: { x: '577', y: '408' } }],
    [`/check gcd(n,${A}) = gcd(n,${B})`, { counterexample: { n: '7' } }],
    ['/check sum(1/(n-1), k=2..n) = 1', { counterexample: { n: '1' } }],
    ['/check sum(n*k, k=1..3) = 6k where n=k', { holds: true, proved: true }],
    ['/check sqrt(-n) = 5', { vacuous: true }],
    ['/check sqrt(5-n) < 3', { holds: true, vacuous: false, assumed: ['5 - n >= 0'] }],
    ['/solve (2^((x^2)^(x-4)))! = 2 mod 17, x = 10', { solutions: [], complete: false }],
  ])('%s', async (line, expected) => {
    expect(await ask(line)).toMatchObject(expected);
  });
});

describe('a quotient too large to work out', () => {
  it.each([
    '2^(10^7)/3^(10^7) is even',
    '2 | 2^(10^7)/(2^(10^7)+1)',
    '(2^(10^7)+1)^(-1) is odd',
    '2^(10^7+1)/2^(10^7) mod 4',
    '(2^(10^7)+1)/2 + (2^(10^7)+1)/2 is odd',
    '2^(10^7)/3^(10^7) % 5',
  ])('decides nothing in %s', async (claim) => {
    expect((await failureOf(`/check ${claim}`)).code).toBe('limit');
  });

  it.each([
    ['2^(10^7)/3 is even', { holds: false }],
    ['(4^(10^7)-1)/3 is odd', { holds: true }],
    ['2^(10^7)/3^(10^7) = 1 (mod 5)', { holds: true }],
  ])('is decided in %s', async (claim, expected) => {
    expect(await ask(`/check ${claim}`)).toMatchObject(expected);
  });
});

describe('a logarithm', () => {
  it.each([
    ['10^x = 1 mod 1000003 count:2', values('x', 0, 166667)],
    ['14^x = 5 mod 2147483647 count:1', values('x', 839733961)],
    ['3^x = 2^x mod 1000003 count:1', values('x', 0)],
  ])('to a composite or fractional base is proved: %s', async (problem, solutions) => {
    expect(await ask(`/solve ${problem}`)).toMatchObject({ solutions, complete: true, finite: false });
  });
});

it('gives a family a parameter that is no unknown', async () => {
  expect(await askText('/solve n > 6, 2^n > n^2')).toContain('n = t + 7, for t = 0, 1, 2');
});

it('proves both signs of a Pell equation without a hypothesis on request', async () => {
  const line = '/pell 10^26+67 n:±1';
  expect([await askText(line), await askText(`${line} prove:True`)].map((text) => text.includes('Riemann'))).toEqual([
    true,
    false,
  ]);
});

it('does not call a list the smallest past the bound that was searched', async () => {
  expect(await askText('/solve n > 0, 10^6 | n or sigma(n) = 3n search:1000')).toMatch(
    /smallest that I found.*others may lie between/s,
  );
});

it('takes in negative numbers where two inequalities together leave no others', async () => {
  expect((await ask('/check for a < b < 0: a^2 < b^2')).counterexample).toEqual({ a: '-2', b: '-1' });
});

it.each(['2^n > n^2, n > 4', 'a | b, b | c => a | c'])('says how it read the comma in %s', async (claim) => {
  expect(await askText(`/check ${claim}`)).toContain('To assume a part instead');
});
