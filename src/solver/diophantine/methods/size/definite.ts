import type { End, Span } from '../../../integers/spans.js';
import { INFINITY, isFiniteEnd, lesser, widthOf } from '../../../integers/spans.js';
import { Multivariate } from '../../../polynomials/multivariate.js';
import { nonNegativeSpans } from '../../../polynomials/roots.js';
import { knownBounds, rangeOfTerms, spanIn } from '../../model/bounds.js';
import { inSpan } from '../../model/constraint.js';
import { constrained, isPlain } from '../../model/problem.js';
import { restated } from '../cases.js';
import type { Method } from '../finding.js';

const SCALE = 256n;
const MOST_BOXES = 3000;

/** A positive lower bound of a form on the surface of the cube of half-width SCALE, within the allowed signs. */
function leastOnSurface(
  form: Multivariate,
  names: readonly string[],
  side: (name: string) => Span,
): bigint | undefined {
  const pending = names.flatMap((face) =>
    [side(face).low, side(face).high]
      .filter((end) => end !== 0n)
      .map((end) => new Map(names.map((name) => [name, name === face ? { low: end, high: end } : side(name)]))),
  );
  let least: End = INFINITY;
  for (let [box, count] = [pending.pop(), 0]; box; box = pending.pop()) {
    const known = box;
    const { low } = rangeOfTerms(form.terms, known);
    const middle = (name: string): bigint => (BigInt(spanIn(known, name).low) + BigInt(spanIn(known, name).high)) / 2n;
    const widest = names.reduce((a, b) => (widthOf(spanIn(known, b)) > widthOf(spanIn(known, a)) ? b : a));
    const span = spanIn(known, widest);
    if (form.at(middle) <= 0n || ++count > MOST_BOXES || (low <= 0n && widthOf(span) < 3)) return undefined;
    if (low > 0n && (4n * BigInt(low) >= form.at(middle) || widthOf(span) < 3)) least = lesser(least, low);
    else
      pending.push(
        new Map(known).set(widest, { ...span, high: middle(widest) }),
        new Map(known).set(widest, { ...span, low: middle(widest) }),
      );
  }
  return isFiniteEnd(least) ? least : undefined;
}

/** Where the terms of highest degree keep one sign, they outgrow the rest, and that bounds every unknown. */
export const definiteEquation: Method = {
  id: 'definite-form',
  apply(problem, solve) {
    const box = knownBounds(problem);
    const side = (name: string): Span => ({ low: spanIn(box, name).low >= 0n ? 0n : -SCALE, high: SCALE });
    for (const { kind, poly: given } of problem.constraints) {
      const { variables, degree } = given;
      if (
        (kind !== 'zero' && kind !== 'non-negative') ||
        !isPlain(problem, given) ||
        variables.every((name) => widthOf(spanIn(box, name)) < INFINITY)
      )
        continue;
      const poly = kind === 'zero' ? given : given.negated();
      const least = leastOnSurface(poly.homogeneousPart(degree), variables, side);
      if (least === undefined) continue;
      // With M the largest absolute value, the lower terms must make up for least·(M/SCALE)^degree.
      const lower = Array.from(
        { length: degree },
        (_, d) => poly.homogeneousPart(d).sizeAt(() => 1n) * SCALE ** BigInt(degree),
      );
      const size = BigInt(nonNegativeSpans([...lower, -least]).at(-1)?.high ?? 0n);
      const capped = constrained(
        problem,
        ...variables.flatMap((name) => inSpan(Multivariate.of(name), { low: -size, high: size })),
      );
      return restated({ rule: 'definite-form', form: poly.homogeneousPart(degree), size }, capped, solve);
    }
    return undefined;
  },
};
