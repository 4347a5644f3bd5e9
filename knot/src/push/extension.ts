import type { Transaction } from "kysely";
import type { OwnershipTables } from "../repos/context.ts";
import type { Repo } from "../repos/store.ts";
import type { PushOptions } from "./options.ts";
import type { MovedRef } from "./ref-update.ts";

/** This is a push whose refs have moved, and whose events are about to be stored. */
export interface AppliedPush {
  repo: Repo;
  /** The list is empty for a push that was cut off before any ref moved. */
  moved: MovedRef[];
  options: PushOptions;
}

/**
 * This is what a feature tells a pusher. Every feature's results come first, then notes, then
 * warnings.
 */
export type PushMessages = Partial<Record<"results" | "notes" | "warnings", string[]>>;

/** Says what a feature stores together with a push's events, and what it then tells the pusher. */
export interface PushWork<Tables = unknown> {
  /** Runs in the push's transaction, right after each ref's event, whose key is `eventKey`. */
  storeRef?(
    tx: Transaction<OwnershipTables & Tables>,
    ref: string,
    eventKey: string,
  ): Promise<void>;
  /** Runs last in the push's transaction, if any ref moved. */
  store?(tx: Transaction<OwnershipTables & Tables>): Promise<void>;
  /** Runs without the repository's lock, so it may use the network. A crash skips it. */
  describe?(): Promise<PushMessages>;
}

/**
 * Does a feature's slow reading for a push, under the repository's lock and before the transaction.
 * It must change nothing, since it runs again for a push that a crash interrupted.
 */
export type PushExtension = (push: AppliedPush) => Promise<PushWork>;
