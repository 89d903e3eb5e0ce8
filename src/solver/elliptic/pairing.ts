// The Cassels-Tate pairing on the 2-Selmer group. A class that comes from a rational point pairs trivially with every
// other, so the rank of the pairing comes off the bound. Source: Fisher, "On binary quartics and the Cassels-Tate
// pairing", Res. Number Theory 8 (2022).

import { assertDefined, verify } from '../../errors.js';
import type { BinaryForm } from '../curves/thue.js';
import { formAt } from '../curves/thue.js';
import { leadingOf, primitive } from '../polynomials/univariate.js';
import { BinarySpan, bitsOf } from './binary-span.js';
import type { CubicNumber } from './cubic-algebra.js';
import { CubicAlgebra } from './cubic-algebra.js';
import type { EllipticCurve } from './curve.js';
import { curveFactors } from './curve.js';
import type { Place } from './local.js';
import { badPlaces, isHilbertSymbolNegative, isSquareAt, localPoint } from './local.js';
import { hessianOf, partnerOf } from './quartic.js';
import { classOf, inGeneralPosition, selmerGroup } from './selmer.js';

/** Fisher's quadratic form γ, up to a rational factor, for three quartics whose classes add up to 0. */
function pairingForm(curve: EllipticCurve, first: BinaryForm, others: readonly BinaryForm[]): BinaryForm {
  const algebra = new CubicAlgebra(curve);
  const product = others.map(classOf).reduce((a, b) => algebra.times(a, b), classOf(first));
  const multiplier = algebra.times(assertDefined(algebra.squareRoot(product)), algebra.adjugate(classOf(first)));
  const [, , h2 = 0n, h3 = 0n, h4 = 0n] = hessianOf(first);
  const [, , c = 0n, b = 0n, a = 0n] = first;
  // The square of this quadratic form is 4φg − H, times its own leading coefficient and a number.
  const root: CubicNumber[] = [
    [4n * curve.c4 - h2, 4n * c, -4n],
    [-3n * h3, 12n * b, 0n],
    [-6n * h4, 24n * a, 0n],
  ];
  return primitive(root.map((each) => algebra.times(multiplier, each)[2]));
}

/** A value of γ other than 0 at a local point of the quartic. Points near enough to a local point are such points too. */
function valueAtLocalPoint(form: BinaryForm, gamma: BinaryForm, place: Place): bigint {
  const start = assertDefined(localPoint(form, place));
  const aside = partnerOf(start);
  for (let [pair, power] = [start, 1n]; ; ) {
    if (formAt(gamma, pair) !== 0n && isSquareAt(formAt(form, pair), place)) return formAt(gamma, pair);
    power *= place === 'real' ? 2n : place;
    const [own, other] = place === 'real' ? [power, 1n] : [1n, power];
    pair = { x: own * start.x + other * aside.x, y: own * start.y + other * aside.y };
  }
}

/** Whether two classes, given by their characters, pair to −1. */
export function pairsNontrivially(curve: EllipticCurve, first: bigint, second: bigint): boolean {
  const { classes } = selmerGroup(curve);
  const formOf = (characters: bigint): BinaryForm => inGeneralPosition(assertDefined(classes.get(characters)?.[0]));
  const [form, other] = [formOf(first), formOf(second)];
  const gamma = pairingForm(curve, form, [other, formOf(first ^ second)]);
  // At any other prime the quartic has a point at which γ is a unit, so the symbol there is 1.
  const places = new Set([...badPlaces(curve), 3n, 5n, 7n, ...curveFactors(leadingOf(other)).map(({ p }) => p)]);
  const negative = [...places].filter((place) =>
    isHilbertSymbolNegative(leadingOf(other), valueAtLocalPoint(form, gamma, place), place),
  );
  return negative.length % 2 === 1;
}

/** The classes that pair trivially with all. `known` are classes of rational points, which do. */
export function pairingKernel(curve: EllipticCurve, known: readonly bigint[]): BinarySpan {
  const span = new BinarySpan(known);
  const basis = [...selmerGroup(curve).classes.keys()].filter((characters) => span.add(characters));
  const matrix = basis.map((first) =>
    basis.map((second) => first !== second && pairsNontrivially(curve, first, second)),
  );
  verify(
    matrix.every((row, i) => row.every((entry, k) => entry === matrix[k]?.[i])),
    'the pairing is symmetric',
  );
  let sums = [{ characters: 0n, row: 0n }];
  for (const [i, characters] of basis.entries()) {
    const row = bitsOf(matrix[i] ?? []);
    sums = sums.flatMap((sum) => [sum, { characters: sum.characters ^ characters, row: sum.row ^ row }]);
  }
  return new BinarySpan([...known, ...sums.filter(({ row }) => row === 0n).map(({ characters }) => characters)]);
}
