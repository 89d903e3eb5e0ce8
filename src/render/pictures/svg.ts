/** A solid light background with a border reads the same on Discord's dark and light themes. */
export const COLOURS = {
  paper: '#fbfaf7',
  ink: '#1f2430',
  faint: '#e2e0da',
  grey: '#667085',
  curve: '#2f62c9',
  guide: '#d99a2b',
  mark: '#d1452b',
};

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

type Attributes = Readonly<Record<string, string | number>>;

export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? value.toFixed(1) : escaped(value)}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}

export const text = (content: string, x: number, y: number, size: number, attributes: Attributes = {}): string =>
  element('text', { x, y, 'font-size': size, fill: COLOURS.ink, ...attributes }, escaped(content));

export const line = (x1: number, y1: number, x2: number, y2: number, stroke: string, width: number): string =>
  element('line', { x1, y1, x2, y2, stroke, 'stroke-width': width });

/** The width of text in DejaVu Sans: exact for digits, and near enough for the rest. */
export function textWidth(content: string, size: number): number {
  const ems = (character: string): number =>
    /[ .,/]/.test(character) ? 0.32 : /[()⁰¹²³⁴-⁹!]/.test(character) ? 0.4 : /[=+−×±…m]/.test(character) ? 0.9 : 0.637;
  return size * [...content].reduce((width, character) => width + ems(character), 0);
}

export function canvas(width: number, height: number, parts: readonly string[]): string {
  const paper = element('rect', { width, height, fill: COLOURS.paper, stroke: COLOURS.faint, 'stroke-width': 4 });
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', width: Math.ceil(width), height: Math.ceil(height) };
  return element('svg', attributes, paper + parts.join(''));
}
