import { defineCommand } from '../../src/framework/definition.js';
import { SERIES_ADVICE, SERIES_OPTIONS, seriesAnswer } from './series.js';
import { andSquare } from './shapes.js';

export const triangularSquares = defineCommand({
  name: 'triangular-squares',
  description: 'Numbers that are both triangular and square, such as 36 and 1225',
  options: SERIES_OPTIONS,
  examples: ['/triangular-squares', '/triangular-squares from:100 count:1'],
  advice: SERIES_ADVICE,
  run: ({ count, from }) => seriesAnswer(andSquare(3n), count, from),
});
