import { scaleLinear } from 'd3-scale';
import { FRAME, HEIGHT, type PlotPicture, type Point, WIDTH } from './picture.js';
import { COLOURS, canvas, element, line, text, textWidth } from './svg.js';
import { traceZeros } from './zeros.js';

const SIZE = 21;

const tickText = (value: number): string =>
  (Math.abs(value) >= 1e6 ? value.toExponential().replace('+', '') : String(value)).replace(/^-/, '−');

interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const around = ([x, y]: Point, radius: number): Box => ({
  left: x - radius,
  top: y - radius,
  right: x + radius,
  bottom: y + radius,
});
const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Labels at a corner of their points, off the curve where possible. One that could be taken for another's is left out. */
function labels(marks: readonly { at: Point; label: string }[], curve: readonly Point[]): string[] {
  const taken: Box[] = [];
  const onCurve = (box: Box): boolean =>
    curve.some(([x, y]) => x > box.left && x < box.right && y > box.top && y < box.bottom);
  return marks.flatMap(({ at, label }) => {
    const [[x, y], width] = [at, textWidth(label, SIZE)];
    const obstacles = [...taken, ...marks.filter((other) => other.at !== at).map((other) => around(other.at, 16))];
    const free = [y - 8 - SIZE, y + 8]
      .flatMap((top) =>
        [x + 10, x - 10 - width].map((left) => ({ left, top, right: left + width, bottom: top + SIZE })),
      )
      .filter((box) => box.left > FRAME.left && box.right < WIDTH - 6 && box.bottom < FRAME.bottom)
      .filter((box) => !obstacles.some((other) => overlap(box, other)));
    const box = free.find((spot) => !onCurve(spot)) ?? free[0];
    if (!box || !label) return [];
    taken.push(box);
    return text(label, box.left, box.bottom - 3, SIZE, {
      stroke: COLOURS.paper,
      'stroke-width': 5,
      'paint-order': 'stroke',
    });
  });
}

export function plotSvg({ title, axes, view, curves: given, guides = [], zerosOf, dots, marks }: PlotPicture): string {
  const curves = [...given, ...(zerosOf ? traceZeros(zerosOf, view) : [])];
  const { left, right, top, bottom } = FRAME;
  const [x, y] = [scaleLinear(view[0], [left, right]), scaleLinear(view[1], [bottom, top])];
  const place = ([a, b]: Point): Point => [x(a), y(b)];
  const rule = (value: number): string => (value === 0 ? COLOURS.grey : COLOURS.faint);
  const grid = [
    ...x
      .ticks(5)
      .flatMap((value) => [
        line(x(value), top, x(value), bottom, rule(value), 1.5),
        text(tickText(value), x(value), bottom + 28, SIZE, { 'text-anchor': 'middle', fill: COLOURS.grey }),
      ]),
    ...y
      .ticks(6)
      .flatMap((value) => [
        line(left, y(value), right, y(value), rule(value), 1.5),
        text(tickText(value), left - 10, y(value) + 7, SIZE, { 'text-anchor': 'end', fill: COLOURS.grey }),
      ]),
  ];
  const coordinates = (point: Point): string =>
    place(point)
      .map((value) => value.toFixed(1))
      .join(' ');
  const stroke = { fill: 'none', stroke: COLOURS.curve, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };
  const drawn = [
    ...guides.map((guide) =>
      element('path', {
        d: `M${guide.map(coordinates).join('L')}`,
        'stroke-width': 2,
        ...stroke,
        stroke: COLOURS.guide,
      }),
    ),
    ...curves.map((curve) =>
      element('path', { d: `M${curve.map(coordinates).join('L')}`, 'stroke-width': 3, ...stroke }),
    ),
    element('path', {
      d: dots.map((dot) => `M${coordinates(dot)}h0`).join(''),
      'stroke-width': dots.length > 500 ? 3 : 7,
      ...stroke,
    }),
  ];
  const placed = marks.map(({ at, label }) => ({ at: place(at), label }));
  const window = element('rect', { x: left - 4, y: top - 4, width: right - left + 8, height: bottom - top + 8 });
  return canvas(WIDTH, HEIGHT, [
    text(title, WIDTH / 2, 42, Math.min(28, (28 * (WIDTH - 40)) / textWidth(title, 28)), { 'text-anchor': 'middle' }),
    ...grid,
    text(axes[0], (left + right) / 2, HEIGHT - 16, SIZE + 2, { 'text-anchor': 'middle' }),
    text(axes[1], left - 20, top - 16, SIZE + 2),
    element('clipPath', { id: 'window' }, window),
    element('g', { 'clip-path': 'url(#window)' }, drawn.join('')),
    ...placed.map(({ at: [cx, cy] }) =>
      element('circle', { cx, cy, r: 7, fill: COLOURS.mark, stroke: COLOURS.paper, 'stroke-width': 2 }),
    ),
    ...labels(placed, curves.flat().map(place)),
  ]);
}
