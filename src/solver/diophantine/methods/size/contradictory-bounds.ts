import { why } from '../../../proof/reason.js';
import { boxOf } from '../../model/bounds.js';
import type { Method } from '../finding.js';
import { found } from '../finding.js';

export const contradictoryBounds: Method = (problem) =>
  boxOf(problem) ? undefined : found([], why`The signs and sizes of the terms show that no integers fit.`);
