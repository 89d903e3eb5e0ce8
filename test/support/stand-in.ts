import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type WebSocket, WebSocketServer } from 'ws';
import {
  type Body,
  choiceFaults,
  commandFaults,
  labelsOf,
  messageFaults,
  modalFaults,
  phoneFaults,
  type Registered,
  type Upload,
} from './discord-limits.js';
import { buttonsOf, type Call, Exchange, type Fault, type Kind } from './exchange.js';

export const TOKEN = 'stand-in.secret.token';
export const APPLICATION = '100000000000000001';
export const GUILD = '100000000000000004';
const CHANNEL = '100000000000000002';
const EPHEMERAL = 64;
const CALLBACKS: Record<number, Kind> = {
  4: 'reply',
  5: 'defer',
  6: 'defer-update',
  7: 'update',
  8: 'choices',
  9: 'modal',
};
const WEBHOOK_CALLS: Record<string, Kind> = { PATCH: 'edit', POST: 'follow-up', DELETE: 'delete' };

export interface Sending {
  user?: string;
  shard?: number;
  uploadLimit?: number;
  faults?: Fault[];
}

type Answer = [status: number, body?: object];
type Options = Record<string, string | number | boolean>;

const userOf = (id: string) => ({ id, username: 'person', discriminator: '0', avatar: null });
const messageOf = (body: Body, ephemeral = false, attachments: Call['attached'] = []) => ({
  ...body,
  id: '100000000000000003',
  channel_id: CHANNEL,
  author: userOf(APPLICATION),
  timestamp: new Date(0).toISOString(),
  type: 0,
  attachments,
  flags: ephemeral ? EPHEMERAL : 0,
});

async function readBody(request: IncomingMessage): Promise<{ json: unknown; files: Upload[] }> {
  const bytes = await buffer(request);
  const type = request.headers['content-type'] ?? '';
  if (!type.startsWith('multipart')) return { json: JSON.parse(bytes.toString() || '{}'), files: [] };
  const form = await new Response(bytes, { headers: { 'content-type': type } }).formData();
  const files: Upload[] = [];
  for (const part of form.values()) {
    if (typeof part !== 'string') files.push({ name: part.name, bytes: Buffer.from(await part.arrayBuffer()) });
  }
  return { json: JSON.parse(String(form.get('payload_json'))), files };
}

/** Discord's REST API and gateway on loopback, as far as the bot uses them, with Discord's limits. */
export class StandIn {
  readonly registrations: { path: string; commands: Registered[] }[] = [];
  /** Every limit that the bot broke. */
  readonly violations: string[] = [];
  readonly sockets = new Map<number, WebSocket>();
  readonly exchanges = new Map<string, Exchange>();
  allowsUserInstall = true;
  resumes = 0;
  /** The commands that Discord holds, by path. */
  readonly held = new Map<string, Registered[]>();
  /** Answers that replace the usual ones, by path. */
  readonly overrides = new Map<string, Answer>();
  /** Shards whose login gets no answer until `releaseShards`. */
  readonly stalledShards = new Set<number>();
  /** How long a large upload takes. */
  uploadMs = 0;
  private readonly server = createServer(async (request, response) => {
    const [status, body] = await this.handle(request);
    if (status === 0) return void request.socket.end();
    const headers = {
      ...(body && { 'content-type': 'application/json' }),
      ...(status === 429 && { 'retry-after': '0.2' }),
    };
    response.writeHead(status, headers).end(body && JSON.stringify(body));
  });
  private readonly gateway = new WebSocketServer({ server: this.server }).on('connection', (socket) =>
    this.greet(socket),
  );
  private readonly attachments = new Map<string, Call['attached'][number]>();
  private sequence = 0;
  private readonly stalled: (() => void)[] = [];

  static async start(): Promise<StandIn> {
    const standIn = new StandIn();
    await once(standIn.server.listen(0, '127.0.0.1'), 'listening');
    return standIn;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  releaseShards(): void {
    this.stalledShards.clear();
    for (const release of this.stalled.splice(0)) release();
  }

  close(): void {
    for (const socket of this.gateway.clients) socket.terminate();
    this.server.closeAllConnections();
    this.server.close();
  }

  command(name: string, options: Options = {}, sending: Sending = {}): Exchange {
    return this.send(2, { data: this.commandData(name, options) }, sending);
  }

  autocomplete(name: string, option: string, typed: string): Exchange {
    return this.send(4, { data: this.commandData(name, { [option]: typed }, true) }, {});
  }

  /** Clicks a button, or chooses an entry of a menu. */
  click(on: Call, label: string, sending: Sending = {}): Exchange {
    const hasLabel = (candidate: { label?: string }): boolean => candidate.label === label;
    const control = buttonsOf(on).find((candidate) => hasLabel(candidate) || candidate.options?.some(hasLabel));
    if (!control) throw new Error(`The message has no control ${label}`);
    const values = control.options?.filter(hasLabel).map(({ value }) => value);
    const data = { component_type: values ? 3 : 2, custom_id: control.custom_id, values };
    return this.send(3, { message: messageOf(on.body, on.ephemeral, on.attached), data }, sending);
  }

  /** Submits a modal that was opened from a message, with these fields changed. */
  submit(modal: Call, on: Call, entered: Options, sending: Sending = {}): Exchange {
    const components = labelsOf(modal.body).map(({ component: { type, custom_id, options, ...shown } }) => {
      const chosen = options?.find((option) => option.default)?.value;
      const value = entered[custom_id] ?? (type === 23 ? Boolean(shown.default) : (shown.value ?? chosen ?? ''));
      return { type: 18, component: { type, custom_id, ...(options ? { values: value ? [value] : [] } : { value }) } };
    });
    return this.send(
      5,
      { message: messageOf(on.body, on.ephemeral), data: { custom_id: modal.body.custom_id, components } },
      sending,
    );
  }

  messageMenu(name: string, content: string, fields: object = {}): Exchange {
    const message = { ...messageOf({ content }), ...fields };
    return this.send(
      2,
      {
        data: {
          id: APPLICATION,
          type: 3,
          name,
          target_id: message.id,
          resolved: { messages: { [message.id]: message } },
        },
      },
      {},
    );
  }

  private commandData(fullName: string, values: Options, focused?: true): object {
    const [name, subcommand] = fullName.split(' ');
    const typeOf = (value: unknown): number => (typeof value === 'string' ? 3 : typeof value === 'number' ? 4 : 5);
    const options = Object.entries(values).map(([option, value]) => ({
      name: option,
      type: typeOf(value),
      value,
      focused,
    }));
    return { id: APPLICATION, type: 1, name, options: subcommand ? [{ name: subcommand, type: 1, options }] : options };
  }

  /** Each interaction comes from a new person unless `user` is given. */
  private send(
    type: number,
    fields: object,
    { user, shard = 0, uploadLimit = 10 * 2 ** 20, faults = [] }: Sending,
  ): Exchange {
    const id = String(1_300_000_000_000_000_000n + BigInt(++this.sequence));
    const exchange = new Exchange(id, uploadLimit, faults);
    this.exchanges.set(`token${id}`, exchange);
    this.dispatch(this.sockets.get(shard), 'INTERACTION_CREATE', {
      id,
      type,
      application_id: APPLICATION,
      token: `token${id}`,
      version: 1,
      guild_id: GUILD,
      channel: { id: CHANNEL, type: 0 },
      member: { user: userOf(user ?? id), roles: [], permissions: '0' },
      app_permissions: '0',
      entitlements: [],
      authorizing_integration_owners: {},
      attachment_size_limit: uploadLimit,
      ...fields,
    });
    return exchange;
  }

  private dispatch(socket: WebSocket | undefined, t: string, d: object): void {
    socket?.send(JSON.stringify({ op: 0, s: ++this.sequence, t, d }));
  }

  private greet(socket: WebSocket): void {
    socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 41_250 } }));
    socket.on('message', async (data) => {
      const { op, d } = JSON.parse(String(data));
      if (op === 1) socket.send(JSON.stringify({ op: 11 }));
      if (op === 6) {
        this.sockets.set(Number(d.session_id), socket);
        this.dispatch(socket, 'RESUMED', {});
        this.resumes++;
      }
      if (op !== 2) return;
      if (this.stalledShards.has(d.shard[0])) await new Promise<void>((release) => this.stalled.push(release));
      this.sockets.set(d.shard[0], socket);
      this.dispatch(socket, 'READY', {
        user: { ...userOf(APPLICATION), username: 'Pellbot' },
        guilds: [],
        session_id: String(d.shard[0]),
        resume_gateway_url: this.url.replace('http', 'ws'),
        application: { id: APPLICATION, flags: 0 },
      });
    });
  }

  private async handle(request: IncomingMessage): Promise<Answer> {
    const { json, files } = await readBody(request);
    if (files.some(({ bytes }) => bytes.length > 2 ** 18)) await sleep(this.uploadMs);
    if (request.socket.destroyed) return [499];
    const path = new URL(request.url ?? '', this.url).pathname;
    const [, , root, , token = ''] = path.split('/');
    const exchange = this.exchanges.get(token);
    if (root === 'interactions' && exchange) {
      const { type, data = {} } = json as { type: number; data?: Body };
      return this.accept(exchange, CALLBACKS[type] as Kind, data, files);
    }
    if (root === 'webhooks' && exchange)
      return this.accept(exchange, WEBHOOK_CALLS[request.method ?? ''] as Kind, json as Body, files);
    if (request.headers.authorization !== `Bot ${TOKEN}`) return [401, { code: 0, message: '401: Unauthorized' }];
    const override = this.overrides.get(path);
    if (override) return override;
    if (path === '/v10/users/@me/guilds') return [200, [{ id: GUILD }]];
    if (request.method === 'GET' && path.endsWith('/commands')) return [200, this.held.get(path) ?? []];
    if (path === '/v10/gateway/bot') {
      const limit = { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 16 };
      return [200, { url: this.url.replace('http', 'ws'), shards: 1, session_start_limit: limit }];
    }
    if (request.method !== 'PUT' || !path.endsWith('/commands')) return [404, { code: 0, message: '404: Not Found' }];
    const commands = json as Registered[];
    const isEntryPoint = ({ type }: Registered): boolean => type === 4;
    if (this.held.get(path)?.some(isEntryPoint) && !commands.some(isEntryPoint))
      return [400, { code: 50240, message: 'Entry Point' }];
    const faults = commands.flatMap((command) => commandFaults(command));
    this.violations.push(...faults);
    if (
      faults.length > 0 ||
      (!this.allowsUserInstall && commands.some((command) => command.integration_types?.includes(1)))
    ) {
      return [400, { code: 50035, message: 'Invalid Form Body' }];
    }
    this.registrations.push({ path, commands });
    this.held.set(path, commands);
    return [
      200,
      commands.map((command, index) => ({ ...command, id: String(200_000_000_000_000_000n + BigInt(index)) })),
    ];
  }

  private accept(exchange: Exchange, kind: Kind, body: Body, files: Upload[]): Answer {
    const isCallback = Object.values(CALLBACKS).includes(kind);
    const [first] = exchange.calls;
    const refuse = (status: number, code = 0): Answer => {
      exchange.refused.push(kind);
      return [status, { code, message: `Refused with ${code}`, retry_after: 0.2 }];
    };
    if (isCallback && first) return refuse(400, 40060);
    if (!isCallback && !first) return refuse(404, 10015);
    const fault = exchange.faults.find(
      ({ on, times = 1, withFiles }) => on.includes(kind) && times > 0 && (!withFiles || files.length > 0),
    );
    if (fault) fault.times = (fault.times ?? 1) - 1;
    if (fault && !fault.lost) return refuse(fault.status, fault.code);

    const isMessage = ['reply', 'update', 'edit', 'follow-up'].includes(kind);
    const faults = isMessage
      ? [...messageFaults(body, files, exchange.uploadLimit), ...phoneFaults(body)]
      : (kind === 'modal' ? modalFaults : choiceFaults)(body);
    if (isMessage && body.allowed_mentions?.parse?.length !== 0) faults.push('mentions are allowed');
    this.violations.push(...faults);
    if (faults.length > 0) return refuse(400, 50035);
    const ephemeral = kind === 'edit' ? Boolean(first?.ephemeral) : Boolean((body.flags ?? 0) & EPHEMERAL);
    const added = files.map(({ name, bytes }) => ({
      id: String(10n ** 18n + BigInt(++this.sequence)),
      filename: name,
      size: bytes.length,
    }));
    for (const attachment of added) this.attachments.set(attachment.id, attachment);
    const kept = (body.attachments ?? []).flatMap(({ id }) => this.attachments.get(String(id)) ?? []);
    exchange.record({ kind, body, files, attached: [...kept, ...added], ephemeral });
    if (fault) return refuse(fault.status, fault.code);
    return isCallback || kind === 'delete' ? [204] : [200, messageOf(body)];
  }
}
