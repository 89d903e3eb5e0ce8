import { defineCommand } from '../../src/framework/definition.js';
import { SHAPE_NAMES } from '../../src/syntax/vocabulary/shapes.js';
import { readShape } from './input.js';
import { SERIES_ADVICE, SERIES_OPTIONS, seriesAnswer } from './series.js';
import { tripleAnswer } from './three-shapes.js';

const SUGGESTIONS = [
  ...SHAPE_NAMES.map((value, index) => ({ name: `${value} (${index + 3} sides)`, value })),
  ...SHAPE_NAMES.slice(0, 6).map((name) => ({ name: `centered ${name}`, value: `centered ${name}` })),
];

export const polygonal = defineCommand({
  name: 'polygonal',
  description: 'Numbers of one shape, or of two or three, such as pentagonal and square',
  options: {
    first: {
      kind: 'text',
      description: 'A shape such as pentagonal, or a number of sides',
      required: true,
      suggestions: SUGGESTIONS,
    },
    second: { kind: 'text', description: 'Another shape that the numbers must have too', suggestions: SUGGESTIONS },
    third: { kind: 'text', description: 'A third shape that they must have', suggestions: SUGGESTIONS },
    ...SERIES_OPTIONS,
  },
  examples: [
    '/polygonal pentagonal second:square',
    '/polygonal 3 second:5 count:4',
    '/polygonal square second:decagonal',
    '/polygonal centered hexagonal',
    '/polygonal triangular second:square third:pentagonal',
  ],
  advice: `${SERIES_ADVICE} So would shapes with fewer sides.`,
  run({ first, second = first, third, count, from }) {
    const shapes = [readShape(first, 'first'), readShape(second, 'second')] as const;
    return third === undefined
      ? seriesAnswer(shapes, count, from)
      : tripleAnswer([...shapes, readShape(third, 'third')], count, from);
  },
});
