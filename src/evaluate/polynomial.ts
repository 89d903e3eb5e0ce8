import { inputError, limitError } from '../errors.js';
import { grouped, LIMITS } from '../limits.js';
import { checkpoint } from '../solver/control.js';
import { requireDigits, roughDigits } from '../solver/integers/arithmetic.js';
import { Rational } from '../solver/integers/rational.js';
import { lettersOf, type Node } from '../syntax/expression/tree.js';
import { withErrorLocation } from '../syntax/place.js';
import type { Evaluator } from './evaluator.js';

/** Non-zero coefficients by monomial. The key of x^i·y^j is i + j·SECOND, so that keys add as monomials multiply. */
type Terms = ReadonlyMap<number, Rational>;

const SECOND = 1024;
const constant = (value: Rational): Terms => new Map(value.sign === 0 ? [] : [[0, value]]);
const degreeOf = (terms: Terms): number =>
  Math.max(0, ...[...terms.keys()].map((key) => (key % SECOND) + Math.floor(key / SECOND)));
const digitsOf = (terms: Terms): number => Math.max(0, ...[...terms.values()].map(({ height }) => roughDigits(height)));

function collect(entries: Iterable<readonly [number, Rational]>): Terms {
  const terms = new Map<number, Rational>();
  for (const [key, value] of entries) {
    const sum = terms.get(key)?.plus(value) ?? value;
    requireDigits(sum.height, 'A coefficient');
    if (sum.sign === 0) terms.delete(key);
    else terms.set(key, sum);
  }
  return terms;
}

/** A polynomial with rational coefficients in one or two unknowns. */
export interface ReadPolynomial {
  readonly unknowns: readonly string[];
  /** For one unknown: from the constant term upward. */
  readonly coefficients: readonly Rational[];
  /** The coefficient of first^i · second^j. */
  coefficient(i: number, j?: number): Rational;
}

/** What a command accepts, and what it says of anything of higher degree. */
export interface DegreeRule {
  readonly most: number;
  readonly refusal: string;
}

/** Terms above the wanted degree may cancel, as in (x+1)^3 − x^3, so expansion goes somewhat beyond it. */
const DEGREE_WHILE_EXPANDING = 12;

class Expander {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly unknowns: readonly string[],
    private readonly rule: DegreeRule,
  ) {}

  requireDegree(degree: number, most = Math.max(this.rule.most, DEGREE_WHILE_EXPANDING)): void {
    if (degree <= most) return;
    throw (this.rule.most === LIMITS.polynomialDegree ? limitError : inputError)(this.rule.refusal);
  }

  expand(node: Node): Terms {
    return withErrorLocation(this.evaluator.text, node.at, () => {
      if (lettersOf(node).length === 0) return collect(constant(this.evaluator.rational(node, 'A coefficient')));
      if (node.kind === 'letter') return new Map([[SECOND ** this.unknowns.indexOf(node.name), Rational.ONE]]);
      if (node.kind === 'sum') {
        return collect(
          node.operands.flatMap(({ inverted, node: term }) =>
            [...this.expand(term)].map(([key, value]) => [key, inverted ? value.negated() : value] as const),
          ),
        );
      }
      if (node.kind === 'product') {
        const factors = node.operands.map(({ inverted, node: factor }) =>
          inverted ? this.inverse(factor) : this.expand(factor),
        );
        return factors.reduce((a, b) => this.multiply(a, b));
      }
      if (node.kind === 'power' && lettersOf(node.exponent).length === 0) return this.power(node.base, node.exponent);
      throw inputError('An unknown cannot stand in an exponent, a root, a factorial or a function.');
    });
  }

  private inverse(node: Node): Terms {
    const divisor = this.expand(node);
    if (degreeOf(divisor) > 0)
      this.evaluator.refuse(node, 'An unknown cannot be in a denominator. Multiply it out first.');
    return constant(Rational.ONE.over(divisor.get(0) ?? 0n));
  }

  private multiply(a: Terms, b: Terms): Terms {
    checkpoint('Multiplying out');
    this.requireDegree(degreeOf(a) + degreeOf(b));
    return collect([...a].flatMap(([i, x]) => [...b].map(([j, y]) => [i + j, x.times(y)] as const)));
  }

  private power(baseNode: Node, exponentNode: Node): Terms {
    const base = this.expand(baseNode);
    const exponent = Number(this.evaluator.integer(exponentNode, 'The exponent of an unknown'));
    if (exponent < 0) this.evaluator.refuse(exponentNode, 'An unknown cannot have a negative exponent.');
    this.requireDegree(Math.max(1, degreeOf(base)) * exponent);
    if ((digitsOf(base) - 1) * exponent > LIMITS.operandDigits) {
      throw limitError(`A coefficient may have at most ${grouped(LIMITS.operandDigits)} digits.`);
    }
    return Array.from({ length: exponent }, () => base).reduce((a, b) => this.multiply(a, b), constant(Rational.ONE));
  }
}

/** left − right as a polynomial in its letters, of which there are at most two. */
export function expandPolynomial(
  evaluator: Evaluator,
  left: Node,
  right: Node | undefined,
  rule: DegreeRule,
): ReadPolynomial {
  const subtracted = right ? [{ inverted: true, at: right.at, node: right }] : [];
  const whole: Node = { kind: 'sum', at: 0, operands: [{ inverted: false, at: 0, node: left }, ...subtracted] };
  const unknowns = lettersOf(whole);
  const expander = new Expander(evaluator, unknowns, rule);
  const terms = expander.expand(whole);
  expander.requireDegree(degreeOf(terms), rule.most);
  const coefficient = (i: number, j = 0): Rational => terms.get(i + j * SECOND) ?? Rational.ZERO;
  return { unknowns, coefficient, coefficients: Array.from({ length: degreeOf(terms) + 1 }, (_, i) => coefficient(i)) };
}
