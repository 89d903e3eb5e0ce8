export interface Embed {
  color?: number;
  title?: string;
  description?: string;
  fields?: { name: string; value: string }[];
  footer?: { text: string };
  image?: { url: string };
}

export interface Button {
  label?: string;
  custom_id: string;
  /** In a menu. */
  options?: { label: string; value: string; description?: string }[];
}

/** A field of a modal. */
export interface Label {
  type: number;
  label: string;
  description?: string;
  component: {
    type: number;
    custom_id: string;
    value?: string;
    default?: boolean;
    options?: { value: string; default?: boolean }[];
  };
}

export interface Body {
  content?: string;
  embeds?: readonly Embed[];
  components?: readonly { components: readonly Button[] }[];
  attachments?: { id?: string | number; description?: string }[];
  allowed_mentions?: { parse?: string[] };
  choices?: { name: string; value: string }[];
  flags?: number;
  custom_id?: string;
  title?: string;
}

export interface Upload {
  name: string;
  bytes: Buffer;
}

export interface Registered {
  name: string;
  type?: number;
  description?: string;
  required?: boolean;
  autocomplete?: boolean;
  options?: Registered[];
  choices?: { name: string; value: string }[];
  integration_types?: number[];
  contexts?: number[];
}

const broken = (rules: Record<string, boolean>): string[] => Object.keys(rules).filter((rule) => !rules[rule]);
const within = (text: string | undefined, most: number): boolean =>
  text === undefined || (text.length > 0 && text.length <= most && text.isWellFormed());

/** The limits of Discord that a message breaks. */
export function messageFaults(body: Body, files: readonly Upload[], uploadLimit: number): string[] {
  const { content = '', embeds = [], components = [], attachments = [] } = body;
  const fields = embeds.flatMap((embed) => embed.fields ?? []);
  const buttons = components.flatMap((row) => row.components);
  const texts = [
    ...embeds.flatMap((embed) => [embed.title, embed.description, embed.footer?.text]),
    ...fields.flatMap(({ name, value }) => [name, value]),
  ];
  return broken({
    // An edit that does not mention the embeds leaves them as they are.
    'not empty': body.embeds === undefined || content !== '' || embeds.length + files.length > 0,
    content: content.length <= 2000,
    title: embeds.every(({ title }) => within(title, 256)),
    description: embeds.every(({ description }) => within(description, 4096)),
    footer: embeds.every(({ footer }) => within(footer?.text, 2048)),
    fields: fields.length <= 25 && fields.every(({ name, value }) => within(name, 256) && within(value, 1024)),
    'embed total': texts.join('').length <= 6000,
    image: embeds.every(({ image }) => !image || files.some(({ name }) => image.url === `attachment://${name}`)),
    rows: components.length <= 5 && components.every((row) => row.components.length > 0 && row.components.length <= 5),
    buttons: buttons.every(({ label, custom_id }) => within(label, 80) && within(custom_id, 100)),
    menus: components.every(({ components: row }) =>
      row.every(
        ({ options }) =>
          !options ||
          (row.length === 1 &&
            options.length > 0 &&
            options.length <= 25 &&
            new Set(options.map(({ value }) => value)).size === options.length &&
            options.every((option) => Object.values(option).every((text) => within(text, 100)))),
      ),
    ),
    'unique ids': new Set(buttons.map(({ custom_id }) => custom_id)).size === buttons.length,
    files: files.length <= 10 && files.every(({ bytes }) => bytes.length <= uploadLimit),
    'request size': files.reduce((total, { bytes }) => total + bytes.length, 0) <= 25 * 2 ** 20,
    'alt text': attachments.every(({ description }) => within(description, 1024)),
  });
}

export const labelsOf = ({ components = [] }: Body): Label[] => components as unknown as Label[];

export function modalFaults(body: Body): string[] {
  const labels = labelsOf(body);
  return broken({
    'modal title and id': within(body.title, 45) && within(body.custom_id, 100),
    'modal fields': labels.length <= 5 && labels.every(({ type }) => type === 18),
    'modal labels': labels.every(({ label, description }) => within(label, 45) && within(description, 100)),
    'modal values': labels.every(({ component }) => within(component.value, 4000)),
  });
}

export const choiceFaults = ({ choices = [] }: Body): string[] =>
  broken({
    choices: choices.length <= 25 && choices.every(({ name, value }) => within(name, 100) && within(value, 100)),
  });

const textOf = ({ name, description = '', options = [], choices = [] }: Registered): string =>
  name + description + options.map(textOf).join('') + choices.map((choice) => choice.name + choice.value).join('');

export function commandFaults(command: Registered, isTop = true): string[] {
  const { name, description, options = [] } = command;
  if (isTop && command.type === 3) return broken({ 'menu name': within(name, 32), 'menu description': !description });
  const own = broken({
    name: /^[-a-z0-9_]{1,32}$/.test(name),
    description: description !== undefined && within(description, 100),
    options: options.length <= 25,
    'required first': options.every(
      (option, i) => !option.required || options.slice(0, i).every(({ required }) => required),
    ),
    'choices or autocomplete': !(command.autocomplete && command.choices),
    total: textOf(command).length <= 8000,
  });
  return [...own.map((fault) => `${name}: ${fault}`), ...options.flatMap((option) => commandFaults(option, false))];
}

/** Pellbot's own rules for a phone: at most two rows of controls, and no line of a code block over 30 characters. */
export function phoneFaults({ embeds = [], components = [] }: Body): string[] {
  const texts = embeds.flatMap(({ description = '', fields = [] }) => [
    description,
    ...fields.map(({ value }) => value),
  ]);
  const codeLines = texts
    .flatMap((text) => text.split('```').filter((_, index) => index % 2))
    .flatMap((block) => block.split('\n'));
  return broken({ 'two rows': components.length <= 2, 'code width': codeLines.every(({ length }) => length <= 30) });
}
