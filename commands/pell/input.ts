import { hasCode, inputError, PellbotError, unlessRefused, withinLimits } from '../../src/errors.js';
import { Evaluator } from '../../src/evaluate/numeric/evaluator.js';
import { polynomialOf, readInteger, readIntegers } from '../../src/evaluate/read.js';
import { mathOption } from '../../src/framework/options.js';
import { problemQuestion, readProblem } from '../../src/questions/read-problem.js';
import { requireDigits } from '../../src/solver/integers/arithmetic.js';
import type { Pair } from '../../src/solver/integers/quadratic.js';
import type { Rational } from '../../src/solver/integers/rational.js';
import { print } from '../../src/syntax/expression/print.js';
import type { Statement } from '../../src/syntax/expression/statement.js';
import { numberIn, printList, readStatement } from '../../src/syntax/expression/statement.js';
import { normalise } from '../../src/syntax/lexer/normalise.js';
import { quote } from '../../src/syntax/place.js';

export interface PellQuestion {
  readonly d: bigint;
  readonly n: bigint;
  /** Whether −n is asked for too. */
  readonly hasBothSigns?: boolean;
  /** d as it was typed, where it was typed alone. */
  readonly typedD?: string;
  /** The typed letters that play x and y, where they are other ones. */
  readonly letters?: readonly [string, string] | undefined;
}

const ELSEWHERE = '`/pell` takes x² − d·y² = n. For any other equation, use `/solve`.';
const BOTH_SIGNS = /(^|= ?)(?:±|\+ ?\/? ?-) ?(?=[^=]*$)/;

/** "61 -1" may be d and n or their difference, and "61 100" may be d and n or one number. */
function refuseTwoReadings(typed: string): void {
  const [, d, n] = /^(\d{1,40}),? ([-+]?\d{1,40})$/.exec(normalise(typed)) ?? [];
  if (!d || !n || (d.length <= 3 && /^0\d\d$/.test(n))) return;
  const other = /^[-+]/.test(n) ? BigInt(d) + BigInt(n) : d.length <= 3 && n.length === 3 && d + n;
  const lines = [`/pell ${d} n:${n}`, ...(other === false ? [] : [`/pell ${other}`])];
  const listed = lines.map((line) => quote(line, 100)).join(' or ');
  const message = other === false ? `Did you mean ${listed}?` : `That could be ${listed}. Write the one you mean.`;
  throw new PellbotError(
    'input',
    message,
    undefined,
    undefined,
    lines.map((line) => ({ label: line, line })),
  );
}

function fromEquation(statement: Statement): PellQuestion {
  const { unknowns, coefficient } = polynomialOf(statement, 2, { most: 2, refusal: ELSEWHERE });
  const [first = '', second = ''] = unknowns;
  const mixed = [coefficient(1, 1), coefficient(1, 0), coefficient(0, 1)].some(({ sign }) => sign !== 0);
  const constant = coefficient(0, 0).negated();
  const reading = (lead: Rational, other: Rational, letters: [string, string]) => {
    const [d, n] = lead.sign === 0 ? [] : [other.over(lead).negated(), constant.over(lead)];
    return d?.isInteger && n?.isInteger ? [{ d: d.p, n: n.p, letters }] : [];
  };
  const [a, c] = [coefficient(2, 0), coefficient(0, 2)];
  const readings = mixed || !second ? [] : [...reading(a, c, [first, second]), ...reading(c, a, [second, first])];
  // Both letters fit only where d is ±1, and then the larger root is the one that makes n positive.
  const found = readings.find(({ n }) => n >= 0n) ?? readings[0];
  if (!found) throw inputError(ELSEWHERE);
  return { ...found, letters: found.letters.join('') === 'xy' ? undefined : found.letters };
}

function withOneSign(typedD: string, typedN: string | undefined): PellQuestion {
  refuseTwoReadings(typedD);
  const statement = readStatement(typedD, 'integers');
  const n = typedN === undefined ? undefined : readInteger(typedN, 'n');
  const number = numberIn(statement);
  if (number || !statement.right) {
    const isForm = !number && /\^/.test(statement.text);
    if (isForm) return fromEquation(readStatement(`${statement.text} = ${n ?? 1n}`, 'integers'));
    return {
      d: new Evaluator(statement.text).integer(number ?? statement.left, '`d`'),
      n: n ?? 1n,
      typedD: print(number ?? statement.left),
    };
  }
  const question = fromEquation(statement);
  if (n !== undefined && n !== question.n)
    throw inputError('The equation and `n` give different right-hand sides. Leave out `n`.');
  return question;
}

/** Whether `/solve` reads the text as an equation, so that an error may send a person there. */
const isForSolve = (typed: string): boolean =>
  typed.includes('=') && withinLimits(() => unlessRefused(() => problemQuestion(readProblem(typed)))) !== undefined;

export function readPellQuestion(typedD: string, typedN: string | undefined): PellQuestion {
  const isSigned = (typed: string): boolean => BOTH_SIGNS.test(normalise(typed));
  const unsigned = (typed: string): string => normalise(typed).replace(BOTH_SIGNS, '$1');
  const [inEquation, inN] = [typedD.includes('=') && isSigned(typedD), typedN !== undefined && isSigned(typedN)];
  try {
    return {
      ...withOneSign(inEquation ? unsigned(typedD) : typedD, inN ? unsigned(typedN ?? '') : typedN),
      hasBothSigns: inEquation || inN,
    };
  } catch (error) {
    if (!hasCode(error, 'input') || error.readings) throw error;
    if (typedN === undefined && isForSolve(typedD)) throw new PellbotError('input', ELSEWHERE, undefined, 'solve');
    throw error.message.includes(ELSEWHERE)
      ? inputError(
          error.message.replace(ELSEWHERE, '`/pell` takes x² − d·y² = n, with whole numbers d and n.'),
          error.place,
        )
      : error;
  }
}

const PAIR = ['x', 'y'];

export const pairOption = (description: string) => ({
  ...mathOption(description),
  reading: (typed: string) => printList(typed, PAIR),
});

export function readPair(typed: string): Pair {
  const [x = 0n, y = 0n] = readIntegers(typed, PAIR);
  for (const value of [x, y]) requireDigits(value, 'A number of a pair');
  return { x, y };
}
