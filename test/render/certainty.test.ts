import { expect, it } from 'vitest';
import { footerOf, PARTIAL, PROVED, RESTS_ON_RIEMANN, weakest } from '../../src/render/certainty.js';
import { assume, trackingAssumptions } from '../../src/solver/proof/assumptions.js';

it('an answer names each of its conditions once, also where it is partial', () => {
  const other = { kind: 'conditional', on: 'p is prime' };
  expect(footerOf(weakest(weakest(PROVED, RESTS_ON_RIEMANN, other), other))).toBe(
    'Conditional: this holds if the generalised Riemann hypothesis is true, and if p is prime.',
  );
  expect(footerOf(weakest(PARTIAL, other))).toBe('Partial: what is shown is exact, and skips nothing if p is prime.');
  expect(weakest(PARTIAL, PROVED)).toEqual(PARTIAL);
});

it('what a part of the work assumes counts for the whole, and not for another part', () => {
  const { value, assumptions } = trackingAssumptions(() => {
    assume('prime');
    return trackingAssumptions(() => assume('Riemann')).assumptions;
  });
  expect([[...value], [...assumptions]]).toEqual([['Riemann'], ['prime', 'Riemann']]);
});
