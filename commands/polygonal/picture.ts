import { latexLines } from '../../src/render/formula.js';
import { inWords } from '../../src/render/numbers.js';
import type { DotsPicture, Picture, Point } from '../../src/render/pictures/picture.js';
import type { SeriesTerm } from '../../src/solver/conics/polygonal.js';
import type { SeriesFormula } from '../../src/solver/conics/series-laws.js';
import type { Figurate } from '../../src/solver/properties/figurate.js';
import { figurateName } from '../../src/syntax/vocabulary/shapes.js';
import { formulasLatex } from './laws.js';
import type { Shapes } from './shapes.js';
import { isOneShape } from './shapes.js';

type Dot = DotsPicture['figures'][number]['dots'][number];

/** More dots than this run together on a phone. */
const MOST_DOTS = 2500n;

/** Layer k is a regular polygon with k steps to a side. The layers share a corner, or if centered their centre. */
function dotsOf({ sides: count, centered }: Figurate, layers: number): Dot[] {
  const sides = Number(count);
  const radius = 1 / (2 * Math.sin(Math.PI / sides));
  // A square stands on a side, and any other polygon hangs from a corner.
  const turn = sides === 4 ? -Math.PI / 4 : 0;
  const corner = (index: number): Point => {
    const angle = turn + (2 * Math.PI * index) / sides;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  };
  const [originX, originY] = centered ? [0, 0] : corner(0);
  const dots: Dot[] = [[0, 0, 0]];
  for (let layer = 1; layer < layers; layer++) {
    const [firstStep, lastStep] = centered ? [0, sides * layer - 1] : [layer, (sides - 1) * layer];
    for (let step = firstStep; step <= lastStep; step++) {
      const [[x, y], [nextX, nextY]] = [corner(Math.floor(step / layer)), corner(Math.floor(step / layer) + 1)];
      const along = step % layer;
      dots.push([layer * (x - originX) + along * (nextX - x), layer * (y - originY) + along * (nextY - y), layer]);
    }
  }
  return dots;
}

/** A term as dots in each shape, with the closed form beneath. Where the term is too large, the closed form alone. */
export function dotsPicture(
  shapes: Shapes,
  term: SeriesTerm | undefined,
  formulas: readonly SeriesFormula[] = [],
): Picture | undefined {
  const lines = formulasLatex(formulas);
  if (!term || term.value > MOST_DOTS) {
    const alt = 'The closed form of the series';
    return lines.length > 0
      ? { kind: 'typeset', alt, latex: latexLines(lines), aspect: 0.05 + 0.15 * lines.length }
      : undefined;
  }
  const figures = shapes.slice(0, isOneShape(shapes) ? 1 : 2).map((shape, i) => ({
    caption: `${term.value}, ${figurateName(shape)}`,
    dots: dotsOf(shape, Number(i === 0 ? term.first : term.second)),
  }));
  const alt = `${term.value} dots, laid out as a ${inWords([...new Set(shapes.map(figurateName))])} number`;
  return { kind: 'dots', alt, figures, latex: lines.length === 1 ? lines[0] : undefined };
}
