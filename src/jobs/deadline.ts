import type { Control } from '../solver/control.js';
import type { Attempt, Cut, Note } from './job.js';

const PROGRESS_INTERVAL_MS = 200;
/** A job gives way once it has shown that it is not quick, unless too much of its work would be lost. */
const GIVES_WAY = { afterMs: 60, beforePart: 0.5 };

export class OutOfTime extends Error {}

/**
 * The time of one attempt. It notes at which question the work was told to wrap up. The solver is deterministic, so a
 * later run that is told so at the same question gives the same partial answer, however fast the machine is by then.
 */
export class Deadline implements Control {
  /** Where the clock cut the work short. */
  readonly cuts: Cut[] = [];
  private readonly start = performance.now();
  private lastReport = 0;
  private asked = 0;

  constructor(
    private readonly attempt: Omit<Attempt, 'job'>,
    private readonly tell: (note: Note) => void,
    private readonly replayed: readonly Cut[] = [],
  ) {}

  checkpoint(stage: string, done?: number): void {
    const elapsed = performance.now() - this.start;
    if (elapsed > this.attempt.budgetMs || this.hasToGiveWay(elapsed)) throw new OutOfTime();
    if (elapsed - this.lastReport < PROGRESS_INTERVAL_MS) return;
    this.lastReport = elapsed;
    this.tell({ id: this.attempt.id, progress: { stage, done } });
  }

  timeIsShort(part: number): boolean {
    const { isTrial, budgetMs } = this.attempt;
    const percent = Math.round(100 * part);
    const replayed = this.replayed.find((cut) => cut.percent >= percent);
    this.asked++;
    if (replayed) return this.asked >= replayed.at;
    const isShort = !isTrial && performance.now() - this.start > part * budgetMs;
    if (isShort && percent > (this.cuts.at(-1)?.percent ?? -1)) this.cuts.push({ percent, at: this.asked });
    return isShort;
  }

  private hasToGiveWay(elapsed: number): boolean {
    const { burst, budgetMs } = this.attempt;
    const isYoung = elapsed > GIVES_WAY.afterMs && elapsed < GIVES_WAY.beforePart * budgetMs;
    return isYoung && burst !== undefined && Atomics.load(burst, 0) === 1;
  }
}
