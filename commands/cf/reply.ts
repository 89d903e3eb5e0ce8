import type { ReadValue } from '../../src/evaluate/fraction-value.js';
import { grouped } from '../../src/limits.js';
import { settledText } from '../../src/render/decimals.js';
import type { Summand } from '../../src/render/formula.js';
import { plural } from '../../src/render/numbers.js';
import type { Page } from '../../src/render/page.js';
import { seriesTerms } from '../../src/solver/fractions/convergents.js';
import type { Expansion } from '../../src/solver/fractions/expand.js';
import { findPeriod, type PeriodSearch } from '../../src/solver/fractions/period.js';
import type { ExactForm } from '../../src/solver/fractions/surd.js';
import { isPlainRoot } from '../../src/solver/fractions/surd.js';
import { enclose } from '../../src/solver/fractions/value.js';
import { Rational } from '../../src/solver/integers/rational.js';
import type { Fraction } from '../../src/solver/polynomials/univariate.js';
import type { PeriodicNotation } from './notation.js';
import { continues, listNotation } from './notation.js';

const SERIES_TERMS = 12;

export interface FractionFindings {
  readonly read: ReadValue;
  readonly expansion: Expansion;
  readonly period: PeriodSearch | undefined;
  readonly exact: ExactForm | undefined;
  /** The simplest fraction in an interval, or a much simpler one that a decimal's digits could be cut from. */
  readonly simplest: Rational | undefined;
  readonly best: { readonly most: bigint; readonly fraction: Fraction | undefined } | undefined;
}

function writeTerms(
  page: Page,
  { expansion, period }: FractionFindings,
  periodic: PeriodicNotation | undefined,
  asked: boolean,
): void {
  if (periodic) page.say(`\`${periodic.text}\``);
  if (expansion.terms.length > 0 && (!periodic || asked)) page.say(`\`${listNotation(page, expansion)}\``);
  if (period?.found) {
    page.say(
      periodic
        ? 'The terms in round brackets repeat for ever.'
        : period.start === 0
          ? 'The terms repeat for ever.'
          : `After the first ${period.start === 1 ? 'term' : plural(period.start, 'term')}, they repeat for ever.`,
      `The period has ${plural(period.length, 'term')}${expansion.kind === 'nearest-square' ? `, and is of Ayyangar's Type ${period.type}` : ''}.`,
    );
  } else if (period) page.say(`It is periodic, but the period is longer than ${grouped(period.examined)} terms.`);
  if (periodic?.isSigned || expansion.terms.some(({ sign }) => sign < 0)) {
    page.say(
      'A negative term is a negative denominator.',
      periodic?.turns === 2 && 'The signs take two periods to repeat, so the brackets hold two periods.',
    );
  }
}

function writeSaving(page: Page, { expansion, period }: FractionFindings): void {
  const { value, kind, terms } = expansion;
  if (kind === 'regular') return;
  const regular = period?.found && value.kind === 'surd' ? findPeriod(value.surd, 'regular') : undefined;
  // Each minus sign stands for a term 1 of the regular fraction, which rounded the term before it up.
  const longer = terms.length + [...terms, expansion.next].filter((term) => term?.sign === -1).length;
  const [own, other] = regular?.found && period?.found ? [period.length, regular.length] : [terms.length, longer];
  if (other === 0) return;
  const saving = own < other ? `this is ${Math.round(100 * (1 - own / other))}% shorter` : 'this is no shorter';
  page.say(
    regular?.found
      ? `The regular fraction has period ${grouped(other)}, so ${saving}.`
      : `The regular fraction needs ${plural(other, 'term')} for these ${own}, so ${saving}.`,
  );
}

function writeValue(page: Page, { read, expansion, exact, simplest }: FractionFindings): void {
  const { value, undecided, terms } = expansion;
  if (value.kind === 'interval') {
    page.say(
      terms.length === 0
        ? 'The interval is too wide to settle any term.'
        : !expansion.next && `The interval settles only ${plural(terms.length, 'term')}.`,
      `The simplest fraction in it is ${page.code(simplest, 60)}.`,
    );
    return;
  }
  if (undecided) {
    page.say(
      `The value agrees with ${page.number(undecided.near)} to ${grouped(undecided.digits)} decimal places. I cannot decide whether they are equal, so the next term is unknown.`,
    );
    return;
  }
  const exactText = exact && page.math.surd(exact);
  // A plain root is what the title says already, however long its number is.
  const isNews =
    exactText &&
    exactText !== read.label &&
    !(value.kind === 'surd' && isPlainRoot(value.surd) && exact.q === 1n && read.label.startsWith('√'));
  const decimals = settledText((bits) => enclose(value, bits));
  page.say(
    isNews &&
      `It is exactly ${exactText}${exact.squarefreeProved ? '' : ' (the number under the root was too large to factor)'}.`,
    !(value.kind === 'rational' && (value.value.isInteger || read.places)) &&
      `As a decimal it is about ${decimals.replaceAll('-', '−')}.`,
    simplest && `It is nearly ${page.number(simplest)}.`,
    value.kind === 'rational' && continues(expansion) && 'The fraction has more terms than these.',
  );
}

function writeRoots(page: Page, { roots }: ReadValue): void {
  if (!roots) return;
  if (roots.all.length === 1) {
    page.say('This is its only real root.');
    return;
  }
  // Close roots are shown to as many digits as tell them apart.
  const texts = (digits: number): string[] => roots.all.map((enclose) => settledText(enclose, digits));
  const listed = [8, 16, 40].map(texts).find((all) => new Set(all).size === all.length) ?? texts(40);
  page.say(`This is root ${roots.chosen} of its ${roots.all.length} real roots: ${page.list(listed, 120)}.`);
  page.offer('Next root', { root: (roots.chosen % roots.all.length) + 1 });
}

export function writeFraction(
  page: Page,
  findings: FractionFindings,
  periodic: PeriodicNotation | undefined,
  asked: boolean,
): void {
  const { read, expansion, best } = findings;
  page.title = `${read.label}${expansion.kind === 'regular' ? '' : `, ${expansion.kind.replace('-', ' ')}`}`;
  if (best) {
    const bound = `denominator up to ${page.number(best.most)}`;
    page.say(
      best.fraction
        ? `${page.code(Rational.of(best.fraction.p, best.fraction.q))} is the nearest fraction with ${bound}.`
        : `The value is not known well enough to tell the nearest fraction with ${bound}.`,
    );
  }
  writeTerms(page, findings, periodic, asked);
}

export function writeAbout(page: Page, findings: FractionFindings): void {
  writeSaving(page, findings);
  writeValue(page, findings);
  writeRoots(page, findings.read);
}

export function writeSeries(page: Page, expansion: Expansion): void {
  const series = seriesTerms(expansion.terms.slice(0, SERIES_TERMS));
  const isWhole = series.length === expansion.terms.length && !continues(expansion);
  page.heading("Lagrange's series");
  page.say(`${page.math.sum(...series.map((term): Summand => [term, '']))}${isWhole ? '' : ' …'}`);
  page.say('Adding up more and more of these gives one convergent after another.');
}
