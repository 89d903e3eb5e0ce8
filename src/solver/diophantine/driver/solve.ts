import { withinLimits } from '../../../errors.js';
import { checkpoint, whileThereIsTime } from '../../control.js';
import { CONVERGENT_REACH } from '../../curves/thue.js';
import type { Derivation } from '../../proof/derivation.js';
import { restsOnCurve } from '../../proof/derivation.js';
import type { Finding, Method, Solve } from '../methods/finding.js';
import { found, isComplete, OPEN, signed } from '../methods/finding.js';
import { covers, isWider } from '../model/coverage.js';
import type { Problem } from '../model/problem.js';
import { tidied } from '../model/tidy.js';
import type { Lines } from './lines.js';
import { DESCENTS, FAR_SEARCHES, METHODS, REDUCTIONS, WHOLE_QUESTIONS } from './methods.js';

/** Problems that one request may be split into. */
const MOST_STEPS = 60_000;
const MOST_DEPTH = 60;
const SHARE_OF_TIME = 0.5;
/** Each takes a good part of a second, and none ends a proof. */
const MOST_FAR_SEARCHES = 6;

const isBetter = (a: Finding, b: Finding): boolean =>
  isWider(a.coverage, b.coverage) || (!isWider(b.coverage, a.coverage) && a.streams.length > b.streams.length);

/** What the methods can prove, in at most half of the caller's time. With `lines`, moves are tried on what they leave open. */
export function applyMethods(whole: Problem, isWholeQuestion = false, lines?: Lines): Finding<Derivation> {
  let [steps, depth, farSearches] = [0, 0, 0];
  const attempt = (method: Method, problem: Problem): Finding<Derivation> | undefined => {
    const before = steps;
    const finding = withinLimits(() => method.apply(problem, solve));
    if (steps === before && !(finding && isComplete(finding))) lines?.noteUseless(problem, method);
    return finding && signed(finding, method.id, problem);
  };
  const firstAnswer = (problem: Problem): Finding<Derivation> => {
    for (const reduction of REDUCTIONS) {
      const finding = attempt(reduction, problem);
      if (finding) return finding;
    }
    let best = signed(OPEN, 'driver', problem);
    for (const method of [...METHODS, ...DESCENTS, ...FAR_SEARCHES]) {
      const isFar = FAR_SEARCHES.includes(method);
      if (isFar && (farSearches >= MOST_FAR_SEARCHES || covers(best.coverage, CONVERGENT_REACH))) break;
      const finding = steps > MOST_STEPS ? undefined : attempt(method, problem);
      if (finding && (isComplete(finding) || finding.isSample)) return finding;
      if (finding && isFar) farSearches++;
      if (finding && isBetter(finding, best)) best = finding;
    }
    return best;
  };
  const solve: Solve = (given) => {
    checkpoint('Solving');
    if (++steps > MOST_STEPS || depth > MOST_DEPTH) return signed(OPEN, 'driver', given);
    const tidy = tidied(given);
    if (tidy.kind === 'contradiction') return signed(found([], tidy.step), 'driver', given);
    depth++;
    try {
      const finding = firstAnswer(tidy.problem);
      return { ...finding, proof: { ...finding.proof, problem: given } };
    } finally {
      depth--;
    }
  };
  for (const method of isWholeQuestion ? WHOLE_QUESTIONS : []) {
    const finding = attempt(method, whole);
    if (finding) return finding;
  }
  const direct = whileThereIsTime(SHARE_OF_TIME, () => solve(whole)) ?? signed(OPEN, 'driver', whole);
  if (!isComplete(direct)) return (!direct.isSample && lines?.prove(whole)) || direct;
  // A short line of moves is easier to follow than a descent, but is not waited for.
  return (restsOnCurve(direct.proof) && lines?.proveAtOnce(whole)) || direct;
}
