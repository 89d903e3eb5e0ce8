import { assertDefined, inputError, unlessRefused } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import type { Atom } from '../../solver/diophantine/model/atoms.js';
import { factorialAtom, powerAtom, settledAtom } from '../../solver/diophantine/model/atoms.js';
import type { Constraint } from '../../solver/diophantine/model/constraint.js';
import { inSpan, multipleOf, nonNegative, nonzero, zero } from '../../solver/diophantine/model/constraint.js';
import { primeFactors } from '../../solver/factoring/factorize.js';
import { abs, floorDiv, max, min, mod, requireValueDigits, roughDigits } from '../../solver/integers/arithmetic.js';
import { fibonacciPair, leadingDifferences } from '../../solver/integers/sequences.js';
import { Multivariate } from '../../solver/polynomials/multivariate.js';
import { pisanoMultiple } from '../../solver/properties/multiplicative.js';
import { rationalOf } from '../../solver/reals/real.js';
import { latex } from '../../syntax/expression/latex.js';
import { print } from '../../syntax/expression/print.js';
import type { Node } from '../../syntax/expression/tree.js';
import { lettersOf, numberNode, replaceLetter } from '../../syntax/expression/tree.js';
import { withErrorLocation } from '../../syntax/place.js';
import type { FunctionName } from '../../syntax/vocabulary/functions.js';
import type { Evaluator } from '../numeric/evaluator.js';
import { IMPLEMENTATIONS } from '../numeric/functions.js';
import type { Series } from '../numeric/series.js';
import { degreeIn } from '../numeric/series.js';
import type { Ratio } from './ratio.js';
import { addRatios, constantRatio, negatedRatio, ratioOf, subtractRatios, timesRatios } from './ratio.js';

/** Thrown where an expression cannot be written with integers alone. Its condition is then tested point by point. */
export class NotAlgebraic extends Error {}

const LARGEST_EXPANDED = 400;
const SLOW_CALL = 30_000;
const LEAST: Partial<Record<FunctionName, bigint>> = {
  gcd: 0n,
  lcm: 0n,
  totient: 1n,
  sigma: 1n,
  tau: 1n,
  digitsum: 0n,
  order: 1n,
  nextprime: 2n,
  prime: 2n,
  doublefactorial: 1n,
};
const TOTAL: readonly FunctionName[] = ['gcd', 'lcm', 'fib', 'lucas', 'digitsum', 'binomial', 'nextprime'];

const largerOf = (sign: bigint, a: Multivariate, b: Multivariate): Atom => ({
  kind: 'call',
  head: sign > 0n ? 'max' : 'min',
  args: [a, b],
  value: sign > 0n ? max : min,
  cases: (value, x = a, y = b) => [
    [zero(value.minus(x)), nonNegative(x.minus(y).times(sign))],
    [zero(value.minus(y)), nonNegative(y.minus(x).times(sign).minus(1n))],
  ],
});

/** Writes expressions as ratios of polynomials in the unknowns and in atoms, and notes where they have a value. */
export class Algebra {
  readonly atoms = new Map<string, Atom>();
  /** What must hold for the expressions so far to have a value. */
  readonly domain: Constraint[] = [];
  /** The variables that stand for square roots, with what is under each. */
  readonly roots = new Map<string, Multivariate>();

  constructor(
    private readonly unknowns: readonly string[],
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

  atom(label: string, atom: Atom): Multivariate {
    const settled = settledAtom(atom);
    if (!settled && !this.atoms.has(label)) this.atoms.set(label, atom);
    return settled ?? Multivariate.of(label);
  }

  private convert(evaluator: Evaluator, node: Node): Ratio {
    const of = (part: Node): Ratio => this.ratio(evaluator, part);
    if (!lettersOf(node).some((name) => this.unknowns.includes(name))) {
      const value = rationalOf(evaluator.real(node));
      if (value) return constantRatio(value);
      const isCompound =
        node.kind === 'sum' || node.kind === 'product' || (node.kind === 'power' && /^\d+$/.test(print(node.exponent)));
      if (this.allowsSymbols && !isCompound && !evaluator.real(node).measured)
        return ratioOf(Multivariate.of(`(${latex(node)})`));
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
        return this.power(of(node.base), of(node.exponent), print(node));
      case 'root':
        if (print(node.index) !== '2') throw new NotAlgebraic();
        return this.root(of(node.argument));
      case 'factorial':
        return ratioOf(this.factorial(this.whole(evaluator, node.argument), node));
      case 'call':
        return ratioOf(this.call(evaluator, node));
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

  private factorial(argument: Multivariate, node: Node): Multivariate {
    this.domain.push(nonNegative(argument), ...this.unknownsAtLeastZero(argument));
    return this.atom(argument.name ? print(node) : `(${print(node)})`, factorialAtom(argument));
  }

  private unknownsAtLeastZero(poly: Multivariate): Constraint[] {
    return poly.variables.flatMap((name) => {
      const atom = this.atoms.get(name);
      return atom
        ? atom.args.flatMap((argument) => this.unknownsAtLeastZero(argument))
        : [nonNegative(Multivariate.of(name))];
    });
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

  private power(base: Ratio, { top: exponent, bottom }: Ratio, label: string): Ratio {
    if (bottom.value === 2n && exponent.value !== undefined && abs(exponent.value) < LARGEST_EXPANDED)
      return this.raised(this.root(base), exponent.value);
    if (bottom.value !== 1n || this.hasRoot(exponent)) throw new NotAlgebraic();
    const isExpanded =
      exponent.value !== undefined &&
      Math.max(1, base.top.degree, base.bottom.degree) * Number(abs(exponent.value)) <= LARGEST_EXPANDED;
    if (isExpanded) return this.raised(base, exponent.constantTerm);
    this.domain.push(...this.unknownsAtLeastZero(exponent));
    const [p, q] = [base.top.value, base.bottom.value];
    if (
      p &&
      q &&
      exponent.degree === 1 &&
      exponent.variables.every((name) => !this.atoms.has(name)) &&
      exponent.sizeAt(() => 1n) <= LARGEST_EXPANDED
    )
      return timesRatios(this.exponential(p, exponent), this.exponential(q, exponent.negated()));
    const isNonNegative =
      exponent.terms.every(({ coefficient }) => coefficient > 0n) &&
      exponent.variables.every(
        (name) => this.atoms.get(name)?.kind !== 'call' && (this.atoms.get(name)?.args[0]?.leading ?? 1n) > 0n,
      );
    if (base.bottom.value !== 1n || this.hasRoot(base.top) || !isNonNegative) throw new NotAlgebraic();
    return ratioOf(this.atom(`(${label})`, powerAtom(base.top, exponent)));
  }

  /** A power with a linear exponent, in terms of powers of primes, so that 4ⁿ⁺¹ and 2ⁿ share an atom. */
  private exponential(base: bigint, exponent: Multivariate): Ratio {
    const primes = abs(base) < 10n ** 12n ? primeFactors(base) : [{ p: abs(base), e: 1 }];
    const factors = exponent.variables.flatMap((name) => {
      const count = exponent.coefficientOf(name);
      const signs =
        base < 0n && count % 2n !== 0n
          ? [this.atom(`(−1)^${name}`, powerAtom(Multivariate.of(-1n), Multivariate.of(name)))]
          : [];
      const powers = primes.map(({ p, e }) =>
        this.atom(`${p}^${name}`, powerAtom(Multivariate.of(p), Multivariate.of(name))).pow(e * Number(abs(count))),
      );
      return [
        ...signs.map((sign) => ratioOf(sign)),
        ...powers.map((power) => (count < 0n ? ratioOf(Multivariate.ONE, power) : ratioOf(power))),
      ];
    });
    return factors.reduce(timesRatios, this.raised(ratioOf(Multivariate.of(base)), exponent.constantTerm));
  }

  private call(evaluator: Evaluator, node: Node & { kind: 'call' }): Multivariate {
    const { name } = node;
    const label = name === 'mod' ? `(${print(node)})` : print(node);
    if (name === 'floor' || name === 'ceil')
      return this.rounded(this.ratio(evaluator, assertDefined(node.args[0])), name === 'floor' ? 1n : -1n, label);
    const args = node.args.map((argument) => this.whole(evaluator, argument));
    const [first = Multivariate.ZERO, second = Multivariate.ZERO] = args;
    if (name === 'abs') return this.atom(label, { ...largerOf(1n, first, first.negated()), head: 'abs', least: 0n });
    if (name === 'max' || name === 'min')
      return args.reduce((a, b, i) =>
        this.atom(label + '′'.repeat(args.length - 1 - i), largerOf(name === 'max' ? 1n : -1n, a, b)),
      );
    if (name === 'mod') {
      this.domain.push(nonNegative(second.minus(1n)));
      const cases: Atom['cases'] = (r, a = first, m = second) => [
        [nonNegative(r), nonNegative(m.minus(r).minus(1n)), multipleOf(m, a.minus(r))],
      ];
      return this.atom(label, {
        kind: 'call',
        head: name,
        args,
        value: (a, m) => (m > 0n ? mod(a, m) : undefined),
        least: 0n,
        cases,
      });
    }
    const implementation = IMPLEMENTATIONS[name];
    if (!('whole' in implementation)) throw new NotAlgebraic();
    const recurs = name === 'fib' || name === 'lucas';
    if (name === 'totient' || name === 'sigma' || name === 'tau' || name === 'mu')
      this.domain.push(nonNegative(first.minus(1n)));
    return this.atom(label, {
      kind: 'call',
      head: name,
      args,
      value: (...values) => unlessRefused(() => implementation.whole(...values)),
      least: LEAST[name],
      isPartial: !TOTAL.includes(name),
      cost: name === 'gcd' || name === 'lcm' ? 700 : SLOW_CALL / 4,
      ...(recurs && {
        period: pisanoMultiple,
        residue: (m, n = 0n) => fibonacciPair(n, m)[name === 'fib' ? 'fibonacci' : 'lucas'],
      }),
    });
  }

  private rounded({ top, bottom }: Ratio, sign: bigint, label: string): Multivariate {
    if (this.hasRoot(top)) throw new NotAlgebraic();
    const cases: Atom['cases'] = (k, a = top, b = bottom) => [
      inSpan(a.minus(k.times(b)).times(sign), { low: 0n, high: b.constantTerm - 1n }),
    ];
    const value = (a: bigint, b: bigint): bigint | undefined => (b === 0n ? undefined : sign * floorDiv(sign * a, b));
    return this.atom(label, {
      kind: 'call',
      head: sign > 0n ? 'floor' : 'ceil',
      args: [top, bottom],
      value,
      ...(bottom.degree === 0 && { cases }),
    });
  }

  /** A sum of a polynomial, by Newton's formula in the number of terms. */
  private series(evaluator: Evaluator, { operator, index, from, to, term }: Series): Ratio {
    const degree = degreeIn(term, index);
    if (operator !== 'sum' || degree > 60) throw new NotAlgebraic();
    const count = this.atom(
      `(terms from ${print(from)} to ${print(to)})`,
      largerOf(1n, this.whole(evaluator, to).minus(this.whole(evaluator, from)).plus(1n), Multivariate.ZERO),
    );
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
