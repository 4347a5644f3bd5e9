import type { RecordKey } from "@skein/atproto/records/indexer";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { createRecordTable } from "../ingest/record-table.ts";

export const ISSUE = "sh.tangled.repo.issue";
export const COMMENT = "sh.tangled.repo.issue.comment";
export const STATE = "sh.tangled.repo.issue.state";

export type IssueState = "open" | "closed";

export interface Post extends RecordKey {
  uri: string;
  body: string;
  searchText: string;
  createdAt: string;
}

export interface IssueTables {
  issues: Post & { repo: string; title: string };
  comments: Post & { issue: string };
  issueStates: RecordKey & { issue: string; state: IssueState; createdAt: string };
  /** The appview's own. A number is never changed or used again. */
  issueNumbers: { repo: string; uri: string; number: number };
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
    await db.schema
      .createTable("issueNumbers")
      .addColumn("repo", "text", notNull)
      .addColumn("uri", "text", notNull)
      .addColumn("number", "integer", notNull)
      .addPrimaryKeyConstraint("issueNumbersKey", ["uri", "repo"])
      .addUniqueConstraint("issueNumbersOnce", ["repo", "number"])
      .execute();
  },
};
