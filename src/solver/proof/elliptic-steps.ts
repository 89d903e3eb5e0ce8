// The steps that go through an elliptic curve, or sieve far.

import type { BinaryForm } from '../curves/thue.js';
import type { PointGroup } from '../elliptic/generators.js';
import type { IntegerPoints } from '../elliptic/integer-points.js';
import type { FewSquares } from '../elliptic/rational-squares.js';
import type { WholeModel } from '../elliptic/whole-model.js';
import type { Vector } from '../lattices/lattice.js';
import type { Multivariate } from '../polynomials/multivariate.js';
import type { PowerCondition, SievedIndices } from '../recurrences/index-sieve.js';
import type { PowerNeeded, Tagged } from './parts.js';

/** How a problem leads to a cubic or quartic that must be a square. */
export type CurveOrigin = {
  /** The unknowns that a point of the curve fixes. Where `isHomogeneous`, it fixes only their ratio. */
  readonly unknowns: readonly string[];
  readonly isHomogeneous: boolean;
} & (
  | { readonly kind: 'squares'; readonly needs: readonly PowerNeeded[]; readonly core: Multivariate }
  | {
      readonly kind: 'cubic';
      readonly point: Vector;
      readonly quartic: BinaryForm;
      readonly ratio: readonly [Multivariate, Multivariate];
    }
);

export type EllipticStep = Tagged<{
  /** `points` are projective. For a curve that is not homogeneous, their last entry is the denominator. */
  'few-points': { origin: CurveOrigin; few: FewSquares; points: readonly Vector[] };
  'quartic-forms': { origin: CurveOrigin; model: WholeModel; result: IntegerPoints };
  'angle-sieve': { origin: CurveOrigin; group: PointGroup; sums: number };
  /** `reach` is the size up to which nothing is missed, where the points are proved to generate. */
  'group-walk': { origin: CurveOrigin; group: PointGroup; walked: number; reach: bigint | undefined };
  'clashing-squares': { needs: readonly PowerNeeded[]; ratio: bigint };
  'conic-and-square': { unknown: string; needs: readonly PowerNeeded[]; members: readonly bigint[]; count: number };
  'index-sieve': {
    unknown: string;
    condition: PowerCondition;
    sieved: SievedIndices;
    small: readonly bigint[];
    digits: number;
  };
}>;
