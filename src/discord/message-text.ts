import type { APIInteraction, APIMessage, Message } from 'discord.js';

type Readable = Pick<Message, 'content' | 'embeds' | 'components'>;

/** The text displays of a layout, however deep they lie. */
function displayedText(component: unknown): string[] {
  if (typeof component !== 'object' || component === null) return [];
  const own = 'content' in component && typeof component.content === 'string' ? [component.content] : [];
  const inner = 'components' in component && Array.isArray(component.components) ? component.components : [];
  return [...own, ...inner.flatMap(displayedText)];
}

const textsOf = ({ content, embeds, components }: Readable): (string | null)[] => [
  content,
  ...embeds.flatMap(({ title, description, fields }) => [
    title,
    description,
    ...fields.flatMap(({ name, value }) => [name, value]),
  ]),
  ...components.flatMap((component) => displayedText(component.toJSON())),
];

/** All that a message says: its own text, what it forwards, and what a bot has put in embeds or components. */
export const textOfMessage = (message: Message): string =>
  [message, ...message.messageSnapshots.values()].flatMap(textsOf).filter(Boolean).join('\n');

function pollAsText({ poll, ...message }: APIMessage): APIMessage {
  const texts = poll ? [poll.question.text, ...poll.answers.map(({ poll_media }) => poll_media.text)] : [];
  return { ...message, content: [message.content, ...texts].filter(Boolean).join('\n') };
}

/** discord.js throws on a poll in a channel that it has not cached, before any listener runs. So it gets the poll's words instead. */
export function withPollsAsText(interaction: APIInteraction): APIInteraction {
  const resolved = interaction.data && 'resolved' in interaction.data ? interaction.data.resolved : undefined;
  if (resolved && 'messages' in resolved)
    for (const [id, message] of Object.entries(resolved.messages)) resolved.messages[id] = pollAsText(message);
  return interaction;
}
