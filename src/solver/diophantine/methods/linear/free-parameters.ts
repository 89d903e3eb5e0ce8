import { INFINITY, widthOf } from '../../../integers/spans.js';
import { knownBounds, spanIn } from '../../model/bounds.js';
import type { Constraint } from '../../model/constraint.js';
import { modulusOf } from '../../model/constraint.js';
import { enumeratedStream } from '../../search/listing.js';
import type { Method } from '../finding.js';
import { streaming } from '../finding.js';

/** No equation is left, and a solution stays one when each unknown moves on by a multiple of the moduli. */
export const freeParameters: Method = {
  id: 'free-parameters',
  apply(problem) {
    const isOneSided = ({ kind, poly }: Constraint): boolean =>
      kind === 'non-negative' && poly.degree === 1 && poly.variables.length === 1;
    const box = knownBounds(problem);
    const isLoose = problem.constraints.every((each) => isOneSided(each) || modulusOf(each) !== undefined);
    if (!isLoose || problem.atoms.size > 0 || problem.unknowns.every((name) => widthOf(spanIn(box, name)) < INFINITY))
      return undefined;
    const needsSifting = problem.constraints.length > 0;
    const stream = enumeratedStream(problem, 'infinite', [
      { type: 'formula', parameters: problem.unknowns, values: problem.outputs, needsSifting },
    ]);
    if (needsSifting && stream.first(1, INFINITY).solutions.length === 0) return undefined;
    return streaming(stream, { rule: 'free-parameters', unknowns: problem.unknowns });
  },
};
