import { expect, it } from 'vitest';
import { crossesView, traceZeros } from '../../src/render/pictures/zeros.js';

const square = (half) => [
  [-half, half],
  [-half, half],
];

it.each([2, 4])('traces the whole curve on which powers of degree %i add up to those of 5', (degree) => {
  const terms = [
    [1, degree, 0],
    [1, 0, degree],
    [-(5 ** degree), 0, 0],
  ];
  const points = traceZeros(terms, square(7)).flat();
  const misses = points.map(([x, y]) => Math.abs((x ** degree + y ** degree) ** (1 / degree) - 5));
  const octants = new Set(points.map(([x, y]) => [x > 0, y > 0, x * x > y * y].join()));
  expect([Math.max(...misses) < 0.01, octants.size]).toEqual([true, 8]);
  expect([crossesView(terms, square(7)), crossesView(terms, square(3))]).toEqual([true, false]);
});
