import type { RepoId } from "@skein/atproto/names";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { afterCommit } from "@skein/runtime/database/transact";
import type { Kysely, Transaction } from "kysely";
import { idOf } from "../repos/store.ts";
import { createRepoTable } from "../repos/tables.ts";
import type { MirrorState } from "./context.ts";

/** A mirror is an SSH remote that gets each push, with its deploy key and its last result. */
export interface Mirror extends RepoId {
  id: string;
  url: string;
  privateKey: string;
  publicKey: string;
  /** This is the host key that the other end first showed, as `known_hosts` lines. */
  knownHosts: string;
  /** This is null when the mirror has everything. */
  dueAt: string | null;
  /** Rises with each request, so that an attempt knows whether it has served the last one. */
  requests: number;
  failures: number;
  lastAttemptAt: string | null;
  lastError: string | null;
}

/** Holds the mirrors, and serves as the queue of pushes to them. */
export interface MirrorTables {
  mirrors: Mirror;
}

export const mirrorMigrations: Migrations = {
  "mirrors/001": (db) =>
    createRepoTable(db, "mirrors")
      .addColumn("id", "text", primaryKey)
      .addColumn("url", "text", notNull)
      .addColumn("privateKey", "text", notNull)
      .addColumn("publicKey", "text", notNull)
      .addColumn("knownHosts", "text", notNull)
      .addColumn("dueAt", "text")
      .addColumn("requests", "integer", notNull)
      .addColumn("failures", "integer", notNull)
      .addColumn("lastAttemptAt", "text")
      .addColumn("lastError", "text")
      .addUniqueConstraint("mirrorsByRepo", ["ownerDid", "rkey", "url"])
      .execute(),
};

export function listMirrors(db: Kysely<MirrorTables>, repo: RepoId): Promise<Mirror[]> {
  return db
    .selectFrom("mirrors")
    .selectAll()
    .where((where) => where.and(idOf(repo)))
    .orderBy("url")
    .execute();
}

/** Asks for a push to each of a repository's mirrors, or to the one with `id`. */
export async function queueMirrors(
  { mirrorsDue }: MirrorState,
  tx: Transaction<MirrorTables>,
  repo: RepoId,
  id?: string,
): Promise<void> {
  await tx
    .updateTable("mirrors")
    .set((value) => ({
      dueAt: new Date().toISOString(),
      failures: 0,
      requests: value("requests", "+", 1),
    }))
    .where((where) => where.and({ ...idOf(repo), ...(id && { id }) }))
    .execute();
  afterCommit(tx, mirrorsDue.notify);
}

export async function describeMirrorFailures(
  db: Kysely<MirrorTables>,
  repo: RepoId,
): Promise<string[]> {
  return (await listMirrors(db, repo))
    .filter(({ lastError }) => lastError)
    .map(
      ({ url, lastError }) => `warning: the last push to the mirror ${url} failed: ${lastError}`,
    );
}
