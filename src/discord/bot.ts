import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { type APIApplicationCommand, type Client, Events, Status } from 'discord.js';
import type { BotSettings, Settings } from '../config.js';
import { JobCache } from '../jobs/job-cache.js';
import { Scheduler } from '../jobs/scheduler.js';
import { WorkerPool } from '../jobs/worker-pool.js';
import { createLogger, type Logger } from '../log.js';
import { answerBeforeReady, createClient } from './client.js';
import { classifyError, describeError } from './errors.js';
import type { Exit } from './exit.js';
import { EXIT, exitAfterClose, exitAfterError } from './exit.js';
import type { Health } from './health.js';
import { onInteraction } from './interactions.js';
import { registerCommands, registeredCommands, removeDuplicates } from './registration.js';
import { RequestHandler } from './request-handler.js';
import { Uploader } from './uploader.js';

const STOP_SIGNALS = ['SIGTERM', 'SIGINT'];
/** The first use of each of these paths costs more than the short turns that a burst allows. */
const WARMING_LINES = [
  'pell 61',
  'factor 2^67-1',
  'form classes -23',
  'check 6 | n^3 - n',
  'solve 7x + 11y = 5 show:steps',
  'solve x^3 + y^3 = 9',
  'ask What is the remainder when 2^10 is divided by 7?',
];
const SHUTDOWN_PATIENCE_MS = 4000;
const REGISTRATION_PAUSES_MS = [1000, 5000, 30_000];

/**
 * In a burst on a cold bot, the optimising compiler of Node 20 takes as much time as the workers, mostly for code that is
 * only warm. With fifteen times the patience it leaves that alone, and still reaches a hot loop within milliseconds.
 */
function delayOptimising(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=1000000');
}

/** Compiles the usual path and loads the picture libraries in each thread before anyone waits for them. */
async function warmUp(scheduler: Scheduler, threads: number): Promise<void> {
  const format = { kind: 'embed', uploadLimit: 0, reserved: 0 } as const;
  const everywhere = (job: Parameters<Scheduler['submit']>[0]) =>
    Promise.all(Array.from({ length: threads }, () => scheduler.submit(job)));
  for (const line of WARMING_LINES) await everywhere({ question: { line }, format });
  const [outcome] = await everywhere({ question: { line: 'cf sqrt 61' }, format });
  const picture = outcome?.ok && outcome.output.embed?.sheets[0]?.[0]?.picture;
  if (picture) await everywhere({ picture });
}

async function announce(
  client: Client<true>,
  { guildId, shards }: BotSettings,
  log: Logger,
): Promise<APIApplicationCommand[]> {
  const link = `https://discord.com/oauth2/authorize?client_id=${client.application.id}`;
  log.info(
    {
      invite: `${link}&scope=bot+applications.commands&permissions=0`,
      userInstall: `${link}&scope=applications.commands&integration_type=1`,
    },
    `Logged in as ${client.user.username}. The invite link adds the bot to a server, and the userInstall link to your account.`,
  );
  // Registration replaces the whole list, so only the process with shard 0 does it.
  if (shards && !shards.ids.includes(0))
    return registeredCommands(client.rest, client.application.id, guildId).catch(() => []);
  for (let tries = 0; ; tries++) {
    const pause = REGISTRATION_PAUSES_MS[tries];
    try {
      const commands = await registerCommands(client.rest, client.application.id, guildId, log);
      log.info('Commands registered');
      void removeDuplicates(client.rest, client.application.id, guildId, log);
      return commands;
    } catch (error) {
      if (classifyError(error) !== 'transient' || pause === undefined) throw error;
      await sleep(pause);
    }
  }
}

/** Runs until a signal or a fault that cannot pass, and returns the exit status. */
export async function runBot(bot: BotSettings, settings: Settings): Promise<number> {
  const log = createLogger(settings.logLevel ?? 'info', 'stdout', bot.token);
  delayOptimising();
  const threads = new WorkerPool({
    count: settings.workers,
    onError: (error) => log.error(describeError(error), 'Worker error'),
  });
  const scheduler = new Scheduler(threads, settings.timeLimitMs);
  const work = new JobCache(scheduler);
  const client = createClient(bot);
  let health: Health | undefined;
  if (bot.health) {
    const isConnected = (): boolean =>
      client.isReady() && client.ws.shards.every(({ status }) => status === Status.Ready);
    health = new (await import('./health.js')).Health(() => ({
      connected: isConnected(),
      cachedBytes: work.cachedBytes,
      ...scheduler.load,
    }));
    log.info({ address: await health.listen(bot.health) }, 'Serving /healthz and /metrics');
  }
  const handler = new RequestHandler({
    work,
    scheduler,
    log,
    uploader: new Uploader(bot.apiUrl, log),
    onAnswered: (...record) => health?.record(...record),
  });

  const { status, reason } = await new Promise<Exit>((stop) => {
    const fail = (doing: string) => (error: unknown) => stop(exitAfterError(doing, error));
    for (const signal of STOP_SIGNALS) process.on(signal, () => stop({ status: EXIT.stopped }));
    process.on('unhandledRejection', (error) => log.error(describeError(error), 'Unhandled rejection'));
    client.on(Events.Error, (error) => log.error(describeError(error), 'Client error'));
    client.on(Events.ShardError, (error) => log.warn(describeError(error), 'Gateway error'));
    client.on(Events.ShardReconnecting, (shard) => log.warn({ shard }, 'Reconnecting to the gateway'));
    // discord.js emits this only for a close that it will not retry, and would then live on without hearing anything.
    client.on(Events.ShardDisconnect, ({ code }) => stop(exitAfterClose(code, bot.shards !== undefined)));
    answerBeforeReady(client);
    client.on(Events.InteractionCreate, (interaction) => {
      onInteraction(interaction, handler).catch((error: unknown) =>
        log.warn(describeError(error), 'Interaction failed'),
      );
    });
    client.once(Events.ClientReady, (ready) => {
      const where = bot.guildId ? ' in the server of DISCORD_GUILD_ID (invite the bot there first)' : '';
      announce(ready, bot, log)
        .then((commands) => {
          for (const { name, id } of commands) handler.commandIds.set(name, id);
        })
        .catch(fail(`Could not register the commands${where}`));
    });
    warmUp(scheduler, settings.workers)
      .then(() => client.login(bot.token))
      .catch(fail('Could not reach Discord'));
  });

  if (reason) process.stderr.write(`pellbot: ${reason.replaceAll(bot.token, '[token]').replace(/\s+/g, ' ')}\n`);
  else log.info('Stopping');
  await handler.close(SHUTDOWN_PATIENCE_MS);
  await Promise.race([Promise.allSettled([client.destroy(), threads.close()]), sleep(1000)]);
  if (status !== EXIT.stopped && bot.restartDelayMs > 0) {
    log.warn({ ms: bot.restartDelayMs }, 'Waiting before the exit, so that restarts do not use up the logins of a day');
    await Promise.race([sleep(bot.restartDelayMs), ...STOP_SIGNALS.map((signal) => once(process, signal))]);
  }
  return status;
}
