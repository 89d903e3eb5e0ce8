import { readValue, simplestFor } from '../../src/evaluate/fraction-value.js';
import { readInteger } from '../../src/evaluate/read.js';
import { defineCommand } from '../../src/framework/definition.js';
import { mathOption, required } from '../../src/framework/options.js';
import { LIMITS } from '../../src/limits.js';
import { ENCLOSED, PARTIAL, PROVED } from '../../src/render/certainty.js';
import { writtenConvergents } from '../../src/solver/fractions/decimal-continuants.js';
import { bestApproximation, expand } from '../../src/solver/fractions/expand.js';
import { findPeriod } from '../../src/solver/fractions/period.js';
import { FRACTION_KINDS, isPlainRoot } from '../../src/solver/fractions/surd.js';
import { exactForm } from '../../src/solver/fractions/value.js';
import { requireDigits } from '../../src/solver/integers/arithmetic.js';
import { printStatement, readStatement } from '../../src/syntax/expression/statement.js';
import { periodicReading, printTermList, readTermList } from '../../src/syntax/expression/term-list.js';
import { convergentsSentence, convergentTable, writeBounds, writeConvergents } from './convergents.js';
import { fractionLatex, fractionPicture, periodicNotation } from './notation.js';
import { type FractionFindings, writeAbout, writeFraction, writeSeries } from './reply.js';
import { writeSteps } from './steps.js';

const USUAL_CONVERGENTS = 10;
const DEFAULT_TERMS = { endless: 20, ending: 1000 };

export const cf = defineCommand({
  name: 'cf',
  description: 'The continued fraction of a number, with its period and convergents',
  options: {
    value: required({
      ...mathOption('A number such as sqrt 67 or pi, an interval, a polynomial, or a fraction such as [1; (2)]', {
        'sqrt 67': "Bhāskara's example",
        pi: '22/7 and 355/113',
        phi: 'the golden ratio',
        'x^3-2x-5': "Lagrange's cubic",
        'exp(pi*sqrt(163))': 'almost an integer',
      }),
      reading(typed: string): string {
        const list = readTermList(typed);
        return list ? printTermList(list) : printStatement(readStatement(typed, 'decimals'));
      },
    }),
    terms: { kind: 'integer', description: 'How many terms', most: LIMITS.terms },
    kind: {
      kind: 'choice',
      description: 'How each term is rounded; regular unless given',
      choices: FRACTION_KINDS,
    },
    root: {
      kind: 'integer',
      description: "Which of a polynomial's real roots, from the smallest; the largest unless given",
    },
    'max-denominator': mathOption('Also give the nearest fraction with a denominator up to this'),
    show: {
      kind: 'choice',
      description: 'Also show the convergents, the series of their differences, or the working',
      choices: ['convergents', 'series', 'steps'],
    },
  },
  examples: [
    '/cf sqrt 67',
    '/cf pi max-denominator:1000',
    '/cf x^3-2x-5 terms:30',
    '/cf [1; (2)]',
    '/cf sqrt 58 kind:nearest-square',
    '/cf 3.14159...',
  ],
  advice: 'Fewer `terms`, smaller numbers or a lower degree would fit.',
  run({ value: typed, terms: count, kind = 'regular', root, 'max-denominator': typedMost, show }) {
    const most = typedMost === undefined ? undefined : readInteger(typedMost, 'max-denominator');
    requireDigits(most ?? 0n, '`max-denominator`');
    const read = readValue(typed, root);
    if (read.value.kind === 'surd') requireDigits(read.value.surd.d, 'The number under the root');
    const ends = read.value.kind === 'rational' || read.value.kind === 'interval';
    const expansion = expand(read.value, kind, count ?? DEFAULT_TERMS[ends ? 'ending' : 'endless']);
    const { value, terms, undecided } = expansion;
    const findings: FractionFindings = {
      read,
      expansion,
      period: value.kind === 'surd' ? findPeriod(value.surd, kind) : undefined,
      exact: exactForm(value),
      simplest: simplestFor(read, expansion),
      best: most === undefined ? undefined : { most, fraction: bestApproximation(value, most) },
    };
    const { period, exact, simplest, best } = findings;
    return {
      certainty: undecided ? PARTIAL : exact ? PROVED : ENCLOSED,
      json() {
        const convergents = writtenConvergents(expansion);
        return {
          read: read.label,
          kind,
          terms: terms.map(({ a }) => a),
          signs: terms.map(({ sign }) => sign),
          period: period?.found ? { start: period.start, length: period.length } : undefined,
          periodExceeds: period?.found === false ? period.examined : undefined,
          type: period?.found && kind === 'nearest-square' ? period.type : undefined,
          convergents,
          abridged: convergents.length < terms.length,
          exact: exact && { p: exact.p, q: exact.q, d: exact.d, r: exact.r },
          squarefreeProved: exact?.squarefreeProved,
          best: best?.fraction && { p: best.fraction.p, q: best.fraction.q },
          simplest,
          undecided,
          realRoots: read.roots?.all.length,
        };
      },
      table: () => convergentTable(expansion),
      abridge: () => ({
        table: { columns: ['i', 'sign', 'term'], rows: terms.map(({ a, sign }, i) => [i, sign, a]) },
        holds: 'the terms without their convergents',
      }),
      write(page) {
        const periodic = period?.found ? periodicNotation(page, expansion, period) : undefined;
        const view =
          terms.length === 0 ? undefined : (show ?? (page.isNarrow || terms.length < 2 ? undefined : 'convergents'));
        if (terms.length > 0 && view !== 'steps') page.offer('Steps', { show: 'steps' });
        if (terms.length > 1 && view !== 'convergents') page.offer('Convergents', { show: 'convergents' });
        if (expansion.next && terms.length < LIMITS.terms && (!periodic || view === 'convergents')) {
          page.offer('More', { terms: Math.min(LIMITS.terms, 5 * terms.length) });
        }
        writeFraction(page, findings, periodic, count !== undefined);
        if (!show || !page.isNarrow) writeAbout(page, findings);
        const list = readTermList(typed);
        const repeating = list && periodicReading(list);
        if (repeating && repeating.length < 200 && !repeating.includes('…')) {
          page.say(`If the terms go on repeating, it is \`${repeating}\`.`);
          page.follow('Read as periodic', `/cf ${repeating}`);
        }
        if (view === 'steps') page.aside(() => writeSteps(page, findings));
        else if (view === 'series') page.aside(() => writeSeries(page, expansion));
        else if (view)
          writeConvergents(
            page,
            expansion,
            count === undefined ? Math.min(USUAL_CONVERGENTS, terms.length) : terms.length,
          );
        else page.say(!best && !read.roots && kind === 'regular' && convergentsSentence(page, expansion));
        if (view === 'convergents' && page.isNarrow) page.section('Error bounds', () => writeBounds(page, expansion));
        if (view === 'convergents') page.offer('Series', { show: 'series' });
        if (!show) page.picture(fractionPicture(read, expansion, periodic));
        page.latex = fractionLatex(read, expansion, periodic);
        if (!show && value.kind === 'surd' && isPlainRoot(value.surd) && value.surd.d < 10n ** 24n)
          page.follow("Pell's equation", `/pell ${value.surd.d}`);
      },
    };
  },
});
