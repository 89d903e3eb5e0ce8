import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  DESCENTS,
  FAR_SEARCHES,
  METHODS,
  REDUCTIONS,
  WHOLE_QUESTIONS,
} from '../../../src/solver/diophantine/driver/methods.js';
import { CITATIONS, FORCED_MOVES, FREE_MOVES, MOVES } from '../../../src/solver/diophantine/driver/moves.js';
import { divisorCount } from '../../../src/solver/properties/multiplicative.js';
import { solve } from '../../support/questions.js';

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
    .join('\n');

describe('the methods', () => {
  it('each have an id of their own, a place in the driver and a test', () => {
    const written = [
      ...filesIn('src/solver/diophantine/methods').matchAll(/export const (\w+): Method = \{\s+id: '(.*?)'/g),
    ];
    const tested = [...filesIn('test/solver/diophantine/methods').matchAll(/describeMethod\((\w+)/g)];
    const ids = [
      ...WHOLE_QUESTIONS,
      ...REDUCTIONS,
      ...METHODS,
      ...DESCENTS,
      ...FAR_SEARCHES,
      ...FORCED_MOVES,
      ...FREE_MOVES,
      ...MOVES,
      ...CITATIONS,
    ].map(({ id }) => id);
    expect([...new Set(ids)].sort()).toEqual(written.map(([, , id]) => id).sort());
    expect(tested.map(([, name]) => name).sort()).toEqual(written.map(([, name]) => name).sort());
  });
});

describe('a derivation', () => {
  it('names the method of each step, and keeps the proof of every case', () => {
    const { derivation } = solve('x^3+y^3 = 1729');
    expect([derivation.method, derivation.cases.length, derivation.omitted]).toEqual(['constant-product', 16, 0]);
    expect(new Set(derivation.cases.map(({ proof }) => proof.method))).toEqual(new Set(['linear-equations']));
    expect(derivation.cases.flatMap(({ solutions }) => solutions)).toHaveLength(4);
  });

  it('counts the cases past the first 200 that have no solution, and keeps those that have one', () => {
    const { derivation, total } = solve('x^3+y^3 = 6963472309248');
    expect([derivation.cases.length + derivation.omitted, derivation.omitted > 0]).toEqual([
      2 * Number(divisorCount(6963472309248n)),
      true,
    ]);
    expect(derivation.cases.flatMap(({ solutions }) => solutions)).toHaveLength(Number(total));
  });

  it('says which case was only searched', () => {
    const { searched, derivation } = solve('x^2+y^2 = 1 or y^2 = x^5-x+1', { searchTo: 50n });
    expect([searched, derivation.cases.map(({ proof }) => proof.step.rule)]).toEqual([50n, ['enumeration', 'search']]);
  });
});
