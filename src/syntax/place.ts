import { type ErrorLocation, PellbotError } from '../errors.js';

const CONTEXT = 14;

/** The stretch of the text around an index, short enough for a phone. */
export function locationIn(text: string, at: number): ErrorLocation {
  const start = Math.max(0, at - CONTEXT);
  const lead = start > 0 ? '…' : '';
  const excerpt = `${lead}${text.slice(start, at + CONTEXT)}${at + CONTEXT < text.length ? '…' : ''}`;
  return { excerpt: excerpt.toWellFormed(), index: at - start + lead.length };
}

/** Runs `work`, and marks this place in any error of its that has none yet. */
export function withErrorLocation<T>(text: string, at: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof PellbotError) || error.place) throw error;
    throw new PellbotError(error.code, error.message, locationIn(text, at));
  }
}

/** Typed text as a code span, in which nothing is markup. */
export function quote(text: string, most = 60): string {
  const shown = text
    .replace(/[`\p{Cf}\p{Co}]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return `\`${(shown.length > most ? `${shown.slice(0, most - 1)}…` : shown || ' ').toWellFormed()}\``;
}

/** An error that offers these texts in place of the one that was typed. */
export const withReadings = (
  message: string,
  source: string,
  at: number,
  readings: readonly (readonly [label: string, rewritten: string])[],
): PellbotError =>
  new PellbotError(
    'input',
    message,
    locationIn(source, at),
    undefined,
    readings.map(([label, rewritten]) => ({ label, source, rewritten })),
  );

/** The error for a stretch of the text that could mean any of several things. */
export function ambiguity(text: string, start: number, end: number, ...meanings: string[]): PellbotError {
  const message = `${quote(text.slice(start, end))} could be ${meanings.map((meaning) => quote(meaning)).join(' or ')}. Write the one you mean.`;
  return withReadings(
    message,
    text,
    start,
    meanings.map((meaning) => [meaning, text.slice(0, start) + meaning + text.slice(end)]),
  );
}
