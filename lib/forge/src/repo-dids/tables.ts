import { REPO_COLLECTION, type RepoId } from "@skein/atproto/names";
import type { RecordTables } from "@skein/atproto/records/store";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { selectRows } from "@skein/runtime/database/rows";
import type { CreateTableBuilder, Kysely } from "kysely";

/** A record key under which an owner has named a DID. A deleted record keeps its row, with no `json`. */
export interface Claim extends RepoId {
  repoDid: string;
  json: string | null;
  /** Set on the key that the repository's rows are under. */
  isCurrent: number;
}

/** The tables that tie a repository's own DID to its owner and record. */
export interface RepoDidTables {
  repoClaims: Claim;
  /** What each DID's own knot says of it. Anyone's record can claim any DID. */
  repoOwners: {
    repoDid: string;
    ownerDid: string | null;
    rkey: string | null;
    failures: number;
    /** When to ask next. */
    dueAt: string | null;
  };
  /** Records that name a DID whose repository is not known yet. */
  waitingRecords: Record<"did" | "collection" | "rkey" | "repoDid" | "json" | "seenSince", string>;
}

export const repoDidMigrations: Migrations = {
  "repo-dids/001": async ({ schema }) => {
    await schema
      .createTable("repoClaims")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("repoDid", "text", notNull)
      .addColumn("json", "text")
      .addColumn("isCurrent", "integer", notNull)
      .addPrimaryKeyConstraint("repoClaimsKey", ["ownerDid", "rkey"])
      .execute();
    await schema
      .createTable("repoOwners")
      .addColumn("repoDid", "text", primaryKey)
      .addColumn("ownerDid", "text")
      .addColumn("rkey", "text")
      .addColumn("failures", "integer", notNull)
      .addColumn("dueAt", "text")
      .execute();
    let waiting: CreateTableBuilder<string, string> = schema.createTable("waitingRecords");
    for (const column of ["did", "collection", "rkey", "repoDid", "json", "seenSince"])
      waiting = waiting.addColumn(column, "text", notNull);
    await waiting
      .addPrimaryKeyConstraint("waitingRecordsKey", ["did", "collection", "rkey", "repoDid"])
      .execute();
    await schema.createIndex("repoClaimsByDid").on("repoClaims").column("repoDid").execute();
    await schema.createIndex("repoOwnersByDue").on("repoOwners").column("dueAt").execute();
    await schema.createIndex("waitingByRepo").on("waitingRecords").column("repoDid").execute();
  },
};

export async function findClaims(
  db: Kysely<RepoDidTables>,
  match: Partial<Omit<Claim, "json">>,
): Promise<Claim[]> {
  const claims = await selectRows(db, "repoClaims", match);
  return claims.toSorted((a, b) => (a.rkey < b.rkey ? -1 : 1));
}

export function findOwner(
  db: Kysely<RepoDidTables>,
  repoDid: string,
): Promise<RepoDidTables["repoOwners"] | undefined> {
  return db.selectFrom("repoOwners").selectAll().where("repoDid", "=", repoDid).executeTakeFirst();
}

/** The repository that a DID stands for, once its knot has confirmed the owner. */
export async function repoOfDid(
  db: Kysely<RepoDidTables & RecordTables>,
  repoDid: string,
): Promise<RepoId | undefined> {
  const { ownerDid, rkey } = (await findOwner(db, repoDid)) ?? {};
  if (!ownerDid || !rkey) return undefined;
  const [claim] = await findClaims(db, { ownerDid, repoDid, isCurrent: 1 });
  if (claim) return { ownerDid, rkey: claim.rkey };
  // A knot can give a DID to a repository whose record does not say so yet.
  if ((await findClaims(db, { ownerDid, rkey })).length > 0) return undefined;
  const record = await db
    .selectFrom("recordVersions")
    .select("cid")
    .where((where) => where.and({ did: ownerDid, collection: REPO_COLLECTION, rkey }))
    .executeTakeFirst();
  return record?.cid ? { ownerDid, rkey } : undefined;
}

/** Where a repository is now, given a key that it may have had before a rename. */
export async function currentKey(
  db: Kysely<RepoDidTables>,
  { ownerDid, rkey }: RepoId,
): Promise<RepoId> {
  const [then] = await findClaims(db, { ownerDid, rkey, isCurrent: 0 });
  const [now] = then ? await findClaims(db, { ownerDid, repoDid: then.repoDid, isCurrent: 1 }) : [];
  return { ownerDid, rkey: now?.rkey ?? rkey };
}
