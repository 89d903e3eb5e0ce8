import { describe, expect, it } from 'vitest';
import { isProgress, textOf } from '../support/exchange.js';
import { endless, useDiscord } from '../support/running-bot.js';

describe('when there is nowhere to answer', () => {
  const world = useDiscord({ TIME_LIMIT_MS: '60000' });
  const cancelled = () => world.bot.log.filter(({ outcome }) => outcome === 'cancelled').length;

  it.each([
    ['the interaction is unknown (10062)', { on: ['defer'], status: 404, code: 10062 }, []],
    ['the message was deleted (10008)', { on: ['edit'], status: 404, code: 10008 }, ['defer']],
  ])('the work stops and nothing more is sent where %s', async (_, fault, kinds) => {
    const before = cancelled();
    const exchange = endless(world.discord, fault.code, { faults: [fault] });
    await expect.poll(cancelled, { timeout: 20_000 }).toBe(before + 1);
    expect([exchange.kinds, exchange.refused.length]).toEqual([kinds, 1]);
  });
});

describe('when Discord fails', () => {
  const world = useDiscord({ TIME_LIMIT_MS: '2500' });
  const pell = (faults, d = '109') => world.discord.command('pell', { d }, { faults });

  it('the answer still arrives after a retried defer (40060)', async () => {
    const exchange = endless(world.discord, 2, { faults: [{ on: ['defer'], status: 502, lost: true }] });
    expect([textOf(await exchange.answer()), exchange.refused]).toEqual([
      expect.stringContaining('out of time'),
      ['defer', 'defer'],
    ]);
  });

  it.each([
    [400, 50035],
    [403, 50013],
    [400, 200000],
  ])('the answer falls back to plain text on %i with %i', async (status, code) => {
    const { body } = await pell([{ on: ['reply'], status, code }]).answer();
    expect([body.embeds, body.content]).toEqual([[], expect.stringContaining('158070671986249')]);
  });

  it.each(['13', `13${'+0'.repeat(60)}`])(
    'plain text keeps the footer and controls that work, for d = %s',
    async (d) => {
      const plain = await pell([{ on: ['reply'], status: 403, code: 50013 }], d).answer();
      const csv = await world.discord.click(plain, 'CSV').answer();
      expect([plain.body.content, csv.files[0].bytes.toString()]).toEqual([
        expect.stringContaining('checked by substitution'),
        'x,y\n649,180\n',
      ]);
    },
  );

  it('plain text goes without the controls where those are refused too', async () => {
    const { body } = await pell([{ on: ['reply'], status: 400, code: 50035, times: 2 }]).answer();
    expect([body.components, body.content]).toEqual([[], expect.stringContaining('158070671986249')]);
  });

  it.each([
    ['reply', '1000000009'],
    ['edit', '10000000000099'],
  ])('one closed socket in the %s does not lose the file', async (kind, d) => {
    const exchange = pell([{ on: [kind], status: 0, withFiles: true }], d);
    expect([(await exchange.answer()).files.map(({ name }) => name), exchange.refused]).toEqual([['pell.csv'], [kind]]);
  });

  it('the answer goes without a file that is too large (40005)', async () => {
    const answer = await pell([{ on: ['reply'], status: 413, code: 40005 }], '1000000009').answer();
    expect([answer.files, textOf(answer)]).toEqual([
      [],
      expect.stringMatching(/61,473 digits.*refused the attachment/s),
    ]);
  });

  it('the answer does not wait for an upload that outlasts the time-out of discord.js, which is sent once', async () => {
    world.discord.uploadMs = 16_000;
    const exchange = pell([], '10000000000099');
    const first = await exchange.first((call) => textOf(call).includes('288,270 digits'));
    const last = await exchange.answer();
    world.discord.uploadMs = 0;
    expect([
      first.files,
      last.files.map(({ name }) => name),
      exchange.calls.filter(({ files }) => files.length > 0).length,
    ]).toEqual([[], ['pell.csv'], 1]);
  });

  it('an upload that keeps failing is given up, and the reply and the log say so', async () => {
    const exchange = pell([{ on: ['edit'], status: 503, times: 99, withFiles: true }], '10000000000099');
    expect([textOf(await exchange.answer()), exchange.refused.length]).toEqual([
      expect.stringMatching(/288,270 digits.*could not be uploaded/s),
      2,
    ]);
    await expect.poll(() => world.bot.log.at(-1)).toMatchObject({ outcome: 'degraded', delivered: 'without-files' });
  });

  it('an answer that never arrives is not logged as ok', async () => {
    pell([{ on: ['reply'], status: 404, code: 10062 }]);
    await expect.poll(() => world.bot.log.at(-1)).toMatchObject({ outcome: 'undelivered', delivered: 'nothing' });
  });

  it('a rate limit is waited out (429)', async () => {
    const exchange = pell([{ on: ['reply'], status: 429 }]);
    expect([textOf(await exchange.answer()), exchange.refused]).toEqual([
      expect.stringContaining('158070671986249'),
      ['reply'],
    ]);
  });

  it('the answer outlasts a run of 5xx', async () => {
    const exchange = pell([{ on: ['reply'], status: 503, times: 9 }]);
    expect([textOf(await exchange.answer()), exchange.refused.length]).toEqual([
      expect.stringContaining('158070671986249'),
      9,
    ]);
  });

  it('a progress edit that is held up cannot overwrite the answer', async () => {
    const exchange = endless(world.discord, 7, { faults: [{ on: ['edit'], status: 429, times: 10 }] });
    const answer = await exchange.answer();
    await pell([]).answer();
    expect([exchange.calls.filter(isProgress).length, exchange.calls.at(-1)]).toEqual([1, answer]);
  });

  it('a dropped gateway is resumed', async () => {
    world.discord.sockets.get(0).terminate();
    await expect.poll(() => world.discord.resumes, { timeout: 30_000 }).toBe(1);
    expect(textOf(await pell([], '13').answer())).toContain('649');
  });
});
