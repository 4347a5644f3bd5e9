import type { Migrations } from "@skein/runtime/database/migrate";
import { createRecordTable } from "../records/table.ts";
import { createNumberTable, indexByRepoAndUri } from "../threads/numbers.ts";
import type { Post, ThreadTables } from "../threads/tables.ts";

export { ISSUE } from "@skein/forge/threads/issues";
export const COMMENT = "sh.tangled.repo.issue.comment";
export const STATE = "sh.tangled.repo.issue.state";

export type IssueState = "open" | "closed";

/** The indexed issues, with their comments, changes of state and numbers. */
export interface IssueTables extends Pick<ThreadTables, "issues" | "issueStates" | "issueNumbers"> {
  comments: Post & { issue: string };
}

export const issueMigrations: Migrations = {
  "issues/001": async (db) => {
    await createRecordTable(
      db,
      "issues",
      ["uri", "repo", "title", "body", "searchText", "createdAt"],
      ["uri", "repo", "createdAt"],
    );
    await createRecordTable(
      db,
      "comments",
      ["uri", "issue", "body", "searchText", "createdAt"],
      ["issue"],
    );
    await createRecordTable(db, "issueStates", ["issue", "state", "createdAt"], ["issue"]);
    await createNumberTable(db, "issueNumbers");
  },
  "issues/002": (db) => indexByRepoAndUri(db, "issues"),
  "issues/003": async (db) => {
    await db.schema.alterTable("issueStates").addColumn("mergerDid", "text").execute();
    await db.schema.alterTable("issueStates").addColumn("byPull", "integer").execute();
  },
};

/** @deprecated It is in `threads/tables.ts`. */
export type { Post } from "../threads/tables.ts";
