import type { Answer } from '../../src/framework/definition.js';
import { countOption, fromOption } from '../../src/framework/options.js';
import { ENCLOSED, PARTIAL, PROVED, substituted } from '../../src/render/certainty.js';
import type { Table } from '../../src/render/table.js';
import { tableOf } from '../../src/render/table.js';
import type { PolygonalSeries } from '../../src/solver/conics/polygonal.js';
import { polygonalSeries } from '../../src/solver/conics/polygonal.js';
import { writeSeriesReply } from './reply.js';
import type { Shapes } from './shapes.js';

export const SERIES_OPTIONS = { count: countOption('terms'), from: fromOption('term') };

export const SERIES_ADVICE = 'A lower `count` or `from` would fit.';

function sizeTable({ sizes }: PolygonalSeries): Table {
  const columns = (['value', 'first', 'second'] as const).flatMap((part) =>
    ['digits', 'start', 'end'].map((field) => `${part}_${field}`),
  );
  return {
    columns,
    rows: sizes.map((term) =>
      [term.value, term.first, term.second].flatMap(({ digits, first, last }) => [digits, first, last]),
    ),
  };
}

/** The answer of `/polygonal`, and of the two square series, which are that with fixed shapes. */
export function seriesAnswer(shapes: Shapes, count: number | undefined, from = 1): Answer {
  const series = polygonalSeries(...shapes, { count, from: BigInt(from) });
  const { terms, total, abridged, sizes, recurrence } = series;
  return {
    certainty: terms.length === 0 ? (abridged ? ENCLOSED : PROVED) : abridged ? PARTIAL : substituted('Each term'),
    json: () => ({
      sides: shapes.map(({ sides }) => sides),
      centered: shapes.map(({ centered }) => centered),
      terms,
      finite: total !== undefined,
      abridged,
      sizes,
      recurrence,
    }),
    table: () => (abridged && terms.length === 0 ? sizeTable(series) : tableOf(['value', 'first', 'second'], terms)),
    partial: abridged,
    write: (page) => writeSeriesReply(page, shapes, series, from, count !== undefined),
  };
}
