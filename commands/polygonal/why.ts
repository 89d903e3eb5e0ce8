import type { MathWriter, Summand } from '../../src/render/formula.js';
import { latexLines } from '../../src/render/formula.js';
import { strong } from '../../src/render/markup.js';
import type { Page } from '../../src/render/page.js';
import type { PolygonalSeries } from '../../src/solver/conics/polygonal.js';
import { reducedEquation } from '../../src/solver/conics/series-laws.js';
import { discriminantOf } from '../../src/solver/forms/form.js';
import { gcd, gcdOf } from '../../src/solver/integers/arithmetic.js';
import { isqrt } from '../../src/solver/integers/roots.js';
import type { Figurate } from '../../src/solver/properties/figurate.js';
import { figurateCoefficients } from '../../src/solver/properties/figurate.js';
import { figurateName } from '../../src/syntax/vocabulary/shapes.js';
import type { Laws } from './laws.js';
import { figurateFormula, formulaText, lawsLatex, strandIndex } from './laws.js';
import type { Shapes } from './shapes.js';

/** 8a × multiple × the value, as a completed square. */
function completedSquare(shape: Figurate, letter: string, multiple: bigint, math: MathWriter): [bigint, string][] {
  const form = figurateCoefficients(shape);
  const common = gcd(2n * form.a, form.b);
  const base = math.polynomial([form.b / common, (2n * form.a) / common], letter);
  return [
    [multiple * common ** 2n, `${form.b === 0n ? base : `(${base})`}²`],
    [-multiple * discriminantOf(form), ''],
  ];
}

function writeReduction(page: Page, shapes: Shapes): void {
  const { math } = page;
  const [first, second] = shapes;
  const [a, b] = [figurateCoefficients(first).a, figurateCoefficients(second).a];
  page.say(`We want the m-th ${figurateName(first)} number to be the n-th ${figurateName(second)} number:`);
  page.say(strong(`${figurateFormula(first, 'm', math)} = ${figurateFormula(second, 'n', math)}`));
  const sides = [completedSquare(first, 'm', b, math), completedSquare(second, 'n', a, math)];
  const common = gcdOf([8n * a * b, ...sides.flat().map(([coefficient]) => coefficient)]);
  const multiple = (8n * a * b) / common;
  page.say(multiple > 1n ? `Multiply by ${page.number(multiple)} and complete the squares:` : 'Complete the squares:');
  page.say(
    strong(
      sides
        .map((side) => math.sum(...side.map(([coefficient, symbol]): Summand => [coefficient / common, symbol])))
        .join(' = '),
    ),
  );
  const { d, n, u, v } = reducedEquation(first, second);
  page.say(`Put u = ${math.polynomial(u, 'm')} and v = ${math.polynomial(v, 'n')}, and tidy up:`);
  page.say(strong(math.pell(d, n, ['u', 'v'])));
}

/** The reduction to Pell's equation line by line, and what follows from it. */
export function writeWhy(
  page: Page,
  shapes: Shapes,
  { recurrence: step, total }: PolygonalSeries,
  laws: Laws | undefined,
): void {
  page.heading("From two shapes to Pell's equation");
  writeReduction(page, shapes);
  const { d, n } = reducedEquation(...shapes);
  if (total !== undefined) {
    const root = isqrt(d);
    const factors = [-root, root].map((sign) => `(${page.math.sum([1n, 'u'], [sign, 'v'])})`).join('');
    page.say(
      `The left side is ${factors}. Both factors divide ${page.number(n)}, which leaves only a few cases to try.`,
    );
    return;
  }
  if (n === 0n) page.say(`So u = ${page.math.sum([isqrt(d), 'v'])}, and m and n rise in equal steps.`);
  else {
    page.say(
      `Multiplying u + v√${page.number(d)} by a solution of ${page.math.pell(d, 1n)} gives another solution.`,
      step
        ? 'The smallest one that keeps m and n whole numbers turns them into these:'
        : 'The one that is needed here is too long to write.',
    );
  }
  if (!step || !laws) return;
  page.say(page.math.map(step.map, ['m', 'n']).map(strong).join('\n'));
  page.say(
    step.stride > 1 &&
      `That is the term ${step.stride} places on, so the series is ${step.stride} strands woven together.`,
  );
  if (laws.formulas.length === 0) return;
  page.heading('A formula for the k-th term');
  page.say(
    'Each step multiplies by the same surd, and a term is quadratic in u. So the terms are made of the powers of its square:',
  );
  for (const [strand, formula] of laws.formulas.entries()) {
    const index = strandIndex(strand, step.stride, page.math);
    page.say(`Term ${index} is ${formulaText(formula, page.math)}.`);
  }
  page.picture({
    kind: 'typeset',
    alt: 'The recurrence and the closed form of the series',
    latex: latexLines(lawsLatex(laws)),
    aspect: 0.15 + 0.15 * laws.formulas.length,
  });
}
