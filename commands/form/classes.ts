import { inputError, verify } from '../../src/errors.js';
import { readInteger } from '../../src/evaluate/read.js';
import { defineCommand } from '../../src/framework/definition.js';
import { mathOption, numberAsTyped, required } from '../../src/framework/options.js';
import { LIMITS } from '../../src/limits.js';
import { PROVED, RESTS_ON_RIEMANN } from '../../src/render/certainty.js';
import { strong } from '../../src/render/markup.js';
import { plural } from '../../src/render/numbers.js';
import type { Page } from '../../src/render/page.js';
import type { ClassGroup } from '../../src/solver/class-group/class-group.js';
import { classGroup } from '../../src/solver/class-group/class-group.js';
import { formClasses } from '../../src/solver/forms/classes.js';
import { abs } from '../../src/solver/integers/arithmetic.js';
import { isqrt } from '../../src/solver/integers/roots.js';
import { lazy } from '../../src/solver/lazy.js';
import { NOTATION_OPTION } from './input.js';
import { Notation } from './notation.js';

/** Up to here the forms are listed at once, and the list proves the group. */
const PROVED_UP_TO = 10n ** 8n;

function writeGroup(page: Page, notation: Notation, { structure, generators }: ClassGroup): void {
  const texts = generators().map((form) => notation.text(page, form));
  if (structure.length === 1) page.say(`Their group is cyclic, and ${texts[0]} generates it.`);
  else {
    page.say(`Their group is a product of ${structure.length} cyclic groups, with these generators:`);
    page.items(texts, (text, index) => `${text}, of order ${strong(page.number(structure[index]))}`);
  }
}

export const formClassesCommand = defineCommand({
  name: 'form classes',
  description: 'The class number and the class group of a discriminant, with its reduced forms',
  options: {
    discriminant: required(
      mathOption('b² − 4ac, which is four times the determinant of Gauss', {
        '-163': 'one class',
        '-23': 'three classes',
        '229': 'indefinite',
      }),
    ),
    notation: NOTATION_OPTION,
  },
  examples: ['/form classes -23', '/form classes -3299', '/form classes 229'],
  advice: 'A smaller discriminant would fit.',
  run(typed) {
    const notation = new Notation(typed.notation);
    const discriminant = readInteger(typed.discriminant, 'discriminant');
    if (notation.name === 'gauss' && discriminant % 4n !== 0n) {
      throw inputError("In Gauss's notation the discriminant is a multiple of 4. For his determinant D, give 4D.");
    }
    const isSmall = abs(discriminant) <= PROVED_UP_TO;
    const isListable = abs(discriminant) <= LIMITS.classDiscriminant;
    // Every class holds a reduced form whose first coefficient is below this bound, so those primes surely generate.
    const group = classGroup(discriminant, isSmall ? Number(isqrt(abs(discriminant) / 3n)) + 1 : 0);
    const { count, structure } = group;
    const forms = lazy(() => {
      const listed = formClasses(discriminant);
      verify(BigInt(listed.length) === count, 'the listed classes are as many as the group has');
      return listed;
    });
    if (isSmall) forms();
    return {
      certainty: isSmall ? PROVED : RESTS_ON_RIEMANN,
      json: () => ({
        ...notation.json(discriminant),
        count,
        structure,
        generators: group.generators().map(notation.triple),
        assumesRiemann: !isSmall,
        forms: isListable ? forms().map(notation.triple) : undefined,
      }),
      table: () => notation.table(isListable ? forms() : group.generators()),
      write(page) {
        const written = numberAsTyped(page, typed.discriminant, discriminant);
        page.title = `Classes of ${notation.invariant(page, discriminant, written)}`;
        page.say(
          `There ${count === 1n ? 'is' : 'are'} ${strong(plural(count, 'class', 'classes'))} of primitive${discriminant < 0n ? ' positive' : ''} forms under proper equivalence.`,
        );
        if (count > 1n) page.aside(() => writeGroup(page, notation, group));
        const writeList = (): void => {
          page.say('Here is one reduced form from each class.');
          notation.writeForms(page, forms());
        };
        if (isSmall) writeList();
        else if (isListable && page.isNarrow) page.section('List them', writeList);
        else if (isListable) page.say('The CSV and the JSON list one form from each class.');
      },
    };
  },
});
