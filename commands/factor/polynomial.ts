import { inputError, limitError, verify } from '../../src/errors.js';
import { Evaluator } from '../../src/evaluate/numeric/evaluator.js';
import { Algebra, NotAlgebraic } from '../../src/evaluate/symbolic/algebra.js';
import type { Ratio } from '../../src/evaluate/symbolic/ratio.js';
import type { Answer } from '../../src/framework/definition.js';
import { LIMITS } from '../../src/limits.js';
import type { MathWriter } from '../../src/render/formula.js';
import { LATEX } from '../../src/render/formula.js';
import { clipped, strong } from '../../src/render/markup.js';
import { expressionOf, polyText } from '../../src/render/polynomials.js';
import { Rational } from '../../src/solver/integers/rational.js';
import { cyclotomicFactors, factorMultivariate } from '../../src/solver/polynomials/factoring.js';
import { productOfPolys } from '../../src/solver/polynomials/multivariate.js';
import { latex, latexLetter } from '../../src/syntax/expression/latex.js';
import { print } from '../../src/syntax/expression/print.js';
import type { Node } from '../../src/syntax/expression/tree.js';
import { lettersOf } from '../../src/syntax/expression/tree.js';

const DEGREE_RULE = `A polynomial to be factored may have degree ${LIMITS.polynomialDegree} at most, or ${LIMITS.cyclotomicDegree} for xⁿ ± 1 and xⁿ ± yⁿ.`;

function readPolynomial(text: string, node: Node): Ratio {
  const algebra = new Algebra(lettersOf(node));
  try {
    const ratio = algebra.ratio(new Evaluator(text), node);
    if (algebra.atoms.size + algebra.roots.size + ratio.bottom.degree === 0) return ratio;
    if ([...algebra.atoms.values()].some(({ kind, args }) => kind === 'power' && args[1]?.degree === 0))
      throw limitError(DEGREE_RULE);
  } catch (error) {
    if (!(error instanceof NotAlgebraic)) throw error;
  }
  throw inputError('`/factor` takes an integer, a fraction, or a polynomial with rational coefficients.');
}

/** A polynomial as a number times irreducible polynomials with integer coefficients. */
export function polynomialAnswer(text: string, node: Node): Answer {
  const { top, bottom } = readPolynomial(text, node);
  if (top.terms.length === 0) throw inputError('That polynomial is 0, which has no factorization.');
  const cyclotomic =
    top.degree > LIMITS.polynomialDegree && top.degree <= LIMITS.cyclotomicDegree ? cyclotomicFactors(top) : undefined;
  if (top.degree > LIMITS.polynomialDegree && !cyclotomic) throw limitError(DEGREE_RULE);
  const { constant: whole, powers } = cyclotomic ?? factorMultivariate(top);
  verify(
    productOfPolys(powers.map(({ factor, exponent }) => factor.pow(exponent)))
      .times(whole)
      .equals(top),
    'the factors multiply to the polynomial',
  );
  const constant = Rational.of(whole, bottom.constantTerm);
  const written = (math: MathWriter, letter?: (name: string) => string): string[] =>
    powers.map(({ factor, exponent }) => {
      const inner = polyText(math, factor, letter);
      return math.power(factor.terms.length > 1 ? math.type.brackets(inner) : inner, exponent);
    });
  return {
    certainty: { kind: 'proved', by: 'exact arithmetic, and multiplied back' },
    json: () => ({
      variables: top.variables,
      constant,
      factors: powers.map(({ factor, exponent }) => ({ p: expressionOf(factor), e: exponent })),
    }),
    table: () => ({
      columns: ['p', 'e', 'status'],
      rows: [
        [constant, 1, 'constant'],
        ...powers.map(({ factor, exponent }) => [expressionOf(factor), exponent, 'irreducible']),
      ],
    }),
    write(page) {
      page.title = `Factors of ${print(node)}`;
      const factors = written(page.math);
      const product = page.math.sum([constant, factors.join('')]);
      if (constant.equals(1n) && powers.length === 1 && powers[0]?.exponent === 1)
        page.say(
          node.kind === 'product' && `It equals ${polyText(page.math, top)}.`,
          `It is ${strong('irreducible')} over the rational numbers.`,
        );
      else if (product.length <= 120) page.say(strong(product));
      else
        page.items([...(constant.equals(1n) ? [] : [page.number(constant)]), ...factors], (line) =>
          line.length > 300 ? page.abbreviation(clipped(line, 300)) : line,
        );
      page.latex = `${latex(node)} = ${LATEX.sum([constant, written(LATEX, latexLetter).join('')])}`;
    },
  };
}
