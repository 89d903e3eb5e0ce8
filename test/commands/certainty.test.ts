import { describe, expect, it } from 'vitest';
import { ask, attempt, EMBED } from '../support/ask.js';

describe('the footer', () => {
  it.each([
    ['/pell 61', 'substituted', 'Each solution was checked by substitution.'],
    ['/pell 3 n:2', 'proved', 'Proved by exact arithmetic.'],
    ['/pell 2 from:10^9', 'proved', 'error bounds'],
    ['/pell 2 n:10^70+33', 'conditional', 'probable prime'],
    ['/sqrtmod 2 modulus:10^70+33', 'conditional', 'probable prime'],
    ['/solve xy = 10^70+33', 'conditional', 'probable prime'],
    ['/factor 2^61-1', 'proved', 'Proved by exact arithmetic.'],
    ['/factor 10^400+69', 'probable', 'no proof'],
    ['/check 10^400+69', 'probable', 'no proof'],
    ['/check pi = 3.14159...', 'numerical', 'not proved'],
    ['/check pi > 3', 'proved', 'error bounds'],
    ['/table cf to:20', 'proved', 'Proved by exact arithmetic.'],
    ['/make-square x^3+7823', 'searched', 'not proved beyond'],
    ['/pell 1000000009 steps:euler', 'partial', 'Partial'],
  ])('of %s says that it is %s', async (line, kind, words) => {
    expect((await ask(line)).certainty).toBe(kind);
    expect((await attempt(line, EMBED)).output.embed.footer).toContain(words);
  });

  it('does not carry an assumption over to the next request', async () => {
    await ask('/sqrtmod 2 modulus:10^70+33');
    expect((await ask('/sqrtmod 2 modulus:7')).certainty).toBe('substituted');
  });
});
