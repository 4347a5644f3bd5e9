import { join } from "node:path";
import type { RepoId } from "@skein/atproto/names";
import { MERGE_METHODS, type MergeMethod } from "@skein/git/merge-methods";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";

export type Visibility = "public" | "private";

/** This is what the knot itself stores about a repository, apart from the owner's record. */
export interface RepoRow extends RepoId {
  name: string;
  /** This is the name before the last rename, which a crash may have left on the folder. */
  formerName: string | null;
  repoDid: string | null;
  visibility: Visibility;
  /** This holds globs, one a line. */
  protectedBranches: string;
  /**
   * This says what a pull request into a protected branch needs. With either, nothing else moves
   * one.
   */
  requiresCi?: number;
  requiresApproval?: number;
  /** The allowed methods of merging, separated by spaces. Null allows all. */
  mergeMethods?: string | null;
  /** This is what it was made from: the at-uri of a repository on this knot, or a clone URL. */
  source: string | null;
  createdAt: string;
}

/** This is a repository that the knot holds, with the folder that it is in. */
export interface Repo extends RepoRow {
  folder: string;
}

/** Holds one row for each repository on this knot. */
export interface RepoTables {
  repos: RepoRow;
}

interface Store {
  db: Kysely<RepoTables>;
  config: { scanPath: string };
}

export const repoMigrations: Migrations = {
  "repos/001": (db) =>
    db.schema
      .createTable("repos")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("name", "text", notNull)
      .addColumn("formerName", "text")
      .addColumn("repoDid", "text", (column) => column.unique())
      .addColumn("visibility", "text", notNull)
      .addColumn("protectedBranches", "text", notNull)
      .addColumn("requiresCi", "integer", (column) => column.notNull().defaultTo(0))
      .addColumn("requiresApproval", "integer", (column) => column.notNull().defaultTo(0))
      .addColumn("source", "text")
      .addColumn("createdAt", "text", notNull)
      .addPrimaryKeyConstraint("reposKey", ["ownerDid", "rkey"])
      .addUniqueConstraint("reposByName", ["ownerDid", "name"])
      .execute(),
  "repos/002": (db) => db.schema.alterTable("repos").addColumn("mergeMethods", "text").execute(),
};

/** Lists them with the default first. */
export function allowedMethods({ mergeMethods }: RepoRow): MergeMethod[] {
  return MERGE_METHODS.filter((method) => mergeMethods?.split(" ").includes(method) ?? true);
}

export function repoFolder(scanPath: string, ownerDid: string, name: string): string {
  return join(scanPath, ownerDid, name);
}

/** Returns only the identity, for a query or a row. */
export function idOf({ ownerDid, rkey }: RepoId): RepoId {
  return { ownerDid, rkey };
}

export async function listRepos({ db, config }: Store, match: Partial<RepoRow>): Promise<Repo[]> {
  const rows = await db
    .selectFrom("repos")
    .selectAll()
    .where((where) => where.and(match))
    .orderBy("ownerDid")
    .orderBy("name")
    .execute();
  return rows.map((row) => ({
    ...row,
    folder: repoFolder(config.scanPath, row.ownerDid, row.name),
  }));
}

export async function findRepo(
  store: Store,
  key: RepoId | { ownerDid: string; name: string },
): Promise<Repo | undefined> {
  const match = "rkey" in key ? idOf(key) : { ownerDid: key.ownerDid, name: key.name };
  return (await listRepos(store, match))[0];
}

export async function updateRepo(
  db: Kysely<RepoTables>,
  repo: RepoId,
  changes: Partial<RepoRow>,
): Promise<void> {
  await db
    .updateTable("repos")
    .set(changes)
    .where((where) => where.and(idOf(repo)))
    .execute();
}
