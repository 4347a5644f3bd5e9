import { fixedNumbers } from "@skein/forge/pulls/fixes";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { type AlterTableBuilder, sql } from "kysely";
import { createRecordTable } from "../records/table.ts";
import { createNumberTable, indexByRepoAndUri } from "../threads/numbers.ts";
import type { Post, ThreadTables } from "../threads/tables.ts";

/** A field that does not apply is empty. `sourceRepo` is the target's for one of its own branches. */
export type PullRow = Post &
  Record<
    "repo" | "title" | "targetBranch" | "sourceRepo" | "sourceBranch" | "dependentOn" | "changeId",
    string
  > & { isDraft?: number };

/** One submitted version of a pull request, as it is indexed. */
export interface RoundRow {
  pull: string;
  number: number;
  patch: string;
  sha: string | null;
  /** The branch that the round is for. It is null for one that an earlier release indexed. */
  target?: string | null;
  createdAt: string;
}

/** The indexed pull requests, with their rounds, comments, changes of state and numbers. */
export interface PullTables extends Pick<ThreadTables, "pullStates" | "pullNumbers" | "pullFixes"> {
  pulls: PullRow;
  /** Only ever added to, so it also has the rounds that a client has overwritten. */
  pullRounds: RoundRow;
  /** `note` is a `Note` as JSON, or empty. */
  pullComments: Post & { pull: string; note: string };
  /** What targets' knots have said of pulls, which may come before the pull's own record. */
  knotPullEvents: Record<"repo" | "pull" | "eventKey" | "nsid" | "json", string>;
  /** The latest push or event of a pull in each repository, by which a live page sees that it is stale. */
  pullActivity: { repo: string; eventKey: string };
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
  "pulls/003": async (db) => {
    const alter = (table: string): AlterTableBuilder => db.schema.alterTable(table);
    await alter("pulls")
      .addColumn("isDraft", "integer", (column) => column.notNull().defaultTo(0))
      .execute();
    await alter("pullRounds").addColumn("target", "text").execute();
    await alter("pullStates").addColumn("mergerDid", "text").execute();
    await alter("pullStates").addColumn("isDropped", "integer").execute();
    let events = db.schema.createTable("knotPullEvents");
    for (const column of ["repo", "pull", "eventKey", "nsid", "json"])
      events = events.addColumn(column, "text", notNull);
    await events
      .addPrimaryKeyConstraint("knotPullEventsKey", ["pull", "repo", "eventKey"] as never)
      .execute();
    await db.schema
      .createTable("pullActivity")
      .addColumn("repo", "text", primaryKey)
      .addColumn("eventKey", "text", notNull)
      .execute();
    await db.schema
      .createTable("pullFixes")
      .addColumn("pull", "text", notNull)
      .addColumn("issueNumber", "integer", notNull)
      .addPrimaryKeyConstraint("pullFixesKey", ["pull", "issueNumber"])
      .execute();
    await db.schema.createIndex("pullFixesByIssue").on("pullFixes").column("issueNumber").execute();
    const { rows } = await sql<Record<"uri" | "title" | "body", string>>`
      select uri, title, body from pulls where title like '%#%' or body like '%#%'`.execute(db);
    for (const { uri, title, body } of rows)
      for (const number of fixedNumbers([title, body]))
        await sql`insert into pull_fixes (pull, issue_number) values (${uri}, ${number})`.execute(
          db,
        );
  },
};
