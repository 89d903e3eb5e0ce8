import { RESTJSONErrorCodes as Codes, DiscordAPIError, HTTPError } from 'discord.js';
import { systemCode } from '../errors.js';

/** What to do about a failed call to Discord. */
export type ErrorClass = 'gone' | 'acknowledged' | 'too-large' | 'refused' | 'transient';

const BY_CODE = new Map<number | string, ErrorClass>([
  [Codes.UnknownInteraction, 'gone'],
  [Codes.UnknownWebhook, 'gone'],
  [Codes.InvalidWebhookToken, 'gone'],
  [Codes.UnknownMessage, 'gone'],
  [Codes.InteractionHasAlreadyBeenAcknowledged, 'acknowledged'],
  [Codes.RequestEntityTooLarge, 'too-large'],
  [Codes.FileUploadedExceedsMaximumSize, 'too-large'],
]);

/** A 4xx is Discord's verdict on the request. A 5xx, a time-out or a reset may pass. */
export function classifyError(error: unknown): ErrorClass {
  if (!(error instanceof DiscordAPIError)) return 'transient';
  return BY_CODE.get(error.code) ?? (error.status === 413 ? 'too-large' : 'refused');
}

/** discord.js tries four times after a 5xx, a time-out or a reset, but only once where the other side closes the socket. */
export const wasRetried = (error: unknown): boolean =>
  error instanceof HTTPError ||
  systemCode(error) === 'ECONNRESET' ||
  (error instanceof Error && error.name === 'AbortError');

/** An error for the log, without the request body and the address, which hold tokens and huge numbers. */
export function describeError(error: unknown): { error: string; code?: number | string } {
  const text = (error instanceof Error ? error.message : String(error)).slice(0, 300);
  return error instanceof DiscordAPIError ? { error: text, code: error.code } : { error: text };
}
