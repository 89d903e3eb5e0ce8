import { COMMANDS } from '../../commands/index.js';
import { answerMessage, failureMessage } from '../../src/discord/messages.js';
import { changedRequest, readLine } from '../../src/framework/line.js';
import { attempt, EMBED } from './ask.js';
import { textOf } from './exchange.js';

const ORIGIN = { asker: '9'.repeat(20), request: { command: 'pell', options: { d: '2' } }, ephemeral: true };

/** Every page of an answer as Discord gets it, with the most controls that it can have. */
export const messagesOf = ({ embed, file }, request = ORIGIN.request) =>
  embed.sheets.map((_, sheet) => answerMessage({ embed, sheet, file }, { ...ORIGIN, request }));

export const failureMessageOf = (failure, request) => failureMessage(failure, { ...ORIGIN, request });

/** The text of all pages of a reply or of one of its sections. */
export async function embedText(line, section?) {
  const { output } = await attempt(line, { ...EMBED, section });
  return messagesOf(output)
    .map((body) => textOf({ body }))
    .join('\n');
}

/** The outputs of a request and of every button under it that stays with the same command. */
export async function viewsOf(request, budgetMs?) {
  const main = await attempt({ request }, EMBED, budgetMs);
  const { actions = [], menu } = main.output?.embed ?? {};
  const views = [main];
  for (const { change, section, line, command } of [...actions, ...(menu?.actions ?? [])]) {
    const next = line
      ? readLine(COMMANDS, line)
      : changedRequest(COMMANDS, request, command ? { '@command': command } : (change ?? {}));
    views.push(await attempt({ request: next }, { ...EMBED, section }, budgetMs));
  }
  return views;
}
