import type { RepoId } from "@skein/atproto/names";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { createRepoTable } from "../repos/tables.ts";

/** A lock says that one account is editing a file that cannot be merged. */
export interface LfsLock extends RepoId {
  id: string;
  path: string;
  holderDid: string;
  lockedAt: string;
}

/** Holds the file locks, at most one for each path of a repository. */
export interface LfsLockTables {
  lfsLocks: LfsLock;
}

export const lfsLockMigrations: Migrations = {
  "lfs-locks/001": (db) =>
    createRepoTable(db, "lfsLocks")
      .addColumn("id", "text", primaryKey)
      .addColumn("path", "text", notNull)
      .addColumn("holderDid", "text", notNull)
      .addColumn("lockedAt", "text", notNull)
      .addUniqueConstraint("lfsLocksByPath", ["ownerDid", "rkey", "path"])
      .execute(),
};
