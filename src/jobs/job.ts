import type { Failure } from '../errors.js';
import type { CommandRequest } from '../framework/line.js';
import type { File } from '../render/attachment.js';
import type { Export } from '../render/controls.js';
import type { EmbedContent } from '../render/embed.js';
import type { Picture } from '../render/pictures/picture.js';
import type { Screen } from '../render/terminal.js';
import type { Progress } from '../solver/control.js';

/** From the `at`-th time that it asked, the work was told that this percentage of its time had gone. */
export interface Cut {
  readonly percent: number;
  readonly at: number;
}

/** A command line, a request whose options are already apart, or a chat message whose mathematics is to be checked. */
export type Query =
  | { readonly line: string }
  | {
      readonly request: CommandRequest;
      /** Those of an earlier run, whose answer is wanted again. */
      readonly cuts?: readonly Cut[] | undefined;
    }
  | { readonly message: string };

export interface DiscordFormat {
  readonly kind: 'embed';
  /** What is wanted in place of the reply itself. */
  readonly export?: Export | undefined;
  readonly section?: string | undefined;
  readonly uploadLimit: number;
  /** Pixels of a phone's screen that the front end needs for itself. */
  readonly reserved: number;
}

/** `text` only notes that something was shortened; `text-and-file` brings the table or the working along. */
export type Format =
  | { readonly kind: 'json' | 'csv' | 'latex' | 'markdown' | 'text' | 'text-and-file'; readonly screen?: Screen }
  | DiscordFormat;

export interface QueryJob {
  readonly question: Query;
  readonly format: Format;
}

export type Job = QueryJob | { readonly picture: Picture };

export interface Output {
  /** What a terminal prints. */
  readonly bytes?: Uint8Array;
  readonly embed?: EmbedContent;
  readonly file?: File | undefined;
  /** For a terminal, the page's first. */
  readonly picture?: Picture | undefined;
  /** Whether text leaves out something that the table holds, or a table something that was asked for. */
  readonly cut?: boolean | undefined;
  /** Whether text leaves out a part of a worked solution. */
  readonly isWorkingCut?: boolean;
}

export type Outcome = {
  readonly command?: string | undefined;
  /** A bug that was met, for the log alone. An answer has one where the last guard overruled the solver. */
  readonly cause?: string | undefined;
} & (
  | {
      readonly ok: true;
      readonly output: Output;
      /** Whether more time would have given more. */
      readonly partial: boolean;
      /** Where the clock cut the work short. */
      readonly cuts?: readonly Cut[];
    }
  | { readonly ok: false; readonly failure: Failure }
);

/** One run of a job in a thread. A trial that outlasts its budget is run again later, so it returns nothing partial. */
export interface Attempt {
  readonly id: number;
  readonly job: Job;
  readonly budgetMs: number;
  readonly isTrial: boolean;
  /** For a long turn: a shared cell, which is 1 while quick jobs crowd in. */
  readonly burst?: Int32Array | undefined;
}

/** What a thread says while it works. */
export interface Note {
  readonly id: number;
  readonly progress?: Progress;
  readonly command?: { readonly name: string; readonly advice: string };
}

export const OUT_OF_TIME = 'out of time';
export const refusal = (code: Failure['code'], message: string): Outcome => ({ ok: false, failure: { code, message } });

export const internalFailure = (error: unknown): Outcome => ({
  ok: false,
  failure: { code: 'internal', message: 'Something went wrong on my side, so I have no answer that I can vouch for.' },
  cause: error instanceof Error ? error.stack : String(error),
});

export const seconds = (ms: number): string => `${Math.round(ms / 100) / 10} s`;

export const timeout = (limitMs: number, advice = ''): Outcome =>
  refusal('timeout', `That ran out of time after ${seconds(limitMs)}. ${advice}`.trim());

export const isReplay = (job: Job): boolean =>
  'question' in job && 'cuts' in job.question && job.question.cuts !== undefined;
