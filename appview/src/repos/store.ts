import type { RepoId } from "@skein/atproto/names";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { type Kysely, type SelectQueryBuilder, sql } from "kysely";
import { notHidden } from "../moderation/hidden.ts";
import { contains, wordsOf } from "../records/words.ts";
import type { Paging } from "../web/paging.tsx";
import type { CoreTables } from "./context.ts";

/** A repository, as its record describes it. */
export interface Repo extends RepoId {
  uri: string;
  name: string;
  /** The repository's own DID, where it has one. */
  repoDid: string | null;
  knot: string;
  spindle: string | null;
  description: string;
  website: string;
  /** A JSON list. */
  topics: string;
  /** A JSON list of label definitions' URIs. */
  labels: string;
  /** What it is a fork of. */
  source: string | null;
  searchText: string;
  createdAt: string;
}

/** The table of indexed repositories. */
export interface RepoTables {
  repos: Repo;
}

export type RepoQuery = Pick<Repo, "ownerDid"> & Partial<Pick<Repo, "rkey" | "name" | "knot">>;

export const repoMigrations: Migrations = {
  "repos/001": async (db) => {
    let table = db.schema
      .createTable("repos")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull);
    for (const column of [
      "uri",
      "name",
      "knot",
      "description",
      "website",
      "topics",
      "labels",
      "searchText",
      "createdAt",
    ])
      table = table.addColumn(column, "text", notNull);
    for (const column of ["repoDid", "spindle", "source"]) table = table.addColumn(column, "text");
    await table.addPrimaryKeyConstraint("reposKey", ["ownerDid", "rkey"]).execute();
    for (const column of ["uri", "repoDid", "source", "createdAt"])
      await db.schema.createIndex(`repos_${column}`).on("repos").column(column).execute();
  },
};

/** Of two records with one name, the older key has it. */
export function findRepo(db: Kysely<RepoTables>, query: RepoQuery): Promise<Repo | undefined> {
  return db
    .selectFrom("repos")
    .selectAll()
    .where((where) => where.and(query))
    .orderBy("rkey")
    .executeTakeFirst();
}

/** Not `not in`, which PostgreSQL answers in quadratic time once the list outgrows its memory. */
const IS_PUBLIC = sql<boolean>`not exists (select 1 from private_repos where private_repos.uri = repos.uri)`;

/** Those that are neither private nor hidden. */
export function publicRepoUris(
  db: Kysely<CoreTables>,
): SelectQueryBuilder<CoreTables, "repos", { uri: string }> {
  return db
    .selectFrom("repos")
    .select("uri")
    .where(notHidden("ownerDid"))
    .where(notHidden("uri"))
    .where(IS_PUBLIC);
}

/** Which repositories a list shows, and to whom. */
export interface RepoFilter extends Paging {
  /** Also lists the private ones that this account owns or collaborates on. */
  viewerDid?: string;
  ownerDid?: string;
  starredBy?: string;
  forkOf?: string;
  query?: string;
}

/** Lists the newest first. */
export function listRepos(
  db: Kysely<CoreTables>,
  { viewerDid = "", ownerDid, starredBy, forkOf, query = "", limit, offset }: RepoFilter,
): Promise<Repo[]> {
  let repos = db
    .selectFrom("repos")
    .selectAll()
    .where(notHidden("ownerDid"))
    .where(notHidden("uri"))
    .where((where) =>
      where.or([
        IS_PUBLIC,
        where("ownerDid", "=", viewerDid),
        where.exists(
          where
            .selectFrom("collaborators")
            .select("subject")
            .whereRef("did", "=", "repos.ownerDid")
            .whereRef("repoRkey", "=", "repos.rkey")
            .where("subject", "=", viewerDid),
        ),
      ]),
    );
  if (ownerDid) repos = repos.where("ownerDid", "=", ownerDid);
  if (forkOf) repos = repos.where("source", "=", forkOf);
  if (starredBy)
    repos = repos.where(
      "uri",
      "in",
      db.selectFrom("stars").select("subject").where("did", "=", starredBy),
    );
  for (const word of wordsOf(query)) repos = repos.where(contains("searchText", word));
  return repos.orderBy("createdAt", "desc").limit(limit).offset(offset).execute();
}
