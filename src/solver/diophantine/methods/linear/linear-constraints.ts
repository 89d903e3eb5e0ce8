import { assertDefined } from '../../../../errors.js';
import type { Lattice, LinearRow, Vector } from '../../../lattices/lattice.js';
import { impose, wholeLattice } from '../../../lattices/lattice.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import type { Constraint } from '../../model/constraint.js';
import { modulusOf } from '../../model/constraint.js';

export const rowOf = (poly: Multivariate, names: readonly string[]): LinearRow => ({
  coefficients: names.map((name) => poly.coefficientOf(name)),
  constant: poly.constantTerm,
});

export function latticeOf(constraints: readonly Constraint[], names: readonly string[]): Lattice | undefined {
  const lattice = constraints
    .filter(({ kind }) => kind === 'zero' || kind === 'divides')
    .reduce<Lattice | undefined>(
      (known, each) => known && impose(known, rowOf(each.poly, names), modulusOf(each) ?? 0n),
      wholeLattice(names.length),
    );
  const upward = (vector: Vector): Vector =>
    (vector.find((c) => c !== 0n) ?? 0n) < 0n ? vector.map((c) => -c) : vector;
  return lattice && { ...lattice, basis: lattice.basis.map(upward) };
}

export const formulasOf = ({ offset, basis }: Lattice, parameters: readonly string[]): Multivariate[] =>
  offset.map((start, i) =>
    basis.reduce(
      (sum, vector, j) => sum.plus(Multivariate.of(assertDefined(parameters[j])).times(vector[i] ?? 0n)),
      Multivariate.of(start),
    ),
  );
