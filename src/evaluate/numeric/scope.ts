import type { Rational } from '../../solver/integers/rational.js';
import type { Real } from '../../solver/reals/real.js';
import type { Reals } from '../../solver/reals/reals.js';
import type { Node } from '../../syntax/expression/tree.js';

/** The values of some letters, and the means to evaluate a tree with them. */
export interface Scope {
  readonly text: string;
  readonly reals: Reals;
  with(name: string, value: Real): Scope;
  real(node: Node): Real;
  rational(node: Node, role: string): Rational;
  integer(node: Node, role: string): bigint;
  factorialArgument(node: Node): bigint;
}
