import { assertDefined, hasCode, inputError, limitError } from '../../errors.js';
import { grouped, LIMITS } from '../../limits.js';
import { checkpoint } from '../../solver/control.js';
import { abs, bitLength, gcd, mod, modInverse, modPow, roughDigits } from '../../solver/integers/arithmetic.js';
import type { Rational } from '../../solver/integers/rational.js';
import { fibonacciPair } from '../../solver/integers/sequences.js';
import { binomialMod } from '../../solver/modular/binomial.js';
import { pisanoMultiple, totient } from '../../solver/properties/multiplicative.js';
import type { Node, Operand } from '../../syntax/expression/tree.js';
import { withErrorLocation } from '../../syntax/place.js';
import type { Scope } from './scope.js';
import type { Series } from './series.js';
import { requireFewTerms } from './series.js';

function undecided(): never {
  throw limitError('That is too large to work out, and its residues do not show whether its division comes out even.');
}

/** A value is worked out exactly wherever it is within the limits; beyond them only its residue is. */
export class ModularEvaluator {
  private readonly exact = new Map<Node, Rational | undefined>();

  constructor(
    private readonly evaluator: Scope,
    /** Whether a fraction is refused, where otherwise it stands for a product with an inverse. */
    private readonly needsWhole = false,
  ) {}

  /** Throws an input error where the value has no residue. */
  residue(node: Node, m: bigint): bigint {
    const residue = this.residueIfAny(node, m);
    if (residue !== undefined) return residue;
    return withErrorLocation(this.evaluator.text, node.at, () => {
      throw inputError(
        this.needsWhole
          ? 'That is not a whole number, so it has no remainder.'
          : 'That divides by a number that shares a factor with the modulus.',
      );
    });
  }

  /** Undefined only where it is certain that the value has none. */
  residueIfAny(node: Node, m: bigint): bigint | undefined {
    return withErrorLocation(this.evaluator.text, node.at, () => {
      if (node.kind === 'power' && this.exactly(node.base)?.isInteger !== false && this.isWhole(node.exponent)) {
        return this.power(node.base, node.exponent, m);
      }
      if (node.kind === 'call' && (node.name === 'fib' || node.name === 'lucas'))
        return this.fibonacci(node.name, assertDefined(node.args[0]), m);
      const value = this.exactly(node);
      if (value) return this.divided(value.p, value.q, m);
      if (node.kind === 'sum') {
        return mod(
          node.operands.reduce((sum, term) => sum + (term.inverted ? -1n : 1n) * this.ofPart(term.node, m), 0n),
          m,
        );
      }
      if (node.kind === 'product') return this.product(node.operands, m);
      if (node.kind === 'factorial') return this.factorial(node.argument, m);
      if (node.kind === 'series') return this.series(node, m);
      if (node.kind === 'call' && node.name === 'binomial') {
        const [n = 0n, k = 0n] = node.args.map((each) => this.evaluator.integer(each, 'What `binomial` is given'));
        return binomialMod(n, k, m);
      }
      return this.evaluator.integer(node, 'A number in a congruence') % m;
    });
  }

  /** The denominator of one part may cancel against another part, so a part without a residue decides nothing. */
  private ofPart(node: Node, m: bigint): bigint {
    return this.residueIfAny(node, m) ?? undecided();
  }

  private isWhole(node: Node): boolean {
    return this.exactly(node)?.isInteger ?? this.isHuge(node);
  }

  /** Undefined where the value is past a limit. */
  private exactly(node: Node): Rational | undefined {
    if (!this.exact.has(node)) {
      try {
        this.exact.set(node, this.evaluator.rational(node, 'A number in a congruence'));
      } catch (error) {
        if (!hasCode(error, 'limit')) throw error;
        this.exact.set(node, undefined);
      }
    }
    return this.exact.get(node);
  }

  /** Whether the node is past the limits and certainly a positive integer larger than any modulus's bit length. */
  private isHuge(node: Node): boolean {
    if (this.exactly(node)) return false;
    const atLeast = (part: Node, least: bigint): boolean =>
      this.isWhole(part) && (this.exactly(part)?.p ?? least) >= least;
    if (node.kind === 'power') return atLeast(node.base, 2n) && atLeast(node.exponent, 1n);
    if (node.kind === 'factorial') return atLeast(node.argument, 0n);
    if (node.kind === 'call')
      return (node.name === 'fib' || node.name === 'lucas') && atLeast(assertDefined(node.args[0]), 1n);
    if (node.kind === 'product') return node.operands.every((factor) => !factor.inverted && atLeast(factor.node, 1n));
    if (node.kind !== 'sum') return false;
    return node.operands.every(({ inverted, node: term }) => {
      const value = this.exactly(term);
      return value ? value.isInteger && roughDigits(value.p) < LIMITS.operandDigits : !inverted && this.isHuge(term);
    });
  }

  private divided(top: bigint, bottom: bigint, m: bigint): bigint | undefined {
    const inverse = this.needsWhole && abs(bottom) !== 1n ? undefined : modInverse(bottom, m);
    return inverse === undefined ? undefined : mod(top * inverse, m);
  }

  /** The inverse of a part that is no small integer. Its residue cannot show that dividing by it leaves a whole number. */
  private inverseOf(node: Node, m: bigint): bigint {
    return (this.needsWhole ? undefined : modInverse(this.ofPart(node, m), m)) ?? undecided();
  }

  private power(baseNode: Node, exponentNode: Node, m: bigint): bigint | undefined {
    const [exactBase, exponent] = [this.exactly(baseNode)?.p, this.exactly(exponentNode)?.p];
    if (exponent !== undefined && exponent < 0n) {
      if (exactBase === 0n) throw inputError('That divides by zero.');
      const inverse = exactBase === undefined ? this.inverseOf(baseNode, m) : this.divided(1n, exactBase, m);
      return inverse === undefined ? undefined : modPow(inverse, -exponent, m);
    }
    const base = this.ofPart(baseNode, m);
    if (exponent !== undefined) return modPow(base, exponent, m);
    // Beyond the bit length of m, powers repeat with period φ(m), coprime base or not.
    const period = totient(m);
    return modPow(base, this.ofPart(exponentNode, period) + period * BigInt(bitLength(m)), m);
  }

  private fibonacci(name: 'fib' | 'lucas', index: Node, m: bigint): bigint {
    const n = this.isHuge(index)
      ? this.ofPart(index, pisanoMultiple(m))
      : this.evaluator.integer(index, `What \`${name}\` is given`);
    return fibonacciPair(n, m)[name === 'fib' ? 'fibonacci' : 'lucas'];
  }

  private series({ operator, index, from, to, term }: Series, m: bigint): bigint {
    const { evaluator } = this;
    const [first, last] = [
      evaluator.integer(from, 'The start of a range'),
      evaluator.integer(to, 'The end of a range'),
    ];
    requireFewTerms(last - first + 1n);
    let total = operator === 'sum' ? 0n : 1n;
    for (let k = first; k <= last; k++) {
      const residue = new ModularEvaluator(evaluator.with(index, evaluator.reals.rational(k)), this.needsWhole).ofPart(
        term,
        m,
      );
      total = (operator === 'sum' ? total + residue : total * residue) % m;
    }
    return total;
  }

  /** The numerator is taken modulo m times the divisor, so that a division that comes out even is exact. */
  private product(operands: readonly Operand[], m: bigint): bigint | undefined {
    const exactDivisor = ({ inverted, node }: Operand): boolean => inverted && this.exactly(node)?.isInteger === true;
    const divisor = operands
      .filter(exactDivisor)
      .reduce((all, { node }) => all * this.evaluator.integer(node, 'A divisor'), 1n);
    if (divisor === 0n) throw inputError('That divides by zero.');
    const wide = m * abs(divisor);
    const top = operands
      .filter((operand) => !exactDivisor(operand))
      .reduce(
        (all, { inverted, node }) => (all * (inverted ? this.inverseOf(node, wide) : this.ofPart(node, wide))) % wide,
        1n,
      );
    const common = gcd(top, divisor);
    return this.divided(top / common, divisor / common, m);
  }

  private factorial(node: Node, m: bigint): bigint {
    if (this.isHuge(node)) return 0n;
    const n = this.evaluator.factorialArgument(node);
    if (n >= m) return 0n;
    if (n > LIMITS.modularFactorial)
      throw limitError(`A factorial modulo a number goes up to ${grouped(LIMITS.modularFactorial)}!.`);
    let product = 1n % m;
    for (let factor = 2n; factor <= n && product !== 0n; factor++) {
      product = (product * factor) % m;
      if (factor % 4096n === 0n) checkpoint('Multiplying out the factorial', Number(factor) / Number(n));
    }
    return product;
  }
}
