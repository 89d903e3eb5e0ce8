import type { MathWriter, Summand } from '../../src/render/formula.js';
import { LATEX } from '../../src/render/formula.js';
import { NO_BREAK } from '../../src/render/markup.js';
import type { Page } from '../../src/render/page.js';
import type { PolygonalSeries } from '../../src/solver/conics/polygonal.js';
import { polygonalEquation, polygonalSeries } from '../../src/solver/conics/polygonal.js';
import type { SeriesFormula, ValueRecurrence } from '../../src/solver/conics/series-laws.js';
import { seriesFormula, valueRecurrence } from '../../src/solver/conics/series-laws.js';
import { abs } from '../../src/solver/integers/arithmetic.js';
import type { Pair } from '../../src/solver/integers/quadratic.js';
import type { Figurate } from '../../src/solver/properties/figurate.js';
import { figurateCoefficients } from '../../src/solver/properties/figurate.js';
import type { Shapes } from './shapes.js';

export interface Laws {
  readonly recurrence: ValueRecurrence;
  /** One for each strand, where they are few and short and the series grows exponentially. */
  readonly formulas: readonly SeriesFormula[];
}

const MOST_STRANDS = 3;
const LARGEST_MULTIPLIER = 10n ** 40n;

export function lawsOf(shapes: Shapes, { recurrence: step }: PolygonalSeries): Laws | undefined {
  if (!step) return undefined;
  const recurrence = valueRecurrence(shapes[0], step.map, step.stride);
  const hasFormulas =
    recurrence.multiplier > 2n && recurrence.multiplier < LARGEST_MULTIPLIER && step.stride <= MOST_STRANDS;
  const starts = hasFormulas ? polygonalSeries(...shapes, { count: step.stride }).terms : [];
  const { d } = polygonalEquation(...shapes);
  return {
    recurrence,
    formulas: starts.map(({ first, second }) => seriesFormula(shapes[0], d, step.map, { x: first, y: second })),
  };
}

export function figurateFormula(shape: Figurate, letter: string, math: MathWriter): string {
  const { a, b, c } = figurateCoefficients(shape);
  if (a % 2n === 0n) return math.polynomial([c / 2n, b / 2n, a / 2n], letter);
  return math.type.quotient(math.polynomial([c, b, a], letter), '2', true);
}

export function recurrenceText(page: Page, { multiplier, constant, stride }: ValueRecurrence): string {
  const [last, before] =
    stride === 1
      ? ['last', 'the one before']
      : [`the term ${stride} places back`, `the term ${2 * stride} places back`];
  const added = constant === 0n ? '' : ` ${constant < 0n ? '−' : '+'} ${page.number(abs(constant))}`;
  const whole = (words: string): string => words.replaceAll(' ', NO_BREAK);
  return `Next = ${page.number(multiplier)} × ${whole(last)} ${whole(`− ${before}${added}`)}.`;
}

/** The closed form in k. */
export function formulaText(
  { radicand, ratio, ratioDivisor, exponent, coefficient, constant, divisor }: SeriesFormula,
  math: MathWriter,
): string {
  const bracketed = ({ x, y }: Pair, sign: bigint, r = 1n): string =>
    math.type.brackets(math.surd({ p: x, q: sign * y, d: radicand, r }));
  const half = (sign: bigint): Summand => {
    const power = math.type.power(bracketed(ratio, sign, ratioDivisor), exponent === 'k' ? 'k' : '2k-1');
    return coefficient.y === 0n ? [coefficient.x, power] : [1n, bracketed(coefficient, sign) + power];
  };
  const top = math.sum(half(1n), half(-1n), [constant, '']);
  return divisor === 1n ? top : math.type.quotient(top, math.number(divisor), true);
}

/** The index of the k-th term of a strand. */
export const strandIndex = (strand: number, stride: number, math: MathWriter): string =>
  math.polynomial([BigInt(strand + 1 - stride), BigInt(stride)], 'k');

export const formulasLatex = (formulas: readonly SeriesFormula[]): string[] =>
  formulas.map(
    (formula, strand) => `a_{${strandIndex(strand, formulas.length, LATEX)}} = ${formulaText(formula, LATEX)}`,
  );

export function lawsLatex({ recurrence: { multiplier, constant, stride }, formulas }: Laws): string[] {
  return [
    `a_{k+${stride}} = ${LATEX.sum([multiplier, 'a_k'], [-1n, `a_{k-${stride}}`], [constant, ''])}`,
    ...formulasLatex(formulas),
  ];
}
