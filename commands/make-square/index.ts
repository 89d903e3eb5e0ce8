import { Evaluator } from '../../src/evaluate/numeric/evaluator.js';
import { polynomialOf, readRational } from '../../src/evaluate/read.js';
import { defineCommand } from '../../src/framework/definition.js';
import { countOption, mathOption, offerLonger, required } from '../../src/framework/options.js';
import type { Certainty } from '../../src/render/certainty.js';
import { PARTIAL, PROVED, substituted } from '../../src/render/certainty.js';
import { LATEX, latexLines } from '../../src/render/formula.js';
import { tableOf } from '../../src/render/table.js';
import { requireDigits } from '../../src/solver/integers/arithmetic.js';
import type { SquarePoint } from '../../src/solver/squares/make-square.js';
import { type MadeSquares, makeSquare } from '../../src/solver/squares/make-square.js';
import { SEARCH_HEIGHT } from '../../src/solver/squares/search.js';
import { latexLetter } from '../../src/syntax/expression/latex.js';
import type { Statement } from '../../src/syntax/expression/statement.js';
import { readStatement } from '../../src/syntax/expression/statement.js';
import { lettersOf, type Node } from '../../src/syntax/expression/tree.js';
import { wholeReach, wholeValues, writeWholeValues } from './integers.js';
import { curvePicture } from './picture.js';
import { rankJson } from './rank.js';
import { familyText, writeSquares } from './reply.js';

const DEGREE_RULE = { most: 4, refusal: "Euler's rules take a polynomial in one unknown, of degree at most 4." };

/** At first a phone is shown up to two values beside the whole ones, where their roots are below these heights. */
const BRIEF_HEIGHTS = [10n ** 12n, 10n ** 4n];

/** How many of the points a first reply goes through, which leaves room for the plot. */
function briefCount(points: readonly SquarePoint[], isListed: (point: SquarePoint) => boolean): number {
  const others = points.filter((point) => !isListed(point));
  const left = others.find(({ y }, i) => y.height >= (BRIEF_HEIGHTS[i] ?? 0n));
  return left ? Math.max(1, points.indexOf(left)) : points.length;
}

function certaintyOf({ ending, points }: MadeSquares): Certainty {
  if (ending === 'size' || ending === 'time') return PARTIAL;
  if (ending === 'complete') return PROVED;
  return points.length > 0
    ? substituted('Each value')
    : { kind: 'searched', bound: `${SEARCH_HEIGHT.most} in numerator and denominator` };
}

/** "y^2 = x^3 + 3" asks the same as "x^3 + 3". */
function formulaIn(statement: Statement): Statement {
  const { left, right } = statement;
  const isLoneSquare = (side: Node, other: Node): boolean =>
    side.kind === 'power' &&
    side.base.kind === 'letter' &&
    side.exponent.kind === 'number' &&
    side.exponent.numeral.text === '2' &&
    !lettersOf(other).includes(side.base.name);
  if (right && isLoneSquare(left, right)) return { ...statement, left: right, right: undefined };
  return right && isLoneSquare(right, left) ? { ...statement, right: undefined } : statement;
}

export const makeSquareCommand = defineCommand({
  name: 'make-square',
  description: "Whole numbers and fractions that make a polynomial of degree up to 4 a square, with its curve's rank",
  options: {
    formula: required(
      mathOption(
        'The polynomial',
        {
          '3+x^3': 'Algebra §119',
          '2x^4-1': 'Algebra §140',
          '1+8x^2+x^4': 'Algebra §144',
          '1-x-x^2+x^3': 'a whole family',
        },
        'decimals',
      ),
    ),
    known: mathOption('An x that is known to give a square; searched for unless given', {}, 'decimals'),
    count: countOption('values'),
  },
  examples: [
    '/make-square 3+x^3 known:1 count:5',
    '/make-square 2x^4-1 count:6',
    '/make-square 1-x-x^2+x^3',
    '/make-square 1+x^3',
    '/make-square x^3-36x',
  ],
  advice: 'A lower `count` or smaller numbers would fit.',
  run({ formula, known: typedKnown, count }) {
    const statement = formulaIn(readStatement(formula, 'decimals'));
    if (statement.right)
      new Evaluator(statement.text).refuse(statement.right, 'Give the formula alone, or as `y^2 = …`.');
    const { unknowns, coefficients: f } = polynomialOf(statement, 1, DEGREE_RULE);
    const known = typedKnown === undefined ? undefined : readRational(typedKnown, 'known');
    requireDigits(known?.height ?? 0n, '`known`');
    const { made: result, curve } = makeSquare(f, known, count);
    const { points, ending, family } = result;
    const [letter = 'x'] = unknowns;
    const whole = wholeValues(statement, letter);
    const root = letter === 'y' ? 'z' : 'y';
    return {
      certainty: certaintyOf(result),
      json: () => ({
        points: points.map(({ x, y, method }) => ({ x, y, method })),
        integers: whole?.solutions.flat(),
        integersComplete: whole?.complete,
        integersSearched: whole && wholeReach(whole),
        ending,
        ...rankJson(curve),
        family: family && { top: family.top, bottom: family.bottom },
      }),
      table: () => tableOf(['x', 'y', 'method'], points),
      partial: ending === 'size' || ending === 'time',
      write(page) {
        page.title = `${root}² = ${page.math.polynomial(f, letter)}`;
        if (whole && (points.length > 0 || ending !== 'complete'))
          page.aside(() =>
            writeWholeValues(
              page,
              whole,
              letter,
              f.some(({ isInteger }) => !isInteger),
            ),
          );
        const isListed = ({ x }: SquarePoint): boolean =>
          count === undefined &&
          !known &&
          x.isInteger &&
          whole?.hasMore === false &&
          whole.solutions.flat().includes(x.p);
        const most =
          page.isNarrow && count === undefined && ending !== 'complete' ? briefCount(points, isListed) : points.length;
        writeSquares(page, result, curve, letter, most, isListed);
        const x = latexLetter(letter);
        const values = points.slice(0, 5).map((point) => LATEX.number(point.x));
        page.latex = latexLines([
          `${root}^{2} = ${LATEX.polynomial(f, x)}`,
          ...(values.length > 0 ? [familyText(result, x, LATEX) ?? `${x} = ${values.join(', ')}`] : []),
        ]);
        if (count === undefined || !page.isNarrow) page.picture(curvePicture(f, points, page.title, [letter, root]));
        if (ending === 'count' || most < points.length) offerLonger(page, points.length);
      },
    };
  },
});
