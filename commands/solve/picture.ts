import type { SolutionSet } from '../../src/questions/results.js';
import { evenlyScaled, extentOf, nearMarks, PLOTTABLE } from '../../src/render/pictures/curves.js';
import type { Extent, PlaneTerms, PlotPicture, Point } from '../../src/render/pictures/picture.js';
import { crossesView, quadraticZeros } from '../../src/render/pictures/zeros.js';
import type { Conic } from '../../src/solver/conics/conic.js';
import { conicOf } from '../../src/solver/diophantine/methods/quadratic/coefficients.js';
import { soleEquation } from '../../src/solver/diophantine/model/problem.js';
import type { Pair } from '../../src/solver/integers/quadratic.js';
import type { Multivariate } from '../../src/solver/polynomials/multivariate.js';
import { exponentIn } from '../../src/solver/polynomials/multivariate.js';

function marksOf(solutions: readonly Pair[]): PlotPicture['marks'] {
  const near = solutions.slice(0, 200).filter(({ x, y }) => Math.abs(Number(x)) + Math.abs(Number(y)) < PLOTTABLE);
  return nearMarks(
    near.map(({ x, y }) => ({ at: [Number(x), Number(y)], label: `(${x}, ${y})`.replaceAll('-', '−') })),
  );
}

function plotOf(
  title: string,
  axes: PlotPicture['axes'],
  view: PlotPicture['view'],
  zerosOf: PlaneTerms,
  marks: PlotPicture['marks'],
): PlotPicture | undefined {
  if (marks.length === 0 && !crossesView(zerosOf, view)) return undefined;
  const alt = `The curve ${title}, with ${marks.length} of its integer points marked`;
  return {
    kind: 'plot',
    alt,
    title: title.length > 60 ? 'Integer points' : title,
    axes,
    view,
    curves: [],
    zerosOf,
    dots: [],
    marks,
  };
}

/** Floating point serves here, since a picture decides nothing. */
export function conicPicture(
  conic: Conic,
  solutions: readonly Pair[],
  title: string,
  axes: readonly [string, string],
): PlotPicture | undefined {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = [conic.a, conic.b, conic.c, conic.d, conic.e, conic.f].map(Number);
  if ([a, b, c, d, e, f].some((value) => Math.abs(value) > PLOTTABLE ** 2)) return undefined;
  const marks = marksOf(solutions);
  const discriminant = b * b - 4 * a * c;
  // An ellipse is shown whole: these are the x and the y at which it turns.
  const [xs, ys] = [
    quadraticZeros(discriminant, 2 * b * e - 4 * c * d, e * e - 4 * c * f),
    quadraticZeros(discriminant, 2 * b * d - 4 * a * e, d * d - 4 * a * f),
  ];
  const frame = (axis: 0 | 1, turns: Point): Extent => {
    const shown = [
      ...marks.map(({ at }) => at[axis]),
      ...(discriminant < 0 || marks.length < 2 ? turns.filter(Number.isFinite) : []),
    ];
    return extentOf(shown.length > 0 ? shown : [0], 10);
  };
  const view = evenlyScaled(frame(0, xs), frame(1, ys));
  return plotOf(
    title,
    axes,
    view,
    [
      [a, 2, 0],
      [b, 1, 1],
      [c, 0, 2],
      [d, 1, 0],
      [e, 0, 1],
      [f, 0, 0],
    ],
    marks,
  );
}

/** Any one polynomial equation in two unknowns. */
export function planeCurvePicture(
  { problem, letters, solutions }: SolutionSet,
  text: (poly: Multivariate) => string,
): PlotPicture | undefined {
  const equation = problem && letters.length === 2 ? soleEquation(problem, 2) : undefined;
  const [x = '', y = ''] = letters;
  if (!equation || equation.terms.length > 60) return undefined;
  const title = `${text(equation)} = 0`;
  const pairs = solutions.slice(0, 200).map(([first = 0n, second = 0n]) => ({ x: first, y: second }));
  if (equation.degree <= 2) return conicPicture(conicOf(equation, x, y), pairs, title, [x, y]);
  const marks = marksOf(pairs);
  const frame = (axis: 0 | 1): Extent => extentOf([0, ...marks.map(({ at }) => at[axis])], 12);
  const view = evenlyScaled(frame(0), frame(1));
  const terms = equation.terms.map(
    ({ coefficient, monomial }) => [Number(coefficient), exponentIn(monomial, x), exponentIn(monomial, y)] as const,
  );
  return plotOf(title, [x, y], view, terms, marks);
}
