// The class group and the regulator from sieved relations among prime forms. Their lattice has a multiple of the true
// volume, and is complete once that is less than twice the analytic estimate's lower bound. Source: Jacobson, "Applying
// sieving to the computation of quadratic class groups", Math. Comp. 68 (1999), after Buchmann.

import { limitError, verify } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { composeForms } from '../forms/compose.js';
import type { Form } from '../forms/form.js';
import { formWith, requireDiscriminant, sameForm } from '../forms/form.js';
import { reduceForm } from '../forms/reduce.js';
import { abs, mod, powerBy } from '../integers/arithmetic.js';
import { lazy } from '../lazy.js';
import { classNumberEstimate, generationBound } from './analytic.js';
import type { Minors } from './minors.js';
import { minorsOf } from './minors.js';
import type { Locator } from './principal-forms.js';
import { locator } from './principal-forms.js';
import { covolume, distancesOf, REGULATOR_BITS, realOf } from './regulator.js';
import { RelationFinder } from './relations.js';
import type { CyclicFactor } from './smith.js';
import { cyclicFactors } from './smith.js';
import type { DenseCore } from './sparse-elimination.js';
import { denseCore } from './sparse-elimination.js';

const SPARE_ROWS = 20;
const ROUNDS = 3;

/** The group of primitive forms under proper equivalence. It is right if the generalised Riemann hypothesis is. */
export interface ClassGroup {
  readonly count: bigint;
  /** The invariant factors above 1, largest first. */
  readonly structure: readonly bigint[];
  /** A reduced form for each invariant factor. The group is the direct product of their powers. */
  generators(): Form[];
  /** For a positive discriminant. */
  readonly infrastructure: Infrastructure | undefined;
}

interface Infrastructure {
  /** The logarithm of the least unit of norm 1, with REGULATOR_BITS binary places. */
  readonly regulator: bigint;
  readonly locate: Locator;
}

function generatorOfFactor({ order, exponents }: CyclicFactor, finder: RelationFinder): Form {
  const { discriminant } = finder;
  const identity = reduceForm(formWith(1n, mod(discriminant, 2n), discriminant)).form;
  const raised = (form: Form, exponent: bigint): Form => powerBy(form, exponent, identity, composeForms);
  const generator = [...exponents].reduce(
    (all, [column, exponent]) => composeForms(all, raised(finder.formOf(column), exponent)),
    identity,
  );
  verify(discriminant > 0n || sameForm(raised(generator, order), identity), 'the generator has its order');
  return generator;
}

function infrastructureOf(
  finder: RelationFinder,
  core: DenseCore,
  minors: Minors,
  count: bigint,
  estimate: number,
): Infrastructure {
  const distances = distancesOf(finder.discriminant, finder.relations, core, minors);
  const regulator = covolume(distances, core, minors, estimate) / count;
  const locate = lazy(() => locator(finder, core, minors, distances, regulator));
  return { regulator: regulator >> (distances.bits - REGULATOR_BITS), locate: (form) => locate()(form) };
}

/** Undefined where a few rounds of relations do not complete the lattice. */
function groupFrom(finder: RelationFinder, estimate: number): ClassGroup | undefined {
  const { discriminant } = finder;
  for (let round = 0; round < ROUNDS && finder.gather(round); round++) {
    const whole = denseCore(finder.relations.map(({ exponents }) => exponents.slice()));
    // The heaviest rows are the best mixed, and a few more of them than columns nearly always span the lattice.
    const core = { ...whole, rows: whole.rows.slice(-(whole.columns.length + SPARE_ROWS * 8 ** round)) };
    const minors = minorsOf(core.rows, core.columns.length);
    if (!minors) continue;
    const factors = cyclicFactors(core, minors.multiple);
    const count = factors.reduce((all, { order }) => all * order, 1n);
    const infrastructure = discriminant > 0n ? infrastructureOf(finder, core, minors, count, estimate) : undefined;
    const ratio = (Number(count) * (infrastructure ? realOf(infrastructure.regulator) : 1)) / estimate;
    if (ratio === 0 || ratio > Math.SQRT2) continue;
    verify(ratio > Math.SQRT1_2, 'the class number agrees with its estimate');
    return {
      count,
      structure: factors.map(({ order }) => order),
      generators: lazy(() => factors.map((factor) => generatorOfFactor(factor, finder))),
      infrastructure,
    };
  }
  return undefined;
}

/** Every prime form up to `leastBound` is used, as well as those that the hypothesis asks for. */
export function classGroup(discriminant: bigint, leastBound = 0): ClassGroup {
  requireDiscriminant(discriminant);
  if (abs(discriminant) > LIMITS.sievedDiscriminant)
    throw limitError('Class groups are found for discriminants of up to 51 digits.');
  const [estimate, bound] = [classNumberEstimate(discriminant), Math.max(leastBound, generationBound(discriminant))];
  for (let stretch = 1; ; stretch *= 2) {
    verify(stretch <= 64, 'the relations complete the lattice');
    const group = groupFrom(new RelationFinder(discriminant, bound, stretch), estimate);
    if (group) return group;
  }
}
