import type { Background } from "../async/background.ts";
import type { Wakeup } from "../async/wakeup.ts";

/** Starts work that only one process may do. It ends when `term` is stopped. */
export type Duty = (term: Background) => Promise<void> | void;

/** Notes are values that last a minute, and that no backup holds. */
export interface Notes {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string): Promise<void>;
  /** Deletes the note only if it still has this value. */
  delete(key: string, value: string): Promise<void>;
  /** Adds one, and returns the count since the key's minute began. */
  count(key: string): Promise<number>;
}

export const NOTE_LIFETIME_MS = 60_000;

/** These are the processes of one service that share a database. On SQLite there is one. */
export interface Peers {
  readonly notes: Notes;
  readonly isLeading: boolean;
  /** A notice in any process wakes the waiters in all. Ask once for each name. */
  wakeup(name: string): Wakeup;
  /** What is sent reaches `hear` in every other process that is connected. It must be short. */
  channel(name: string, hear: (text: string) => void): (text: string) => void;
  exclusively<Result>(name: string, work: () => Result | PromiseLike<Result>): Promise<Result>;
  /** Starts `duty` whenever this process becomes the leader. If it leads now, this waits for the start. */
  whileLeading(duty: Duty): Promise<void>;
  /** Throws if another process may be leading. For a duty, before it does what cannot be undone. */
  confirmLead(): Promise<void>;
  /** Whether every running process has given the same short digest. */
  agreeOn(digest: string): Promise<boolean>;
}
