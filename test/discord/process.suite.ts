import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'dotenv';
import { describe, expect, it } from 'vitest';
import { BotProcess } from '../support/bot-process.js';
import { buttonsOf, isProgress, textOf } from '../support/exchange.js';
import { range } from '../support/oracles.js';
import { endless, useDiscord } from '../support/running-bot.js';
import { APPLICATION, GUILD, TOKEN } from '../support/stand-in.js';

const world = useDiscord();

describe('the process', () => {
  it.each([
    [{ DISCORD_TOKEN: 'wrong.secret' }, /does not accept DISCORD_TOKEN/],
    [{ TIME_LIMIT_MS: 'soon' }, /TIME_LIMIT_MS must be a whole number/],
    [{ SHARDS: '2', SHARD_COUNT: '2' }, /SHARDS must be/],
  ])('exits with one clear line on %j', async (env, message) => {
    const bot = new BotProcess(world.discord, env);
    expect([await bot.exit, bot.stderr.trim().split('\n')]).toEqual([2, [expect.stringMatching(message)]]);
    expect(bot.stdout + bot.stderr).not.toContain('secret');
  });

  it('exits non-zero when its token is revoked', async () => {
    const bot = await world.start();
    world.discord.sockets.get(0).close(4004);
    expect([await bot.exit, bot.stderr]).toEqual([2, expect.stringContaining('does not accept DISCORD_TOKEN')]);
  });

  it('waits after a fault where it is told to, until a signal comes', async () => {
    const bot = new BotProcess(world.discord, { DISCORD_TOKEN: 'wrong', RESTART_DELAY_MS: '3600000' });
    await bot.logged('Waiting before the exit');
    expect([bot.child.exitCode, await bot.stop('SIGTERM')]).toEqual([null, 2]);
  });

  it('starts with every setting of .env.example blank in its environment', async () => {
    const { DISCORD_TOKEN: _, ...blanks } = parse(readFileSync('.env.example'));
    const bot = await world.start(blanks);
    expect(textOf(await world.discord.command('pell', { d: '13' }).answer())).toContain('649');
    expect(bot.log[0].userInstall).toContain('integration_type=1');
  });

  it('exits with 1, to be started again, where Discord wants more shards or a proxy refuses', async () => {
    const bot = await world.start();
    world.discord.sockets.get(0).close(4011);
    expect(await bot.exit).toBe(1);
    world.discord.overrides.set('/v10/gateway/bot', [403, { message: 'Forbidden' }]);
    const status = await new BotProcess(world.discord).exit;
    world.discord.overrides.clear();
    expect(status).toBe(1);
  });

  it('keeps the Entry Point command of an application with Activities', async () => {
    const path = `/v10/applications/${APPLICATION}/commands`;
    world.discord.held.set(path, [{ name: 'launch', description: 'Start', type: 4 }]);
    await world.start();
    const held = world.discord.held.get(path);
    world.discord.held.clear();
    expect([held[0].integration_types, held.at(-1).name]).toEqual([[0, 1], 'launch']);
  });

  it("says where global commands double a server's, and removes a server's copy when it goes global", async () => {
    await (await world.start()).stop();
    const local = await world.start({ DISCORD_GUILD_ID: GUILD });
    await local.logged('show twice');
    await (await world.start()).logged('Removed');
    expect([...world.discord.held].map(([path, commands]) => [path.includes(GUILD), commands.length > 0])).toEqual([
      [false, true],
      [true, false],
    ]);
  });

  it('answers on a shard that is ready while another is not, and only once', async () => {
    world.discord.sockets.clear();
    world.discord.stalledShards.add(2);
    const bot = new BotProcess(world.discord, { SHARD_COUNT: '3' });
    try {
      await expect.poll(() => world.discord.sockets.has(0), { timeout: 30_000 }).toBe(true);
      const exchange = world.discord.command('pell', { d: '13' });
      expect([textOf(await exchange.answer()), bot.stdout.includes('Logged in')]).toEqual([
        expect.stringContaining('649'),
        false,
      ]);
      world.discord.releaseShards();
      await bot.logged('Commands registered');
      await world.discord.command('pell', { d: '2' }).answer();
      expect([exchange.kinds, exchange.refused]).toEqual([['reply'], []]);
    } finally {
      await bot.stop();
    }
  });

  it('on SIGTERM takes no more work, explains what is pending, and exits 0', async () => {
    const bot = await world.start({ TIME_LIMIT_MS: '60000' });
    const pending = endless(world.discord);
    await pending.first(isProgress);
    const exit = bot.stop('SIGTERM');
    await bot.logged('Stopping');
    const late = await world.discord.command('pell', { d: '2' }).answer();
    expect([late.ephemeral, textOf(late), textOf(await pending.answer())]).toEqual([
      true,
      ...new Array(2).fill(expect.stringContaining('restarting')),
    ]);
    expect(await exit).toBe(0);
    const notice = await pending.answer();
    await world.start();
    const retried = await world.discord.click(late, 'Retry').answer();
    expect([buttonsOf(notice).map(({ label }) => label), textOf(retried)]).toEqual([
      ['Retry', 'Edit'],
      expect.stringContaining('x = `3`'),
    ]);
  });

  it('only defers the requests of a long queue, and answers them all once it moves', async () => {
    await world.start({ WORKERS: '1', TIME_LIMIT_MS: '60000' });
    const asker = { user: '200000000000000001' };
    const blocker = endless(world.discord, 2, asker);
    await blocker.first(isProgress);
    // It gives way to two bursts, and then keeps its thread.
    for (const first of [100, 200]) {
      await Promise.all(range(first, first + 40).map((d) => world.discord.command('pell', { d: String(d) }).answer()));
      await sleep(2000);
    }
    const waiting = range(2, 41).map((d) => world.discord.command('pell', { d: String(d) }));
    await Promise.all(waiting.map((exchange) => exchange.first(({ kind }) => kind === 'defer')));
    // The job that runs still shows its progress.
    const earlier = new Set(blocker.calls);
    const progress = await blocker.first((call) => isProgress(call) && !earlier.has(call));
    expect(waiting.map(({ kinds }) => kinds.join())).toEqual(waiting.map(() => 'defer'));
    world.discord.click(progress, 'Cancel', asker);
    const answers = await Promise.all(waiting.map((exchange) => exchange.answer()));
    expect(answers.map(({ body }) => body.embeds[0].title.replace(/\s/g, ''))).toEqual(
      range(2, 41).map((d) => `x²−${d}y²=1`),
    );
  });

  it('answers a button from before a restart, also for a request too long for its id', async () => {
    const first = await world.start();
    const e = 10n ** 600n + 7n;
    const [short, long] = await Promise.all(
      [`61`, `${e * e + 2n}`].map((d) => world.discord.command('pell', { d }).answer()),
    );
    await first.stop();
    await world.start();
    expect(textOf(await world.discord.click(short, 'Steps').answer())).toContain('The chakravala');
    const more = await world.discord.click(long, 'More').answer();
    expect(more.files[0].bytes.toString()).toContain(`\n${2n * (e * e + 1n) ** 2n - 1n},`);
  });

  it('registers in one server alone, and takes a token with a "Bot " prefix', async () => {
    await world.start({ DISCORD_GUILD_ID: '300000000000000001', DISCORD_TOKEN: ` "Bot ${TOKEN}" ` });
    const { path, commands } = world.discord.registrations.at(-1);
    expect([path, commands[0].integration_types]).toEqual([
      `/v10/applications/${APPLICATION}/guilds/300000000000000001/commands`,
      undefined,
    ]);
  });

  it('registers for servers only where user install is off', async () => {
    world.discord.allowsUserInstall = false;
    const bot = await world.start();
    world.discord.allowsUserInstall = true;
    expect([world.discord.registrations.at(-1).commands[0].integration_types, bot.stdout]).toEqual([
      undefined,
      expect.stringContaining('User Install'),
    ]);
  });

  it('shares its shards with another, and only the first registers', async () => {
    const before = world.discord.registrations.length;
    const second = await world.start({ SHARDS: '1', SHARD_COUNT: '2' });
    const first = await world.start({ SHARDS: '0', SHARD_COUNT: '2' });
    await Promise.all([
      world.discord.command('pell', { d: '2' }, { shard: 0 }).answer(),
      world.discord.command('cf', { value: '2' }, { shard: 1 }).answer(),
    ]);
    await expect
      .poll(() => [first, second].map(({ log }) => log.flatMap(({ command }) => command ?? [])))
      .toEqual([['pell'], ['cf']]);
    expect(world.discord.registrations.length).toBe(before + 1);
  });

  it('serves liveness and metrics on loopback', async () => {
    const bot = await world.start({ HEALTH_PORT: '0' });
    const { address, port } = bot.log.find((line) => line.address).address;
    expect(address).toBe('127.0.0.1');
    await world.discord.command('pell', { d: '2' }).answer();
    await bot.logged('"outcome"');
    expect((await fetch(`http://127.0.0.1:${port}/healthz`)).status).toBe(200);
    const metrics = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
    expect(metrics).toMatch(/pellbot_requests_total\{command="pell",outcome="ok"\} 1.*pellbot_gateway_connected 1/s);
  });
});
