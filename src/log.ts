import pino, { type Logger } from 'pino';
import type { Outcome } from './jobs/job.js';

export type { Logger };

/** Lines are written at once, so none is lost on exit. `secret` never appears in them, whatever a library says. */
export function createLogger(level: string, stream: 'stdout' | 'stderr', secret?: string): Logger {
  const streamWrite = (line: string): string => (secret ? line.replaceAll(secret, '[token]') : line);
  return pino(
    { level, base: null, hooks: { streamWrite } },
    pino.destination({ dest: stream === 'stdout' ? 1 : 2, sync: true }),
  );
}

/** What of a reply reached Discord. */
export type Delivery = 'whole' | 'without-files' | 'plain-text' | 'nothing';

/** An answer counts as `ok` only where all of it arrived. */
export function outcomeName(outcome: Outcome | undefined, delivery: Delivery = 'whole'): string {
  if (!outcome) return 'cancelled';
  if (!outcome.ok) return outcome.failure.code;
  if (delivery !== 'whole') return delivery === 'nothing' ? 'undelivered' : 'degraded';
  return outcome.partial ? 'partial' : 'ok';
}

/** One line for a request. It holds nothing that was typed and no result. */
export function logRequest(
  log: Logger,
  outcome: Outcome | undefined,
  startedAt: number,
  command = outcome?.command,
  delivery?: Delivery,
): void {
  const fields = {
    command: command ?? null,
    outcome: outcomeName(outcome, delivery),
    delivered: delivery,
    ms: Math.round(performance.now() - startedAt),
  };
  if (outcome?.cause) log.error({ ...fields, cause: outcome.cause.slice(0, 2000) }, 'request');
  else log.info(fields, 'request');
}
