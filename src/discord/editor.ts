// The form behind Edit: a field for each option, as far as Discord has room, and a checkbox for a private answer.

import {
  type APIComponentInLabel,
  type APILabelComponent,
  ComponentType,
  type ModalSubmitFields,
  TextInputStyle,
} from 'discord.js';
import { COMMANDS } from '../../commands/index.js';
import type { CommandRequest } from '../framework/line.js';
import { PRIVATE_OPTION, tidyValue } from '../framework/line.js';
import type { Option } from '../framework/options.js';
import { clipped } from '../render/markup.js';
import { LINE_BREAK } from '../syntax/lexer/token.js';
import { requestInLine, UNREAD } from './packed-request.js';

/** A form holds five fields, and one is the checkbox. */
const MOST_FIELDS = 4;
const LONGEST_INPUT = 4000;
/** No option has a space in its name. */
const OTHERS = 'other options';
const COMMAND_LINE: Option = { kind: 'text', description: 'A whole command, such as /pell 61', required: true };

const labelled = (label: string, description: string, component: APIComponentInLabel): APILabelComponent => ({
  type: ComponentType.Label,
  label,
  description: clipped(description, 100),
  component,
});

const textInput = (id: string, value: string | undefined, isRequired = false): APIComponentInLabel => ({
  type: ComponentType.TextInput,
  custom_id: id,
  style: isRequired ? TextInputStyle.Paragraph : TextInputStyle.Short,
  required: isRequired,
  max_length: LONGEST_INPUT,
  ...(value && { value: (isRequired ? value.replaceAll(` ${LINE_BREAK} `, '\n') : value).slice(0, LONGEST_INPUT) }),
});

/** A value that is not among the choices stays as text, so that it can be seen and corrected. */
function inputFor(name: string, option: Option, value: string | undefined): APIComponentInLabel {
  if (option.kind === 'boolean' && (value === undefined || /^(true|false)$/i.test(value)))
    return { type: ComponentType.Checkbox, custom_id: name, default: value?.toLowerCase() === 'true' };
  if (option.kind !== 'choice' || (value !== undefined && !option.choices.includes(value)))
    return textInput(name, value, option.required && option.kind === 'text');
  return {
    type: ComponentType.StringSelect,
    custom_id: name,
    required: false,
    min_values: 0,
    options: option.choices.map((choice) => ({ label: choice, value: choice, default: choice === value })),
  };
}

export function editorFields({ command, options: given }: CommandRequest, isPrivate: boolean): APILabelComponent[] {
  const all = Object.entries(
    COMMANDS.find(({ name }) => name === command)?.options ?? { [UNREAD.option]: COMMAND_LINE },
  );
  // Where they do not all fit, those that are needed or in use come first.
  const rank = ([name, { required }]: [string, Option]): number => (required ? 0 : name in given ? 1 : 2);
  const others = all.length > MOST_FIELDS ? all.toSorted((a, b) => rank(a) - rank(b)).slice(MOST_FIELDS - 1) : [];
  const typed = others.flatMap(([name]) => (name in given ? `${name}:${given[name]}` : [])).join(' ');
  const names = others.map(([name]) => name).join(', ');
  return [
    ...all
      .filter((entry) => !others.includes(entry))
      .map(([name, option]) => labelled(name, option.description, inputFor(name, option, given[name]))),
    ...(others.length > 0 ? [labelled(OTHERS, `Write name:value for any of ${names}`, textInput(OTHERS, typed))] : []),
    labelled(PRIVATE_OPTION, 'Show the answer only to you', {
      type: ComponentType.Checkbox,
      custom_id: PRIVATE_OPTION,
      default: isPrivate,
    }),
  ];
}

export interface Edited {
  readonly request: CommandRequest;
  /** Undefined where the form did not ask, as one from an earlier release did not. */
  readonly isPrivate: boolean | undefined;
}

/** Anything but a plain no counts, since an answer cannot be taken back from the channel. */
const SAYS_PRIVATE = /\bprivate[:：](?!\s*(?:false|no|off|0)\b)/i;

/** What was entered. A field that is left empty is an option that is not given. */
export function readEditor(command: string, { fields }: ModalSubmitFields): Edited {
  const entered = new Map(
    [...fields].flatMap(([name, field]) => {
      const value = 'values' in field ? field.values[0] : 'value' in field ? field.value : undefined;
      return value && String(value).trim() ? [[name, String(value)] as const] : [];
    }),
  );
  const { [PRIVATE_OPTION]: ticked, [OTHERS]: others = '', ...options } = Object.fromEntries(entered);
  const line = command === UNREAD.command ? (options[UNREAD.option] ?? '') : undefined;
  const isPrivate =
    SAYS_PRIVATE.test(line ?? others) || (fields.has(PRIVATE_OPTION) ? ticked !== undefined : undefined);
  if (line !== undefined) return { request: requestInLine(line), isPrivate };
  return { request: withOptions({ command, options }, others), isPrivate };
}

/** Adds options that are typed as name:value. What is no such option stays in the request, where it gets its error. */
function withOptions({ command, options }: CommandRequest, typed: string): CommandRequest {
  const [stray = '', ...named] = ` ${typed}`.split(/\s([a-z][a-z-]*)[:：]/i);
  const added = named.flatMap((name, index) =>
    index % 2 === 0 ? [[name.toLowerCase(), (named[index + 1] ?? '').trim()] as const] : [],
  );
  const all = [...(stray.trim() ? [[tidyValue(stray).replace(/[:¦]/g, ' '), ''] as const] : []), ...added];
  return { command, options: { ...options, ...Object.fromEntries(all.filter(([name]) => name !== PRIVATE_OPTION)) } };
}
