import { assertDefined } from '../../src/errors.js';
import { strong } from '../../src/render/markup.js';
import { plural } from '../../src/render/numbers.js';
import type { Page } from '../../src/render/page.js';
import { abs, signOf } from '../../src/solver/integers/arithmetic.js';
import type { DescentStep } from '../../src/solver/pell/descent.js';
import { descentSteps, descentValues } from '../../src/solver/pell/descent.js';
import { pellWorking } from '../../src/solver/pell/working.js';
import { subscript } from '../../src/syntax/scripts.js';
import type { Steps } from './working.js';

const LETTERS = 'xypqrstuvwz';
const letter = (index: number): string => LETTERS[index] ?? `z${subscript(index - LETTERS.length + 1)}`;

/** The substitution, and the equation that it gives with the square of the larger unknown alone on the left. */
function stepText({ math }: Page, { multiple, sign, form }: DescentStep, index: number): string {
  const [old, kept, fresh] = [letter(index), letter(index + 1), letter(index + 2)];
  const flip = BigInt(signOf(form.a));
  const right = math.sum([-flip * form.b, kept + fresh], [-flip * form.c, `${fresh}²`], [flip, '']);
  return `${strong(`${old} = ${math.sum([multiple, kept], [sign, fresh])}`)} gives ${math.sum([abs(form.a), `${kept}²`])} = ${right}`;
}

export function descentWorking(d: bigint, choice: 'brouncker' | 'subtractive'): Steps {
  const { rows, complete } = pellWorking(d, choice === 'brouncker' ? 'euler' : 'nearest-integer');
  const steps = descentSteps(d, rows);
  const descent = complete ? descentValues(steps) : undefined;
  const signs = choice === 'subtractive' ? ['sign'] : [];
  return {
    json: { descent },
    partial: !complete,
    table: () => ({
      columns: ['i', 'quotient', 'value', ...signs],
      rows: [...rows, undefined].map((_, i) => [
        i,
        steps[i]?.multiple,
        descent?.at(-1 - i),
        ...signs.map(() => steps[i]?.sign),
      ]),
    }),
    write(page, name) {
      page.heading(choice === 'brouncker' ? "Brouncker's descent" : 'The subtractive descent');
      page.say(
        `The ratio x/y is close to √${name}, so x is ${choice === 'brouncker' ? 'a little more than' : 'near'} ${page.math.sum([assertDefined(rows[0]).a, 'y'])}.`,
        'Call the difference p and substitute. The new equation tells how large y is beside p, and so on with ever smaller unknowns.',
      );
      page.items(steps, (step, index) => stepText(page, step, index));
      if (!descent) {
        page.say(`The working stops after ${plural(steps.length, 'step')}, before the descent ends.`);
        return;
      }
      page.heading('Back up again');
      page.say(
        `The last equation holds with ${letter(rows.length)} = 0 and ${letter(rows.length - 1)} = 1.`,
        `The substitutions then give each unknown in turn, ending with y and x: ${page.list(descent)}.`,
      );
    },
  };
}
