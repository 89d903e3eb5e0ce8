import type { PellbotError } from '../../errors.js';
import { assertDefined, inputError, limitError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { ambiguity, locationIn, quote } from '../place.js';
import { bracketAt } from './brackets.js';
import type { Token } from './token.js';

/** A place in the tokens of normalised text, with the errors that point to it. */
export class TokenStream {
  private position = 0;
  private depth = 0;

  constructor(
    readonly text: string,
    private readonly tokens: readonly Token[],
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? assertDefined(this.tokens.at(-1));
  }

  take(): Token {
    this.position++;
    return this.peek(-1);
  }

  /** Takes the next token if it is one of these symbols or words. */
  accept<T extends string>(...texts: T[]): T | undefined {
    const { kind, text } = this.peek();
    const found =
      kind === 'symbol' || kind === 'word' || kind === 'keyword'
        ? texts.find((candidate) => candidate === text)
        : undefined;
    if (found) this.position++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.error(`A ${quote(text)} is missing here.`);
  }

  expectEnd(): void {
    if (this.peek().kind !== 'end') throw this.error(`I did not expect ${this.quotedNext()} here.`);
  }

  /** The next token as it was typed. */
  quotedNext(): string {
    return quote(this.text.slice(this.peek().at, this.peek().end));
  }

  error(message: string, at = this.peek().at): PellbotError {
    return inputError(message, locationIn(this.text, at));
  }

  /** The text from here to the end of the last token that was taken. */
  typedFrom(start: number): string {
    return this.text.slice(start, this.peek(-1).end);
  }

  /** The error where that stretch could mean any of several things. */
  ambiguityFrom(start: number, ...meanings: string[]): PellbotError {
    return ambiguity(this.text, start, this.peek(-1).end, ...meanings);
  }

  /** The tokens of the bracket that opens so far ahead, from its opening to its close. */
  bracketAhead(ahead = 0): Token[] {
    return bracketAt(this.tokens, this.position + ahead);
  }

  /** What `read` gives from here. Where that is undefined, nothing is taken. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const start = this.position;
    const result = read();
    if (result === undefined) this.position = start;
    return result;
  }

  nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.nesting) {
      throw limitError(`That is nested more than ${LIMITS.nesting} deep.`, locationIn(this.text, this.peek().at));
    }
    const result = read();
    this.depth--;
    return result;
  }
}
