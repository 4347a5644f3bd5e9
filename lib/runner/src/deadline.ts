import { formatDuration } from "@skein/runtime/duration";

export class TimedOut extends Error {}

/** A deadline is a signal that aborts when a time limit passes. Disposing stops its timer. */
export interface Deadline extends Disposable {
  /** Aborts with `TimedOut`, or with the outer signal's reason. */
  signal: AbortSignal;
}

export function deadline(outer: AbortSignal, what: string, ms: number): Deadline {
  const timeUp = new AbortController();
  const message = `${what} passed its time limit of ${formatDuration(ms)}`;
  const timer = setTimeout(() => timeUp.abort(new TimedOut(message)), ms);
  return {
    signal: AbortSignal.any([outer, timeUp.signal]),
    [Symbol.dispose]: () => clearTimeout(timer),
  };
}
