import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { createRecordTable } from "../records/table.ts";
import { createNumberTable, indexByRepoAndUri } from "../threads/numbers.ts";
import type { Post, ThreadTables } from "../threads/tables.ts";

/** A field that does not apply is empty. `sourceRepo` is the target's for one of its own branches. */
export type PullRow = Post &
  Record<
    "repo" | "title" | "targetBranch" | "sourceRepo" | "sourceBranch" | "dependentOn" | "changeId",
    string
  >;

/** One submitted version of a pull request, as it is indexed. */
export interface RoundRow {
  pull: string;
  number: number;
  patch: string;
  sha: string | null;
  createdAt: string;
}

/** The indexed pull requests, with their rounds, comments, changes of state and numbers. */
export interface PullTables extends Pick<ThreadTables, "pullStates" | "pullNumbers"> {
  pulls: PullRow;
  /** Only ever added to, so it also has the rounds that a client has overwritten. */
  pullRounds: RoundRow;
  /** `note` is a `Note` as JSON, or empty. */
  pullComments: Post & { pull: string; note: string };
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
