import { DiscordAPIError } from 'discord.js';
import { expect, it, vi } from 'vitest';
import { noticeMessage } from '../../src/discord/messages.js';
import { Responder } from '../../src/discord/responder.js';

// Through the stand-in this needs an error that comes late, which would make the test a race.
it('keeps an error private after a public defer whose confirmation was lost', async () => {
  const acknowledged = new DiscordAPIError({ code: 40060, message: 'Acknowledged' }, 40060, 400, 'POST', '', {});
  const webhook = { editMessage: vi.fn(), send: vi.fn(), deleteMessage: vi.fn().mockResolvedValue(undefined) };
  const interaction = {
    deferReply: vi.fn().mockRejectedValue(new Error('other side closed')),
    reply: vi.fn().mockRejectedValue(acknowledged),
    webhook,
  };
  const responder = new Responder(interaction, { ephemeral: false }, { log: { warn() {} } });
  await responder.defer();
  await responder.fail(noticeMessage('A private matter.'), true);
  expect([webhook.editMessage.mock.calls, webhook.deleteMessage.mock.calls, webhook.send.mock.calls]).toEqual([
    [],
    [['@original']],
    [[expect.objectContaining({ flags: 64 })]],
  ]);
});
