import { OUT_OF_TIME } from '../../src/jobs/job.js';
import { perform } from '../../src/jobs/perform.js';

/** Runs a question in this thread, as a worker would. */
export async function attempt(question, format, budgetMs = 60_000) {
  const job = { question: typeof question === 'string' ? { line: question } : question, format };
  const outcome = await perform({ id: 0, job, budgetMs, isTrial: false }, () => {});
  return outcome === OUT_OF_TIME ? { ok: false, failure: { code: 'timeout', message: OUT_OF_TIME } } : outcome;
}

async function printed(line, kind, budgetMs) {
  const outcome = await attempt(line, { kind }, budgetMs);
  if (outcome.cause) throw new Error(`${line}: ${outcome.cause}`);
  if (!outcome.ok) throw new Error(`${line}: ${outcome.failure.code}: ${outcome.failure.message}`);
  return new TextDecoder().decode(outcome.output.bytes);
}

export const ask = async (line, budgetMs?) => JSON.parse(await printed(line, 'json', budgetMs)).result;
export const askText = (line) => printed(line, 'text', undefined);
export const askCsv = (line) => printed(line, 'csv', undefined);
export const failureOf = async (line) => (await attempt(line, { kind: 'json' })).failure;
export const EMBED = { kind: 'embed', uploadLimit: 10 * 2 ** 20, reserved: 0 };
