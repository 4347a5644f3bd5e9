import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

/** Where the search for a pull's code owners stands. */
export interface OwnerLookup {
  pull: string;
  /** The round and the branch that it is for. The branch is empty while the pull is a draft or is not open. */
  round: number;
  target: string;
  /** When the pull last became open for review, or empty if it was so from the first. */
  readyAt: string;
  /** It is null once the search has ended. */
  dueAt: string | null;
  attempts: number;
  /** The file that was read and its faults, as JSON, or empty. */
  report: string;
}

/** The tables of who is asked to review what. */
export interface ReviewerTables {
  /** A row for each person whom a record names, whether or not its author may ask. */
  reviewRequests: Record<"did" | "rkey" | "pull" | "reviewer" | "createdAt", string> & {
    isAsked: number;
  };
  /** The code owners of the latest round that was searched, with that round's time. */
  pullOwners: Record<"pull" | "reviewer" | "createdAt", string> & { round: number };
  ownerLookups: OwnerLookup;
}

export const reviewerMigrations: Migrations = {
  "reviewers/001": async (db) => {
    let requests = db.schema.createTable("reviewRequests").addColumn("isAsked", "integer", notNull);
    for (const column of ["did", "rkey", "pull", "reviewer", "createdAt"])
      requests = requests.addColumn(column, "text", notNull);
    await requests
      .addPrimaryKeyConstraint("reviewRequestsKey", ["did", "rkey", "reviewer"] as never)
      .execute();
    await db.schema
      .createTable("pullOwners")
      .addColumn("pull", "text", notNull)
      .addColumn("reviewer", "text", notNull)
      .addColumn("round", "integer", notNull)
      .addColumn("createdAt", "text", notNull)
      .addPrimaryKeyConstraint("pullOwnersKey", ["pull", "reviewer"])
      .execute();
    await db.schema
      .createTable("ownerLookups")
      .addColumn("pull", "text", primaryKey)
      .addColumn("round", "integer", notNull)
      .addColumn("target", "text", notNull)
      .addColumn("readyAt", "text", notNull)
      .addColumn("dueAt", "text")
      .addColumn("attempts", "integer", notNull)
      .addColumn("report", "text", notNull)
      .execute();
    for (const [table, column] of [
      ["reviewRequests", "pull"],
      ["reviewRequests", "reviewer"],
      ["pullOwners", "reviewer"],
      ["ownerLookups", "dueAt"],
    ] as const)
      await db.schema.createIndex(`${table}_${column}`).on(table).column(column).execute();
  },
};
