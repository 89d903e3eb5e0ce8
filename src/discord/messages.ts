import type { APIEmbed } from 'discord.js';
import type { Failure } from '../errors.js';
import { assertDefined } from '../errors.js';
import type { File } from '../render/attachment.js';
import { type EmbedContent, failureMarkdown } from '../render/embed.js';
import { clipped, withMentions } from '../render/markup.js';
import type { ActionRow, Controls, Origin } from './components.js';
import { answerControls, controlsOf, failureControls } from './components.js';
import { isRequestField, requestLineOf } from './custom-id.js';

/** Every field is always set, so that an edit leaves nothing of the message before it. */
export interface Message {
  readonly content: string;
  readonly embeds: readonly APIEmbed[];
  readonly components: readonly ActionRow[];
  readonly files: readonly Upload[];
  /** The ids of attachments that the replaced message has already, and keeps. */
  readonly kept?: readonly string[];
}

interface Upload {
  readonly name: string;
  readonly attachment: Buffer;
  readonly description?: string;
}

export interface Image extends File {
  readonly alt: string;
}

const COLOURS = { answer: 0x2f62c9, problem: 0xd1452b, working: 0x99a1b3 };
const LONGEST_CONTENT = 2000;
const LONGEST_ALT = 1024;
const FAILURE_TITLES: Record<Failure['code'], string> = {
  input: 'I could not use that',
  limit: 'That is past a limit',
  timeout: 'Out of time',
  busy: 'Busy',
  internal: 'No answer',
};

const EMPTY: Message = { content: '', embeds: [], components: [], files: [] };

// discord.js reads a string as a path and refuses a plain Uint8Array.
const upload = ({ name, bytes }: File): Upload => ({
  name,
  attachment: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
});

const NO_FILE = 'The file with the whole result could not be attached here.';
const NOT_DRAWN = 'The table could not be drawn just now. Its text is in the CSV.';

export interface AnswerParts {
  readonly embed: EmbedContent;
  /** Counted from 0. */
  readonly sheet: number;
  readonly file?: File | undefined;
  readonly image?: Image | undefined;
  readonly commandId?: (command: string) => string | undefined;
}

export function answerMessage(
  { embed, sheet, file, image, commandId = () => undefined }: AnswerParts,
  origin: Origin,
): Message {
  const { description, fields, isPictureEssential } = assertDefined(embed.sheets[sheet]);
  const controls = answerControls(embed, sheet, origin);
  const text = [withMentions(description, commandId), isPictureEssential && !image && NOT_DRAWN]
    .filter(Boolean)
    .join('\n');
  const footer = [embed.footer, embed.sheets.length > 1 && `Page ${sheet + 1} of ${embed.sheets.length}.`]
    .filter(Boolean)
    .toReversed()
    .join(' ');
  const sent: APIEmbed = {
    color: COLOURS.answer,
    title: embed.title,
    description: text || undefined,
    fields: [...fields.map(({ name, value }) => ({ name, value: withMentions(value, commandId) })), ...controls.fields],
    footer: footer ? { text: footer } : undefined,
    image: image && { url: `attachment://${image.name}` },
  };
  const files = [
    ...(file ? [upload(file)] : []),
    ...(image ? [{ ...upload(image), description: clipped(image.alt, LONGEST_ALT) }] : []),
  ];
  return { ...EMPTY, embeds: [sent], components: controls.components, files };
}

export function failureMessage(failure: Failure, origin: Origin): Message {
  const { components, fields } = failureControls(failure, origin);
  const embed = {
    color: COLOURS.problem,
    title: FAILURE_TITLES[failure.code],
    description: failureMarkdown(failure),
    fields,
  };
  return { ...EMPTY, embeds: [embed], components };
}

export const noticeMessage = (
  description: string,
  { components, fields }: Controls = { components: [], fields: [] },
): Message => ({
  ...EMPTY,
  embeds: [{ color: COLOURS.working, description, fields }],
  components,
});

export const progressMessage = (text: string, asker: string, interactionId: string): Message =>
  noticeMessage(
    text,
    controlsOf([{ label: 'Cancel', verb: 'cancel', subject: interactionId }], undefined, {
      asker,
      request: undefined,
      ephemeral: false,
    }),
  );

/** The message without its attached data, with a note in its place. The picture stays unless `keepPicture` is false. */
export function withoutFiles(message: Message, note: string, keepPicture: boolean): Message {
  const files = message.files.filter(({ name }) => keepPicture && name.endsWith('.png'));
  const lostData = message.files.some(({ name }) => !name.endsWith('.png'));
  const embeds = message.embeds.map(({ image, ...embed }) => ({
    ...embed,
    ...(files.length > 0 && { image }),
    description: `${embed.description ?? ''}\n${lostData ? note : ''}`.trim() || undefined,
  }));
  return { ...message, embeds, files };
}

/** The same without embed or files, for where Discord refuses those. The footer says how sure the answer is, so it is never cut. */
export function asPlainText(message: Message): Message {
  const { title, description, fields = [], footer } = withoutFiles(message, NO_FILE, false).embeds[0] ?? {};
  const requestLine = requestLineOf(fields);
  const hasRoom = requestLine.length <= LONGEST_CONTENT / 2;
  const closing = [footer && `-# ${footer.text}`, hasRoom && requestLine].filter(Boolean);
  const text = [
    title && `**${title}**`,
    description,
    ...fields.filter((field) => !isRequestField(field)).map(({ name, value }) => `**${name}**\n${value}`),
  ]
    .filter(Boolean)
    .join('\n');
  const body = clipped(text, LONGEST_CONTENT - 5 - closing.join('\n').length);
  const content = [body, body.split('```').length % 2 === 0 && '```', ...closing].filter(Boolean).join('\n');
  return { ...EMPTY, content, components: hasRoom ? message.components : [] };
}
