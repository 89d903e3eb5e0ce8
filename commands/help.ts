import type { Answer, Command } from '../src/framework/definition.js';
import { defineCommand } from '../src/framework/definition.js';
import { findCommand, groupOf } from '../src/framework/line.js';
import { mention } from '../src/render/markup.js';
import { inWords } from '../src/render/numbers.js';
import type { Page } from '../src/render/page.js';
import { VOCABULARY } from '../src/syntax/vocabulary/functions.js';

/** The commands of the first screen, each in a few words. */
const MAIN: Readonly<Record<string, string>> = {
  ask: 'takes a question in English.',
  pell: 'solves x² − dy² = 1.',
  cf: 'gives a continued fraction.',
  solve: 'finds integer solutions.',
  check: 'tests a claim or does a sum.',
  factor: 'finds prime factors.',
  'triangular-squares': 'lists 1, 36, 1225, …',
  'hexagonal-squares': 'lists 1, 1225, …',
};
const MOST_EXAMPLE_BUTTONS = 4;

function writeOverview(page: Page, commands: readonly Command[]): void {
  page.title = 'Pellbot';
  page.say('I answer questions about whole numbers exactly. The Steps button gives the working.');
  if (page.isNarrow) page.items(Object.entries(MAIN), ([name, text]) => `${mention(name)} ${text}`);
  else for (const { description, examples } of commands) page.say(`\`${examples[0]}\`\n  ${description}.`);
  page.say(
    'Type mathematics as you would in a message, such as `sqrt 67`, or in LaTeX. `/help functions` lists the words.',
  );
  page.say(
    page.isNarrow
      ? 'The menu has every command, with examples that run on a click.'
      : '`/help pell` explains one command.',
  );
  for (const line of ['/pell 109', '/cf sqrt 67']) page.follow(line, line);
}

function writeGroup(page: Page, commands: readonly Command[]): void {
  page.title = `/${groupOf(commands[0]?.name ?? '')}`;
  for (const { name, description, examples } of commands)
    page.say(`${mention(name)}\n${description}. For example, \`${examples[0]}\``);
}

function writeDetails(page: Page, { name, description, options, examples, notes = [] }: Command): void {
  page.title = `/${name}`;
  page.say(`${description}.`);
  for (const note of notes) page.say(note);
  for (const [option, spec] of Object.entries(options)) {
    const choices = spec.kind === 'choice' ? ` Choose ${inWords(spec.choices, 'or')}.` : '';
    page.say(`• \`${option}\`${spec.required ? ' (required)' : ''}: ${spec.description}.${choices}`);
  }
  if (!page.isNarrow) page.say(`Examples:\n${examples.map((example) => `\`${example}\``).join('\n')}`);
  for (const line of examples.slice(0, MOST_EXAMPLE_BUTTONS)) page.follow(line, line);
}

const FUNCTIONS_TOPIC = 'functions';

const functionsAnswer = (): Answer => ({
  certainty: { kind: 'none' },
  json: () => ({
    commands: [],
    functions: VOCABULARY.map(([name, { meaning, example }]) => ({ name, meaning, example })),
  }),
  write(page) {
    page.title = 'Functions and constants';
    page.say('Every command reads these, in any letter case and in LaTeX.');
    page.say(VOCABULARY.map(([, { meaning, example }]) => `\`${example}\`: ${meaning}`).join('\n'));
    page.isEditable = false;
  },
});

/** `/help` for these commands and itself. */
export function helpFor(others: readonly Command[]): Command {
  const help: Command = defineCommand({
    name: 'help',
    description: 'What each command does, with examples that run',
    options: {
      command: {
        kind: 'text',
        description: 'The command to explain, or "functions"',
        suggestions: [FUNCTIONS_TOPIC, ...others.map(({ name }) => name)].map((name) => ({ name, value: name })),
      },
    },
    examples: ['/help pell', '/help'],
    advice: '',
    run({ command }) {
      const all = [...others, help];
      const words = command?.trim().replace(/^\//, '').toLowerCase().split(/\s+/);
      if (words?.join() === FUNCTIONS_TOPIC) return functionsAnswer();
      const group = words?.length === 1 ? all.filter(({ name }) => groupOf(name) === words[0]) : [];
      const chosen = !words ? all : group.length > 0 ? group : [findCommand(all, words)];
      return {
        certainty: { kind: 'none' },
        json: () => ({
          commands: chosen.map(({ name, description, options, examples }) => ({
            name,
            description,
            options: Object.entries(options).map(([option, spec]) => ({
              name: option,
              description: spec.description,
              required: spec.required ?? false,
            })),
            examples,
          })),
        }),
        write(page) {
          const [only] = chosen;
          if (!words) writeOverview(page, chosen);
          else if (only && chosen.length === 1) writeDetails(page, only);
          else writeGroup(page, chosen);
          page.isEditable = false;
          page.menu = {
            placeholder: 'All commands',
            actions: others.map(({ name, description }) => ({
              label: `/${name}`,
              description,
              change: { command: name },
            })),
          };
        },
      };
    },
  });
  return help;
}
