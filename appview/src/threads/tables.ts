import type { RecordKey } from "@skein/atproto/records/indexer";
import type { ThreadState } from "@skein/forge/threads/state";
import type { NumberRow } from "./numbers.ts";

/** The text of an issue, a pull request or a comment, as it is indexed. */
export interface Post extends RecordKey {
  uri: string;
  body: string;
  searchText: string;
  createdAt: string;
}

/** A record that gives a thread a new state. Whether it counts is decided on reading. */
export interface StateRow<State extends ThreadState> extends RecordKey {
  state: State;
  createdAt: string;
  /**
   * This is set where a knot's event stands in for a record, and says who merged. `did` is then the
   * owner's, so that the change counts whatever becomes of that person's rights.
   */
  mergerDid?: string | null;
}

/** The tables that give threads their numbers. */
export type NumberTables = Record<"issueNumbers" | "pullNumbers", NumberRow>;

/** What issues and pull requests both store. Each of the two features makes and fills its own. */
export interface ThreadTables extends NumberTables {
  issues: Post & { repo: string; title: string };
  pulls: Post & { repo: string; title: string };
  issueStates: StateRow<"open" | "closed"> & { issue: string; byPull?: number | null };
  pullStates: StateRow<ThreadState> & { pull: string; isDropped?: number | null };
  /** The issues that a pull's title or text says it fixes, and once it is merged, its commits too. */
  pullFixes: { pull: string; issueNumber: number };
}

export type ThreadKind = "issue" | "pull";
