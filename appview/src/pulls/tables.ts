import type { PullState } from "@skein/forge/pulls/record";
import type { RecordKey } from "@skein/atproto/records/indexer";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { createRecordTable } from "../ingest/record-table.ts";
import { createNumberTable, indexByRepoAndUri, type NumberRow } from "../issues/numbers.ts";
import type { Post } from "../issues/tables.ts";

/** A field that does not apply is empty. `sourceRepo` is the target's for one of its own branches. */
export type PullRow = Post &
  Record<
    "repo" | "title" | "targetBranch" | "sourceRepo" | "sourceBranch" | "dependentOn" | "changeId",
    string
  >;

export interface RoundRow {
  pull: string;
  number: number;
  patch: string;
  sha: string | null;
  createdAt: string;
}

export interface PullTables {
  pulls: PullRow;
  /** Only ever added to, so it also has the rounds that a client has overwritten. */
  pullRounds: RoundRow;
  /** `note` is a `Note` as JSON, or empty. */
  pullComments: Post & { pull: string; note: string };
  pullStates: RecordKey & { pull: string; state: PullState; createdAt: string };
  pullNumbers: NumberRow;
}

const POST = ["uri", "body", "searchText", "createdAt"];

export const pullMigrations: Migrations = {
  "pulls/001": async (db) => {
    const own = [
      "repo",
      "title",
      "targetBranch",
      "sourceRepo",
      "sourceBranch",
      "dependentOn",
      "changeId",
    ];
    await createRecordTable(db, "pulls", [...POST, ...own], ["uri", "repo", "createdAt"]);
    await createRecordTable(db, "pullComments", [...POST, "pull", "note"], ["pull"]);
    await createRecordTable(db, "pullStates", ["pull", "state", "createdAt"], ["pull"]);
    await createNumberTable(db, "pullNumbers");
    await db.schema
      .createTable("pullRounds")
      .addColumn("pull", "text", notNull)
      .addColumn("number", "integer", notNull)
      .addColumn("patch", "text", notNull)
      .addColumn("sha", "text")
      .addColumn("createdAt", "text", notNull)
      .addPrimaryKeyConstraint("pullRoundsKey", ["pull", "number"])
      .execute();
  },
  "pulls/002": (db) => indexByRepoAndUri(db, "pulls"),
};
