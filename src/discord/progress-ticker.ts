import type { Scheduler } from '../jobs/scheduler.js';
import { progressText } from '../render/progress.js';
import type { Progress } from '../solver/control.js';
import { progressMessage } from './messages.js';
import type { Answerable, Responder } from './responder.js';

const FIRST_PROGRESS_MS = 1000;

const PROGRESS_INTERVAL_MS = 2000;

/** Shows a job's latest progress, from a second after it starts until it is stopped. */
export class ProgressTicker {
  private readonly startedAt = performance.now();
  private progress: Progress | undefined;
  private timer: NodeJS.Timeout | undefined = setTimeout(() => void this.show(), FIRST_PROGRESS_MS);

  constructor(
    private readonly responder: Responder,
    private readonly interaction: Answerable,
    private readonly scheduler: Pick<Scheduler, 'isSwamped'>,
  ) {}

  readonly update = (progress: Progress): void => {
    this.progress = progress;
  };

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private async show(): Promise<void> {
    const { id, user } = this.interaction;
    const text = (): string => progressText(this.progress ?? { stage: 'Working' }, performance.now() - this.startedAt);
    // Edits for a whole queue would take the time that is needed to empty it.
    const isWorthAnEdit = this.progress !== undefined || !this.scheduler.isSwamped;
    await this.responder.defer();
    if (isWorthAnEdit) await this.responder.progress(() => progressMessage(text(), user.id, id));
    // The answer may have come, and stopped the ticker, while that edit was on its way.
    if (this.timer) this.timer = setTimeout(() => void this.show(), PROGRESS_INTERVAL_MS);
  }
}
