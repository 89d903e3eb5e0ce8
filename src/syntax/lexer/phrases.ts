import { inputError } from '../../errors.js';
import type { Figurate } from '../../solver/properties/figurate.js';
import { quote } from '../place.js';
import { nearestWord } from '../spelling.js';
import { figurateName, SHAPE_NAMES, shapeNamed } from '../vocabulary/shapes.js';
import { matchAt } from './numerals.js';

const SIMPLE_PROPERTIES = [
  'prime',
  'composite',
  'even',
  'odd',
  'square',
  'cube',
  'integer',
  'positive',
  'negative',
  'non-negative',
  'nonzero',
  'coprime',
  'distinct',
] as const;

/** What can be said of a number. `coprime` and `distinct` are said of several. */
export type Property = (typeof SIMPLE_PROPERTIES)[number] | Figurate;

/** Words that join or compare expressions. */
export type Phrase = { readonly end: number } & (
  | { readonly kind: 'connective'; readonly text: string }
  | { readonly kind: 'property'; readonly property: Property; readonly negated: boolean }
);

const CONNECTIVES: readonly (readonly [RegExp, string])[] = [
  [/(?:does not|doesn['’]t|never) divides?\b|is(?: not|n['’]t) a (?:factor|divisor) of\b/iy, '∤'],
  [/divides?\b|is a (?:factor|divisor) of\b/iy, '∣'],
  [/(?:is(?: not|n['’]t| never)|not) (?:divisible by|a multiple of)\b/iy, 'no multiple of'],
  [/(?:is )?(?:always )?(?:divisible by|a multiple of)\b/iy, 'multiple of'],
  [/(?:is )?congruent to\b/iy, '≡'],
  [/equals\b|is equal to\b/iy, '='],
  [/and\b/iy, 'and'],
];

const PREDICATE =
  /(?:(?:is|are|in) ?|∈ ?)?(not |n['’]t |never )?(?:always )?(?:an? |the )?(?:perfect )?([\p{L}\d][\p{L}\d -]{0,40}?)(?: numbers?| integers?)?(?= ?(?:[,;]|$)| and\b)/iuy;
const OTHER_NAMES: Readonly<Record<string, Property>> = {
  whole: 'integer',
  natural: 'positive',
  nonnegative: 'non-negative',
  'non-zero': 'nonzero',
  'relatively prime': 'coprime',
  different: 'distinct',
};
const SETS: Readonly<Record<string, Property>> = { Z: 'integer', N: 'positive' };

export function propertyNamed(name: string): Property | undefined {
  const word = name.toLowerCase().replace(/s$/, '');
  return (
    SIMPLE_PROPERTIES.find((property) => property === word) ??
    (Object.hasOwn(OTHER_NAMES, word) ? OTHER_NAMES[word] : shapeNamed(name))
  );
}

/** The phrase that starts here, after an expression and a space. A property has to end its condition. */
export function phraseAt(text: string, at: number): Phrase | undefined {
  for (const [pattern, word] of CONNECTIVES) {
    const found = matchAt(pattern, text, at);
    if (found) return { kind: 'connective', text: word, end: at + found[0].length };
  }
  const [whole, not, name = ''] = matchAt(PREDICATE, text, at) ?? [];
  const property = whole && (/^(?:in |∈)/.test(whole) && Object.hasOwn(SETS, name) ? SETS[name] : propertyNamed(name));
  if (whole && property) return { kind: 'property', property, negated: not !== undefined, end: at + whole.length };
  if (!whole || !/^(?:is|are) \p{L}/iu.test(whole)) return undefined;
  const near = nearestWord(name, [...SIMPLE_PROPERTIES, ...SHAPE_NAMES]);
  const hint = near
    ? `Did you mean \`${near}\`?`
    : 'I know prime, composite, even, odd, a square, a cube and shapes such as triangular.';
  throw inputError(`I cannot tell whether a number is ${quote(name)}. ${hint}`);
}

export function propertyText(property: Property): string {
  if (typeof property !== 'string') return figurateName(property);
  return property === 'square' || property === 'cube'
    ? `a ${property}`
    : property === 'integer'
      ? 'an integer'
      : property;
}
