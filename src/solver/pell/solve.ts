import { hasCode, PellbotError, verify } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { primeFactors } from '../factoring/factorize.js';
import { requireDigits, roughDigits } from '../integers/arithmetic.js';
import { negate, normOf, type Pair } from '../integers/quadratic.js';
import { exactSqrt, isSquare } from '../integers/roots.js';
import { lazy } from '../lazy.js';
import type { Range } from '../range.js';
import { requireRange } from '../range.js';
import { solutionClasses } from './classes.js';
import { quickestCycle } from './cycle-choice.js';
import { checkedDigits, decimalPair } from './decimal-expansion.js';
import { finiteSolutions, withoutSharedSquares } from './finite.js';
import { digitsOf, expandChecked, type LazyQuadraticInteger } from './lazy-integer.js';
import { localSolvability } from './obstruction.js';
import type { IdealCycle } from './principal-cycle.js';
import { PrincipalCycle } from './principal-cycle.js';
import type { LazyPair, LazyPellResult, PellUnit } from './result.js';
import { positiveMembers } from './sequence.js';
import { countWritable, isWritable, pairSize, SIZED_ENTRIES } from './size.js';
import { inSuborder, splitClasses, unitIndex } from './suborder.js';

const NOTHING: LazyPellResult = {
  solutions: [],
  abridged: false,
  sizes: [],
  total: 0,
  onAxes: [],
  unit: undefined,
  classCount: 0n,
  classes: () => [],
  obstruction: undefined,
  solvableModuloAll: false,
  assumesRiemann: false,
};

const lazyPair = (element: LazyQuadraticInteger): LazyPair => ({
  value: () => expandChecked(element),
  decimal: () => checkedDigits(element),
});

function checkedPair(pair: Pair, d: bigint, n: bigint): LazyPair {
  verify(normOf(pair, d) === n, 'the pair is a solution');
  return { value: () => pair, decimal: () => decimalPair(pair) };
}

function unitOf({ unit, compactUnit, period, negativeUnit, assumesRiemann }: IdealCycle): PellUnit {
  return {
    value: () => (isWritable(unit) ? expandChecked(unit) : undefined),
    decimal: () => (isWritable(unit) ? checkedDigits(unit) : undefined),
    size: lazy(() => pairSize(unit)),
    product: compactUnit,
    period,
    assumesRiemann,
    negativeSolvable: negativeUnit !== undefined,
    negativeValue: () => (negativeUnit && isWritable(negativeUnit) ? expandChecked(negativeUnit) : undefined),
  };
}

/** More classes than this never fit the limit on their digits, since each is longer than the one before. */
const MOST_SPLIT_CLASSES = 10_000;

/** Beyond this the sieve takes seconds, which an equation that plainly has no solution should not wait for. */
const QUICKLY_SIEVED = 10n ** 46n;

/** The cycle of d, or the error that says why it is out of reach. */
function reachableCycle(find: () => IdealCycle): IdealCycle | PellbotError {
  try {
    return find();
  } catch (error) {
    if (hasCode(error, 'limit')) return error;
    throw error;
  }
}

function solveIndefinite(d: bigint, n: bigint, { count, from = 1n }: Range, needsProof: boolean): LazyPellResult {
  const factors = n === 0n ? [] : primeFactors(n, [d]);
  const isRuledOut = (): boolean => n === 0n || (n !== 1n && localSolvability(d, n, factors).obstruction !== undefined);
  const skipsSieve = d > QUICKLY_SIEVED && 4n * d <= LIMITS.sievedDiscriminant && isRuledOut();
  const ownCycle = reachableCycle(() => (skipsSieve ? new PrincipalCycle(d) : quickestCycle(d, needsProof)));
  const own = ownCycle instanceof PellbotError ? undefined : ownCycle;
  const none = { ...NOTHING, unit: own && unitOf(own) };
  if (n === 0n) return none;
  const local = n === 1n ? undefined : localSolvability(d, n, factors, own && own.unit.residue(d).x - 1n);
  if (local?.obstruction) return { ...none, ...local };

  const reduced = withoutSharedSquares({ d, n, factors });
  const cycle = reduced.scale === 1n ? ownCycle : quickestCycle(reduced.d, needsProof);
  if (cycle instanceof PellbotError) throw cycle;
  const { assumesRiemann } = cycle;
  const classes =
    reduced.n === -1n ? [cycle.negativeUnit ?? []].flat() : solutionClasses(cycle, reduced.n, reduced.factors);
  if (classes.length === 0) return { ...none, ...local, assumesRiemann };

  const lift = (element: LazyQuadraticInteger): LazyQuadraticInteger => inSuborder(element, reduced.scale);
  const index = unitIndex(
    cycle.unit,
    reduced.scale,
    factors.map(({ p }) => p),
  );
  const wanted = positiveMembers(
    classes,
    cycle.unit,
    from,
    count ?? (n !== 1n && digitsOf(cycle.unit) < 50 ? 5 : 1),
  ).map(lift);
  const written = countWritable(wanted, LIMITS.answerDigits);
  return {
    ...none,
    assumesRiemann,
    solutions: wanted.slice(0, written).map(lazyPair),
    abridged: written < wanted.length,
    sizes: wanted.slice(written, written + SIZED_ENTRIES).map(pairSize),
    total: undefined,
    classCount: BigInt(classes.length) * index,
    reduced: reduced.scale > 1n ? { d: reduced.d, n: reduced.n, scale: reduced.scale } : undefined,
    classes() {
      const all = (index === 1n ? classes : splitClasses(classes, cycle.unit, index, MOST_SPLIT_CLASSES)).map(lift);
      return all
        .slice(0, countWritable(all, LIMITS.supportDigits))
        .map(expandChecked)
        .map((pair) => (pair.y < 0n ? negate(pair) : pair));
    },
  };
}

/** d = 0, or n = 0 with d a square: the solutions fill a line. */
function solveLine(d: bigint, n: bigint, { count = 5, from = 1n }: Range): LazyPellResult {
  const root = exactSqrt(d === 0n ? n : d);
  if (!root) return NOTHING;
  const length = Math.min(count, Math.floor(LIMITS.answerDigits / roughDigits(root * from)));
  const solutions = Array.from({ length }, (_, offset) => {
    const y = from + BigInt(offset);
    return checkedPair({ x: d === 0n ? root : root * y, y }, d, n);
  });
  return { ...NOTHING, solutions, abridged: length < count, total: undefined };
}

function solveFinite(d: bigint, n: bigint, { count = LIMITS.count, from = 1n }: Range): LazyPellResult {
  if (d < 0n && n < 0n) return NOTHING;
  const factors = primeFactors(n);
  const all = finiteSolutions({ d, n, factors });
  const positive = all.map((pair) => checkedPair(pair, d, n)).filter(({ value }) => value().x > 0n && value().y > 0n);
  return {
    ...NOTHING,
    solutions: positive.slice(Number(from) - 1, Number(from) - 1 + count),
    total: positive.length,
    onAxes: all.filter(({ x, y }) => x === 0n || y === 0n),
    ...(all.length === 0 && localSolvability(d, n, factors)),
  };
}

/** Solves x² − dy² = n in positive integers, for any integers d and n. With `needsProof`, no hypothesis is used where a proof is in reach. */
export function solvePellLazily(d: bigint, n: bigint, range: Range, needsProof = false): LazyPellResult {
  requireDigits(d, 'd');
  requireDigits(n, 'n', LIMITS.factorDigits);
  requireRange(range);
  if (d > 0n && !isSquare(d)) return solveIndefinite(d, n, range, needsProof);
  return d === 0n || n === 0n ? solveLine(d, n, range) : solveFinite(d, n, range);
}
