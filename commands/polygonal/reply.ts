import { offerMore } from '../../src/framework/options.js';
import { grouped, LIMITS } from '../../src/limits.js';
import { LATEX, latexLines } from '../../src/render/formula.js';
import { link, strong } from '../../src/render/markup.js';
import { plural, sizeText } from '../../src/render/numbers.js';
import type { Page, Row } from '../../src/render/page.js';
import type { PolygonalSeries, SeriesTerm } from '../../src/solver/conics/polygonal.js';
import { polygonalSeries } from '../../src/solver/conics/polygonal.js';
import type { Figurate } from '../../src/solver/properties/figurate.js';
import { ordinal } from '../../src/syntax/vocabulary/ordinal.js';
import { figurateName } from '../../src/syntax/vocabulary/shapes.js';
import { sequenceLine } from '../sequence/line.js';
import { figurateFormula, lawsLatex, lawsOf, recurrenceText } from './laws.js';
import { dotsPicture } from './picture.js';
import type { Shapes } from './shapes.js';
import { isOneShape } from './shapes.js';
import { writeWhy } from './why.js';

/** The first reply shows terms until one has more digits than this. */
const BRIEF = { terms: 4, digits: 9, least: 3 };
const OEIS_TERMS = 6;
const MOST_IN_BUTTON = { stride: 3, multiplier: 10n ** 15n };

const isSquareShape = ({ sides, centered }: Figurate): boolean => sides === 4n && !centered;

/** "1225 = 35², the 25th hexagonal number". Only the first such line names the shapes. */
export function termText(shapes: readonly Figurate[], [value = '', ...indices]: Row, isNamed: boolean): string {
  if (value === '1') return strong(value);
  const square = shapes.findIndex(isSquareShape);
  const places = shapes.flatMap((shape, i) => {
    const index = indices[i] ?? '';
    if (isSquareShape(shape) || shapes.slice(0, i).some((earlier) => isOneShape([earlier, shape]))) return [];
    if (!/^\d+$/.test(index)) return `number ${index}`;
    return `the ${ordinal(index)}${isNamed ? ` ${figurateName(shape)} number` : ''}`;
  });
  const root = indices[square] ?? '';
  const asSquare = square < 0 ? '' : ` = ${/^\d+$/.test(root) ? root : `(${root})`}²`;
  return `${strong(value)}${asSquare}${places.length > 0 ? `, ${places.join(', ').replace(/, (?!.*, )/, ' and ')}` : ''}`;
}

function writeTerms(page: Page, shapes: Shapes, terms: readonly SeriesTerm[], from: number): void {
  const [only] = terms;
  if (only && terms.length === 1 && from > 1) {
    const indices = shapes.map(
      (shape, i) => `Its ${figurateName(shape)} index is ${page.code(i === 0 ? only.first : only.second, 40)}.`,
    );
    page.say([`Term ${grouped(from)} is ${page.code(only.value)}.`, ...new Set(indices)].join('\n'));
  } else if (only && page.isNarrow) {
    page.say(from > 1 && `From term ${grouped(from)} on:`);
    const cells = ({ value, first, second }: SeriesTerm): Row => [value, first, second].map(page.number);
    page.items(terms, (term, i) => termText(shapes, cells(term), i === Number(from === 1)));
  } else if (only) {
    const rows = terms.map(({ value, first, second }, i) => [BigInt(from) + BigInt(i), value, first, second]);
    const width = isOneShape(shapes) ? 2 : 4;
    const columns = ['term', 'value', ...shapes.map((shape) => `${figurateName(shape)} index`)];
    page.table(
      columns.slice(0, width),
      rows.map((row) => row.slice(0, width)),
    );
  }
}

function writeSizes(page: Page, { terms, sizes, abridged }: PolygonalSeries, from: number): void {
  const [size] = sizes;
  page.say(size && `Term ${grouped(from + terms.length)} is ${sizeText(size.value)}.`);
  if (!abridged) return;
  const limits = `A number may have ${grouped(LIMITS.writtenDigits)} digits, and an answer ${grouped(LIMITS.answerDigits)}`;
  page.say(page.abbreviation(`${limits}, so the terms from there on are not written out.`));
}

export function briefly<Term extends SeriesTerm>(terms: readonly Term[], from: number): readonly Term[] {
  const short = terms.slice(0, BRIEF.terms).filter(({ value }) => value < 10n ** BigInt(BRIEF.digits));
  return terms.slice(0, Math.max(short.length, from > 1 ? 1 : BRIEF.least));
}

export function writeSeriesReply(
  page: Page,
  shapes: Shapes,
  series: PolygonalSeries,
  from: number,
  isCounted: boolean,
): void {
  const { total, abridged } = series;
  const [first, second] = shapes.map(figurateName);
  page.title = isOneShape(shapes) ? `The ${first} numbers` : `Numbers both ${first} and ${second}`;
  const terms = page.isNarrow && !isCounted && total === undefined ? briefly(series.terms, from) : series.terms;
  writeTerms(page, shapes, terms, from);
  if (terms.length === series.terms.length) writeSizes(page, series, from);
  if (total !== undefined) page.say(`The series ends: it has exactly ${plural(total, 'term')}.`);
  if (
    terms.length > 0 &&
    (!abridged || terms.length < series.terms.length) &&
    from + terms.length <= (total ?? Number.POSITIVE_INFINITY)
  ) {
    offerMore(page, from, terms.length);
  }

  const laws = lawsOf(shapes, series);
  page.aside(() => {
    page.say(
      isOneShape(shapes)
        ? `The m-th is ${figurateFormula(shapes[0], 'm', page.math)}.`
        : laws && recurrenceText(page, laws.recurrence),
    );
    const start = polygonalSeries(...shapes, { count: OEIS_TERMS }).terms.filter(({ value }) => value < 10n ** 30n);
    if (start.length > 2)
      page.say(
        link('Look it up in the OEIS', `https://oeis.org/search?q=${start.map(({ value }) => value).join(',')}`),
      );
    if (from === 1 && !isCounted) page.picture(dotsPicture(shapes, start[isOneShape(shapes) ? 4 : 1], laws?.formulas));
  });
  if (!isOneShape(shapes)) page.section('Why', () => writeWhy(page, shapes, series, laws));
  if (isOneShape(shapes)) page.follow('As a sequence', `/sequence ${figurateFormula(shapes[0], 'n', page.math)}`);
  else if (
    laws &&
    laws.recurrence.stride <= MOST_IN_BUTTON.stride &&
    laws.recurrence.multiplier < MOST_IN_BUTTON.multiplier
  ) {
    const starts = polygonalSeries(...shapes, { count: 2 * laws.recurrence.stride }).terms.map(({ value }) => value);
    page.follow('As a sequence', sequenceLine('a', laws.recurrence, 1, starts));
  }
  const values = [
    ...series.terms.slice(0, 8).map(({ value }) => LATEX.number(value)),
    ...(total === undefined ? [LATEX.type.dots] : []),
  ];
  page.latex = latexLines([values.join(', '), ...(laws ? lawsLatex(laws) : [])]);
}
