import { REPO_COLLECTION, type RepoId } from "@skein/atproto/names";
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { isHost } from "@skein/runtime/hosts";
import type { Kysely, Transaction } from "kysely";

/**
 * An attached repository is a repository whose record names this spindle. It is served while its
 * owner is a member.
 */
export interface AttachedRepo extends RepoId {
  name: string;
  knot: string;
  /** This is its own DID, once its knot has confirmed it. */
  repoDid: string | null;
  /** This says when it was attached. Its knot's events matter from then on. */
  since: string;
}

/** This table holds every repository whose record names this spindle. */
export interface RepoTables {
  repos: AttachedRepo;
}

export const attachedRepoMigrations: Migrations = {
  "repos/001": (db) =>
    db.schema
      .createTable("repos")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("name", "text", notNull)
      .addColumn("knot", "text", notNull)
      .addColumn("repoDid", "text")
      .addColumn("since", "text", notNull)
      .addPrimaryKeyConstraint("reposKey", ["ownerDid", "rkey"])
      .execute(),
};

export function findAttached(
  db: Kysely<RepoTables>,
  { ownerDid, rkey }: RepoId,
): Promise<AttachedRepo | undefined> {
  return db
    .selectFrom("repos")
    .selectAll()
    .where((where) => where.and({ ownerDid, rkey }))
    .executeTakeFirst();
}

export async function saveRepoDid(
  db: Kysely<RepoTables>,
  { ownerDid, rkey }: RepoId,
  repoDid: string,
): Promise<void> {
  await db
    .updateTable("repos")
    .set({ repoDid })
    .where((where) => where.and({ ownerDid, rkey }))
    .execute();
}

export function repoIndexer(
  hostname: string,
  onChange: (tx: Transaction<RepoTables>) => void,
): Indexer<RepoTables, typeof REPO_COLLECTION> {
  const remove = async (tx: Transaction<RepoTables>, { did, rkey }: RecordKey): Promise<void> => {
    await tx
      .deleteFrom("repos")
      .where((where) => where.and({ ownerDid: did, rkey }))
      .execute();
    onChange(tx);
  };
  return {
    collection: REPO_COLLECTION,
    remove,
    async put(tx, { did, rkey, value, seenSince }) {
      const knot = value.knot.toLowerCase();
      if (value.spindle?.toLowerCase() !== hostname || !isHost(knot))
        return remove(tx, { did, rkey });
      await tx
        .insertInto("repos")
        .values({ ownerDid: did, rkey, name: value.name, knot, since: seenSince.toISOString() })
        .onConflict((conflict) =>
          conflict.columns(["ownerDid", "rkey"]).doUpdateSet({ name: value.name, knot }),
        )
        .execute();
      onChange(tx);
    },
  };
}
