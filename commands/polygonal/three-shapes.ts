import type { Answer } from '../../src/framework/definition.js';
import { offerMore } from '../../src/framework/options.js';
import { grouped } from '../../src/limits.js';
import type { Certainty } from '../../src/render/certainty.js';
import { PARTIAL, PROVED, substituted } from '../../src/render/certainty.js';
import { LATEX, latexLines } from '../../src/render/formula.js';
import { plural } from '../../src/render/numbers.js';
import type { Page } from '../../src/render/page.js';
import { boundText } from '../../src/render/polynomials.js';
import { m, say } from '../../src/render/steps/notation.js';
import { step } from '../../src/render/steps/step.js';
import { writeSteps } from '../../src/render/steps/write.js';
import { tableOf } from '../../src/render/table.js';
import type { ThreeShapes, TripleSeries } from '../../src/solver/conics/three-shapes.js';
import { squareOfShape, tripleSeries } from '../../src/solver/conics/three-shapes.js';
import { Multivariate } from '../../src/solver/polynomials/multivariate.js';
import { figurateName } from '../../src/syntax/vocabulary/shapes.js';
import { joined } from '../../src/working/by-hand.js';
import { curveStep, rankSteps } from '../../src/working/elliptic/rank.js';
import { briefly, termText } from './reply.js';

function certaintyOf({ reason, abridged, terms }: TripleSeries): Certainty {
  if (reason.kind === 'searched') return { kind: 'searched', bound: boundText(reason.upTo) };
  return abridged ? PARTIAL : terms.length > 0 ? substituted('Each term') : PROVED;
}

function writeReason(page: Page, shapes: ThreeShapes, { reason, third }: TripleSeries): void {
  const [first, second] = reason.pair.map(figurateName);
  const [both, last] = [`numbers that are both ${first} and ${second}`, figurateName(third)];
  const geometric = `The ${both} come from a Pell equation, so each is at least some fixed multiple of the one before.`;
  page.heading('Why');
  switch (reason.kind) {
    case 'implied':
      page.say(
        `Every number that is ${first === second ? first : `both ${first} and ${second}`} is ${last} too, so the third shape adds no condition.`,
      );
      return;
    case 'periodic':
      page.say(
        `Whether a ${figurateName(reason.akin)} number is ${last} depends only on a remainder of its index.`,
        `Along the ${both}, those remainders repeat. The number 1 has all three shapes, so infinitely many others do.`,
      );
      return;
    case 'finite pair':
      page.say(
        `The ${both} come from the ways to write a fixed number as a difference of two squares.`,
        reason.tried === 1
          ? 'That gives only the number 1.'
          : `That gives only ${reason.tried} numbers, and each was tried for being ${last}.`,
      );
      return;
    case 'rank 0': {
      const squares = shapes.map((shape) => Multivariate.inPowersOf('v', squareOfShape(shape)));
      const opening = say`A number ${m`v`} has the three shapes only if ${joined(squares)} are squares. Then their product is a square too.`;
      const end = step('conclusion', say`With rank 0 only the points of finite order are left, and each was tried.`);
      writeSteps(page, [curveStep(reason.bounds, opening), ...rankSteps(reason.bounds), end]);
      return;
    }
    case 'searched':
      page.say(
        geometric,
        `Up to ${boundText(reason.upTo)} there are only ${grouped(reason.tried)} of them, and each was tried for being ${last}.`,
      );
      page.say(
        "Any number of all three shapes gives an integer point on an elliptic curve. By Siegel's theorem such points are finitely many, but that does not say how large the last one is.",
      );
  }
}

function writeTriples(page: Page, shapes: ThreeShapes, series: TripleSeries, from: number, isCounted: boolean): void {
  const { total, reason, abridged } = series;
  const names = shapes.map(figurateName);
  page.title = `Numbers that are ${names[0]}, ${names[1]} and ${names[2]}`;
  const terms = page.isNarrow && !isCounted && total === undefined ? briefly(series.terms, from) : series.terms;
  page.say(from > 1 && terms.length > 0 && `From term ${grouped(from)} on:`);
  page.items(terms, ({ value, first, second, third }, i) =>
    termText(shapes, [value, first, second, third].map(page.number), i === Number(from === 1)),
  );
  if (reason.kind === 'searched')
    page.say(
      `${total === 1 ? 'Only 1 has' : `Only ${total} numbers have`} all three shapes up to ${boundText(reason.upTo)}. Beyond that, nothing is proved, except that there are finitely many.`,
    );
  else
    page.say(
      total === undefined ? 'There are infinitely many.' : `The series ends: it has exactly ${plural(total, 'term')}.`,
    );
  page.say(abridged && 'The terms from there on are too long to find or to write.');
  if ((!abridged || terms.length < series.terms.length) && from + terms.length <= (total ?? Number.POSITIVE_INFINITY))
    offerMore(page, from, terms.length);
  page.section('Why', () => writeReason(page, shapes, series));
  if (series.terms.length > 0)
    page.latex = latexLines([
      [
        ...series.terms.slice(0, 8).map(({ value }) => LATEX.number(value)),
        ...(total === undefined ? [LATEX.type.dots] : []),
      ].join(', '),
    ]);
}

export function tripleAnswer(shapes: ThreeShapes, count: number | undefined, from = 1): Answer {
  const series = tripleSeries(shapes, { count, from: BigInt(from) });
  const { terms, total, abridged, reason } = series;
  return {
    certainty: certaintyOf(series),
    json: () => ({
      sides: shapes.map(({ sides }) => sides),
      centered: shapes.map(({ centered }) => centered),
      terms,
      finite: total !== undefined,
      complete: reason.kind !== 'searched',
      searched: reason.kind === 'searched' ? reason.upTo : undefined,
      abridged,
      sizes: [],
      recurrence: undefined,
    }),
    table: () => tableOf(['value', 'first', 'second', 'third'], terms),
    partial: abridged,
    write: (page) => writeTriples(page, shapes, series, from, count !== undefined),
  };
}
