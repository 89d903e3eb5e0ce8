// A request as text from which it comes back unchanged, whatever its values hold:
//   /<command>¦<the first option's value>¦<name>:<value>¦…
// Within a value, ¤ stands before a ¤, and ¤! is a ¦. Line breaks are kept as ¶, which the lexer reads as one.

import { checkMessage } from '../../commands/check-message.js';
import { COMMANDS } from '../../commands/index.js';
import { unlessRefused, withinLimits } from '../errors.js';
import type { CommandRequest } from '../framework/line.js';
import { firstOption, readLine, tidyValue } from '../framework/line.js';
import type { Cut } from '../jobs/job.js';

/** A command line that could not be read. Only buttons from before requests were kept as data lead to one. */
export const UNREAD = { command: '', option: 'line' } as const;

const firstOptionOf = (command: string): string =>
  command === UNREAD.command
    ? UNREAD.option
    : command === checkMessage.name
      ? 'claims'
      : firstOption(COMMANDS, command);

const escaped = (value: string): string => tidyValue(value).replace(/[¤¦]/g, (mark) => (mark === '¤' ? '¤¤' : '¤!'));
const unescaped = (text: string): string => text.replace(/¤[¤!]/g, (mark) => (mark === '¤¤' ? '¤' : '¦'));

export function packRequest({ command, options }: CommandRequest): string {
  const first = firstOptionOf(command);
  const unnamed = escaped(options[first] ?? '');
  const named = Object.entries(options).flatMap(([name, value]) =>
    name === first && unnamed ? [] : `${name}:${escaped(value)}`,
  );
  return [`/${command}`, unnamed, ...named].join('¦').replace(/¦$/, '');
}

export function unpackRequest(text: string): CommandRequest {
  const [head = '', unnamed, ...named] = text.split('¦');
  const command = head.slice(1);
  const entries = named.map((part) => [part.slice(0, part.indexOf(':')), part.slice(part.indexOf(':') + 1)] as const);
  const all = [...(unnamed ? [[firstOptionOf(command), unnamed] as const] : []), ...entries];
  return { command, options: Object.fromEntries(all.map(([name, value]) => [name, unescaped(value)])) };
}

/** The request of a command line. One that cannot be read goes to a worker as it is, which says why. */
export const requestInLine = (line: string): CommandRequest =>
  withinLimits(() => unlessRefused(() => readLine(COMMANDS, line))) ?? {
    command: UNREAD.command,
    options: { [UNREAD.option]: line },
  };

export const writeCuts = (cuts: readonly Cut[]): string =>
  cuts.map(({ percent, at }) => `${percent}-${at.toString(36)}`).join('.');

export const readCuts = (text: string): Cut[] =>
  [...text.matchAll(/(\d+)-(\w+)/g)].map(([, percent, at = '']) => ({
    percent: Number(percent),
    at: Number.parseInt(at, 36),
  }));
