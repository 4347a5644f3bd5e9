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
}

/** The tables that give threads their numbers. */
export type NumberTables = Record<"issueNumbers" | "pullNumbers", NumberRow>;

/** What issues and pull requests both store. Each of the two features makes and fills its own. */
export interface ThreadTables extends NumberTables {
  issues: Post & { repo: string; title: string };
  pulls: Post & { repo: string; title: string };
  issueStates: StateRow<"open" | "closed"> & { issue: string };
  pullStates: StateRow<ThreadState> & { pull: string };
}

export type ThreadKind = "issue" | "pull";
