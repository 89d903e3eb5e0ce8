import { solutionsAmong } from '../../model/valuation.js';
import type { Method } from '../finding.js';
import { found } from '../finding.js';

/** Nothing is left to find. */
export const noUnknowns: Method = {
  id: 'no-unknowns',
  apply: (problem) =>
    problem.unknowns.length === 0 ? found(solutionsAmong(problem, [], [[]]), { rule: 'evaluation' }) : undefined,
};
