export const clipped = (text: string, most: number): string =>
  text.length <= most ? text : `${text.slice(0, most - 1).toWellFormed()}…`;

export const codeBlock = (lines: readonly string[], language = ''): string =>
  `\`\`\`${language}\n${lines.join('\n').replaceAll('`', "'")}\n\`\`\``;

// In a page's text, backticks mark code, and these private-use characters the rest. Typed text can hold neither.
const STRONG = '\ue000';
const COMMAND = '\ue001';
const LINK = '\ue002';

export const strong = (text: string): string => STRONG + text + STRONG;
/** A command's name, which Discord shows as something to tap. */
export const mention = (command: string): string => COMMAND + command + COMMAND;
export const link = (text: string, url: string): string => [LINK, text, LINK, url, LINK].join('');

const marked = (mark: string, parts: number): RegExp => new RegExp(mark + `([^${mark}]*)${mark}`.repeat(parts), 'g');
const MARKED = { link: marked(LINK, 2), command: marked(COMMAND, 1), strong: marked(STRONG, 1), code: marked('`', 1) };

const outsideCode = (text: string, change: (piece: string) => string): string =>
  text
    .split('`')
    .map((piece, index) => (index % 2 ? piece : change(piece)))
    .join('`');

const OPERAND = '[^\\s`]+';
const FORMULA = new RegExp(
  `${OPERAND}(?:(?: [=≡≠≈<>≤≥+−×±|] | (?=\\(mod )|(?<=\\(mod) |(?<=\\([^()]{1,24},) |(?<=\\([\\d,/]+) (?=digits))${OPERAND})+`,
  'g',
);
/** A longer formula is wider than a phone, and would be broken at a worse place than a space. */
const LONGEST_UNBROKEN = 28;
export const NO_BREAK = '\u00a0';

/** Joins each formula within a sentence by no-break spaces. One that is too long may break before an operator. */
export const keepFormulasWhole = (line: string): string =>
  outsideCode(line, (piece) =>
    piece.replace(FORMULA, (formula) => {
      if (formula === line) return formula;
      return formula.length <= LONGEST_UNBROKEN
        ? formula.replaceAll(' ', NO_BREAK)
        : formula.replace(/(?<= \S) /g, NO_BREAK);
    }),
  );

/** Escapes everything outside code spans that Discord could take for markup, a link or a mention. Our own marks follow. */
export const markdown = (text: string): string =>
  outsideCode(text, (piece) => piece.replace(/[\\*_~|@]|<(?!\s)|\](?=\()/g, '\\$&'))
    .replace(/^(\s*)([-#>])/gm, '$1\\$2')
    .replace(/^(\s*\d+)\.(?=\s)/gm, '$1\\.')
    .replaceAll(STRONG, '**')
    .replace(MARKED.link, '[$1]($2)');

/** Only the main thread knows the ids that Discord gave the commands. */
export const withMentions = (text: string, idOf: (command: string) => string | undefined): string =>
  text.replace(MARKED.command, (_, command: string) =>
    idOf(command) ? `</${command}:${idOf(command)}>` : `\`/${command}\``,
  );

/** The text without marks. `highlight` is applied to what stands out. */
export const unmarked = (text: string, highlight = (piece: string): string => piece, showsUrls = true): string =>
  text
    .replace(MARKED.link, showsUrls ? '$1: $2' : '$1')
    .replace(MARKED.command, '/$1')
    .replace(MARKED.strong, (_, piece: string) => highlight(piece))
    .replace(MARKED.code, (_, piece: string) => highlight(piece));
