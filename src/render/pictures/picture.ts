export type Point = readonly [x: number, y: number];
export type Extent = readonly [low: number, high: number];

/** A formula or a table, set by MathJax. */
export interface TypesetPicture {
  readonly kind: 'typeset';
  readonly alt: string;
  readonly latex: string;
  /** The most that its height may be of its width, which is all that the layout knows before it is drawn. */
  readonly aspect: number;
  /** The pixels of an em, where its lines must match those of other pictures. Such a picture is set flush left. */
  readonly em?: number;
}

/** One number as dots in each of its shapes. */
export interface DotsPicture {
  readonly kind: 'dots';
  readonly alt: string;
  /** Each dot has its place and the layer that it belongs to. Neighbours are about 1 apart. */
  readonly figures: readonly {
    readonly caption: string;
    readonly dots: readonly (readonly [x: number, y: number, layer: number])[];
  }[];
  /** Set beneath the figures. */
  readonly latex: string | undefined;
}

/** A polynomial in x and y. */
export type PlaneTerms = readonly (readonly [coefficient: number, powerOfX: number, powerOfY: number])[];

export interface PlotPicture {
  readonly kind: 'plot';
  readonly alt: string;
  readonly title: string;
  readonly axes: readonly [x: string, y: string];
  readonly view: readonly [x: Extent, y: Extent];
  readonly curves: readonly (readonly Point[])[];
  /** Thin lines of construction. */
  readonly guides?: readonly (readonly Point[])[];
  /** The curve on which this is 0 is drawn too. */
  readonly zerosOf?: PlaneTerms;
  /** Small dots, for data. */
  readonly dots: readonly Point[];
  /** Points that stand out, each with a label where there is room. */
  readonly marks: readonly { readonly at: Point; readonly label: string }[];
}

/** A picture as plain data, built from results and trees, and never from typed text. */
export type Picture = TypesetPicture | DotsPicture | PlotPicture;

/** A plot in pixels, and the part of it that holds the view. */
export const [WIDTH, HEIGHT] = [760, 560];
export const FRAME = { left: 100, right: WIDTH - 40, top: 92, bottom: HEIGHT - 76 };

export const DOTS_HEIGHT = { figures: 400, formula: 130 };

/** The height of a picture over its width, at most. */
export function aspectOf(picture: Picture): number {
  if (picture.kind === 'typeset') return picture.aspect;
  return (picture.kind === 'plot' ? HEIGHT : DOTS_HEIGHT.figures + (picture.latex ? DOTS_HEIGHT.formula : 0)) / WIDTH;
}
