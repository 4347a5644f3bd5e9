// What records do not say, for issues and pull requests alike: a number, and the time of a state.
import { isValidTid } from "@atproto/syntax";
import { notNull } from "@skein/runtime/database/columns";
import { cursorOfTid, timeOfCursor } from "@skein/runtime/events/frame";
import type { Kysely } from "kysely";
import { pastTime } from "../records/table.ts";
import type { NumberTables } from "./tables.ts";

type Table = "issueNumbers" | "pullNumbers";

/** The number that the appview gave a thread. A number is never changed or used again. */
export interface NumberRow {
  repo: string;
  uri: string;
  number: number;
}

/** Migrations call this, so what it makes must never change. */
export async function createNumberTable(db: Kysely<unknown>, name: Table): Promise<void> {
  await db.schema
    .createTable(name)
    .addColumn("repo", "text", notNull)
    .addColumn("uri", "text", notNull)
    .addColumn("number", "integer", notNull)
    .addPrimaryKeyConstraint(`${name}Key`, ["uri", "repo"])
    .addUniqueConstraint(`${name}Once`, ["repo", "number"])
    .execute();
}

/**
 * For the join with the numbers. With an index for each column, SQLite reads all of a repository's
 * posts for each number. Migrations call this, so what it makes must never change.
 */
export async function indexByRepoAndUri(
  db: Kysely<unknown>,
  posts: "issues" | "pulls",
): Promise<void> {
  await db.schema.dropIndex(`${posts}_repo`).execute();
  await db.schema.createIndex(`${posts}ByRepo`).on(posts).columns(["repo", "uri"]).execute();
}

export async function assignNumber(
  db: Kysely<NumberTables>,
  table: Table,
  repo: string,
  uri: string,
): Promise<void> {
  const last = await db
    .selectFrom(table)
    .select("number")
    .where("repo", "=", repo)
    .orderBy("number", "desc")
    .limit(1)
    .executeTakeFirst();
  await db
    .insertInto(table)
    .values({ repo, uri, number: (last?.number ?? 0) + 1 })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** A state record has no time but the one in its key. */
export function timeOfKey(rkey: string): string {
  return pastTime(isValidTid(rkey) ? timeOfCursor(cursorOfTid(rkey)) : "");
}
