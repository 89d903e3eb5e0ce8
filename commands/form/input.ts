import { inputError } from '../../src/errors.js';
import { polynomialOf, readIntegers } from '../../src/evaluate/read.js';
import { mathOption, required } from '../../src/framework/options.js';
import type { Form } from '../../src/solver/forms/form.js';
import { printList, printStatement, readStatement } from '../../src/syntax/expression/statement.js';
import { normalise } from '../../src/syntax/lexer/normalise.js';

const SHAPE = 'A form is `(a, b, c)` or `ax^2+bxy+cy^2`, with whole coefficients.';

const TRIPLE = ['a', 'b', 'c'];

const FAMOUS = {
  '(2, 1, 3)': 'discriminant −23',
  'x^2-67y^2': 'a cycle of ten',
  '(3, 2, 332444)': 'Disquisitiones, art. 332',
};

const isPolynomial = (typed: string): boolean =>
  !/[,;]/.test(typed) && /[a-z]/i.test(normalise(typed).replace(/\de[-+]?\d|0x[\da-f]+\b/gi, ''));

export const formOption = (description: string) =>
  required({
    ...mathOption(`${description}, as (a, b, c) or ax^2+bxy+cy^2`, FAMOUS),
    reading: (typed: string) =>
      isPolynomial(typed) ? printStatement(readStatement(typed, 'integers')) : printList(typed, TRIPLE),
  });

export const NOTATION_OPTION = {
  kind: 'choice',
  description: "In Gauss's notation (a, b, c) means ax² + 2bxy + cy²",
  choices: ['modern', 'gauss'],
} as const;

export const FORM_ADVICE = 'Smaller coefficients would fit.';

function fromPolynomial(typed: string): Form {
  const { unknowns, coefficient } = polynomialOf(readStatement(typed, 'integers'), 2, { most: 2, refusal: SHAPE });
  const [a, b, c] = [coefficient(2, 0), coefficient(1, 1), coefficient(0, 2)];
  const hasLowerTerms = [coefficient(1, 0), coefficient(0, 1), coefficient(0, 0)].some(({ sign }) => sign !== 0);
  if (unknowns.length < 2 || hasLowerTerms || !(a.isInteger && b.isInteger && c.isInteger)) throw inputError(SHAPE);
  return { a: a.p, b: b.p, c: c.p };
}

function fromTriple(typed: string, middle: bigint): Form {
  const [a = 0n, b = 0n, c = 0n] = readIntegers(typed, TRIPLE);
  return { a, b: b * middle, c };
}

/** `middle` is 2 where the triple is in Gauss's notation. */
export const readForm = (typed: string, middle: bigint): Form =>
  isPolynomial(typed) ? fromPolynomial(typed) : fromTriple(typed, middle);
