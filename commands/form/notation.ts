import { inputError } from '../../src/errors.js';
import { LATEX } from '../../src/render/formula.js';
import { strong } from '../../src/render/markup.js';
import { type Page, TABLE_ROWS } from '../../src/render/page.js';
import { type Table, tableOf } from '../../src/render/table.js';
import { discriminantOf, type Form } from '../../src/solver/forms/form.js';
import { requireDigits } from '../../src/solver/integers/arithmetic.js';
import { readForm } from './input.js';

/** Reads and writes triples in one of the two notations. */
export class Notation {
  private readonly middle: bigint;

  constructor(readonly name: 'modern' | 'gauss' = 'modern') {
    this.middle = name === 'gauss' ? 2n : 1n;
  }

  read(typed: string): Form {
    const form = readForm(typed, this.middle);
    for (const value of Object.values(form)) requireDigits(value, 'A coefficient');
    if (form.b % this.middle !== 0n) throw inputError("Gauss's notation needs an even coefficient of xy.");
    return form;
  }

  readonly triple = ({ a, b, c }: Form): Form => ({ a, b: b / this.middle, c });

  text(page: Page, form: Form): string {
    return `(${Object.values(this.triple(form)).map(page.number).join(', ')})`;
  }

  /** "discriminant −23", or Gauss's determinant with it. */
  invariant(page: Page, discriminant: bigint, written = page.number(discriminant)): string {
    const own = `discriminant ${written}`;
    return this.name === 'gauss' ? `determinant ${page.number(discriminant / 4n)} (${own})` : own;
  }

  json(discriminant: bigint): object {
    return { notation: this.name, discriminant };
  }

  table(forms: readonly Form[]): Table {
    return tableOf(['a', 'b', 'c'], forms.map(this.triple));
  }

  /** One form as the answer. */
  writeForm(page: Page, form: Form): void {
    const polynomial = page.math.form(form);
    page.say(strong(this.text(page, form)));
    page.say(`That is the form ${polynomial}, of ${this.invariant(page, discriminantOf(form))}.`);
    page.latex = LATEX.form(form);
  }

  writeForms(
    page: Page,
    forms: readonly Form[],
    label: (index: number) => string = (index) => String(index + 1),
  ): void {
    const rows = forms
      .slice(0, page.mostRows)
      .map((form, index) => [label(index), ...Object.values(this.triple(form))]);
    page.say(`Each (a, b, c) stands for ax² + ${this.name === 'gauss' ? '2' : ''}bxy + cy².`);
    page.table(['#', 'a', 'b', 'c'], rows, {
      total: forms.length,
      item: ([name = '', ...triple]) => `${strong(name)}: (${triple.join(', ')})`,
    });
    page.latex = forms
      .slice(0, TABLE_ROWS)
      .map((form) => LATEX.tuple(Object.values(this.triple(form))))
      .join(', ');
  }
}
