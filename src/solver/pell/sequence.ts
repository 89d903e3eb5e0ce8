import { assertDefined } from '../../errors.js';
import { lnOf } from '../integers/arithmetic.js';
import { distanceSlack } from './compact-representation.js';
import { type LazyQuadraticInteger, shifted } from './lazy-integer.js';
import { compareMagnitudes } from './magnitude.js';

/**
 * `count` of the numbers start·unit^k that have x > 0 and y > 0, in rising order from the `from`-th.
 * The starts lie within about half a unit of distance 0, and no two are in one orbit.
 */
export function positiveMembers(
  starts: readonly LazyQuadraticInteger[],
  unit: LazyQuadraticInteger,
  from: bigint,
  count: number,
): LazyQuadraticInteger[] {
  if (starts.length === 0) return [];
  // Far above the floating error of a distance. Anything closer is decided exactly.
  const tolerance = 1e-9 * (1 + unit.distance + lnOf(assertDefined(starts[0]).norm));
  const isPositive = (start: LazyQuadraticInteger): boolean => {
    if (Math.abs(start.distance) > Math.min(tolerance, 2 * distanceSlack(unit.distance))) return start.distance > 0;
    const { x, y } = start.expand();
    return x > 0n && y > 0n;
  };
  const compareElements = (a: LazyQuadraticInteger, b: LazyQuadraticInteger): number => {
    if (Math.abs(a.distance - b.distance) > tolerance) return a.distance - b.distance;
    for (let digits = 60; ; digits *= 2) {
      const order = compareMagnitudes(a.magnitude(digits), b.magnitude(digits));
      if (order) return order;
    }
  };
  const firstRound = starts
    .map((start) => {
      const shift = isPositive(start) ? 0n : 1n;
      return { start, shift, first: shifted(start, unit, shift) };
    })
    .sort((a, b) => compareElements(a.first, b.first));
  const orbits = BigInt(starts.length);
  return Array.from({ length: count }, (_, offset) => {
    const index = from - 1n + BigInt(offset);
    const { start, shift } = assertDefined(firstRound[Number(index % orbits)]);
    return shifted(start, unit, shift + index / orbits);
  });
}
