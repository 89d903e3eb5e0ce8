import { describe, expect, it } from 'vitest';
import { createClient } from '../../src/discord/client.js';
import { range } from '../support/oracles.js';
import { useDiscord } from '../support/running-bot.js';
import { APPLICATION } from '../support/stand-in.js';

const world = useDiscord();

describe('the client', () => {
  it('does not hold edits of replies to a limit that Discord exempts them from', async () => {
    const client = createClient({ apiUrl: world.discord.url });
    const pauses = [];
    client.rest.on('rateLimited', (pause) => pauses.push(pause));
    const exchanges = range(1, 80).map(() => world.discord.command('pell', { d: '2' }));
    const unsigned = (body) => ({ body, auth: false });
    for (const { id } of exchanges)
      await client.rest.post(`/interactions/${id}/token${id}/callback`, unsigned({ type: 5 }));
    const edit = unsigned({ content: 'Done.', allowed_mentions: { parse: [] } });
    await Promise.all(
      exchanges.map(({ id }) => client.rest.patch(`/webhooks/${APPLICATION}/token${id}/messages/@original`, edit)),
    );
    await client.destroy();
    expect([pauses, new Set(exchanges.map(({ kinds }) => kinds.join()))]).toEqual([[], new Set(['defer,edit'])]);
  });
});
