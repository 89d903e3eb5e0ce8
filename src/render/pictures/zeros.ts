// The curve on which a polynomial is 0. It is traced only when a picture is drawn, since a busy bot draws none.

import { traceContour } from './contour.js';
import { traceBranches } from './curves.js';
import type { Extent, PlaneTerms, PlotPicture, Point } from './picture.js';

/** Far quicker than `**` for the small exponents of a curve. */
const raised = (base: number, exponent: number): number => (exponent > 0 ? base * raised(base, exponent - 1) : 1);

function valueAt(terms: PlaneTerms, x: number, y: number): number {
  let sum = 0;
  for (const term of terms) sum += term[0] * raised(x, term[1]) * raised(y, term[2]);
  return sum;
}

/** The two real roots of at² + bt + c, or NaN for each that is missing. */
export function quadraticZeros(a: number, b: number, c: number): Point {
  if (a === 0) return [-c / b, Number.NaN];
  const root = Math.sqrt(b * b - 4 * a * c);
  return [(-b - root) / (2 * a), (-b + root) / (2 * a)];
}

const COARSE_GRID = 16;

/** Whether the sign changes on a coarse grid over the view. */
export function crossesView(terms: PlaneTerms, [across, up]: PlotPicture['view']): boolean {
  const place = ([low, high]: Extent, index: number): number => low + ((high - low) * index) / COARSE_GRID;
  const isBelow = (i: number, j: number): boolean => valueAt(terms, place(across, i), place(up, j)) < 0;
  const corner = isBelow(0, 0);
  for (let i = 0; i <= COARSE_GRID; i++)
    for (let j = 0; j <= COARSE_GRID; j++) if (isBelow(i, j) !== corner) return true;
  return false;
}

export function traceZeros(terms: PlaneTerms, view: PlotPicture['view']): Point[][] {
  if (terms.some(([, i, j]) => i + j > 2)) return traceContour((x, y) => valueAt(terms, x, y), view);
  const of = (i: number, j: number): number => terms.find((term) => term[1] === i && term[2] === j)?.[0] ?? 0;
  const [a, b, c, d, e, f] = [of(2, 0), of(1, 1), of(0, 2), of(1, 0), of(0, 1), of(0, 0)];
  // A conic is traced along both axes, so that steep and vertical stretches are drawn too.
  const alongX = traceBranches((x) => quadraticZeros(c, b * x + e, (a * x + d) * x + f), view[0], view[1]);
  const alongY = traceBranches((y) => quadraticZeros(a, b * y + d, (c * y + e) * y + f), view[1], view[0]);
  return [...alongX, ...alongY.map((curve) => curve.map(([y, x]): Point => [x, y]))];
}
