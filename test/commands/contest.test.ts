import { describe, expect, it } from 'vitest';
import { ask, askText } from '../support/ask.js';
import { prove, solve } from '../support/questions.js';

const PATIENT = { moveSeconds: Infinity };
const tuples = ({ solutions }) => solutions.map(String).join(' ');

describe('contest problems', () => {
  it.each([
    ['1+2^x+2^(2x+1) = y^2', '0,-2 0,2 4,-23 4,23'],
    ['a!+b! = c! in positive integers', '1,1,2'],
    ['sum(k!, k=1..n) = m^2 in positive integers', '1,1 3,3'],
    ['x^y = y^x, 0<x<y', '2,4'],
    ['2^x+3^y = z^2, z > 0', '0,1,2 3,0,3 4,2,5'],
    ['n^2+3^n = m^2 in positive integers', '2,1 6,3'],
    ['(a-1)(b-1)(c-1) | abc-1, 1<a<b<c', '2,4,8 3,5,15'],
    ['mn-1 | n^3+1, m > n > 1', '5,2 5,3'],
    ['a | bc-1, b | ca-1, c | ab-1, 1<a<b<c', '2,3,5'],
    ['a^2+b^2 = k(ab+1), k is not a square in positive integers', ''],
  ])('proves %s without citing a theorem', (text, expected) => {
    const result = solve(text, PATIENT);
    expect([result.complete, tuples(result), [...result.restsOn]]).toEqual([true, expected, []]);
  });

  it.each([
    'x^3+y^3+z^3 = 3',
    'n!+1 = m^2',
    'p+2 = q, p is prime, q is prime',
    'x^4+y^4+z^4 = w^4, x > 0, y > 0, z > 0',
  ])('does not claim to have settled %s', (text) => {
    expect(solve(text, { moveSeconds: 0.5, searchSeconds: 0.01 }).complete).toBe(false);
  });

  it('proves a claim by the same moves', () => {
    expect(prove('if xy | x^2+y^2+1 then x^2+y^2+1 = 3xy').outcome.kind).toBe('proved');
  });

  it('names a cited theorem in JSON and in the footer, and names none otherwise', async () => {
    const line = '/solve x^5+y^5 = z^5 over:positive';
    expect(await ask(line)).toMatchObject({ complete: true, total: '0', theorems: ['Fermat-Wiles'] });
    expect(await askText(line)).toContain('Proved by exact arithmetic and the Fermat-Wiles theorem.');
    expect(await ask('/check x^5+y^5 != 2z^5 for 0 < x < y')).toMatchObject({
      proved: true,
      theorems: ['Darmon-Merel'],
    });
    for (const other of ['/solve x^2+y^2 = 25', '/solve 3^x-2^y = 1', '/check n^2 >= n'])
      expect((await ask(other)).theorems).toEqual([]);
  });

  it("gives Markov's triples as a start and three jumps", async () => {
    const { families, solutions } = await ask('/solve x^2+y^2+z^2 = 3xyz, 0<x<=y<=z count:5');
    expect(solutions.map(({ z }) => z)).toEqual(['1', '2', '5', '13', '29']);
    expect(families).toMatchObject([
      {
        type: 'jumps',
        starts: [{ x: '1', y: '1', z: '1' }],
        jumps: { x: '3*y*z - x', y: '3*x*z - y', z: '3*x*y - z' },
      },
    ]);
  });

  it('gives the free unknown of a family apart from its parameters', async () => {
    const { families } = await ask('/solve (y-7z)(x^2-3y^2-1) = 0');
    expect(families).toContainEqual(expect.objectContaining({ type: 'chain', free: ['z'] }));
  });
});
