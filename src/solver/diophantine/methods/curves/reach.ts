import { lesser } from '../../../integers/spans.js';
import type { Finding } from '../finding.js';

/** Thue's and Mordell's equations are solved up to this size. */
export const CONVERGENT_REACH = 10n ** 500n;

/** The finding, which is certain only up to CONVERGENT_REACH unless every continued fraction ended. */
export const upToReach = (finding: Finding, isEnded: boolean): Finding =>
  isEnded ? finding : { ...finding, searched: lesser(finding.searched, CONVERGENT_REACH), isFinite: true };
