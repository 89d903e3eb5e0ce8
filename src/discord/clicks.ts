import {
  ComponentType,
  type MessageComponentInteraction,
  type ModalSubmitInteraction,
  TextInputStyle,
} from 'discord.js';
import { COMMANDS } from '../../commands/index.js';
import { PellbotError } from '../errors.js';
import type { CommandRequest } from '../framework/line.js';
import { changedRequest, readLine } from '../framework/line.js';
import type { Change } from '../render/controls.js';
import { controlsOf, exportMenu } from './components.js';
import type { Control } from './custom-id.js';
import { lineIn, readId, writeId } from './custom-id.js';
import type { Request, RequestHandler } from './request-handler.js';
import type { Visibility } from './responder.js';
import { EPHEMERAL_REPLY } from './responder.js';

const UNKNOWN_BUTTON = 'I cannot read the request behind this button. Please type the command again.';
const INPUT_ID = 'line';
const LONGEST_INPUT = 4000;

/** The request of a command line. One that cannot be read goes to a worker as it is, which says why. */
function questionIn(line: string, change: Change = {}): Pick<Request, 'name' | 'question'> {
  let original: CommandRequest;
  try {
    original = readLine(COMMANDS, line);
  } catch (error) {
    if (error instanceof PellbotError) return { name: 'unknown', question: { line } };
    throw error;
  }
  const request = changedRequest(COMMANDS, original, change);
  return { name: request.command, question: { request } };
}

/** What was clicked, completed from its menu and its message. */
function controlOf(interaction: MessageComponentInteraction): (Control & { subject: string }) | undefined {
  const outer = readId(interaction.customId);
  const control = interaction.isStringSelectMenu() ? readId(interaction.values[0] ?? '') : outer;
  const subject = control?.subject ?? outer?.subject ?? lineIn(interaction.message.embeds[0]?.fields ?? []);
  return control && subject ? { ...control, asker: outer?.asker, subject } : undefined;
}

/** `to` is where an error's own request was meant to go. Only the asker changes a message or speaks in public. */
function visibilityOf(
  interaction: MessageComponentInteraction | ModalSubmitInteraction,
  { verb, asker, change }: Control,
): Visibility {
  const to = change?.['@to'];
  if (asker !== interaction.user.id || to === 'private') return EPHEMERAL_REPLY;
  if (verb === 'share' || to === 'public') return { ephemeral: false };
  return { ephemeral: interaction.message?.flags.has('Ephemeral') ?? false, inPlace: verb !== 'run' };
}

function openEditor(interaction: MessageComponentInteraction, { asker, change, subject }: Control): Promise<unknown> {
  const input = {
    type: ComponentType.TextInput,
    custom_id: INPUT_ID,
    label: 'Command',
    style: TextInputStyle.Paragraph,
    value: subject?.slice(0, LONGEST_INPUT),
    max_length: LONGEST_INPUT,
  } as const;
  return interaction.showModal({
    title: 'Edit the request',
    custom_id: writeId({ verb: 'submit', asker, change }),
    components: [{ type: ComponentType.ActionRow, components: [input] }],
  });
}

async function cancel(
  interaction: MessageComponentInteraction,
  { asker, subject = '' }: Control,
  handler: RequestHandler,
): Promise<unknown> {
  if (asker !== interaction.user.id) return handler.tell(interaction, 'Only the person who asked can cancel this.');
  if (!handler.cancel(subject)) return handler.tell(interaction, 'That request is no longer running.');
  return interaction.deferUpdate();
}

export async function onClick(interaction: MessageComponentInteraction, handler: RequestHandler): Promise<unknown> {
  const control = controlOf(interaction);
  if (!control) return handler.tell(interaction, UNKNOWN_BUTTON);
  const { verb, subject, change = {} } = control;
  if (verb === 'cancel') return cancel(interaction, control, handler);
  if (verb === 'edit') return openEditor(interaction, control);
  if (verb === 'exports') {
    const offered = (['csv', 'json', 'latex'] as const).filter((kind) => String(change['@to']).includes(kind));
    const origin = { asker: interaction.user.id, line: subject, ephemeral: true };
    return handler.tell(interaction, 'Choose a format.', controlsOf([], exportMenu(offered), origin));
  }
  const asked = questionIn(subject, change);
  const [section, page] = [change['@section']?.toString(), Number(change['@page']) || 1];
  if (verb === 'csv' || verb === 'json' || verb === 'latex')
    return handler.answer(interaction, { ...asked, section, export: verb, visibility: EPHEMERAL_REPLY });
  return handler.answer(interaction, { ...asked, section, page, visibility: visibilityOf(interaction, control) });
}

export function onSubmit(interaction: ModalSubmitInteraction, handler: RequestHandler): Promise<void> {
  const control = readId(interaction.customId);
  if (!control) return handler.tell(interaction, UNKNOWN_BUTTON);
  const asked = questionIn(interaction.fields.getTextInputValue(INPUT_ID));
  return handler.answer(interaction, { ...asked, visibility: visibilityOf(interaction, control) });
}
