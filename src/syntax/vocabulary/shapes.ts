import type { Figurate } from '../../solver/properties/figurate.js';

/** From 3 sides up. */
export const SHAPE_NAMES = [
  'triangular',
  'square',
  'pentagonal',
  'hexagonal',
  'heptagonal',
  'octagonal',
  'nonagonal',
  'decagonal',
  'hendecagonal',
  'dodecagonal',
  'tridecagonal',
  'tetradecagonal',
  'pentadecagonal',
  'hexadecagonal',
  'heptadecagonal',
  'octadecagonal',
  'enneadecagonal',
  'icosagonal',
];

export const shapeName = (sides: bigint): string => SHAPE_NAMES[Number(sides) - 3] ?? `${sides}-gonal`;

const OTHER_NAMES = new Map([
  ['triangle', 'triangular'],
  ['trigonal', 'triangular'],
  ['tetragonal', 'square'],
  ['septagonal', 'heptagonal'],
  ['enneagonal', 'nonagonal'],
  ['undecagonal', 'hendecagonal'],
  ['nonadecagonal', 'enneadecagonal'],
]);

export const figurateName = ({ sides, centered }: Figurate): string =>
  `${centered ? 'centered ' : ''}${shapeName(sides)}`;

/** The shape that "pentagonal", "centered hexagons" or "5-gon" names. */
export function shapeNamed(typed: string): Figurate | undefined {
  const [, centered, name = ''] = /^(cent(?:e?red|r[ae]l?) )?(.*?)(?: numbers?)?$/.exec(typed.toLowerCase()) ?? [];
  const digits = /^(\d{1,20})[- ]?(?:gon(?:al)?s?|sides|sided)$/.exec(name)?.[1];
  const word = name.replace(/s$/, '').replace(/gon$/, 'gonal');
  const index = SHAPE_NAMES.indexOf(OTHER_NAMES.get(word) ?? word);
  return digits || index >= 0 ? { sides: BigInt(digits ?? index + 3), centered: centered !== undefined } : undefined;
}
