import { settledText, spanText } from '../../src/render/decimals.js';
import type { MathWriter } from '../../src/render/formula.js';
import { LATEX } from '../../src/render/formula.js';
import { strong } from '../../src/render/markup.js';
import type { Page } from '../../src/render/page.js';
import { coloured } from '../../src/render/pictures/tables.js';
import type { Expansion } from '../../src/solver/fractions/expand.js';
import type { PeriodSearch } from '../../src/solver/fractions/period.js';
import type { FractionKind, Surd } from '../../src/solver/fractions/surd.js';
import type { Term } from '../../src/solver/fractions/terms.js';
import type { Division } from '../../src/solver/fractions/working.js';
import {
  completeQuotients,
  euclidDivisions,
  quotientEncloser,
  transformedEquations,
} from '../../src/solver/fractions/working.js';
import { abs, signOf } from '../../src/solver/integers/arithmetic.js';
import type { Fraction, Univariate } from '../../src/solver/polynomials/univariate.js';
import { subscript } from '../../src/syntax/scripts.js';
import type { FractionFindings } from './reply.js';

const SHOWN = { surd: 14, polynomial: 8, other: 10 };
const name = (index: number): string => `x${subscript(index)}`;

function writeDivisions(page: Page, value: Fraction, terms: readonly Term[]): void {
  page.heading("Euclid's divisions");
  page.say('Divide, then divide the divisor by the remainder, and so on. The quotients in bold are the terms.');
  const line = ({ dividend, term, divisor, remainder }: Division): string =>
    `${page.number(dividend)} = ${strong(page.number(term))} × ${page.number(divisor)}${remainder === 0n ? '' : ` ${remainder < 0n ? '−' : '+'} ${page.number(abs(remainder))}`}`;
  page.items(euclidDivisions(value, terms.slice(0, page.mostRows)), line, terms.length);
}

const ruleFor = (kind: FractionKind): string =>
  kind === 'regular'
    ? 'Take the whole part of the number as a term, and turn what is left upside down to get the next number.'
    : 'Round the number to get a term, and turn the distance to that term upside down to get the next number.';

function writeQuotients(page: Page, surd: Surd, { kind, terms }: Expansion, period: PeriodSearch | undefined): void {
  const end = period?.found ? period.start + period.length : Number.POSITIVE_INFINITY;
  const shown = terms.slice(0, Math.min(end + 1, SHOWN.surd));
  const d = surd.d < 10n ** 6n ? String(surd.d) : 'd';
  const quotients = completeQuotients(surd, kind, shown.length);
  const text = ({ p, q }: Surd, math: MathWriter): string => {
    const flip = BigInt(signOf(q));
    const top = math.sum([flip * p, ''], [flip, math.root(d)]);
    return abs(q) === 1n ? top : math.type.quotient(top, math.number(abs(q)), p !== 0n);
  };
  page.heading('The complete quotients');
  page.say(
    ruleFor(kind),
    `Clearing the root from each denominator keeps the numbers small${d === 'd' ? `; here d = ${page.number(surd.d)}` : ''}.`,
  );
  page.items(
    quotients,
    (quotient, i) => `${name(i)} = ${text(quotient, page.math)} gives ${strong(page.number(shown[i]?.a))}`,
  );
  page.say(
    period?.found &&
      end < shown.length &&
      `Now ${name(end)} is ${name(period.start)} again, so the terms repeat from there.`,
  );
  const lines = quotients.slice(1, 5).map((next, i) => {
    const sign = shown[i + 1]?.sign === -1 ? '-' : '+';
    return `x_{${i}} &= ${coloured(LATEX.number(shown[i]?.a))} ${sign} \\frac{1}{x_{${i + 1}}}, & x_{${i + 1}} &= ${text(next, LATEX)}`;
  });
  if (lines.length === 0 || d === 'd') return;
  page.picture({
    kind: 'typeset',
    alt: 'The first steps, typeset',
    latex: `\\begin{aligned}${lines.join(' \\\\ ')}\\end{aligned}`,
    aspect: 0.17 * lines.length + 0.06,
  });
}

function writeEquations(page: Page, polynomial: Univariate, { kind, terms }: Expansion): void {
  const shown = terms.slice(0, SHOWN.polynomial);
  page.heading("Lagrange's equations");
  page.say(
    `Find the whole number ${kind === 'regular' ? 'just below' : 'nearest to'} the root. That is a term a.`,
    `Then put a ${kind === 'regular' ? '+' : '±'} 1/t for the unknown and clear the fractions, which gives an equation for t.`,
  );
  page.items(
    transformedEquations(polynomial, shown),
    (f, i) => `${page.math.polynomial(f, i === 0 ? 'x' : 't')} = 0 gives ${strong(page.number(shown[i]?.a))}`,
  );
}

/** The working that suits the kind of number. */
export function writeSteps(page: Page, { expansion, period }: FractionFindings): void {
  const { value, terms, kind } = expansion;
  if (value.kind === 'rational') writeDivisions(page, value.value, terms);
  else if (value.kind === 'surd') writeQuotients(page, value.surd, expansion, period);
  else if (value.kind === 'computable' && value.polynomial) writeEquations(page, value.polynomial, expansion);
  else {
    page.heading('The complete quotients');
    page.say(ruleFor(kind));
    const about = (i: number): string => {
      const encloser = quotientEncloser(value, terms, i);
      return value.kind === 'interval' ? `lies from ${spanText(encloser(0), 5)} and` : `≈ ${settledText(encloser, 7)}`;
    };
    page.items(
      terms.slice(0, SHOWN.other),
      ({ a }, i) => `${name(i)} ${about(i).replaceAll('-', '−')} gives ${strong(page.number(a))}`,
    );
  }
}
