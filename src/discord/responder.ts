import { setTimeout as sleep } from 'node:timers/promises';
import {
  type CommandInteraction,
  type MessageComponentInteraction,
  MessageFlags,
  type ModalMessageModalSubmitInteraction,
  type ModalSubmitInteraction,
} from 'discord.js';
import type { Delivery, Logger } from '../log.js';
import { lazy } from '../solver/lazy.js';
import type { ErrorClass } from './errors.js';
import { classifyError, describeError, wasRetried } from './errors.js';
import type { Message } from './messages.js';
import { asPlainText, withoutFiles } from './messages.js';
import type { Uploader } from './uploader.js';
import { uploadBytes } from './uploader.js';

/** The pauses before each new try after an error that may pass. */
const BACK_OFF_MS = [250, 750, 2000, 5000, 15_000];
/** More than this might outlast the three seconds of a first response, so it follows the answer. */
const LARGEST_FIRST_UPLOAD = 256 * 1024;

/** After so many closed sockets the answer goes without its files. */
const UPLOAD_RETRIES = 2;

const NOTES = {
  coming: 'The file with the whole result is on its way.',
  failed: 'The file with the whole result could not be uploaded.',
  tooLarge: 'Discord refused the attachment as too large.',
};

export interface Visibility {
  readonly ephemeral: boolean;
  /** Whether the answer replaces the message that was clicked. */
  readonly inPlace?: boolean;
}

export const EPHEMERAL_REPLY: Visibility = { ephemeral: true };
export type Answerable = CommandInteraction | MessageComponentInteraction | ModalSubmitInteraction;

export interface ResponderParts {
  readonly log: Logger;
  readonly uploader: Uploader;
}

/** An edit drops each attachment that it does not name. */
const replacing = ({ kept = [], ...message }: Message) => ({ ...message, attachments: kept.map((id) => ({ id })) });

/** All responses to one interaction, sent one at a time and in order, so that none can overtake the answer. */
export class Responder {
  private state: 'unanswered' | 'acknowledged' | 'gone' = 'unanswered';
  private isFinished = false;
  private triedToDefer = false;
  private queue: Promise<unknown> = Promise.resolve();
  /** The id of the message that the last edit changed. */
  private messageId: string | undefined;
  private readonly clicked: MessageComponentInteraction | ModalMessageModalSubmitInteraction | undefined;

  constructor(
    private readonly interaction: Answerable,
    private readonly visibility: Visibility,
    private readonly parts: ResponderParts,
    /** Aborted here when there is nowhere left to answer, and from outside to give up an upload. */
    private readonly aborter = new AbortController(),
  ) {
    if (visibility.inPlace && interaction.isMessageComponent()) this.clicked = interaction;
    if (visibility.inPlace && interaction.isModalSubmit() && interaction.isFromMessage()) this.clicked = interaction;
  }

  /** Makes Discord wait for the answer, unless that is on its way. */
  defer(): Promise<void> {
    return this.enqueue(async () => {
      if (!this.isFinished) await this.acknowledge();
    });
  }

  /** Shows the message where the reply is deferred. It is not tried again, as the next one will say more. */
  progress(message: () => Message): Promise<void> {
    return this.enqueue(async () => {
      if (this.isFinished || this.state !== 'acknowledged') return;
      const { embeds, components } = message();
      // Above a clicked answer, which stays until there is a new one to take its place.
      const shown = this.clicked
        ? this.editOnly({ content: embeds[0]?.description ?? '', components })
        : this.edit(message());
      await shown.catch((error: unknown) => this.note(error));
    });
  }

  /** Sends the answer. Large files follow it, so that it never waits for them. */
  finish(message: Message): Promise<Delivery> {
    this.isFinished = true;
    return this.enqueue(async () => {
      if (this.clicked) this.parts.uploader.cancel(this.clicked.message.id);
      if (uploadBytes(message) <= LARGEST_FIRST_UPLOAD)
        return this.deliver(message, (sent) => this.show(sent, this.visibility));
      await this.acknowledge();
      const first = await this.deliver(withoutFiles(message, NOTES.coming, true), (sent) =>
        this.show(sent, this.visibility),
      );
      if (first !== 'whole' && first !== 'without-files') return first;
      const upload = await this.parts.uploader.attach(
        this.interaction,
        this.messageId ?? this.interaction.id,
        message,
        this.aborter.signal,
      );
      if (upload === 'failed') await this.deliver(withoutFiles(message, NOTES.failed, true), (sent) => this.edit(sent));
      return upload === 'sent' ? 'whole' : 'without-files';
    });
  }

  /** Sends an error or a notice. It never replaces a clicked answer. */
  fail(message: Message, privately: boolean): Promise<Delivery> {
    this.isFinished = true;
    return this.enqueue(async () => {
      const visibility = privately || this.clicked ? EPHEMERAL_REPLY : this.visibility;
      const fitsTheDefer = !this.clicked && visibility.ephemeral === this.visibility.ephemeral;
      const undo = lazy(() => this.undoDefer());
      return this.deliver(message, async (sent) => {
        // A defer whose confirmation was lost shows only when a reply is refused, so this is asked on every try.
        if (!this.triedToDefer || this.state !== 'acknowledged' || fitsTheDefer) return this.show(sent, visibility);
        await undo();
        return this.interaction.webhook.send({ ...sent, flags: MessageFlags.Ephemeral });
      });
    });
  }

  /** A defer fixes who sees the reply. For a private follow-up, the clicked message is put back or the reply removed. */
  private async undoDefer(): Promise<void> {
    const undone = this.clicked
      ? this.editOnly({ content: this.clicked.message.content, components: this.clicked.message.components })
      : this.interaction.webhook.deleteMessage('@original');
    await undone.catch((error: unknown) => this.note(error));
  }

  private enqueue<T>(step: () => Promise<T>): Promise<T> {
    const result = this.queue.then(step);
    this.queue = result;
    return result;
  }

  private async acknowledge(): Promise<void> {
    if (this.state !== 'unanswered') return;
    this.triedToDefer = true;
    try {
      if (this.clicked) await this.clicked.deferUpdate();
      else await this.interaction.deferReply(this.visibility.ephemeral ? { flags: MessageFlags.Ephemeral } : {});
      this.state = 'acknowledged';
    } catch (error) {
      this.note(error);
    }
  }

  private show(message: Message, visibility: Visibility): Promise<unknown> {
    if (this.state === 'acknowledged') return this.edit(message);
    if (visibility.inPlace && this.clicked) return this.clicked.update(replacing(message));
    return this.interaction.reply(visibility.ephemeral ? { ...message, flags: MessageFlags.Ephemeral } : message);
  }

  private edit(message: Message): Promise<void> {
    return this.editOnly(replacing(message));
  }

  // Through the webhook, since editReply throws where a defer arrived but its confirmation did not.
  private async editOnly(fields: Parameters<Answerable['webhook']['editMessage']>[1]): Promise<void> {
    this.messageId = (await this.interaction.webhook.editMessage('@original', fields)).id;
  }

  private note(error: unknown): ErrorClass {
    const kind = classifyError(error);
    this.parts.log.warn({ fault: kind, ...describeError(error) }, 'Discord did not take a response');
    if (kind === 'acknowledged') this.state = 'acknowledged';
    if (kind === 'gone') {
      this.state = 'gone';
      this.aborter.abort('gone');
    }
    return kind;
  }

  /** Sends the message, in ever plainer forms where it does not get through. */
  private async deliver(first: Message, send: (message: Message) => Promise<unknown>): Promise<Delivery> {
    let [message, delivery]: [Message, Delivery] = [first, 'whole'];
    for (let tries = 0, pauses = 0; this.state !== 'gone' && tries < 2 * BACK_OFF_MS.length; tries++) {
      try {
        await send(message);
        return delivery;
      } catch (error) {
        const kind = this.note(error);
        if (kind === 'gone' || kind === 'acknowledged') continue;
        const isWorthAnotherUpload = kind === 'transient' && !wasRetried(error) && pauses < UPLOAD_RETRIES;
        if (kind !== 'refused' && message.files.length > 0 && !isWorthAnotherUpload) {
          [message, delivery] = [
            withoutFiles(message, kind === 'too-large' ? NOTES.tooLarge : NOTES.failed, false),
            'without-files',
          ];
        } else if (kind === 'transient' && pauses < BACK_OFF_MS.length) await sleep(BACK_OFF_MS[pauses++]);
        else if (kind !== 'transient' && message.embeds.length > 0)
          [message, delivery] = [asPlainText(message), 'plain-text'];
        else if (kind !== 'transient' && message.components.length > 0) message = { ...message, components: [] };
        else break;
      }
    }
    if (this.state !== 'gone') this.parts.log.error('Gave up on sending an answer');
    return 'nothing';
  }
}
