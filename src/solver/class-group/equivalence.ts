// Equivalence of forms whose cycles may be too long to walk. Two forms are equivalent where one times the inverse of
// the other is principal, which the class group decides.

import { assertDefined, verify, withinLimits } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { composeForms } from '../forms/compose.js';
import { equivalenceOf } from '../forms/equivalence.js';
import type { Form, Substitution } from '../forms/form.js';
import { contentOf, discriminantOf } from '../forms/form.js';
import { min } from '../integers/arithmetic.js';
import { lazy } from '../lazy.js';
import { classGroup } from './class-group.js';
import { realOf } from './regulator.js';

export interface Equivalence {
  readonly equivalent: boolean;
  /** Missing for equivalent forms where it is too long to write. */
  readonly substitution?: Substitution | undefined;
  /** About the digits of the shortest substitution, where it is too long. */
  readonly digits?: number;
  /** Only "not equivalent" can rest on the generalised Riemann hypothesis. */
  readonly assumesRiemann: boolean;
}

/** The sieve is quicker than a longer walk. */
const SHORT_WALK = 20_000;
/** A step round a long cycle covers a distance of about 1.19, so the longest walk covers about this much. */
const WALKABLE = 2e6;

function byWalking(first: Form, second: Form, steps?: number): Equivalence {
  const substitution = equivalenceOf(first, second, steps);
  return { equivalent: substitution !== undefined, substitution, assumesRiemann: false };
}

/** A function that decides whether a form is properly equivalent to this one. Its calls share one class group. */
export function equivalenceTo(first: Form): (second: Form) => Equivalence {
  const content = contentOf(first);
  const primitive = ({ a, b, c }: Form): Form => ({ a: a / content, b: b / content, c: c / content });
  const group = lazy(() => classGroup(discriminantOf(primitive(first))));
  return (second) => {
    const nearby = withinLimits(() => byWalking(first, second, SHORT_WALK));
    if (nearby) return nearby;
    if (discriminantOf(primitive(first)) > LIMITS.sievedDiscriminant) return byWalking(first, second);
    const { regulator, locate } = assertDefined(group().infrastructure);
    const located = locate(composeForms(primitive(first), primitive({ ...second, b: -second.b })));
    const distance = realOf(located === undefined ? regulator : min(located, regulator - located));
    const walked = distance < WALKABLE ? withinLimits(() => byWalking(first, second)) : undefined;
    verify(!walked || walked.equivalent === (located !== undefined), 'the walk agrees with the class group');
    if (walked) return walked;
    if (located === undefined) return { equivalent: false, assumesRiemann: true };
    return { equivalent: true, digits: distance / Math.LN10, assumesRiemann: false };
  };
}
