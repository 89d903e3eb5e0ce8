import { afterEach, describe, expect, it, vi } from 'vitest';
import { Deadline } from '../../src/jobs/deadline.js';
import { OUT_OF_TIME } from '../../src/jobs/job.js';
import { JobCache } from '../../src/jobs/job-cache.js';
import { RateLimiter } from '../../src/jobs/rate-limiter.js';
import { Scheduler } from '../../src/jobs/scheduler.js';
import { WorkerPool } from '../../src/jobs/worker-pool.js';
import { LIMITS } from '../../src/limits.js';
import { range } from '../support/oracles.js';

const job = (line) => ({ question: { line: String(line) }, format: { kind: 'json' } });
const DONE = { ok: true, partial: false, output: { bytes: new Uint8Array(1000) } };

/** WorkerPool on a fake clock, where a job takes as many milliseconds as its line starts with. */
function fakeThreads(count) {
  vi.useFakeTimers();
  const runs = [];
  const run = ({ job: { question }, budgetMs }, signal) =>
    new Promise((resolve) => {
      const needed = Number.parseInt(question.line, 10);
      runs.push({ line: question.line, signal });
      setTimeout(() => resolve(needed <= budgetMs ? DONE : OUT_OF_TIME), Math.min(needed, budgetMs));
      signal.addEventListener('abort', () => resolve(OUT_OF_TIME));
    });
  return { count, runs, run };
}

afterEach(() => vi.useRealTimers());

describe('the scheduler', () => {
  it('answers quick jobs before slow ones that came first, and gives every slow one an answer or a reason', async () => {
    const scheduler = new Scheduler(fakeThreads(2), 10_000);
    const order = [];
    const lines = [...range(1, 6).map((i) => `99999 #${i}`), '5', '200', '3000'];
    for (const line of lines)
      void scheduler.submit(job(line)).then((outcome) => order.push([line, outcome.failure?.code ?? 'ok']));
    await vi.advanceTimersByTimeAsync(400);
    expect(order).toEqual([['5', 'ok']]);
    await vi.advanceTimersByTimeAsync(60_000);
    expect(order.slice(0, 3)).toEqual([
      ['5', 'ok'],
      ['200', 'ok'],
      ['99999 #1', 'timeout'],
    ]);
    expect(new Set(order.slice(3).map(([, code]) => code))).toEqual(new Set(['timeout', 'busy']));
    expect([order.length, scheduler.load]).toEqual([lines.length, { waiting: 0, running: 0 }]);
  });

  it('is not calm while its threads are taken, nor for a while after a crowd', async () => {
    const scheduler = new Scheduler(fakeThreads(2), 10_000);
    const calmAround = async (jobs) => {
      for (const i of range(1, jobs)) void scheduler.submit(job(`5 #${i}`));
      const states = [scheduler.isCalm];
      for (const wait of [100, 3000]) {
        await vi.advanceTimersByTimeAsync(wait);
        states.push(scheduler.isCalm);
      }
      return states;
    };
    expect(await calmAround(1)).toEqual([true, true, true]);
    expect(await calmAround(3)).toEqual([false, true, true]);
    expect(await calmAround(8)).toEqual([false, false, true]);
  });

  it('takes the thread of a long job in a burst, and gives that job its whole time afterwards', async () => {
    vi.useFakeTimers();
    const starts = [];
    const run = async ({ job: { question }, ...attempt }, _, tell) => {
      const deadline = new Deadline({ id: 0, ...attempt }, tell);
      starts.push(question.line);
      try {
        for (let left = Number.parseInt(question.line, 10); left > 0; left -= 10) {
          await new Promise((resolve) => setTimeout(resolve, 10));
          deadline.checkpoint('');
        }
        return DONE;
      } catch {
        return OUT_OF_TIME;
      }
    };
    const afterBurstAt = async (ms) => {
      starts.length = 0;
      const scheduler = new Scheduler({ count: 1, run }, 10_000);
      const order = [];
      const submit = (line) => void scheduler.submit(job(line)).then(({ ok }) => order.push(ok && line));
      submit('9000');
      await vi.advanceTimersByTimeAsync(ms);
      for (const i of range(1, 10)) submit(`10 #${i}`);
      await vi.advanceTimersByTimeAsync(20_000);
      return [order.indexOf('9000'), order.filter(Boolean).length, starts.filter((line) => line === '9000').length];
    };
    expect(await afterBurstAt(1000)).toEqual([10, 11, 3]);
    expect(await afterBurstAt(6000)).toEqual([0, 11, 1]);
  });

  it('gives a job that had to wait its whole time', async () => {
    const scheduler = new Scheduler(fakeThreads(2), 10_000);
    const outcomes = Promise.all(['9000 a', '9000 b'].map((line) => scheduler.submit(job(line))));
    await vi.advanceTimersByTimeAsync(20_000);
    expect((await outcomes).map(({ ok }) => ok)).toEqual([true, true]);
  });

  it('bounds its queue, and says when to try again', async () => {
    const scheduler = new Scheduler(fakeThreads(2), 10_000);
    for (const i of range(1, LIMITS.queuedJobs + 2)) void scheduler.submit(job(`99999 #${i}`));
    expect((await scheduler.submit(job(1))).failure).toEqual({
      code: 'busy',
      message: expect.stringContaining('about 10 s'),
    });
  });
});

describe('shared work', () => {
  it('runs equal jobs once, until the last who waits cancels', async () => {
    const threads = fakeThreads(2);
    const work = new JobCache(new Scheduler(threads, 10_000));
    const aborters = [new AbortController(), new AbortController()];
    const outcomes = aborters.map(({ signal }) => work.submit(job(5000), { signal }));
    const aborted = aborters.map((aborter) => aborter.abort() ?? threads.runs[0].signal.aborted);
    expect([threads.runs.length, aborted, await Promise.all(outcomes)]).toEqual([
      1,
      [false, true],
      [undefined, undefined],
    ]);
  });

  it('keeps answers within a bound in bytes, and no partial one', async () => {
    const submit = vi.fn(async ({ question }) => ({ ...DONE, partial: question.line === 'partial' }));
    const work = new JobCache({ submit }, 20_000);
    for (const line of [...range(1, 50), 50, 1, 'partial', 'partial']) await work.submit(job(line));
    expect([submit.mock.calls.length, work.cachedBytes > 10_000 && work.cachedBytes <= 20_000]).toEqual([53, true]);
  });
});

describe('the rate limiter', () => {
  it('bounds their rate, leaves others alone, and refills', () => {
    let now = 0;
    const rateLimiter = new RateLimiter(() => now);
    for (const _ of range(1, LIMITS.burstPerPerson)) rateLimiter.admit('a')();
    expect([rateLimiter.admit('a'), rateLimiter.admit('b')]).toEqual([
      { code: 'busy', message: expect.stringContaining('in 1 s') },
      expect.any(Function),
    ]);
    now = 1000;
    expect(rateLimiter.admit('a')).toBeTypeOf('function');
  });
});

describe('a worker', () => {
  it.each([
    ['exit', 'internal'],
    ['hoard', 'limit'],
    ['spin', 'timeout'],
  ])('that is told to %s gives %s, and is replaced', async (line, code) => {
    const file = new URL('../support/faulty-worker.js', import.meta.url);
    const threads = new WorkerPool({ count: 1, file, heapMegabytes: 48, onError() {} });
    const scheduler = new Scheduler(threads, line === 'spin' ? 100 : 30_000);
    expect([(await scheduler.submit(job(line))).failure.code, (await scheduler.submit(job('behave'))).ok]).toEqual([
      code,
      true,
    ]);
    await threads.close();
  });
});
