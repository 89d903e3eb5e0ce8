// The quartic forms with the invariants I = c₄ and J = 2c₆ of a curve. A reduced form has small a and H = 8ac − 3b², and
// the syzygy between them leaves few pairs. Source of the bounds: Cremona, "Reduction of binary cubic and quartic forms",
// LMS J. Comput. Math. 2 (1999), §4, as his library eclib has them.

import { limitError, verify } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { checkpoint } from '../control.js';
import type { BinaryForm } from '../curves/thue.js';
import { formAt } from '../curves/thue.js';
import { abs, compare, gcd, mod } from '../integers/arithmetic.js';
import type { Pair } from '../integers/quadratic.js';
import { floorFrom, isqrt } from '../integers/roots.js';
import { integersFrom } from '../integers/spans.js';
import { shiftPolynomial } from '../polynomials/univariate.js';
import type { EllipticCurve } from './curve.js';
import { perCurve } from './curve.js';
import { formOnBasis, partnerOf, quarticInvariants, sizeOfForm } from './quartic.js';
import type { Row } from './square-sieve.js';
import { costOfRows, squaresInRows } from './square-sieve.js';

const STAGE = 'Listing the quartic forms';
const ROOT_UNIT = 2n ** 20n;
/**
 * The roots are within 2⁻²⁰ and below 10⁷, so every bound below is within 10⁻⁵ of the truth relative to the size of the
 * roots, or of their squares for H. Each is widened by this share of that size, and by 1.
 */
const SLACK = 1e-4;
const LARGEST_ROOT = 1e7;

/** The real roots of φ³ − 3Iφ + J in falling order. Three of them lie on the three sides of ±√I. */
export function resolventRoots({ c4, c6, discriminant }: EllipticCurve): number[] {
  const turn = c4 * ROOT_UNIT ** 2n;
  const isPositive = (t: bigint): boolean => t * (t * t - 3n * turn) + 2n * c6 * ROOT_UNIT ** 3n > 0n;
  const tests =
    discriminant < 0n
      ? [isPositive]
      : [
          (t: bigint): boolean => t > 0n && t * t > turn && isPositive(t),
          (t: bigint): boolean => (t * t > turn ? t > 0n : !isPositive(t)),
          (t: bigint): boolean => t >= 0n || t * t <= turn || isPositive(t),
        ];
  return tests.map((isAbove) => Number(floorFrom(0n, isAbove)) / Number(ROOT_UNIT));
}

/** The forms of one signature: the range of a, and for each a that of H. */
interface Region {
  readonly leading: readonly [number, number];
  hessian(a: number): readonly [number, number];
}

/** Forms that are never positive are left out. */
function regionsOf(i: number, [high = 0, middle, low]: readonly number[], slack: number): Region[] {
  const depth = (root: number): number => (4 * (root * root - i)) / 3;
  if (middle !== undefined && low !== undefined)
    return [
      {
        leading: [1, (high - low) / 9],
        hessian: (a) => [4 * a * middle, Math.min(4 * a * high, 4 * a * low + depth(low))],
      },
      {
        leading: [(low - middle) / 9, (high - middle) / 9],
        hessian: (a) => [4 * a * middle + depth(middle), 4 * a * (a > 0 ? low : high)],
      },
    ];
  const spread = high * high - 4 * i + slack;
  const most = (Math.sqrt(3 * depth(high) + slack) + Math.sqrt(spread)) / (6 * Math.sqrt(3));
  const hessian = (a: number): [number, number] => {
    const half = (2 / 3) * Math.sqrt(spread * Math.max(0, 3 * depth(high) + slack - 27 * a * a));
    return [Math.max(4 * a * high - depth(high), -2 * a * high - half), Math.min(4 * a * high, -2 * a * high + half)];
  };
  return [{ leading: [-most, most], hessian }];
}

/** For each a the range of h, where H = −4(12h + b₂a). Every form that a point or a class needs has a whole h. */
function rowsOf(curve: EllipticCurve): Row[] | undefined {
  const roots = resolventRoots(curve);
  const i = Number(curve.c4);
  const size = Math.max(...roots.map(Math.abs), Math.sqrt(Math.abs(i)));
  if (!(size < LARGEST_ROOT)) return undefined;
  const slack = SLACK * size * size + 1;
  const regions = regionsOf(i, roots, slack);
  if (regions.some(({ leading }) => leading[1] - leading[0] > LIMITS.quarticRows)) return undefined;
  return regions.flatMap(({ leading, hessian }) => {
    const first = Math.floor(leading[0] - SLACK * size);
    return Array.from({ length: Math.ceil(leading[1] + SLACK * size) - first + 1 }, (_, k) => {
      const a = first + k;
      const [least, most] = hessian(a);
      const place = (value: number): number => (-value / 4 - Number(curve.b2) * a) / 12;
      return { y: a, low: Math.floor(place(most + slack)), high: Math.ceil(place(least - slack)) };
    });
  });
}

/** The work of listing the forms, in pairs (a, H) to be sieved. */
export function listingCost(curve: EllipticCurve): number {
  const rows = rowsOf(curve);
  return rows ? costOfRows(rows) : Number.POSITIVE_INFINITY;
}

/** The forms with this a ≠ 0 and h, and 0 ≤ b ≤ 2|a|. A shift of u and a change of its sign bring any other there. */
function formsAt({ b2, c4, cubic }: EllipticCurve, pair: Pair): BinaryForm[] {
  const { x: h, y: a } = pair;
  const hessian = -4n * (12n * h + b2 * a);
  // The syzygy says that R² is 1024 times the curve's cubic at (h, a).
  const root = 32n * isqrt(formAt(cubic, pair));
  const [modulus, rest] = [8 * Math.abs(Number(a)), Number(hessian % (8n * a))];
  const forms: BinaryForm[] = [];
  for (let second = 0; 4 * second <= modulus; second += 2) {
    if ((rest + 3 * second * second) % modulus !== 0) continue;
    const b = BigInt(second);
    const c = (hessian + 3n * b * b) / (8n * a);
    for (const r of new Set([root, -root])) {
      const top = r - b ** 3n + 4n * a * b * c;
      const d = top / (8n * a * a);
      const last = c4 + 3n * b * d - c * c;
      if (top % (16n * a * a) === 0n && last % (12n * a) === 0n) forms.push([last / (12n * a), d, c, b, a]);
    }
  }
  return forms;
}

/** With a = 0, h is (b/4)², and c matters only modulo 3b. */
function formsWithRoot({ c4, c6, discriminant }: EllipticCurve, h: bigint): BinaryForm[] {
  const b = 4n * isqrt(h);
  // The discriminant of the form is 256Δ, and is b² times that of its cubic factor.
  if (b === 0n || (256n * discriminant) % (b * b) !== 0n) return [];
  return integersFrom(0n, 3 * Number(b)).flatMap((c) => {
    const d = (c * c - c4) / (3n * b);
    const last = 9n * b * c * d - 2n * c ** 3n - 2n * c6;
    return (c * c - c4) % (6n * b) === 0n && last % (27n * b * b) === 0n ? [[last / (27n * b * b), d, c, b, 0n]] : [];
  });
}

const NEIGHBOURS = integersFrom(-3n, 7)
  .flatMap((x) => integersFrom(0n, 4).map((y) => ({ x, y })))
  .filter(({ x, y }) => gcd(x, y) === 1n && (y > 0n || x > 0n));

/** Forms that are equivalent to this one and may be in the list too. */
function equivalentsOf(form: BinaryForm): BinaryForm[] {
  return NEIGHBOURS.flatMap((pair) => {
    const moved = formOnBasis(form, pair, partnerOf(pair));
    const [, , c = 0n, b = 0n, a = 0n] = moved;
    const mirrored = moved.map((each, i) => (i % 2 === 1 ? -each : each));
    return [moved, mirrored].map((each, side) => {
      const second = side === 0 ? b : -b;
      const shift =
        a === 0n ? (mod(c, 3n * abs(b)) - c) / (3n * second) : (mod(second, 4n * abs(a)) - second) / (4n * a);
      return shiftPolynomial(each, shift);
    });
  });
}

/**
 * Forms with the invariants of the curve, the smallest first. Every such form that is somewhere positive, and is a square
 * modulo 4, is equivalent to one of them.
 */
export const reducedQuartics = perCurve((curve): readonly BinaryForm[] => {
  const rows = rowsOf(curve);
  if (!rows || costOfRows(rows) > LIMITS.quarticPairs)
    throw limitError('That curve has too many quartic forms to list.');
  const forms = squaresInRows(curve.cubic, rows, STAGE).flatMap((pair) => {
    checkpoint(STAGE);
    return pair.y === 0n ? formsWithRoot(curve, pair.x) : formsAt(curve, pair);
  });
  const seen = new Set<string>();
  return forms
    .sort((a, b) => compare(sizeOfForm(a), sizeOfForm(b)))
    .filter((form) => {
      if (seen.has(form.join())) return false;
      const { i, j } = quarticInvariants(form);
      verify(i === curve.c4 && j === 2n * curve.c6, 'the form has the invariants of the curve');
      for (const other of equivalentsOf(form)) seen.add(other.join());
      return true;
    });
});
