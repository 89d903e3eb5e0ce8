import type { Signs } from '../../evaluate/symbolic/algebra.js';
import { boxOf, rangeOf } from '../../solver/diophantine/model/bounds.js';
import type { Constraint } from '../../solver/diophantine/model/constraint.js';
import { nonNegative } from '../../solver/diophantine/model/constraint.js';
import type { Problem } from '../../solver/diophantine/model/problem.js';
import { problemIn } from '../../solver/diophantine/model/problem.js';
import type { Multivariate } from '../../solver/polynomials/multivariate.js';

/**
 * The signs of one case. What its constraints so far do not settle is taken from a list of choices, and past the end
 * of that list to be at least 0. Lowering is then run again for each choice that was not made.
 */
export class SignChoices implements Signs {
  /** Every sign that was used, since the methods rely on a constraint to say that an exponent is not negative. */
  readonly used: Constraint[] = [];
  readonly chosen: Constraint[] = [];
  /** The lists of choices that lead to the other cases. */
  readonly untried: boolean[][] = [];
  private readonly made: boolean[] = [];

  constructor(
    private readonly choices: readonly boolean[],
    private readonly soFar: () => Problem,
  ) {}

  known(poly: Multivariate): boolean | undefined {
    const { atoms, unknowns, constraints } = this.soFar();
    const bounds = [...this.used, ...constraints].filter(({ kind }) => kind === 'non-negative' || kind === 'prime');
    for (const { kind, poly: bound } of bounds) {
      if (kind === 'non-negative' && (poly.minus(bound).value ?? -1n) >= 0n) return true;
      if (kind === 'non-negative' && (poly.plus(bound).value ?? 0n) < 0n) return false;
    }
    const box = boxOf(problemIn(unknowns, bounds, atoms));
    // A case whose constraints contradict each other needs no more cases.
    if (!box) return true;
    const { low, high } = rangeOf(poly, box);
    return low >= 0n ? true : high < 0n ? false : undefined;
  }

  choose(poly: Multivariate): boolean {
    const known = this.known(poly);
    const sign = known ?? this.choices[this.made.length] ?? true;
    const constraint = nonNegative(sign ? poly : poly.negated().minus(1n));
    this.used.push(constraint);
    if (known !== undefined) return sign;
    if (this.made.length >= this.choices.length) this.untried.push([...this.made, false]);
    this.made.push(sign);
    this.chosen.push(constraint);
    return sign;
  }
}
