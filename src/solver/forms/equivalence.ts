import { limitError, verify } from '../../errors.js';
import { grouped } from '../../limits.js';
import { checkpoint } from '../control.js';
import type { Form, Substitution } from './form.js';
import { contentOf, discriminantOf, sameForm, substitute } from './form.js';
import { Reducer, reduceForm } from './reduce.js';

/** A longer walk round a cycle gives a substitution with millions of digits. */
const LONGEST_WALK = 2_000_000;

const composed = ([[a, b], [c, d]]: Substitution, [[e, f], [g, h]]: Substitution): Substitution => [
  [a * e + b * g, a * f + b * h],
  [c * e + d * g, c * f + d * h],
];

const inverted = ([[r, s], [t, u]]: Substitution): Substitution => [
  [u, -s],
  [-t, r],
];

/** Steps to neighbours, multiplied by halves so that the numbers stay short for as long as can be. */
function walked(shifts: readonly bigint[]): Substitution {
  checkpoint('Multiplying the substitutions');
  if (shifts.length > 1)
    return composed(walked(shifts.slice(0, shifts.length >> 1)), walked(shifts.slice(shifts.length >> 1)));
  const [shift] = shifts;
  return shift === undefined
    ? [
        [1n, 0n],
        [0n, 1n],
      ]
    : [
        [0n, -1n],
        [1n, shift],
      ];
}

/** The substitution between two reduced forms of one cycle. It walks from both at once, and so takes the shorter way. */
function alongCycle(first: Form, second: Form, longestWalk: number): Substitution | undefined {
  const reducer = new Reducer(discriminantOf(first));
  const walks = [first, second].map((start, index) => ({
    start,
    form: start,
    goal: index === 0 ? second : first,
    shifts: [] as bigint[],
  }));
  for (let steps = 0; steps < longestWalk; steps++) {
    if (steps % 256 === 0) checkpoint('Walking the cycle of forms');
    for (const walk of walks) {
      const { form, goal, shifts, start } = walk;
      if (sameForm(form, goal)) return start === first ? walked(shifts) : inverted(walked(shifts));
      if (steps > 0 && sameForm(form, start)) return undefined;
      walk.form = reducer.neighbour(form);
      shifts.push((form.b + walk.form.b) / (2n * form.c));
    }
  }
  throw limitError(
    `The cycles of those forms are longer than ${grouped(longestWalk)}, and neither form lies that near the other.`,
  );
}

/** A substitution of determinant 1 that turns the first form into the second, or undefined where there is none. */
export function equivalenceOf(first: Form, second: Form, longestWalk = LONGEST_WALK): Substitution | undefined {
  const [from, to] = [reduceForm(first), reduceForm(second)];
  if (discriminantOf(first) !== discriminantOf(second) || contentOf(first) !== contentOf(second)) return undefined;
  if (discriminantOf(first) < 0n && !sameForm(from.form, to.form)) return undefined;
  const between = alongCycle(from.form, to.form, longestWalk);
  const substitution = between && composed(composed(from.substitution, between), inverted(to.substitution));
  verify(!substitution || sameForm(substitute(first, substitution), second), 'the substitution gives the second form');
  return substitution;
}
