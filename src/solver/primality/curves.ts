// Finds a proof by elliptic curves. Where 4n = t² + dv², a curve with complex multiplication has n + 1 − t points. If that
// is a small number times a probable prime, the proof goes on with that prime. Source: Atkin and Morain, "Elliptic curves
// and primality proving", Math. Comp. 61 (1993).

import { checkpoint } from '../control.js';
import { bitLength, compare, mod, modPow } from '../integers/arithmetic.js';
import { isProbablePrime, jacobi, passesMillerRabinBaseTwo, TEST_IS_PROOF_BELOW } from '../integers/primes.js';
import type { Pair } from '../integers/quadratic.js';
import { exactSqrt, isqrt } from '../integers/roots.js';
import type { Link } from './certificate.js';
import { holds, isChainFor, leastOrderFor, nextPrimeOf } from './certificate.js';
import type { Discriminant } from './class-polynomials.js';
import { classPolynomial, discriminants } from './class-polynomials.js';
import { SupposedField } from './field.js';
import { smallPrimesFor, smoothPart } from './smooth-part.js';

/** The number of points of a curve that has not been made yet. */
interface Order extends Pick<Link, 'n' | 'trace' | 'cofactor'> {
  readonly discriminant: Discriminant;
  /** Those of all the twists of the curve. */
  readonly traces: readonly bigint[];
}

/** Below the first number, a larger class number costs more than going back a step. */
const classesAllowed = (bits: number): number => Math.max(6, bits / 64);
/** Points that are tried on a curve, where the first of the right twist almost always serves. */
const MOST_POINTS = 6;
const MOST_TWISTS = 200n;

/** The t and v with 4n = t² + size·v², from a square root of −size, by Cornacchia's algorithm. */
function representation(n: bigint, size: bigint, root: bigint): Pair | undefined {
  const limit = isqrt(4n * n);
  let [a, t] = [2n * n, (root - size) % 2n === 0n ? root : n - root];
  while (t > limit) [a, t] = [t, a % t];
  const v = (4n * n - t * t) % size === 0n ? exactSqrt((4n * n - t * t) / size) : undefined;
  return v === undefined ? undefined : { x: t, y: v };
}

function tracesOf(size: number, { x: t, y: v }: Pair): bigint[] {
  const others = size === 4 ? [2n * v] : size === 3 ? [(t + 3n * v) / 2n, (t - 3n * v) / 2n] : [];
  return [t, ...others].flatMap((trace) => [trace, -trace]);
}

/** The orders that would take the proof to a smaller probable prime, the cheapest first. */
function* ordersFor(field: SupposedField, mostClasses: number): Generator<Order> {
  const { n } = field;
  const [small, least] = [smallPrimesFor(n), leastOrderFor(n)];
  const [symbols, roots] = [new Map<number, number>(), new Map<number, bigint | undefined>()];
  const kept = <T>(values: Map<number, T>, factor: number, compute: (value: bigint) => T): T | undefined => {
    if (!values.has(factor)) values.set(factor, compute(BigInt(factor)));
    return values.get(factor);
  };
  for (const discriminant of discriminants()) {
    const { size, classNumber, factors } = discriminant;
    if (classNumber > mostClasses) return;
    // By the theory of genera, each factor has to be a square.
    if (factors.some((factor) => kept(symbols, factor, (value) => jacobi(value, n)) !== 1)) continue;
    checkpoint('Proving a prime');
    const parts = factors.map((factor) => kept(roots, factor, (value) => field.squareRoot(value)));
    if (!parts.every((part) => part !== undefined)) return;
    const pair = representation(
      n,
      BigInt(size),
      parts.reduce((a, b) => (a * b) % n),
    );
    const traces = pair ? tracesOf(size, pair) : [];
    const orders = traces.map((trace) => ({
      n,
      trace,
      cofactor: smoothPart(n + 1n - trace, small),
      discriminant,
      traces,
    }));
    for (const order of orders.sort((a, b) => compare(b.cofactor, a.cofactor))) {
      const q = nextPrimeOf(order);
      if (
        order.cofactor > 1n &&
        q > least &&
        (q < TEST_IS_PROOF_BELOW ? isProbablePrime(q) : passesMillerRabinBaseTwo(q))
      )
        yield order;
    }
  }
}

/**
 * For the discriminants −3 and −4, the twist with this trace. y² = x³ + 1 has a multiple of 12 points and y² = x³ − x
 * one of 8, and a coefficient c multiplies the trace by a power of c.
 */
function specialCurve({ n, trace, traces, discriminant }: Order): Pair | undefined {
  const isSextic = discriminant.size === 3;
  const plain = traces.find((each) => (n + 1n - each) % (isSextic ? 12n : 8n) === 0n) ?? 0n;
  for (let c = 1n; c < MOST_TWISTS; c++)
    if ((plain * modPow(c, (n - 1n) / BigInt(traces.length), n) - trace) % n === 0n)
      return isSextic ? { x: 0n, y: c } : { x: n - c, y: 0n };
  return undefined;
}

/** The a and b of a curve with this trace or its opposite. */
function curveFor(field: SupposedField, order: Order): Pair | undefined {
  if (order.traces.length > 2) return specialCurve(order);
  const j = field.rootOf(classPolynomial(order.discriminant));
  if (j === undefined) return undefined;
  const k = 1728n - j;
  return { x: mod(3n * j * k, field.n), y: mod(2n * j * k * k, field.n) };
}

/** With L = x³ + ax + b, the point (Lx, L²) is on the twist by L, so no square root is needed. */
function linkFor(field: SupposedField, order: Order): Link | undefined {
  const { n, trace, cofactor, traces } = order;
  const curve = curveFor(field, order);
  for (let [x, tried] = [1n, 0]; curve && tried < MOST_POINTS && x < MOST_TWISTS; x++) {
    const twist = ((x * x + curve.x) * x + curve.y) % n;
    if (jacobi(twist, n) !== (traces.length > 2 || tried % 2 === 0 ? 1 : -1)) continue;
    const link = { n, trace, cofactor, a: (curve.x * twist * twist) % n, x: (x * twist) % n, y: (twist * twist) % n };
    if (holds(link)) return link;
    tried++;
  }
  return undefined;
}

/** The work on a number grows about as the fourth power of its length. */
const shareDone = (n: bigint, start: bigint): number => 1 - (bitLength(n) / bitLength(start)) ** 4;

/** The checked links from n down to a prime below 2⁶⁴. Undefined for every composite number. */
export function proveByCurves(start: bigint, onProgress: (done: number) => void = () => undefined): Link[] | undefined {
  const linksFrom = (n: bigint): Link[] | undefined => {
    onProgress(n < TEST_IS_PROOF_BELOW ? 1 : shareDone(n, start));
    if (n < TEST_IS_PROOF_BELOW) return [];
    const field = new SupposedField(n);
    for (const order of ordersFor(field, n === start ? Number.POSITIVE_INFINITY : classesAllowed(bitLength(n)))) {
      const rest = linksFrom(nextPrimeOf(order));
      const link = rest && linkFor(field, order);
      if (rest && link) return [link, ...rest];
    }
    return undefined;
  };
  const links = start % 2n === 1n ? linksFrom(start) : undefined;
  return links && isChainFor(start, links) ? links : undefined;
}
