import { LRUCache } from 'lru-cache';
import { LIMITS } from '../limits.js';
import type { Job, Outcome } from './job.js';
import { isReplay } from './job.js';
import type { Scheduler, Watcher } from './scheduler.js';

interface RunningJob {
  readonly outcome: Promise<Outcome | undefined>;
  readonly aborter: AbortController;
  readonly watchers: Set<Watcher>;
}

/** About what the objects of one entry take beside its texts and files. */
const ENTRY_OVERHEAD = 2048;

function sizeOfEntry(outcome: Outcome, key: string): number {
  const { bytes, file, ...rest } = outcome.ok ? outcome.output : {};
  return (
    ENTRY_OVERHEAD + 2 * (key.length + JSON.stringify(rest).length) + (bytes?.length ?? 0) + (file?.bytes.length ?? 0)
  );
}

/** Lets equal jobs share one computation, and keeps recent answers. */
export class JobCache {
  private readonly running = new Map<string, RunningJob>();
  private readonly cache: LRUCache<string, Outcome>;

  constructor(
    private readonly scheduler: Pick<Scheduler, 'submit'>,
    cacheBytes: number = LIMITS.cacheBytes,
  ) {
    this.cache = new LRUCache({
      maxSize: cacheBytes,
      maxEntrySize: Math.ceil(cacheBytes / 2),
      sizeCalculation: sizeOfEntry,
    });
  }

  get cachedBytes(): number {
    return this.cache.calculatedSize;
  }

  /** Resolves to undefined on this watcher's cancel. The work stops once nobody waits for it. */
  submit(job: Job, watcher: Watcher = {}): Promise<Outcome | undefined> {
    const key = JSON.stringify(job);
    const known = this.cache.get(key);
    if (known) return Promise.resolve(known);
    const shared = this.running.get(key) ?? this.launch(key, job);
    shared.watchers.add(watcher);
    return new Promise((resolve) => {
      watcher.signal?.addEventListener('abort', () => {
        resolve(undefined);
        shared.watchers.delete(watcher);
        if (shared.watchers.size > 0) return;
        this.land(key, shared);
        shared.aborter.abort();
      });
      void shared.outcome.then(resolve);
    });
  }

  /** A partial answer is kept for its own pages alone. Whoever asks anew gets a new try. */
  private keep(job: Job, key: string, outcome: Outcome & { ok: true }): void {
    const { partial, cuts } = outcome;
    if (!partial) this.cache.set(key, outcome);
    else if (cuts && 'question' in job && !isReplay(job))
      this.cache.set(JSON.stringify({ ...job, question: { ...job.question, cuts } }), outcome);
  }

  private land(key: string, shared: RunningJob): void {
    if (this.running.get(key) === shared) this.running.delete(key);
  }

  private launch(key: string, job: Job): RunningJob {
    const aborter = new AbortController();
    const watchers = new Set<Watcher>();
    const onProgress: Watcher['onProgress'] = (progress) => {
      for (const watcher of watchers) watcher.onProgress?.(progress);
    };
    const outcome = this.scheduler.submit(job, { signal: aborter.signal, onProgress }).then((result) => {
      this.land(key, shared);
      if (result?.ok) this.keep(job, key, result);
      return result;
    });
    const shared: RunningJob = { outcome, aborter, watchers };
    this.running.set(key, shared);
    return shared;
  }
}
