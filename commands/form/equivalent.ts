import { defineCommand } from '../../src/framework/definition.js';
import { PROVED, RESTS_ON_RIEMANN, substituted } from '../../src/render/certainty.js';
import { strong } from '../../src/render/markup.js';
import type { Page } from '../../src/render/page.js';
import { equivalenceTo } from '../../src/solver/class-group/equivalence.js';
import { whileThereIsTime } from '../../src/solver/control.js';
import type { Form } from '../../src/solver/forms/form.js';
import { contentOf, discriminantOf } from '../../src/solver/forms/form.js';
import { reduceForm } from '../../src/solver/forms/reduce.js';
import { superscript } from '../../src/syntax/scripts.js';
import { FORM_ADVICE, formOption, NOTATION_OPTION } from './input.js';
import { Notation } from './notation.js';

const LONGEST_TITLE = 60;

function whyNot(page: Page, notation: Notation, first: Form, second: Form): string {
  if (discriminantOf(first) !== discriminantOf(second))
    return 'Their discriminants differ, and a substitution keeps the discriminant.';
  if (contentOf(first) !== contentOf(second)) return 'Their values have different common factors.';
  const [one, other] = [first, second].map((form) => notation.text(page, reduceForm(form).form));
  return `They reduce to ${one} and ${other}, ${discriminantOf(first) < 0n ? 'and a definite class has only one reduced form' : 'which lie in different cycles'}.`;
}

/** To two significant figures, as 3.4 × 10⁹. */
function roundedCount(count: number): string {
  const [mantissa, exponent] = count.toExponential(1).split('e');
  return `${mantissa} × 10${superscript(Number(exponent))}`;
}

export const formEquivalent = defineCommand({
  name: 'form equivalent',
  description: 'Whether two forms are properly equivalent, with the substitution',
  options: { first: formOption('One form'), second: formOption('The other'), notation: NOTATION_OPTION },
  examples: ['/form equivalent 5x^2+xy+y^2 second:x^2+xy+5y^2', '/form equivalent (2, 1, 3) second:(2, -1, 3)'],
  advice: FORM_ADVICE,
  run(typed) {
    const notation = new Notation(typed.notation);
    const [first, second] = [notation.read(typed.first), notation.read(typed.second)];
    const compareWith = equivalenceTo(first);
    const { equivalent, substitution, digits, assumesRiemann } = compareWith(second);
    return {
      certainty: substitution ? substituted('The change of variables') : assumesRiemann ? RESTS_ON_RIEMANN : PROVED,
      json: () => ({ ...notation.json(discriminantOf(first)), equivalent, substitution, assumesRiemann }),
      table: () => ({
        columns: ['equivalent', 'r', 's', 't', 'u'],
        rows: [[String(equivalent), ...(substitution?.flat() ?? ['', '', '', ''])]],
      }),
      write(page) {
        const both = `${notation.text(page, first)} and ${notation.text(page, second)}`;
        page.title = both.length > LONGEST_TITLE ? 'Two forms' : both;
        if (both.length > LONGEST_TITLE) page.say(`The forms are ${both}.`);
        if (substitution) {
          const [forX, forY] = substitution.map(([p, q]) => page.math.sum([p, 'x'], [q, 'y']));
          page.say(
            `They are ${strong('properly equivalent')}. To turn the first into the second, replace x by ${forX} and y by ${forY}.`,
          );
          return;
        }
        if (digits !== undefined) {
          page.say(
            `They are ${strong('properly equivalent')}, as the relations of their class group show.`,
            `The substitution is too long to write: the one found has numbers of about ${roundedCount(digits)} digits.`,
          );
          return;
        }
        page.say(`They are ${strong('not properly equivalent')}.`, whyNot(page, notation, first, second));
        const isImproper = whileThereIsTime(0.7, () => compareWith({ ...second, b: -second.b }).equivalent);
        page.say(isImproper && 'A substitution of determinant −1 does turn one into the other.');
      },
    };
  },
});
