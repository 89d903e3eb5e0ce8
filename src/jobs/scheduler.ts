import { LIMITS } from '../limits.js';
import type { Progress } from '../solver/control.js';
import { isReplay, type Job, type Note, OUT_OF_TIME, type Outcome, refusal, seconds, timeout } from './job.js';
import type { WorkerPool } from './worker-pool.js';

/** A job that cannot have a long turn at once gets these short ones first, so quick jobs pass slow ones. */
const TRIAL_BUDGETS_MS = [60, 250];
const LONG_QUEUE_PER_THREAD = 12;
/** So many waiting jobs are a crowd, and the bot counts as busy for this long after one. */
const CROWD = 2;
const CALM_AFTER_MS = 2000;
/** So many new jobs that wait at once are a burst. Long jobs give way until there has been none for this long. */
const BURST = { jobs: 8, lastsMs: 1000 };
/** A job loses its work each time, so further bursts have to wait for it. */
const MOST_TIMES_GIVING_WAY = 2;
const REPLAY_ALLOWANCE = 2;
const SWAMPED_ABOVE = 20;
const LONGEST_WAIT_MS = 240_000;

export interface Watcher {
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

interface Entry {
  readonly job: Job;
  readonly signal: AbortSignal;
  readonly onProgress: Watcher['onProgress'];
  readonly settle: (outcome: Outcome | undefined) => void;
  /** The trials that it has outlasted. */
  trials: number;
  timesGivenWay: number;
  overdue: boolean;
  command?: Note['command'];
}

/** Shares the threads out: one is always kept from long jobs, where there is more than one, and in a burst all are. */
export class Scheduler {
  private readonly queue: Entry[] = [];
  private readonly longSlots: number;
  private longRunning = 0;
  private busyThreads = 0;
  private readonly burst = new Int32Array(new SharedArrayBuffer(4));
  private burstTimer: NodeJS.Timeout | undefined;
  private lastCrowded = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly threads: Pick<WorkerPool, 'count' | 'run'>,
    private readonly timeLimitMs: number,
  ) {
    this.longSlots = Math.max(1, threads.count - 1);
  }

  get load(): { readonly waiting: number; readonly running: number } {
    return { waiting: this.queue.length, running: this.busyThreads };
  }

  /** Whether a quick job would start at once. */
  get hasRoom(): boolean {
    return this.busyThreads < this.threads.count;
  }

  /** Whether there is room, and no job has had to wait lately. Work that can be left out is taken on only then. */
  get isCalm(): boolean {
    return this.hasRoom && performance.now() - this.lastCrowded > CALM_AFTER_MS;
  }

  /** Whether so many jobs wait that telling each of its progress would slow them all. */
  get isSwamped(): boolean {
    return this.queue.length > SWAMPED_ABOVE;
  }

  /** Resolves to undefined where the job was cancelled. */
  submit(job: Job, { signal = new AbortController().signal, onProgress }: Watcher = {}): Promise<Outcome | undefined> {
    if (this.queue.length >= LIMITS.queuedJobs) return Promise.resolve(this.busy());
    return new Promise((resolve) => {
      const settle = (outcome: Outcome | undefined): void => {
        clearTimeout(patience);
        signal.removeEventListener('abort', cancel);
        this.dequeue(entry);
        resolve(outcome && { command: entry.command?.name, ...outcome });
      };
      const cancel = (): void => settle(undefined);
      const entry: Entry = { job, signal, onProgress, settle, trials: 0, timesGivenWay: 0, overdue: false };
      const patience = setTimeout(
        () => {
          entry.overdue = true;
          if (this.queue.includes(entry)) settle(this.busy());
        },
        Math.min(LONGEST_WAIT_MS, 2 * this.timeLimitMs + 5000),
      );
      signal.addEventListener('abort', cancel);
      if (!this.hasRoom && this.queue.length >= CROWD) this.lastCrowded = performance.now();
      this.queue.push(entry);
      if (this.queue.filter(({ trials }) => trials === 0).length >= BURST.jobs) this.noteBurst();
      this.dispatch();
    });
  }

  private noteBurst(): void {
    Atomics.store(this.burst, 0, 1);
    clearTimeout(this.burstTimer);
    this.burstTimer = setTimeout(() => {
      Atomics.store(this.burst, 0, 0);
      this.dispatch();
    }, BURST.lastsMs);
  }

  private busy(): Outcome {
    return refusal(
      'busy',
      `I am busy with other long calculations. Try again in about ${seconds(Math.max(1000, this.timeLimitMs))}.`,
    );
  }

  private dequeue(entry: Entry): void {
    const index = this.queue.indexOf(entry);
    if (index >= 0) this.queue.splice(index, 1);
  }

  private dispatch(): void {
    while (this.hasRoom) {
      // Oldest first for a long turn; fewest trials first for a short one.
      const hasLongTurn = this.longRunning < this.longSlots && Atomics.load(this.burst, 0) === 0;
      const long = hasLongTurn ? (this.queue.find(({ trials }) => trials > 0) ?? this.queue[0]) : undefined;
      const entry =
        long ?? TRIAL_BUDGETS_MS.map((_, round) => this.queue.find(({ trials }) => trials === round)).find(Boolean);
      if (!entry) return;
      this.dequeue(entry);
      void this.run(entry, long !== undefined);
    }
  }

  private async run(entry: Entry, isLong: boolean): Promise<void> {
    // A replay has to get as far as a run that used up its time, perhaps on a busier machine.
    const limitMs = (isReplay(entry.job) ? REPLAY_ALLOWANCE : 1) * this.timeLimitMs;
    const budgetMs = Math.min(limitMs, isLong ? limitMs : (TRIAL_BUDGETS_MS[entry.trials] ?? 0));
    const isTrial = budgetMs < limitMs;
    const startedAt = performance.now();
    this.busyThreads++;
    this.longRunning += Number(isLong);
    const result = await this.threads.run(
      {
        job: entry.job,
        budgetMs,
        isTrial,
        burst: isLong && entry.timesGivenWay < MOST_TIMES_GIVING_WAY ? this.burst : undefined,
      },
      entry.signal,
      ({ command, progress }) => {
        entry.command ??= command;
        if (progress) entry.onProgress?.(progress);
      },
    );
    this.busyThreads--;
    this.longRunning -= Number(isLong);
    // A job gives way only in the first half of its time, and runs out of it only at the end.
    const gaveWay = isLong && performance.now() - startedAt < 0.9 * budgetMs;
    if (result !== OUT_OF_TIME) entry.settle(result);
    else if (!isTrial && !gaveWay) entry.settle(timeout(limitMs, entry.command?.advice));
    else if (!entry.signal.aborted) this.requeue(entry, gaveWay);
    this.dispatch();
  }

  private requeue(entry: Entry, gaveWay: boolean): void {
    entry.timesGivenWay += Number(gaveWay);
    entry.trials = Math.min(entry.trials + 1, TRIAL_BUDGETS_MS.length);
    const longQueue = this.queue.filter(({ trials }) => trials === TRIAL_BUDGETS_MS.length).length;
    const isFull = entry.trials === TRIAL_BUDGETS_MS.length && longQueue >= LONG_QUEUE_PER_THREAD * this.longSlots;
    if (entry.overdue || isFull) entry.settle(this.busy());
    else {
      this.queue.splice(gaveWay ? 0 : this.queue.length, 0, entry);
      entry.onProgress?.({ stage: 'Waiting for a free worker' });
    }
  }
}
