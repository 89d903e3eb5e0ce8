import { assertDefined, inputError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import type { Atom } from '../../solver/diophantine/model/atoms.js';
import {
  factorialAtom,
  factorialSumAtom,
  isSameAtom,
  powerAtom,
  settledAtom,
} from '../../solver/diophantine/model/atoms.js';
import type { Constraint } from '../../solver/diophantine/model/constraint.js';
import { nonNegative, nonzero } from '../../solver/diophantine/model/constraint.js';
import { primeFactors } from '../../solver/factoring/factorize.js';
import { abs, max, requireValueDigits, roughDigits } from '../../solver/integers/arithmetic.js';
import { leadingDifferences } from '../../solver/integers/sequences.js';
import { integersFrom } from '../../solver/integers/spans.js';
import { Multivariate } from '../../solver/polynomials/multivariate.js';
import { rationalOf } from '../../solver/reals/real.js';
import type { Node, SequenceRule } from '../../syntax/expression/tree.js';
import {
  childrenOf,
  integerLiteral,
  lettersOf,
  numberNode,
  replaceLetter,
  ruleOf,
  structuralKey,
} from '../../syntax/expression/tree.js';
import { withErrorLocation } from '../../syntax/place.js';
import type { Evaluator } from '../numeric/evaluator.js';
import { IMPLEMENTATIONS } from '../numeric/functions.js';
import type { Series } from '../numeric/series.js';
import { degreeIn } from '../numeric/series.js';
import { absoluteAtom, largerOf, remainderAtom, roundedAtom, wholeFunctionAtom } from './call-atoms.js';
import type { Ratio } from './ratio.js';
import { addRatios, constantRatio, negatedRatio, ratioOf, subtractRatios, timesRatios } from './ratio.js';
import { sequenceAtom } from './sequence-laws.js';

/** Thrown where an expression cannot be written with integers alone. Its condition is then tested point by point. */
export class NotAlgebraic extends Error {}

const LARGEST_LOWER_INDEX = 8n;
const LARGEST_EXPANDED = 400;
/** Says whether a polynomial is at least 0, where the form of an expression depends on that. */
export interface Signs {
  /** Undefined where it can have either sign. */
  known(poly: Multivariate): boolean | undefined;
  /** Where it can have either, this takes one of them, and the other is a case of its own. */
  choose(poly: Multivariate): boolean;
}

const NO_CHOICE: Signs = {
  known: () => undefined,
  choose() {
    throw new NotAlgebraic();
  },
};

/** Writes expressions as ratios of polynomials in the unknowns and in atoms, and notes where they have a value. */
export class Algebra {
  readonly atoms = new Map<string, Atom>();
  /** What must hold for the expressions so far to have a value. */
  readonly domain: Constraint[] = [];
  /** The variables that stand for square roots, with what is under each. */
  readonly roots = new Map<string, Multivariate>();

  constructor(
    private readonly unknowns: readonly string[],
    private readonly signs = NO_CHOICE,
    /** Whether an irrational constant may stand as a variable, which serves to prove identities. */
    private readonly allowsSymbols = false,
  ) {}

  ratio(evaluator: Evaluator, node: Node): Ratio {
    return withErrorLocation(evaluator.text, node.at, () => this.convert(evaluator, node));
  }

  whole(evaluator: Evaluator, node: Node): Multivariate {
    const { top, bottom } = this.ratio(evaluator, node);
    if (bottom.value !== 1n || this.hasRoot(top)) throw new NotAlgebraic();
    return top;
  }

  hasRoot(...polys: Multivariate[]): boolean {
    return polys.some(({ variables }) => variables.some((name) => this.roots.has(name)));
  }

  /** The variable that stands for the atom. Atoms of one structure share it. */
  atom(atom: Atom): Multivariate {
    const settled = settledAtom(atom);
    if (settled) return settled;
    const [name = `@${this.atoms.size}`] = [...this.atoms].find(([, known]) => isSameAtom(known, atom)) ?? [];
    if (!this.atoms.has(name)) this.atoms.set(name, atom);
    return Multivariate.of(name);
  }

  private convert(evaluator: Evaluator, node: Node): Ratio {
    const of = (part: Node): Ratio => this.ratio(evaluator, part);
    if (!lettersOf(node).some((name) => this.unknowns.includes(name))) {
      const value = rationalOf(evaluator.real(node));
      if (value) return constantRatio(value);
      const isCompound =
        node.kind === 'sum' ||
        node.kind === 'product' ||
        (node.kind === 'power' && integerLiteral(node.exponent) !== undefined);
      if (this.allowsSymbols && !isCompound && !evaluator.real(node).measured)
        return ratioOf(Multivariate.of(structuralKey(node)));
    }
    switch (node.kind) {
      case 'letter':
        if (!this.unknowns.includes(node.name)) throw new NotAlgebraic();
        return ratioOf(Multivariate.of(node.name));
      case 'sum':
        return node.operands
          .map(({ inverted, node: term }) => (inverted ? negatedRatio(of(term)) : of(term)))
          .reduce(addRatios);
      case 'product':
        return node.operands
          .map(({ inverted, node: factor }) => (inverted ? this.inverse(of(factor)) : of(factor)))
          .reduce(timesRatios);
      case 'power':
        return this.power(of(node.base), of(node.exponent));
      case 'root':
        if (integerLiteral(node.index) !== 2n) throw new NotAlgebraic();
        return this.root(of(node.argument));
      case 'factorial':
        return ratioOf(this.factorial(this.whole(evaluator, node.argument)));
      case 'call':
        return this.binomial(evaluator, node) ?? ratioOf(this.call(evaluator, node));
      case 'application':
        return ratioOf(this.term(ruleOf(node), this.whole(evaluator, assertDefined(node.args[0]))));
      case 'series':
        return this.series(evaluator, node);
      default:
        throw new NotAlgebraic();
    }
  }

  private inverse({ top, bottom }: Ratio): Ratio {
    if (top.value === 0n) throw inputError('That divides by zero.');
    if (this.hasRoot(top)) throw new NotAlgebraic();
    this.domain.push(nonzero(top));
    return ratioOf(bottom, top);
  }

  private root({ top, bottom }: Ratio): Ratio {
    if (bottom.degree > 0 || this.hasRoot(top)) throw new NotAlgebraic();
    const radicand = top.times(bottom);
    const [name = `√${this.roots.size}`] = [...this.roots].find(([, known]) => known.equals(radicand)) ?? [];
    this.roots.set(name, radicand);
    this.domain.push(nonNegative(radicand));
    return ratioOf(Multivariate.of(name), bottom);
  }

  private factorial(argument: Multivariate): Multivariate {
    this.domain.push(nonNegative(argument));
    return this.atom(factorialAtom(argument));
  }

  private term(rule: SequenceRule, index: Multivariate): Multivariate {
    const atom = sequenceAtom(rule, index);
    if (!atom) throw new NotAlgebraic();
    this.domain.push(nonNegative(index.minus(rule.first)));
    return this.atom(atom);
  }

  private raised(base: Ratio, exponent: bigint): Ratio {
    const { top, bottom } = exponent < 0n ? this.inverse(base) : base;
    requireValueDigits(
      (roughDigits(
        max(
          top.sizeAt(() => 1n),
          bottom.sizeAt(() => 1n),
        ),
      ) -
        1) *
        Number(abs(exponent)),
      2 * LIMITS.operandDigits,
    );
    return ratioOf(top.pow(Number(abs(exponent))), bottom.pow(Number(abs(exponent))));
  }

  private power(base: Ratio, { top: exponent, bottom }: Ratio): Ratio {
    if (bottom.value === 2n && exponent.value !== undefined && abs(exponent.value) < LARGEST_EXPANDED)
      return this.raised(this.root(base), exponent.value);
    if (bottom.value !== 1n || this.hasRoot(exponent)) throw new NotAlgebraic();
    const isExpanded =
      exponent.value !== undefined &&
      Math.max(1, base.top.degree, base.bottom.degree) * Number(abs(exponent.value)) <= LARGEST_EXPANDED;
    if (isExpanded) return this.raised(base, exponent.constantTerm);
    if (this.hasRoot(base.top)) throw new NotAlgebraic();
    const [p, q] = [base.top.value, base.bottom.value];
    if (p && q && this.splitsByUnknown(exponent))
      return timesRatios(this.exponential(p, exponent), this.exponential(q, exponent.negated()));
    const isRising = exponent.value === undefined ? this.signs.choose(exponent) : exponent.value >= 0n;
    if (!isRising) this.domain.push(nonzero(base.top));
    const size = isRising ? exponent : exponent.negated();
    const [top, under] = [this.atom(powerAtom(base.top, size)), this.atom(powerAtom(base.bottom, size))];
    return isRising ? ratioOf(top, under) : ratioOf(under, top);
  }

  /** Whether 2^(x − y) is better written as 2^x/2^y. It is not where only the sign of the whole exponent is known. */
  private splitsByUnknown(exponent: Multivariate): boolean {
    const { variables, degree } = exponent;
    if (degree !== 1 || variables.some((name) => this.atoms.has(name)) || exponent.sizeAt(() => 1n) > LARGEST_EXPANDED)
      return false;
    const isKnown = (poly: Multivariate): boolean => this.signs.known(poly) !== undefined;
    return variables.length === 1 || variables.map(Multivariate.of).every(isKnown) || !isKnown(exponent);
  }

  /** A power with a linear exponent, in terms of powers of primes, so that 4ⁿ⁺¹ and 2ⁿ share an atom. */
  private exponential(base: bigint, exponent: Multivariate): Ratio {
    const primes = abs(base) < 10n ** 12n ? primeFactors(base) : [{ p: abs(base), e: 1 }];
    const factors = (base === 1n ? [] : exponent.variables).flatMap((name) => {
      const sign = this.signs.choose(Multivariate.of(name)) ? 1n : -1n;
      const [size, count] = [Multivariate.of(name).times(sign), sign * exponent.coefficientOf(name)];
      const powerOf = (p: bigint): Multivariate => this.atom(powerAtom(Multivariate.of(p), size));
      const powers = primes.map(({ p, e }) => powerOf(p).pow(e * Number(abs(count))));
      return [
        ...(base < 0n && count % 2n !== 0n ? [ratioOf(powerOf(-1n))] : []),
        ...powers.map((power) => (count < 0n ? ratioOf(Multivariate.ONE, power) : ratioOf(power))),
      ];
    });
    return factors.reduce(timesRatios, this.raised(ratioOf(Multivariate.of(base)), exponent.constantTerm));
  }

  /** A binomial coefficient with a small fixed lower index is a polynomial, for a negative upper one too. */
  private binomial(evaluator: Evaluator, { name, args: [upper, lower] }: Node & { kind: 'call' }): Ratio | undefined {
    const count = name === 'binomial' && lower ? integerLiteral(lower) : undefined;
    if (!upper || count === undefined || count < 0n || count > LARGEST_LOWER_INDEX) return undefined;
    const top = this.whole(evaluator, upper);
    return integersFrom(0n, Number(count))
      .map((i) => ratioOf(top.minus(i), Multivariate.of(i + 1n)))
      .reduce(timesRatios, ratioOf(Multivariate.ONE));
  }

  private call(evaluator: Evaluator, { name, args: nodes }: Node & { kind: 'call' }): Multivariate {
    if (name === 'floor' || name === 'ceil') {
      const quotient = this.ratio(evaluator, assertDefined(nodes[0]));
      if (this.hasRoot(quotient.top)) throw new NotAlgebraic();
      return this.atom(roundedAtom(quotient, name === 'floor' ? 1n : -1n));
    }
    const args = nodes.map((argument) => this.whole(evaluator, argument));
    const [first = Multivariate.ZERO, second = Multivariate.ZERO] = args;
    if (name === 'numeral') return this.numeral(first, args.slice(1));
    if (name === 'abs') return this.atom(absoluteAtom(first));
    if (name === 'max' || name === 'min')
      return args.reduce((a, b) => this.atom(largerOf(name === 'max' ? 1n : -1n, a, b)));
    if (name === 'mod') {
      this.domain.push(nonNegative(second.minus(1n)));
      return this.atom(remainderAtom(first, second));
    }
    const implementation = IMPLEMENTATIONS[name];
    if (!('whole' in implementation)) throw new NotAlgebraic();
    if (name === 'totient' || name === 'sigma' || name === 'tau' || name === 'mu' || name === 'omega')
      this.domain.push(nonNegative(first.minus(1n)));
    return this.atom(wholeFunctionAtom(name, args, implementation.whole));
  }

  private numeral(base: Multivariate, digits: readonly Multivariate[]): Multivariate {
    const least = (index: number): bigint => BigInt(index === 0 && digits.length > 1);
    this.domain.push(
      nonNegative(base.minus(2n)),
      ...digits.flatMap((digit, index) => [
        nonNegative(digit.minus(least(index))),
        nonNegative(base.minus(digit).minus(1n)),
      ]),
    );
    return digits.reduce((all, digit) => all.times(base).plus(digit));
  }

  /** A sum of a polynomial, by Newton's formula in the number of terms. */
  private series(evaluator: Evaluator, { operator, index, from, to, term }: Series): Ratio {
    const degree = degreeIn(term, index);
    const [summand] = term.kind === 'factorial' ? childrenOf(term) : [];
    const start = summand?.kind === 'letter' && summand.name === index ? integerLiteral(from) : undefined;
    const isOfFactorials = start !== undefined && start >= 0n && start <= LARGEST_EXPANDED;
    if (operator !== 'sum' || (degree > 60 && !isOfFactorials)) throw new NotAlgebraic();
    const last = this.whole(evaluator, to).minus(this.whole(evaluator, from));
    // An empty sum is 0, even where its term has no value.
    if (!(last.value === undefined ? this.signs.choose(last) : last.value >= 0n)) return ratioOf(Multivariate.ZERO);
    if (isOfFactorials) {
      const upTo = (end: Multivariate): Multivariate => this.atom(factorialSumAtom(end));
      return ratioOf(upTo(last.plus(start)).minus(start === 0n ? -1n : upTo(Multivariate.of(start - 1n))));
    }
    const count = last.plus(1n);
    const termAt = (offset: number): Ratio => {
      const operands = [from, numberNode(String(offset), from.at)].map((node) => ({
        inverted: false,
        at: from.at,
        node,
      }));
      return this.ratio(evaluator, replaceLetter(term, index, { kind: 'sum', at: from.at, operands }));
    };
    let binomial = ratioOf(Multivariate.ONE);
    return leadingDifferences(
      Array.from({ length: degree + 1 }, (_, offset) => termAt(offset)),
      subtractRatios,
    )
      .map((difference, i) => {
        binomial = timesRatios(binomial, ratioOf(count.minus(BigInt(i)), Multivariate.of(BigInt(i + 1))));
        return timesRatios(difference, binomial);
      })
      .reduce(addRatios);
  }
}

export function unlessNotAlgebraic<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof NotAlgebraic)) throw error;
    return undefined;
  }
}
