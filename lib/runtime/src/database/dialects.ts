// The little that code outside the drivers must know about whether it is on SQLite or PostgreSQL.
import {
  CompiledQuery,
  type Kysely,
  type KyselyPlugin,
  PostgresAdapter,
  type QueryId,
  sql,
} from "kysely";
import { errorCode } from "../errors.ts";

/**
 * These settings choose the database. `dbUrl` names a PostgreSQL database, and takes the place of
 * the SQLite file.
 */
export interface DatabaseConfig {
  dbPath: string;
  dbUrl?: string | undefined;
}

const PROGRAM_LIMIT_EXCEEDED = "54000";

export function locationOf({ dbPath, dbUrl }: DatabaseConfig): string {
  return dbUrl ?? dbPath;
}

export function isPostgresUrl(location: string): boolean {
  return /^postgres(ql)?:\/\//.test(location);
}

export function isPostgres<Tables>(db: Kysely<Tables>): boolean {
  return db.getExecutor().adapter instanceof PostgresAdapter;
}

/** PostgreSQL's text cannot hold NUL, so a noncharacter escapes it. */
export function escapeText(value: unknown): unknown {
  if (typeof value !== "string") return value;
  return value.replaceAll("\uffff", "\uffff1").replaceAll("\0", "\uffff0");
}

export function unescapeText(text: string): string {
  return text.replaceAll("\uffff0", "\0").replaceAll("\uffff1", "\uffff");
}

/** A text that is new after any write, by any process. */
export async function changeMark<Tables>(db: Kysely<Tables>): Promise<string> {
  const query = isPostgres(db)
    ? "select pg_current_snapshot()::text as mark"
    : "select total_changes() || ' ' || data_version as mark from pragma_data_version";
  const { rows } = await db.executeQuery<{ mark: string }>(CompiledQuery.raw(query));
  return rows[0]?.mark ?? "";
}

/** Makes a URL fit for messages. The query goes too, since it can hold a password. */
export function withoutPassword(url: string): string {
  const { protocol, username, host, pathname } = new URL(url);
  return `${protocol}//${username && `${username}@`}${host}${pathname}`;
}

const overlapping = new WeakSet<QueryId>();

/**
 * This plugin is for writes that no transaction depends on. On PostgreSQL they do not wait for
 * other writers.
 */
export const outOfTurn: KyselyPlugin = {
  transformQuery: ({ node, queryId }) => (overlapping.add(queryId), node),
  transformResult: async ({ result }) => result,
};

export function mayOverlap(query: QueryId): boolean {
  return overlapping.has(query);
}

/**
 * Undoes `work` and returns false if it has a value too long for one of PostgreSQL's indexes.
 * Such a record or event would otherwise fail at each try, and hold up its whole stream.
 */
export async function unlessOversized<Tables>(
  tx: Kysely<Tables>,
  work: () => Promise<void>,
): Promise<boolean> {
  if (!isPostgres(tx)) return work().then(() => true);
  await sql`savepoint one_item`.execute(tx);
  try {
    await work();
    await sql`release savepoint one_item`.execute(tx);
    return true;
  } catch (error) {
    if (errorCode(error) !== PROGRAM_LIMIT_EXCEEDED) throw error;
    await sql`rollback to savepoint one_item; release savepoint one_item`.execute(tx);
    return false;
  }
}
