import { type BaseInteraction, REST, Routes } from 'discord.js';
import type { Logger } from '../log.js';
import { classifyError, describeError } from './errors.js';
import type { Message } from './messages.js';

/** The slowest uplink that an upload is given time for: half a megabit a second. */
const SLOWEST_BYTES_PER_MS = 62.5;
const LEAST_MS = 15_000;
const TRIES = 2;
const MOST_WAITING = 8;

export const uploadBytes = ({ files }: Message): number =>
  files.reduce((total, { attachment }) => total + attachment.length, 0);

/** Adds large files to answers that are on show already. One upload runs at a time, so that replies keep some of the line. */
export class Uploader {
  private readonly rest: REST;
  private readonly pending = new Map<string, AbortController>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    apiUrl: string | undefined,
    private readonly log: Logger,
  ) {
    // The client's own REST gives up after 15 s and starts again three times, whatever the size.
    this.rest = new REST({ ...(apiUrl && { api: apiUrl }), timeout: 15 * 60_000, retries: 0 });
  }

  /** Drops the upload for a message whose content is being replaced. */
  cancel(messageId: string): void {
    this.pending.get(messageId)?.abort();
  }

  /** Replaces a message of the interaction by the same with its files. */
  async attach(
    { applicationId, token }: Pick<BaseInteraction, 'applicationId' | 'token'>,
    messageId: string,
    message: Message,
    stopping: AbortSignal,
  ): Promise<'sent' | 'replaced' | 'failed'> {
    if (this.pending.size > MOST_WAITING) return 'failed';
    const replaced = new AbortController();
    this.pending.set(messageId, replaced);
    const route = Routes.webhookMessage(applicationId, token, '@original');
    const upload = this.queue.then(() => this.send(route, message, AbortSignal.any([replaced.signal, stopping])));
    this.queue = upload;
    const isSent = await upload;
    if (this.pending.get(messageId) === replaced) this.pending.delete(messageId);
    return isSent ? 'sent' : replaced.signal.aborted ? 'replaced' : 'failed';
  }

  private async send(route: `/${string}`, message: Message, cancelled: AbortSignal): Promise<boolean> {
    const { files, kept = [], ...content } = message;
    const attachments = [...kept.map((id) => ({ id })), ...files.map(({ description }, id) => ({ id, description }))];
    // One deadline for all tries: an upload that was too slow once would be so again.
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), LEAST_MS + uploadBytes(message) / SLOWEST_BYTES_PER_MS);
    const signal = AbortSignal.any([cancelled, deadline.signal]);
    try {
      for (let tries = 0; tries < TRIES && !signal.aborted; tries++) {
        try {
          await this.rest.patch(route, {
            auth: false,
            signal,
            body: { ...content, attachments, allowed_mentions: { parse: [] } },
            files: files.map(({ name, attachment }) => ({ name, data: attachment })),
          });
          return true;
        } catch (error) {
          this.log.warn(describeError(error), 'An upload failed');
          if (classifyError(error) !== 'transient') break;
        }
      }
      return false;
    } finally {
      clearTimeout(timer);
    }
  }
}
