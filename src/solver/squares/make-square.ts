import { assertDefined, inputError, verify } from '../../errors.js';
import { checkpoint, timeIsShort } from '../control.js';
import { compare, lcmOf, roughDigits } from '../integers/arithmetic.js';
import { Rational } from '../integers/rational.js';
import { degreeOf, trimmed, type Univariate } from '../polynomials/univariate.js';
import { requireRange } from '../range.js';
import { chordDerivations } from './chords.js';
import type { SquareCurve } from './curve.js';
import { curveOfSquare, finiteValues, valuesOfGroup } from './curve.js';
import { familyOf, rationalRoots, type SquareFamily, splitOffSquare } from './family.js';
import { applyRules, axisOf, type Coefficients, type Derivation, valueAt } from './rules.js';
import { searchSquares, smallFractions } from './search.js';

export interface SquarePoint {
  readonly x: Rational;
  readonly y: Rational;
  readonly method: string;
  readonly derivation?: Derivation | undefined;
}

export interface MadeSquares {
  readonly points: readonly SquarePoint[];
  /** Why the list ends. Only `complete` says that no other value exists. */
  readonly ending: 'count' | 'complete' | 'stalled' | 'size' | 'time';
  readonly family?: SquareFamily | undefined;
  /** The square factor that was set aside, and what remains, up to a constant square. */
  readonly split?: { readonly repeated: Univariate; readonly core: Univariate };
}

/** The rules multiply a value's length by up to nine, so longer values are not carried on. */
export const LONGEST_ORIGIN = 300;

class Collection {
  readonly points: SquarePoint[] = [];
  private readonly seen = new Set<string>();

  constructor(
    readonly f: Coefficients,
    readonly count: number,
  ) {}

  get isFull(): boolean {
    return this.points.length >= this.count;
  }

  add(x: Rational, method: string, derivation?: Derivation): void {
    if (this.isFull || this.seen.has(x.toString())) return;
    const y = valueAt(this.f, x).root(2);
    verify(y !== undefined, 'the value makes the formula a square');
    this.seen.add(x.toString());
    this.points.push({ x, y, method, derivation });
  }

  addChords({ x, y }: SquarePoint): void {
    for (const derivation of chordDerivations(this.f, x, y, this.points))
      this.add(x.plus(derivation.u), derivation.method, derivation);
  }

  addDerived(origin: Rational, y: Rational | undefined): void {
    for (const derivation of applyRules(this.f, origin, y))
      this.add(origin.plus(derivation.u), derivation.method, derivation);
  }
}

/** `fromCurve` are values for when the rules give nothing new. */
function followRules(
  collection: Collection,
  searched: Rational[],
  fromCurve: Iterator<Rational>,
): MadeSquares['ending'] {
  const { points, f } = collection;
  const axis = axisOf(f);
  // Half the list is left for the rules; the rest of the search waits until they stall.
  for (const x of searched.splice(0, Math.ceil(collection.count / 2))) collection.add(x, 'search');
  if (points.length === 0) collection.addDerived(Rational.ZERO, undefined);
  const used = new Set<SquarePoint>();
  let chordsTried = 0;
  while (!collection.isFull) {
    checkpoint("Applying Euler's rules", points.length / collection.count);
    if (timeIsShort()) return 'time';
    const [origin] = points.filter((point) => !used.has(point)).sort((a, b) => compare(a.x.height, b.x.height));
    if (origin && roughDigits(origin.x.height) <= LONGEST_ORIGIN) {
      used.add(origin);
      collection.addDerived(origin.x, origin.y);
      const mirrored = axis ? points.map(({ x }) => axis.times(2n).minus(x)) : [];
      for (const x of mirrored.slice(-8)) collection.add(x, 'symmetry');
    } else if (searched.length > 0) collection.add(assertDefined(searched.shift()), 'search');
    else if (!origin && chordsTried < points.length) collection.addChords(assertDefined(points[chordsTried++]));
    else {
      const next = origin ? undefined : fromCurve.next();
      if (!next || next.done) return origin ? 'size' : 'stalled';
      collection.add(next.value, 'curve');
    }
  }
  return 'count';
}

function followFamily(
  collection: Collection,
  split: NonNullable<MadeSquares['split']>,
  known: Rational | undefined,
): MadeSquares {
  const { points } = collection;
  const { repeated, core } = split;
  const candidates = degreeOf(core) === 2 ? [...(known ? [known] : []), ...searchSquares(core)] : [];
  const family = familyOf(core, candidates);
  if (family?.base) collection.add(family.base, candidates.includes(family.base) ? 'search' : 'descent');
  for (const x of rationalRoots(repeated)) collection.add(x, 'repeated factor');
  if (!family) return { points, split, ending: collection.isFull ? 'count' : 'complete' };
  const at = (polynomial: Univariate, t: Rational): Rational =>
    valueAt(
      polynomial.map((c) => Rational.of(c)),
      t,
    );
  const wholeNumbers = Array.from({ length: 12 }, (_, t) => Rational.of(BigInt(t)));
  for (const source of [wholeNumbers, smallFractions(Number.POSITIVE_INFINITY)]) {
    for (const t of source) {
      if (collection.isFull) break;
      if (at(family.bottom, t).sign !== 0)
        collection.add(at(family.top, t).over(at(family.bottom, t)), `family, t = ${t}`);
    }
  }
  return { points, split, family, ending: 'count' };
}

/** Rational x that make a polynomial of degree at most 4 a square, by the rules of Euler's Algebra §112-145. */
export function makeSquare(
  coefficients: Coefficients,
  known?: Rational,
  count = 6,
): { made: MadeSquares; curve?: SquareCurve | undefined } {
  requireRange({ count });
  const scale = lcmOf(coefficients.map(({ q }) => q)) ** 2n;
  const whole = trimmed(coefficients.map((c) => c.times(scale).p));
  if (degreeOf(whole) < 1 || degreeOf(whole) > 4)
    throw inputError('The formula needs an unknown, and degree at most 4.');
  const collection = new Collection(coefficients.slice(0, whole.length), count);
  if (known) {
    const value = valueAt(collection.f, known);
    const shown = roughDigits(value.height) < 40 ? `${value}, which` : 'a value that';
    if (!value.root(2)) throw inputError(`At \`known\` the formula gives ${shown} is not a square.`);
    collection.add(known, 'known');
  }
  const split = splitOffSquare(whole);
  if (degreeOf(split.core) <= 2) return { made: followFamily(collection, split, known) };
  const curve = curveOfSquare(whole, known);
  const all = curve?.few && finiteValues(curve.few.ratios).map(String);
  const searched = known || all?.length === 0 ? [] : searchSquares(whole);
  const ending = followRules(collection, searched, curve ? valuesOfGroup(curve) : [].values());
  const { points } = collection;
  verify(
    !all || points.every(({ x }) => all.includes(String(x))),
    'the rules give only values that the descent allows',
  );
  return { made: { ending: points.length === all?.length ? 'complete' : ending, points }, curve };
}
