import { PrincipalCycle } from '../solver/pell/principal-cycle.js';
import type { PellResult } from '../solver/pell/result.js';
import { solvePellLazily } from '../solver/pell/solve.js';
import type { PellMethod, PellWorking } from '../solver/pell/working.js';
import { PELL_METHODS, pellWorking } from '../solver/pell/working.js';
import { trackingAssumptions } from '../solver/proof/assumptions.js';
import type { Range } from '../solver/range.js';
import { bigintArgument, choiceArgument, rangeArgument } from './arguments.js';

/**
 * Solves x² − dy² = n in positive integers, for any integers d and n. Above d = 10^31, see `assumesRiemann`.
 * @example solvePell(13n, 27n, { count: 2 }).solutions // [{ x: 12n, y: 3n }, { x: 40n, y: 11n }]
 * @throws {PellbotError} `limit` where d is too large for the length of its period.
 */
export function solvePell(d: bigint, n = 1n, range: Range = {}): PellResult {
  const { value, assumptions } = trackingAssumptions(() =>
    solvePellLazily(bigintArgument(d, 'd'), bigintArgument(n, 'n'), rangeArgument(range), true),
  );
  const { reduced: _, ...result } = value;
  return {
    ...result,
    assumesProbablePrimes: assumptions.has('prime'),
    classCount: Number(result.classCount),
    solutions: result.solutions.map((solution) => solution.value()),
  };
}

/**
 * The rows of the chakravala, or of Euler's or the nearest-integer method, from (1, 0) until k = 1.
 * @example pellSteps(67n).rows.map(({ k }) => k) // [1n, -3n, 6n, -7n, -2n, -7n, 6n, -3n, 1n]
 * @throws {PellbotError} `input` unless d is positive and not a square.
 */
export function pellSteps(d: bigint, method: PellMethod = 'chakravala'): PellWorking {
  return pellWorking(bigintArgument(d, 'd'), choiceArgument(method, 'method', PELL_METHODS));
}

/**
 * The regulator of Z[√d], which is the natural logarithm of its fundamental unit, to about 15 digits.
 * @example regulator(2n) // 0.88137358701954…, which is ln(1 + √2)
 * @throws {PellbotError} `input` unless d is positive and not a square; `limit` as for `solvePell`.
 */
export function regulator(d: bigint): number {
  const { unit, negativeUnit } = new PrincipalCycle(bigintArgument(d, 'd'));
  const { low, exponent } = (negativeUnit ?? unit).magnitude(60);
  const digits = String(low);
  return Math.log(Number(`${digits[0]}.${digits.slice(1)}`)) + Number(exponent + BigInt(digits.length - 1)) * Math.LN10;
}
