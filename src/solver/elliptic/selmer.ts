// The 2-Selmer group, as the classes of quartics that have a point at every place. Each class has a form with the curve's
// own invariants. Sources: Birch and Swinnerton-Dyer, "Notes on elliptic curves I" (1963); Cremona, Fisher and Stoll,
// "Minimisation and reduction of 2-, 3- and 4-coverings of elliptic curves", Algebra & Number Theory 4 (2010).

import { limitError, verify } from '../../errors.js';
import type { BinaryForm } from '../curves/thue.js';
import { leadingOf } from '../polynomials/univariate.js';
import { BinarySpan } from './binary-span.js';
import { quarticCharacters } from './characters.js';
import type { CubicNumber } from './cubic-algebra.js';
import { CubicAlgebra } from './cubic-algebra.js';
import { perCurve } from './curve.js';
import { badPlaces, failingPlace } from './local.js';
import { formOnBasis, hessianOf, seminvariantOf } from './quartic.js';
import { reducedQuartics } from './reduced-quartics.js';

export interface SelmerGroup {
  /** The forms of each class, by its characters. */
  readonly classes: ReadonlyMap<bigint, readonly BinaryForm[]>;
  readonly dimension: number;
  /** How many forms were listed, with or without local points. */
  readonly forms: number;
}

/** An equivalent form with a ≠ 0 and R ≠ 0, so that its class has an inverse. */
export function inGeneralPosition(form: BinaryForm): BinaryForm {
  for (let y = 0n; ; y++) {
    const moved = formOnBasis(form, { x: 1n, y }, { x: 0n, y: 1n });
    if (leadingOf(moved) * seminvariantOf(moved) !== 0n) return moved;
  }
}

/** The class of a form in general position: 3(4aφ − H). */
export const classOf = (form: BinaryForm): CubicNumber => [-3n * leadingOf(hessianOf(form)), 12n * leadingOf(form), 0n];

export const selmerGroup = perCurve((curve): SelmerGroup => {
  const forms = reducedQuartics(curve);
  const [algebra, places] = [new CubicAlgebra(curve), badPlaces(curve)];
  const classes = new Map<bigint, BinaryForm[]>();
  for (const form of forms.filter((each) => failingPlace(each, places) === undefined)) {
    const characters = quarticCharacters(curve, form);
    const known = classes.get(characters) ?? [];
    const [first, second] = [form, ...known.slice(0, 1)].map((each) => classOf(inGeneralPosition(each)));
    // Equal characters only suggest that two classes are one, and a class that was missed would lower the bound.
    if (first && second && !algebra.squareRoot(algebra.times(first, second)))
      throw limitError('Two quartics of that curve could not be told apart.');
    classes.set(characters, [...known, form]);
  }
  const { dimension } = new BinarySpan([...classes.keys()]);
  verify(classes.size === 2 ** dimension, 'the classes of quartics make a group');
  return { classes, dimension, forms: forms.length };
});
