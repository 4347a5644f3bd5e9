import type { RecordKey } from "@skein/atproto/records/indexer";
import type { Migrations } from "@skein/runtime/database/migrate";
import { createRecordTable } from "../ingest/record-table.ts";
import { createNumberTable, indexByRepoAndUri, type NumberRow } from "./numbers.ts";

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
  issueNumbers: NumberRow;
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
};
