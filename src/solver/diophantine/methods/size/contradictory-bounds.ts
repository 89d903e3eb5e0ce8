import { boxOf } from '../../model/bounds.js';
import type { Method } from '../finding.js';
import { found } from '../finding.js';

/** Interval arithmetic leaves an unknown no value. */
export const contradictoryBounds: Method = {
  id: 'contradictory-bounds',
  apply: (problem) => (boxOf(problem) ? undefined : found([], { rule: 'contradictory-bounds' })),
};
