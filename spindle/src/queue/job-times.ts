import { cursorAt, cursorOfTid, tidOfCursor, timeOfCursor } from "@skein/runtime/events/frame";

export const DAY_MS = 86_400_000;

/** A job's id is the time that it was queued. */
export function queuedAt(jobId: string): Date {
  return timeOfCursor(cursorOfTid(jobId));
}

/** Jobs with a lower id are older than this. */
export function idOfAge(ms: number): string {
  return tidOfCursor(cursorAt(Math.max(0, Date.now() - ms)));
}
