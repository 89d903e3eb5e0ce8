import { describe, expect, it } from 'vitest';
import { claimsIn } from '../../src/syntax/english/chat.js';
import { ask, askText, failureOf } from '../support/ask.js';

describe('/check', () => {
  it.each([
    ['x^2-61y^2=1 where x=1766319049, y=226153980', true],
    ['x^2-61y^2=1, where x = 1,766,319,049 and y = 226,153,981', false],
    ['e^2 = 9 where e=3', true],
    ['577/408 > sqrt 2', true],
    ['1 < 2 <= 2 < 3', true],
    ['1 < 3 < 2', false],
    ['3 != 4', true],
    ['5!=120', true],
    ['sqrt 2 + sqrt 3 = sqrt(5 + 2sqrt 6)', true],
    ['phi^2 = phi + 1', true],
    ['cbrt(cbrt 2 - 1) = cbrt(1/9) - cbrt(2/9) + cbrt(4/9)', true],
    ['cbrt(cbrt 2 - 1) = cbrt(1/9) - cbrt(2/9) + cbrt(4/9) + 10^-80', false],
    ['e^pi > pi^e', true],
    ['0 < pi * exp(-10^6)', true],
    ['(-pi)^3 / 10^3000 >= 0', false],
    ['exp(pi*sqrt(163)) = 640320^3 + 744', false],
    ['2^10 ≡ 1 (mod 11)', true],
    ['2^{340} \\equiv 1 \\pmod{341}', true],
    ['3^(10^100) = 1 mod 1000', true],
    ['2^(2^5) + 1 ≡ 0 (mod 641)', true],
    ['1/3 ≡ 4 (mod 11)', true],
    ['1000002! ≡ -1 (mod 1000003)', true],
    ['(2^(10^9+6) - 1)/3 ≡ 0 (mod 10^9+7)', true],
    ['2^10 mod 11 = 2', false],
  ])('proves %s to be %s', async (claim, holds) => {
    expect(await ask(`/check ${claim}`)).toMatchObject({ holds, proved: true });
  });

  it.each([
    ['9^9^9^9 mod 10^10', '1045865289'],
    ['2^2^2^2^2^2^2 mod 1000', '736'],
    ['2^(10^10^10) mod 12', '4'],
    ['7/2 - 1', '5/2'],
  ])('evaluates %s', async (claim, value) => {
    expect((await ask(`/check ${claim}`)).value).toBe(value);
  });

  it('says by how much a claim fails', async () => {
    expect(await ask('/check 22/7 = 3.14')).toMatchObject({
      holds: false,
      left: '22/7',
      right: '157/50',
      difference: '1/350',
    });
  });

  it('never calls a numerical agreement proved', async () => {
    expect(await ask('/check atan(1/2) + atan(1/3) = pi/4')).toMatchObject({
      holds: true,
      proved: false,
      digits: '2000',
    });
    expect(await askText('/check atan(1/2) + atan(1/3) = pi/4')).toMatch(/not proved.*2,000 decimal places/);
    expect(await ask('/check pi = 3.14159...')).toMatchObject({ holds: true, proved: false });
  });

  it('says what an integer is', async () => {
    expect(await ask('/check 1225')).toMatchObject({
      square: true,
      prime: false,
      polygonal: expect.arrayContaining([{ sides: '6', index: '25' }]),
    });
    expect(await ask('/check 2^127-1')).toMatchObject({ square: false, prime: true, probable: false });
  });

  it.each([
    ['x^2 + 4', /`x` has no value/],
    ['2 < 3 (mod 5)', /no order/],
    ['1/2 ≡ 1 (mod 4)', /shares a factor/],
    ['1 ≡ 1 (mod 0)', /positive/],
  ])('refuses %s', async (claim, message) => {
    expect(await failureOf(`/check ${claim}`)).toMatchObject({
      code: 'input',
      message: expect.stringMatching(message),
    });
  });
});

describe('the claims in a chat message', () => {
  it.each([
    ['I think 649^2 - 13*180^2 = 1, right?', ['649^2 - 13*180^2 = 1']],
    ['so `2+2=5` and $\\frac{1}{2} = 0.5$.', ['2+2=5', '\\frac{1}{2} = 0.5']],
    ['<@123456789012345678> is **2^10 = 1024** a fact? see https://example.com/?a=1', ['2^10 = 1024']],
    ['try x² − 61y² = 1 next', ['x² − 61y² = 1']],
    ['x^2-2y^2=1 where x=3, y=2 works', ['x^2-2y^2=1 where x=3 y=2']],
    ['note that 2^10 ≡ 1 (mod 11). Also 3 = 1+2', ['2^10 ≡ 1 (mod 11)', '3 = 1+2']],
    ['```\n1+1=2\n2+2=4\n```', ['1+1=2', '2+2=4']],
    ['let n = 5, and this = that', []],
  ])('of %j', (message, claims) => {
    expect(claimsIn(message)).toEqual(claims);
  });
});

it('prints a tall tower of powers', async () => {
  expect(await askText(`/check ${'1^'.repeat(60)}1 = 1`)).toContain('True');
});
