import type { MathWriter } from '../../src/render/formula.js';
import { strong } from '../../src/render/markup.js';
import type { Page } from '../../src/render/page.js';
import type { SquareCurve } from '../../src/solver/squares/curve.js';
import type { MadeSquares, SquarePoint } from '../../src/solver/squares/make-square.js';
import { LONGEST_ORIGIN } from '../../src/solver/squares/make-square.js';
import type { Coefficients } from '../../src/solver/squares/rules.js';
import { SEARCH_HEIGHT } from '../../src/solver/squares/search.js';
import { writeRank, writeRankSteps } from './rank.js';

const ENDINGS: Record<MadeSquares['ending'], string | false> = {
  count: false,
  complete: 'No other value exists, because what remains after the square factors is never a square.',
  stalled: 'The rules give nothing new from these. That does not show that no other value exists.',
  size: `The list stops here, since the rules are not applied to values of over ${LONGEST_ORIGIN} digits.`,
  time: 'The list stops here, because time ran out.',
};

/** For each rule, how its root is chosen. It completes "Euler chooses". */
const RULES: Readonly<Record<string, string>> = {
  'Algebra §115': 'a root of degree 1 whose square has the same two lowest terms',
  'Algebra §116': 'a root of degree 2 whose square has the same three lowest terms',
  'Algebra §127':
    'a root of degree 1 with the right constant term, and a slope for which the quadratic that is left has rational roots',
  'Algebra §130': 'a root of degree 2 whose square has the same three lowest terms',
  'Algebra §132': 'a root of degree 2 whose square has the same three highest terms',
  'Algebra §134': 'a root of degree 2 whose square has the same two lowest terms and the same highest term',
  'Algebra §135': 'a root of degree 2 whose square has the same two highest terms and the same lowest term',
};

const OTHER_WAYS: Readonly<Record<string, string>> = {
  known: 'is the value that you gave',
  search: 'was found by trying small fractions',
  symmetry: 'is the mirror image of an earlier value, since the formula is symmetric',
  descent: "was found by Lagrange's descent",
  curve: 'comes from a point that the search for the rank found',
  'repeated factor': 'makes the square factor 0',
};

const parameterFor = (letter: string): string => (letter === 't' ? 's' : 't');

function writeOrigin(page: Page, { x, method, derivation }: SquarePoint, letter: string): void {
  const value = `${letter} = ${page.number(x)}`;
  if (!derivation) {
    page.say(
      `${strong(value)} ${OTHER_WAYS[method] ?? `comes from the family with ${method.replace('family, t', parameterFor(letter))}`}.`,
    );
    return;
  }
  const { origin, shifted, root, remainder, u } = derivation;
  const inner = origin.sign === 0 ? letter : letter === 'u' ? 'v' : 'u';
  const text = (coefficients: Coefficients): string => page.math.polynomial(coefficients, inner);
  page.heading(value);
  page.say(
    origin.sign !== 0 &&
      `Put ${letter} = ${page.number(origin)} + ${inner}, so that the formula becomes ${text(shifted)}.`,
  );
  page.say(`Euler chooses ${RULES[method]} (${method}). Here that root is ${text(root)}.`);
  page.say(
    `Setting the formula equal to its square leaves ${text(remainder)} = 0, which ${inner} = ${page.number(u)} solves.`,
  );
}

export function familyText({ family }: MadeSquares, letter: string, math: MathWriter): string | undefined {
  if (!family) return undefined;
  const [top = '', bottom = ''] = [family.top, family.bottom].map((part) =>
    math.polynomial(part, parameterFor(letter)),
  );
  return `${letter} = ${bottom === '1' ? top : math.type.quotient(top, bottom, top.includes(' '))}`;
}

const MOST_EXPLAINED = 10;

/** `most` values are shown, but for those that the reply has listed already. */
export function writeSquares(
  page: Page,
  result: MadeSquares,
  curve: SquareCurve | undefined,
  letter: string,
  most: number,
  isListed: (point: SquarePoint) => boolean,
): void {
  const { points, ending, split } = result;
  const shown = points.slice(0, most).filter((point) => !isListed(point));
  page.say(shown.length > 0 && 'In fractions:');
  page.items(shown, ({ x, y }) => `${strong(`${letter} = ${page.number(x)}`)} gives ${page.math.guarded(y)}²`);
  if (points.length > 0)
    page.say(
      points.length <= most &&
        (curve?.few && ending === 'complete' ? 'No other fraction makes it a square.' : ENDINGS[ending]),
    );
  else if (ending === 'complete') page.say(strong('No rational value makes it a square.'));
  else {
    page.say(
      `No fraction with numerator and denominator up to ${SEARCH_HEIGHT.most} makes it a square, so the rules have no start.`,
      'That does not show that none exists. If you know one, give it as `known`.',
    );
  }
  if (curve) page.aside(() => writeRank(page, curve, letter));
  const family = familyText(result, letter, page.math);
  page.say(family && `Any fraction ${parameterFor(letter)} gives another value: ${family}.`);
  if (points.length === 0 && (!curve || curve.few?.kind === 'no local point')) return;
  page.section('Steps', () => {
    if (points.length > 0) page.heading('Where the values come from');
    if (split && split.repeated.length > 1) {
      const [repeated, core] = [split.repeated, split.core].map((part) => page.math.polynomial(part, letter));
      page.say(`The formula has the square factor (${repeated})², so only ${core} has to be made a square.`);
    }
    const explained = points.slice(0, MOST_EXPLAINED);
    const derived = explained.filter(({ derivation }) => derivation).slice(0, page.isNarrow ? MOST_EXPLAINED : 1);
    for (const point of [...explained.filter(({ derivation }) => !derivation), ...derived])
      writeOrigin(page, point, letter);
    if (curve) writeRankSteps(page, curve);
  });
}
