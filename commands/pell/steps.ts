import type { Menu } from '../../src/render/controls.js';
import type { Pair } from '../../src/solver/integers/quadratic.js';
import { descentWorking } from './descent.js';
import { walkWorking } from './walk.js';
import type { Steps } from './working.js';

export const STEP_CHOICES = ['euler', 'chakravala', 'nearest-integer', 'brouncker', 'subtractive'] as const;
export type StepChoice = (typeof STEP_CHOICES)[number];

const METHODS: Record<StepChoice, { label: string; description: string }> = {
  chakravala: { label: 'Chakravala', description: 'The cyclic method of Jayadeva and Bhāskara' },
  euler: { label: 'Euler', description: 'The continued fraction of √d' },
  'nearest-integer': { label: 'Nearest integer', description: 'The same, rounding each term to the nearest integer' },
  brouncker: { label: 'Brouncker', description: 'A descent through ever smaller unknowns' },
  subtractive: { label: 'Subtractive descent', description: 'A shorter descent, which may also subtract' },
};

export const methodMenu = (current: StepChoice): Menu => ({
  placeholder: 'Another method',
  actions: [
    ...Object.entries(METHODS).flatMap(([steps, text]) =>
      steps === current ? [] : { ...text, change: { steps, start: null } },
    ),
    { label: 'The answer alone', change: { steps: null, start: null } },
  ],
});

export function stepsFor(d: bigint, choice: StepChoice, start: Pair | undefined): Steps {
  if (choice === 'brouncker' || choice === 'subtractive') return descentWorking(d, choice);
  return walkWorking(d, choice, start);
}
