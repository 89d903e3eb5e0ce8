import type { ReadValue } from '../../src/evaluate/fraction-value.js';
import type { Page } from '../../src/render/page.js';
import type { TypesetPicture } from '../../src/render/pictures/picture.js';
import { coloured } from '../../src/render/pictures/tables.js';
import { exactText } from '../../src/render/table.js';
import { type Expansion, surdTerms, termsBeforeLargeTail } from '../../src/solver/fractions/expand.js';
import { signedDenominators } from '../../src/solver/fractions/from-terms.js';
import type { Period } from '../../src/solver/fractions/period.js';
import { termListText } from '../../src/syntax/expression/term-list.js';

/** The characters that the terms may take in a reply. */
const ROOM = { narrow: 220, wide: 700 };
const PICTURE = { levels: 5, termLength: 9, labelLength: 22, listLength: 60 };

const roomOn = ({ isNarrow }: Page): number => (isNarrow ? ROOM.narrow : ROOM.wide);

export const continues = ({ value, next }: Expansion): boolean => next !== undefined || value.kind !== 'rational';

export interface PeriodicNotation {
  readonly text: string;
  readonly latex: string;
  readonly turns: number;
  readonly isSigned: boolean;
}

/** "[8; (5, 2, 1)]", if that is short. With the signs in the denominators, a period may need two turns to close. */
export function periodicNotation(
  page: Page,
  { value, kind }: Expansion,
  { start, length }: Period,
): PeriodicNotation | undefined {
  if (value.kind !== 'surd' || start + length > roomOn(page) / 3) return undefined;
  const head = Math.max(1, start);
  const terms = surdTerms(value.surd, kind, head + 2 * length);
  const turns = terms.slice(head, head + length).filter(({ sign }) => sign < 0).length % 2 ? 2 : 1;
  const signed = signedDenominators(terms).map(exactText);
  const repeating = signed.slice(head, head + turns * length).join(', ');
  const text = termListText([...signed.slice(0, head), `(${repeating})`]);
  const latex = termListText([...signed.slice(0, head), `\\overline{${repeating}}`]);
  return text.length <= roomOn(page) ? { text, latex, turns, isSigned: terms.some(({ sign }) => sign < 0) } : undefined;
}

/** "[3; 7, 15, …]", with as many whole terms as fit, so that it can be pasted back. */
export function listNotation(page: Page, expansion: Expansion): string {
  const signed = signedDenominators(expansion.terms.slice(0, roomOn(page)));
  const shown: string[] = [];
  for (let length = 0; shown.length < signed.length; ) {
    const text = exactText(signed[shown.length]);
    length += text.length + 2;
    if (length > roomOn(page)) break;
    shown.push(text);
  }
  const isCut = shown.length < expansion.terms.length;
  if (shown.length === 0) shown.push(page.number(signed[0]));
  const dots = expansion.kind === 'regular' ? '…' : '±…';
  const kept = shown.slice(0, termsBeforeLargeTail(expansion, shown.length));
  const text = termListText(isCut || continues(expansion) ? [...kept, dots] : shown);
  return isCut ? page.abbreviation(text) : text;
}

/** The first levels of the stacked fraction, as far as its terms are short. */
function stackedLatex(expansion: Expansion, termLatex: (term: string) => string): { latex: string; levels: number } {
  const { terms, next } = expansion;
  const firstLong = terms.slice(0, PICTURE.levels).findIndex(({ a }) => exactText(a).length > PICTURE.termLength);
  const levels = firstLong >= 0 ? firstLong : Math.min(PICTURE.levels, terms.length);
  const goesOn = levels < terms.length || continues(expansion);
  const level = (i: number): string => {
    const rest = i + 1 < levels ? `\\cfrac{1}{${level(i + 1)}}` : goesOn && '\\cdots';
    const term = termLatex(exactText(terms[i]?.a));
    return rest ? `${term} ${(terms[i + 1] ?? next)?.sign === -1 ? '-' : '+'} ${rest}` : term;
  };
  return { latex: level(0), levels };
}

export function fractionLatex(
  { latex: label }: ReadValue,
  expansion: Expansion,
  periodic: PeriodicNotation | undefined,
): string | undefined {
  const { latex, levels } = stackedLatex(expansion, (term) => term);
  const forms = [...(periodic ? [periodic.latex] : []), ...(levels > 0 ? [latex] : [])];
  return forms.length > 0 ? [label, ...forms].join(' = ') : undefined;
}

export function fractionPicture(
  read: ReadValue,
  expansion: Expansion,
  periodic: PeriodicNotation | undefined,
): TypesetPicture | undefined {
  const { latex, levels } = stackedLatex(expansion, (term) => coloured(term));
  if (levels < 2) return undefined;
  const label = read.label.length <= PICTURE.labelLength || read.roots ? read.latex : 'x';
  const forms = periodic && periodic.text.length <= PICTURE.listLength ? [periodic.latex, latex] : [latex];
  const terms = expansion.terms.slice(0, levels).map(({ a }) => a);
  return {
    kind: 'typeset',
    alt: `The continued fraction written in tiers, with the terms ${terms.join(', ')}`,
    latex: `\\begin{aligned}{${label}} &= ${forms.join(' \\\\ &= ')}\\end{aligned}`,
    aspect: 0.1 * (levels + forms.length),
  };
}
