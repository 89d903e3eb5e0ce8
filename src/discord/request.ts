import { COMMANDS } from '../../commands/index.js';
import { assertDefined } from '../errors.js';
import type { CommandRequest } from '../framework/line.js';
import { changedRequest } from '../framework/line.js';
import type { Cut, Query } from '../jobs/job.js';
import type { File } from '../render/attachment.js';
import type { Change, Export } from '../render/controls.js';
import type { Origin } from './components.js';
import { packRequest, UNREAD, unpackRequest } from './packed-request.js';
import type { Answerable, Visibility } from './responder.js';

export interface Request {
  /** What was first asked, or a chat message whose mathematics is to be checked. */
  readonly asked: CommandRequest | { readonly message: string };
  /** The options that buttons have changed since. */
  readonly change?: Change;
  /** Where time cut short the answer that is wanted again. */
  readonly cuts?: readonly Cut[] | undefined;
  readonly visibility: Visibility;
  readonly export?: Export | undefined;
  readonly section?: string | undefined;
  /** From 1. Only a turn of the page gives one. */
  readonly page?: number | undefined;
}

/** The request as its buttons will have it, so that they lead to the same answer. */
export function originOf({ user }: Answerable, wish: Request): Origin {
  const { asked, change = {}, cuts, visibility, section, page } = wish;
  const request = 'message' in asked ? undefined : unpackRequest(packRequest(asked));
  const changed = Object.entries(change).filter(
    ([name, value]) => !name.startsWith('@') && (value?.toString() ?? null) !== (request?.options[name] ?? null),
  );
  // The clicked message stays as it was, so another try at replacing it must not post a second copy.
  const view = {
    ...(section && { '@section': section }),
    ...(page && { '@page': page }),
    ...(visibility.inPlace && { '@to': 'private' }),
  };
  const wanted = { verb: wish.export ?? 'replace', change: view } as const;
  return {
    asker: user.id,
    request,
    change: Object.fromEntries(changed),
    cuts,
    ephemeral: visibility.ephemeral,
    wanted,
  };
}

export function queryOf({ asked }: Request, { request, change = {}, cuts }: Origin): Query {
  if ('message' in asked) return asked;
  if (asked.command === UNREAD.command) return { line: asked.options[UNREAD.option] ?? '' };
  return { request: changedRequest(COMMANDS, assertDefined(request), change), cuts };
}

/** The id under which the clicked message has this file already. Turning its page then needs no upload. */
export function attachedAlready(
  interaction: Answerable,
  { page, visibility }: Request,
  file: File | undefined,
): string | undefined {
  if (!file || page === undefined || !visibility.inPlace || !interaction.isMessageComponent()) return undefined;
  return interaction.message.attachments.find(({ name, size }) => name === file.name && size === file.bytes.length)?.id;
}
