import { PellbotError } from '../errors.js';
import type { Command } from '../framework/definition.js';
import { groupOf } from '../framework/line.js';
import { freeLetters } from '../questions/read-claim.js';
import { isEquation } from '../syntax/formula/formula.js';
import { readSentence } from '../syntax/formula/sentence.js';
import { nearestWord } from '../syntax/spelling.js';

/** The line itself where it names a command or tries to, and otherwise its mathematics under `/solve` or `/check`. */
export function withCommand(commands: readonly Command[], line: string): string {
  const [word = ''] = line.trim().replace(/^`/, '').split(/\s/);
  const names = commands.map(({ name }) => groupOf(name));
  if (/^[/／]/.test(word) || names.includes(word.toLowerCase())) return line;
  try {
    const claim = readSentence(line, 'claim');
    const hasUnknowns = freeLetters(claim).length > 0;
    if (hasUnknowns && /^\p{L}{3,}$/u.test(word) && nearestWord(word, names)) return line;
    return `/${hasUnknowns && isEquation(claim.formula) && claim.quantified.length === 0 ? 'solve' : 'check'} ${line.trim()}`;
  } catch (error) {
    if (!(error instanceof PellbotError)) throw error;
    return /^[\p{L}-]+$/u.test(word)
      ? line
      : `/${/\p{L}.*=.*,|,.*\p{L}.*=/u.test(line) ? 'solve' : 'check'} ${line.trim()}`;
  }
}
