import type { Conic, Selection } from '../solver/conics/conic.js';
import type { PolygonalSeries } from '../solver/conics/polygonal.js';
import * as polygonal from '../solver/conics/polygonal.js';
import type { ConicResult } from '../solver/conics/solve.js';
import * as conics from '../solver/conics/solve.js';
import type { RationalLike } from '../solver/integers/rational.js';
import type { Figurate } from '../solver/properties/figurate.js';
import type { Range } from '../solver/range.js';
import type { MadeSquares } from '../solver/squares/make-square.js';
import * as squares from '../solver/squares/make-square.js';
import {
  arrayArgument,
  bigintArgument,
  countArgument,
  objectArgument,
  optional,
  rangeArgument,
  rationalArgument,
  wrongArgument,
} from './arguments.js';

/**
 * Solves ax² + bxy + cy² + dx + ey + f = 0 in integers.
 * @example solveConic({ a: 1n, b: 0n, c: 1n, d: 0n, e: 0n, f: -25n }).total // 12
 * @throws {PellbotError} `limit` where the selection holds too many solutions to list.
 */
export function solveConic(conic: Conic, selection: Selection = {}): ConicResult {
  const given = objectArgument(conic, 'conic');
  const at = (name: keyof Conic): bigint => bigintArgument(given[name], `conic.${name}`);
  const { count, within } = objectArgument(selection, 'selection');
  return conics.solveConic(
    { a: at('a'), b: at('b'), c: at('c'), d: at('d'), e: at('e'), f: at('f') },
    { count: optional(count, 'count', countArgument), within: optional(within, 'within', bigintArgument) },
  );
}

function shapeArgument(shape: bigint | Figurate, name: string): Figurate {
  if (typeof shape !== 'object') return { sides: bigintArgument(shape, name), centered: false };
  const { sides, centered } = objectArgument(shape, name);
  if (typeof centered !== 'boolean') throw wrongArgument(`${name}.centered`, 'true or false', centered);
  return { sides: bigintArgument(sides, `${name}.sides`), centered };
}

/**
 * The numbers of two shapes, rising from 1. A bigint is a number of sides.
 * @example polygonalSeries(6n, 4n, { count: 2 }).terms[1].value // 1225n
 * @throws {PellbotError} `input` for fewer than 3 sides.
 */
export function polygonalSeries(
  first: bigint | Figurate,
  second: bigint | Figurate,
  range: Range = {},
): PolygonalSeries {
  return polygonal.polygonalSeries(
    shapeArgument(first, 'first'),
    shapeArgument(second, 'second'),
    rangeArgument(range),
  );
}

/**
 * Rational x that make a polynomial of degree at most 4 a square. Coefficients run from the constant term upward.
 * @example makeSquare([3n, 0n, 0n, 1n], 1n).points[1].x.toString() // "-23/16"
 * @throws {PellbotError} `input` where `known` gives no square.
 */
export function makeSquare(coefficients: readonly RationalLike[], known?: RationalLike, count = 6): MadeSquares {
  return squares.makeSquare(
    arrayArgument(coefficients, 'coefficients', rationalArgument),
    optional(known, 'known', rationalArgument),
    countArgument(count, 'count'),
  ).made;
}
