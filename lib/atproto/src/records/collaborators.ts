import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { narrow } from "@skein/runtime/database/open";
import type { Kysely, Transaction } from "kysely";
import { parseRepoUri, type RepoId } from "../names.ts";
import type { Indexer, RecordKey } from "./indexer.ts";
import type { RecordSync } from "./sync.ts";

export const COLLABORATOR_COLLECTION = "sh.tangled.repo.collaborator";

export interface CollaboratorTables {
  /** `did` is the record's author, who is also the repository's owner. */
  collaborators: { did: string; rkey: string; repoRkey: string; subject: string };
}

export const collaboratorMigrations: Migrations = {
  "collaborators/001": async (db) => {
    await db.schema
      .createTable("collaborators")
      .addColumn("did", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("repoRkey", "text", notNull)
      .addColumn("subject", "text", notNull)
      .addPrimaryKeyConstraint("collaboratorsKey", ["did", "rkey"])
      .execute();
    await db.schema
      .createIndex("collaboratorsByRepo")
      .on("collaborators")
      .columns(["did", "repoRkey"])
      .execute();
  },
};

export function collaboratorIndexer<Tables>(
  records: RecordSync<Tables>,
  accepts?: Indexer<Tables>["accepts"],
): Indexer<Tables, typeof COLLABORATOR_COLLECTION> {
  return {
    collection: COLLABORATOR_COLLECTION,
    accepts,
    remove,
    async put(tx, { did, rkey, value, seenSince }) {
      await remove(tx, { did, rkey });
      const repo = parseRepoUri(value.repo);
      if (repo?.ownerDid !== did) return;
      await narrow<CollaboratorTables>(tx)
        .insertInto("collaborators")
        .values({ did, rkey, repoRkey: repo.rkey, subject: value.subject })
        .execute();
      await records.track(tx, value.subject, seenSince);
    },
  };
}

/** The owner, then the collaborators. */
export async function listMaintainers<Tables>(db: Kysely<Tables>, repo: RepoId): Promise<string[]> {
  const rows = await narrow<CollaboratorTables>(db)
    .selectFrom("collaborators")
    .select("subject")
    .where((where) => where.and({ did: repo.ownerDid, repoRkey: repo.rkey }))
    .execute();
  return [repo.ownerDid, ...rows.map((row) => row.subject)];
}

async function remove<Tables>(tx: Transaction<Tables>, { did, rkey }: RecordKey): Promise<void> {
  await narrow<CollaboratorTables>(tx)
    .deleteFrom("collaborators")
    .where((where) => where.and({ did, rkey }))
    .execute();
}
