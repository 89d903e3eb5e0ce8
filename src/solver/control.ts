import { withinLimits } from '../errors.js';

/** How a caller watches and stops long work. */
export interface Control {
  /** Called often from every long loop. Throw to stop the work. `done` is a fraction from 0 to 1. */
  checkpoint(stage: string, done?: number): void;
  /** Whether this part of the time, from 0 to 1, has gone. Work that can return part of its result then does. */
  timeIsShort(part: number): boolean;
}

// The solver is synchronous, so one slot serves a whole thread and no signature has to carry it.
let current: Control | undefined;
let requests = 0;

export function withControl<T>(control: Control, work: () => T): T {
  const outer = current;
  current = control;
  if (!outer) requests++;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** A value that is made anew for each request, so that none depends on what the thread did before. */
export function perRequest<T>(make: () => T): () => T {
  let kept: { request: number; value: T } | undefined;
  return () => {
    if (kept?.request !== requests) kept = { request: requests, value: make() };
    return kept.value;
  };
}

export const isControlled = (): boolean => current !== undefined;

export function checkpoint(stage: string, done?: number): void {
  current?.checkpoint(stage, done);
}

/** The rest of the time is left for writing the result. */
export function timeIsShort(part = 0.8): boolean {
  return current?.timeIsShort(part) ?? false;
}

class TimeIsShort extends Error {}

/** The result of the work, or undefined where it runs into a limit or `isUp` holds at one of its checkpoints. */
export function untilTimeIsUp<T>(isUp: () => boolean, work: () => T): T | undefined {
  const outer = current;
  const control: Control = {
    checkpoint(stage, done) {
      outer?.checkpoint(stage, done);
      if (isUp()) throw new TimeIsShort();
    },
    timeIsShort: (other) => outer?.timeIsShort(other) ?? false,
  };
  try {
    return withControl(control, () => withinLimits(work));
  } catch (error) {
    if (!(error instanceof TimeIsShort)) throw error;
    return undefined;
  }
}

/** The same, where the time is up once this part of it has gone. */
export function whileThereIsTime<T>(part: number, work: () => T): T | undefined {
  const outer = current;
  return untilTimeIsUp(() => outer?.timeIsShort(part) ?? false, work);
}

export interface Progress {
  readonly stage: string;
  /** From 0 to 1, where it is known. */
  readonly done?: number | undefined;
}
