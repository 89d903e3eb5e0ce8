import { LIMITS } from '../../../../limits.js';
import { narrower, searchedTo } from '../../model/coverage.js';
import type { Finding } from '../finding.js';

/** Thue's and Mordell's equations are solved up to this size. */
export const CONVERGENT_REACH = 10n ** BigInt(LIMITS.convergentDigits);

/** The finding, which is certain only up to CONVERGENT_REACH unless every continued fraction ended. */
export const upToReach = (finding: Finding, isEnded: boolean): Finding =>
  isEnded
    ? finding
    : { ...finding, coverage: narrower(finding.coverage, searchedTo(CONVERGENT_REACH)), isFinite: true };
