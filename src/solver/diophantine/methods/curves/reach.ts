import { CONVERGENT_REACH } from '../../../curves/thue.js';
import { narrower, searchedTo } from '../../model/coverage.js';
import type { Finding } from '../finding.js';

/** The finding, which is certain only up to CONVERGENT_REACH unless every continued fraction ended. */
export const upToReach = (finding: Finding, isEnded: boolean): Finding =>
  isEnded
    ? finding
    : { ...finding, coverage: narrower(finding.coverage, searchedTo(CONVERGENT_REACH)), isFinite: true };
