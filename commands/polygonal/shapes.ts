import type { Figurate } from '../../src/solver/properties/figurate.js';

export type Shapes = readonly [Figurate, Figurate];

export const andSquare = (sides: bigint): Shapes => [
  { sides, centered: false },
  { sides: 4n, centered: false },
];

export const isOneShape = ([first, second]: Shapes): boolean =>
  first.sides === second.sides && first.centered === second.centered;
