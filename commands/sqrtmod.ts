import { readInteger } from '../src/evaluate/read.js';
import type { Answer } from '../src/framework/definition.js';
import { defineCommand } from '../src/framework/definition.js';
import { mathOption, numberAsTyped, required } from '../src/framework/options.js';
import { showOption, withWorking } from '../src/framework/working.js';
import { PROVED, substituted } from '../src/render/certainty.js';
import { LATEX } from '../src/render/formula.js';
import { strong } from '../src/render/markup.js';
import { plural } from '../src/render/numbers.js';
import type { Page } from '../src/render/page.js';
import { requireDigits } from '../src/solver/integers/arithmetic.js';
import type { ResidueClasses } from '../src/solver/integers/congruences.js';
import { sqrtMod } from '../src/solver/modular/sqrtmod.js';
import { isOnlyProbable } from '../src/solver/primality/prove.js';
import { squareRootSteps } from '../src/working/solutions.js';

/** Roots to a larger modulus get a line each. */
const LONGEST_INLINE = 10n ** 12n;

const classesText = (page: Page, { residues, modulus }: ResidueClasses): string =>
  `x ≡ ${page.list(residues, 100)} (mod ${page.number(modulus)})`;

export const sqrtmod = defineCommand({
  name: 'sqrtmod',
  description: 'All square roots of a number modulo another',
  options: {
    a: required(mathOption('The number whose roots are wanted', { '-1': 'a square root of minus one' })),
    modulus: required(mathOption('Any positive modulus', { '997331': "Gauss's example", '10^9+7': 'a prime' })),
    show: showOption,
  },
  examples: ['/sqrtmod -7 modulus:1024', '/sqrtmod 37 modulus:997331', '/sqrtmod 0 modulus:10^30'],
  advice: 'The modulus has to be factored, which is hard above 65 digits unless it is prime or has small factors.',
  run(typed) {
    const [a, modulus] = [readInteger(typed.a, 'a'), readInteger(typed.modulus, 'modulus')];
    requireDigits(modulus, 'The modulus');
    const result = sqrtMod(a, modulus);
    const { count, roots, pattern, conditions } = result;
    const question = LATEX.type.congruence('x^{2}', LATEX.number(a), LATEX.number(modulus));
    const classes = pattern
      ? [pattern]
      : conditions.map((condition) => ({ modulus: condition.modulus, residues: condition.residues }));
    const probable = conditions.some(({ power }) => isOnlyProbable(power.p));
    const answer: Answer = {
      certainty: pattern && count > 0n ? substituted('Each root') : PROVED,
      json: () => ({ a, modulus, count, roots, abridged: roots === undefined, pattern: classes, probable }),
      table: () =>
        roots
          ? { columns: ['root'], rows: roots.map((root) => [root]) }
          : {
              columns: ['modulus', 'residue'],
              rows: classes.flatMap((part) => part.residues.map((residue) => [part.modulus, residue])),
            },
      partial: roots === undefined,
      write(page) {
        page.title = `x² ≡ ${numberAsTyped(page, typed.a, a)} (mod ${numberAsTyped(page, typed.modulus, modulus)})`;
        const failing = conditions.find(({ residues }) => residues.length === 0)?.power;
        if (failing)
          page.say(
            `${strong('No root exists')}, because there is none modulo ${page.number(failing.p ** BigInt(failing.e))}.`,
          );
        else if (roots) {
          page.say(`There ${roots.length === 1 ? 'is one root' : `are ${plural(roots.length, 'root')}`}:`);
          if (modulus < LONGEST_INLINE) page.say(`\`${page.list(roots, 240)}\``);
          else page.items(roots, (root) => page.code(root));
        } else page.say(`There are ${page.number(count)} roots, too many to list.`);
        if (!failing && (!roots || (roots.length > 8 && pattern !== undefined && pattern.residues.length <= 8))) {
          const lines = classes.slice(0, 8).map((part) => classesText(page, part));
          page.say(
            `${pattern ? 'They are the numbers with ' : 'They are the numbers that meet all of these:\n'}${lines.join('\n')}${classes.length > lines.length ? page.abbreviation('\n…') : ''}`,
          );
        }
        const residues = pattern?.residues.slice(0, 16).map(LATEX.number) ?? [];
        if (residues.length < (pattern?.residues.length ?? 0)) residues.push(LATEX.type.dots);
        page.latex =
          residues.length > 0
            ? `${question} \\iff ${LATEX.type.congruence('x', residues.join(', '), LATEX.number(pattern?.modulus))}`
            : question;
      },
    };
    return withWorking(answer, {
      isAsked: typed.show === 'steps',
      isOffered: modulus > 1n,
      latex: question,
      steps: () => squareRootSteps(a, modulus, result),
    });
  },
});
