import { inputError, verify } from '../../errors.js';
import { checkpoint } from '../control.js';
import { primeFactors } from '../factoring/factorize.js';
import { gcdOf, mod, requireDigits } from '../integers/arithmetic.js';
import type { Pair } from '../integers/quadratic.js';
import { exactSqrt } from '../integers/roots.js';
import { lazy } from '../lazy.js';
import { finiteSolutions } from '../pell/finite.js';
import { trackingAssumptions } from '../proof/assumptions.js';
import { requireRange } from '../range.js';
import { type CentralForm, centre, pointOf } from './central.js';
import { type Conic, conicAt, inOrder, type Selection, sizeOfPoint, wantedCount } from './conic.js';
import { type Direct, solveParabolic, solveProduct } from './degenerate.js';
import { type Formula, lineFormulas, pointsOfFormulas, requireListable } from './formulas.js';
import { hyperbolaPoints, type Recurrence, recurrenceOf } from './hyperbola.js';
import { findOrbits, type Orbits } from './orbits.js';

export type ConicKind =
  | 'parabola'
  | 'parallel lines'
  | 'double line'
  | 'crossing lines'
  | 'rational hyperbola'
  | 'empty'
  | 'line'
  | 'plane'
  | 'point'
  | 'ellipse'
  | 'hyperbola';

export interface ConicResult {
  readonly kind: ConicKind;
  readonly solutions: readonly Pair[];
  /** How many solutions there are; undefined for infinitely many. */
  readonly total: number | undefined;
  /** Whether fewer solutions are listed than were asked for, because the rest are too long to write. */
  readonly abridged: boolean;
  /** For lines and parabolas: together they give every solution. */
  readonly formulas: readonly Formula[];
  /** For a hyperbola with infinitely many solutions, unless its numbers are too long to write. */
  recurrence(): Recurrence | undefined;
  /** For an ellipse or a hyperbola: the equation u² − dv² = n that it comes down to. */
  readonly reduced: { readonly d: bigint; readonly n: bigint } | undefined;
  /** A small modulus at which the equation has no solution. */
  readonly obstruction: number | undefined;
  /** Whether it rests on the generalised Riemann hypothesis that no solution is missed. */
  readonly assumesRiemann: boolean;
  /** Whether that also needs a probable prime above 2⁶⁴ to be prime. */
  readonly assumesProbablePrimes: boolean;
}

export interface Structure extends Omit<Direct, 'kind'> {
  readonly kind: ConicKind;
  readonly orbits?: Orbits | undefined;
  readonly centred?: CentralForm;
}

const SMALL_MODULI = [2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 19, 23, 25, 27, 29, 31, 32, 37, 41, 43, 47, 49, 64];

function failingModulus(conic: Conic): number | undefined {
  return SMALL_MODULI.find((m) => {
    const residues = Array.from({ length: m }, (_, residue) => BigInt(residue));
    const small = mapCoefficients(conic, (value) => mod(value, BigInt(m)));
    return residues.every((x) => residues.every((y) => conicAt(small, { x, y }) % BigInt(m) !== 0n));
  });
}

function mapCoefficients({ a, b, c, d, e, f }: Conic, change: (value: bigint) => bigint): Conic {
  return { a: change(a), b: change(b), c: change(c), d: change(d), e: change(e), f: change(f) };
}

function centralStructure(conic: Conic, isEllipse: boolean): Structure {
  const kind = isEllipse ? 'ellipse' : 'hyperbola';
  const centred = centre(conic);
  if (!centred) return { kind };
  const { d, n } = centred;
  // The asymptotes of such a hyperbola have irrational slopes, so only their crossing can be rational.
  if (n === 0n)
    return { kind: isEllipse ? 'point' : 'crossing lines', points: [pointOf(centred, { x: 0n, y: 0n }) ?? []].flat() };
  if (!isEllipse) return { kind, centred, orbits: findOrbits(centred) };
  if (n < 0n) return { kind: 'empty' };
  const pairs = finiteSolutions({ d, n, factors: primeFactors(n, [d, centred.denominator, conic.a, conic.c]) });
  const signed = pairs.flatMap(({ x, y }) => [x, -x].flatMap((u) => [y, -y].map((v) => ({ x: u, y: v }))));
  return { kind, centred, points: signed.flatMap((pair) => pointOf(centred, pair) ?? []) };
}

/** Finitely many points, formulas or orbits. The coefficients have no common factor. */
export function structureOf(conic: Conic): Structure {
  const { a, b, c, d, e, f } = conic;
  if (a === 0n && b === 0n && c === 0n) {
    if (d !== 0n || e !== 0n) return { kind: 'line', formulas: lineFormulas(d, e, f) };
    return { kind: f === 0n ? 'plane' : 'empty' };
  }
  const discriminant = b * b - 4n * a * c;
  const root = exactSqrt(discriminant);
  if (root === undefined) return centralStructure(conic, discriminant < 0n);
  return root === 0n ? solveParabolic(conic) : solveProduct(conic, root);
}

function planePoints(selection: Selection): Pair[] {
  const { within } = selection;
  const wanted = wantedCount(selection);
  const bound = Math.min(
    Number(within ?? Number.POSITIVE_INFINITY),
    Math.ceil(Math.sqrt(wanted ?? Number.POSITIVE_INFINITY) / 2),
  );
  requireListable((2 * bound + 1) ** 2, 1);
  const values = Array.from({ length: 2 * bound + 1 }, (_, index) => BigInt(index - bound));
  return inOrder(values.flatMap((x) => values.map((y) => ({ x, y })))).slice(0, wanted);
}

export function requireSelection({ count, within = 0n }: Selection): void {
  requireRange({ count });
  if (within < 0n) throw inputError('`within` cannot be negative.');
  requireDigits(within, '`within`');
}

/** All that is known of a conic before any of its points are chosen. */
export interface ConicAnalysis extends Omit<ConicResult, 'solutions' | 'abridged'> {
  /** In order, where they are finitely many. */
  readonly points: readonly Pair[] | undefined;
  select(selection: Selection): Pick<ConicResult, 'solutions' | 'abridged'>;
}

export function analyseConic(given: Conic): ConicAnalysis {
  const content = gcdOf([given.a, given.b, given.c, given.d, given.e, given.f]) || 1n;
  const conic = mapCoefficients(given, (value) => value / content);
  const { value: structure, assumptions } = trackingAssumptions(() => structureOf(conic));
  const { kind, formulas = [], orbits, centred } = structure;
  const points = kind === 'plane' || formulas.length > 0 || orbits ? undefined : inOrder(structure.points ?? []);
  const checked = (pairs: readonly Pair[]): readonly Pair[] => {
    for (const pair of pairs) {
      checkpoint('Checking the solutions');
      verify(conicAt(given, pair) === 0n, 'the point satisfies the equation');
    }
    return pairs;
  };
  const listed = (selection: Selection): { points: readonly Pair[]; abridged?: boolean } => {
    if (orbits) return hyperbolaPoints(orbits, selection);
    if (!points) return { points: kind === 'plane' ? planePoints(selection) : pointsOfFormulas(formulas, selection) };
    const { count, within } = selection;
    const selected = points.filter((point) => within === undefined || sizeOfPoint(point) <= within).slice(0, count);
    requireListable(selected.length, 1);
    return { points: selected };
  };
  return {
    kind,
    points,
    total: points?.length,
    select(selection) {
      const { points: pairs, abridged = false } = listed(selection);
      return { solutions: checked(pairs), abridged };
    },
    formulas,
    recurrence: lazy(() => {
      const recurrence = orbits && recurrenceOf(orbits);
      checked(recurrence?.starts ?? []);
      return recurrence;
    }),
    reduced: centred && { d: centred.d, n: centred.n },
    obstruction: points?.length === 0 ? failingModulus(conic) : undefined,
    assumesRiemann: assumptions.has('Riemann'),
    assumesProbablePrimes: assumptions.has('prime'),
  };
}

/** Solves any equation of degree at most 2 in two unknowns, in integers. */
export function solveConic(conic: Conic, selection: Selection = {}): ConicResult {
  requireSelection(selection);
  const { points: _, select, ...analysis } = analyseConic(conic);
  return { ...analysis, ...select(selection) };
}
