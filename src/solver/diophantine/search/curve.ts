import { requireListable } from '../../conics/formulas.js';
import { checkpoint } from '../../control.js';
import { largestBelow, mod, roughDigits } from '../../integers/arithmetic.js';
import type { ResidueClasses } from '../../integers/congruences.js';
import type { End, Span } from '../../integers/spans.js';
import { cutAt, EVERYTHING, INFINITY, isFiniteEnd, overlaps, sortedSet } from '../../integers/spans.js';
import { memberAt, rankFrom } from '../../modular/residues.js';
import { Multivariate } from '../../polynomials/multivariate.js';
import { nonNegativeSpans, rootBrackets } from '../../polynomials/roots.js';
import { freshNames } from '../model/problem.js';
import type { Family, Listing, Solution, Stream } from '../model/solutions.js';
import { compareSolutions, sizeOfSolution } from '../model/solutions.js';

/** The values of one parameter that lie in some spans and some residue classes, with the outputs that they give. */
export class Curve implements Stream {
  readonly total: bigint | 'infinite';
  private readonly spans: readonly Span[];

  constructor(
    private readonly parameter: string,
    private readonly outputs: readonly Multivariate[],
    spans: readonly Span[],
    private readonly classes: ResidueClasses,
  ) {
    this.spans = classes.residues.length > 0 ? spans : [];
    const counts = this.spans.map((span) => this.countIn(span));
    this.total = counts.every(isFiniteEnd) ? counts.reduce((a, b) => a + b, 0n) : 'infinite';
  }

  families(): Family[] {
    const { modulus, residues } = this.classes;
    const isTyped = modulus > 1n && this.outputs.some(({ name }) => name === this.parameter);
    const [t = 't'] = isTyped ? freshNames(new Set([this.parameter]), 1) : [this.parameter];
    return this.spans.flatMap(({ low, high }) =>
      residues.flatMap((residue): Family[] => {
        // The parameter counts from the end of the span, where it has one.
        const step = isFiniteEnd(low) || !isFiniteEnd(high) ? modulus : -modulus;
        const start = isFiniteEnd(low)
          ? low + mod(residue - low, modulus)
          : isFiniteEnd(high)
            ? largestBelow(residue, modulus, high)
            : residue;
        if (start > high) return [];
        const last = isFiniteEnd(low) && isFiniteEnd(high) ? (high - start) / modulus : INFINITY;
        const values = this.outputs.map((output) =>
          output.substitute(new Map([[this.parameter, Multivariate.inPowersOf(t, [start, step])]])),
        );
        const span = isFiniteEnd(low) || isFiniteEnd(high) ? { low: 0n, high: last } : EVERYTHING;
        return [{ type: 'formula', parameters: [t], values, span, needsSifting: false }];
      }),
    );
  }

  first(count: number, within: End): Listing {
    return { solutions: this.firstParameters(count, within).map((t) => this.at(t)), isAbridged: false };
  }

  at(t: bigint): Solution {
    return this.outputs.map((output) => output.at(() => t));
  }

  /** Every value of the parameter, where they are finitely many. */
  members(): bigint[] {
    return this.spans.flatMap((span) => [...this.walk(span, 1n)]);
  }

  /** In the order of their solutions. */
  firstParameters(count: number, within: End): bigint[] {
    const { outputs } = this;
    const bounded = isFiniteEnd(within)
      ? outputs.flatMap((output) => [output.plus(within), output.negated().plus(within)])
      : [];
    const spans = bounded.map((poly) => nonNegativeSpans(poly.univariate)).reduce(overlaps, [...this.spans]);
    // Between these marks one output is the largest, and each is monotonic, so the order of solutions runs one way.
    const turning = outputs.flatMap((output, i) => [
      output.derivative(this.parameter),
      ...outputs.slice(i).flatMap((other) => [output.plus(other), output.minus(other)]),
    ]);
    const pieces = overlaps(spans, cutAt(sortedSet(turning.flatMap((poly) => rootBrackets(poly.univariate)))));
    let best: { t: bigint; solution: Solution }[] = [];
    for (const { low, high } of pieces) {
      const rises = !isFiniteEnd(high) || (isFiniteEnd(low) && compareSolutions(this.at(low), this.at(high)) <= 0);
      const [cutoff, before] = [best[count - 1]?.solution, best.length];
      for (const t of this.walk({ low, high }, rises ? 1n : -1n)) {
        const solution = this.at(t);
        if (best.length - before >= count || (cutoff && compareSolutions(solution, cutoff) > 0)) break;
        best.push({ t, solution });
        if (best.length % 64 === 0) requireListable(best.length - before - 1, roughDigits(sizeOfSolution(solution)));
      }
      if (best.length > before) best = best.sort((a, b) => compareSolutions(a.solution, b.solution)).slice(0, count);
    }
    return best.map(({ t }) => t);
  }

  private countIn({ low, high }: Span): End {
    return isFiniteEnd(low) && isFiniteEnd(high)
      ? rankFrom(this.classes, high + 1n) - rankFrom(this.classes, low)
      : INFINITY;
  }

  private *walk({ low, high }: Span, direction: bigint): Generator<bigint> {
    const { classes } = this;
    for (
      let rank = direction > 0n ? rankFrom(classes, BigInt(low)) : rankFrom(classes, BigInt(high) + 1n) - 1n;
      ;
      rank += direction
    ) {
      const t = memberAt(classes, rank);
      if (t < low || t > high) return;
      if (rank % 256n === 0n) checkpoint('Listing the solutions');
      yield t;
    }
  }
}
