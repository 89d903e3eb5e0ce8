import { type APIInteraction, Client, GatewayDispatchEvents, Options } from 'discord.js';
import type { BotSettings } from '../config.js';
import { withPollsAsText } from './message-text.js';

const SWEEP_MS = 60_000;

export function createClient({ apiUrl, shards }: BotSettings): Client {
  // discord.js reads these by itself and throws on a blank one. The settings hold what they said.
  delete process.env.SHARDS;
  delete process.env.SHARD_COUNT;
  return new Client({
    intents: [],
    allowedMentions: { parse: [] },
    ...(shards ? { shards: shards.ids, shardCount: shards.count } : { shards: 'auto' }),
    // Nothing is looked up again, and each interaction would leave a user and a rate-limit bucket behind.
    makeCache: Options.cacheWithLimits({ UserManager: 0, MessageManager: 0, GuildMemberManager: 0 }),
    rest: {
      ...(apiUrl && { api: apiUrl }),
      // Discord exempts responses to interactions from its 50 requests a second, but discord.js counts their edits.
      // The few other requests go one after another, at the start.
      globalRequestsPerSecond: Number.POSITIVE_INFINITY,
      hashLifetime: SWEEP_MS,
      hashSweepInterval: SWEEP_MS,
      handlerSweepInterval: SWEEP_MS,
    },
  });
}

/** The part of discord.js that turns a packet into an interaction. Its types keep it private. */
interface Internals {
  readonly actions: { readonly InteractionCreate: { handle(data: APIInteraction): void } };
}

/**
 * discord.js holds interactions back until every shard is ready, which takes 5 s a shard, while a first response is
 * due in 3 s. This hands them over at once, and drops them when the library gets round to them.
 */
export function answerBeforeReady(client: Client): void {
  const action = (client as unknown as Internals).actions.InteractionCreate;
  const build = action.handle.bind(action);
  const handle = (data: APIInteraction): void => build(withPollsAsText(data));
  const handled = new Set<string>();
  action.handle = (data) => {
    if (!handled.delete(data.id)) handle(data);
  };
  client.ws.on(GatewayDispatchEvents.InteractionCreate, (data: APIInteraction) => {
    if (client.isReady()) return;
    handled.add(data.id);
    handle(data);
  });
}
