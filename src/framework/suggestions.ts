import { PellbotError } from '../errors.js';
import { clipped } from '../render/markup.js';
import { VOCABULARY } from '../syntax/vocabulary/functions.js';
import type { Option, Suggestion } from './options.js';

const MOST_CHOICES = 25;
/** Discord's limit on a choice's name and value. Longer input gets no choice, since picking one would cut it. */
const LONGEST = 100;

const ARROW = '  →  ';

function readingOf(typed: string, reading: (typed: string) => string): string {
  try {
    return reading(typed);
  } catch (error) {
    if (!(error instanceof PellbotError)) throw error;
    return error.message.replaceAll('`', '');
  }
}

/** What was typed stays whole, since the label may come back in place of the value. The reading gets what room is left. */
function labelOf(typed: string, reading: (typed: string) => string): string {
  const room = LONGEST - typed.length - ARROW.length;
  return room < 4 || typed.includes('→') ? typed : typed + ARROW + clipped(readingOf(typed, reading), room);
}

const withoutSpaces = (text: string): string => text.replace(/\s/g, '');

/** Discord's client often submits a choice's label in place of its value. Only a label that is really offered counts. */
export function valueBehind(option: Option | undefined, submitted: string): string {
  if (option?.kind !== 'text' || submitted.length > LONGEST) return submitted;
  const { reading, suggestions = [] } = option;
  const typed = submitted.slice(0, Math.max(0, submitted.indexOf('→'))).trim();
  const offered = [...suggestions, ...(typed && reading ? [{ name: labelOf(typed, reading), value: typed }] : [])];
  // A command line collapses spaces, which moves the place where a long reading was clipped.
  const matches = (name: string): boolean => {
    const [label, given] = [withoutSpaces(name), withoutSpaces(submitted)];
    return label === given || (given.endsWith('…') && label.startsWith(given.slice(0, -1)) && given.includes('→'));
  };
  return offered.find(({ name }) => matches(name))?.value ?? submitted;
}

const MOST_COMPLETIONS = 5;

/** The text with the function that its last letters begin, filled in with an example. */
function completions(typed: string): Suggestion[] {
  const start = /[a-z]{2,}$/i.exec(typed)?.[0].toLowerCase();
  const names = start ? VOCABULARY.filter(([name]) => name.startsWith(start) && name !== start) : [];
  return names.slice(0, MOST_COMPLETIONS).flatMap(([name, { example }]) => {
    const value = typed.slice(0, -(start?.length ?? 0)) + (example.startsWith(name) ? example : name);
    return value.length <= LONGEST ? [{ name: value, value }] : [];
  });
}

/** First what was typed, labelled with how it is read; then the examples that match it. */
export function suggest(option: Option | undefined, input: string): Suggestion[] {
  const typed = valueBehind(option, input.trim().toWellFormed());
  if (option?.kind !== 'text' || typed.length > LONGEST) return [];
  const { reading, suggestions = [] } = option;
  const own = typed && reading ? [{ name: labelOf(typed, reading), value: typed }] : [];
  const matching = suggestions.filter(({ name }) => name.toLowerCase().includes(typed.toLowerCase()));
  return [
    ...own,
    ...(reading ? completions(typed) : []),
    ...matching.filter(({ value }) => value !== own[0]?.value),
  ].slice(0, MOST_CHOICES);
}
