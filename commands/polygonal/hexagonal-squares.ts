import { defineCommand } from '../../src/framework/definition.js';
import { SERIES_ADVICE, SERIES_OPTIONS, seriesAnswer } from './series.js';
import { andSquare } from './shapes.js';

export const hexagonalSquares = defineCommand({
  name: 'hexagonal-squares',
  description: 'Numbers that are both hexagonal and square, such as 1225',
  options: SERIES_OPTIONS,
  examples: ['/hexagonal-squares', '/hexagonal-squares from:100 count:1'],
  advice: SERIES_ADVICE,
  run: ({ count, from }) => seriesAnswer(andSquare(6n), count, from),
});
