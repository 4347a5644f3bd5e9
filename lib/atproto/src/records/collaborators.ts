import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { narrow } from "@skein/runtime/database/open";
import { selectRows } from "@skein/runtime/database/rows";
import type { Kysely, Transaction } from "kysely";
import type { GrantUpdate } from "../dialect/events.ts";
import { keptByKnot, WITHOUT_RECORD } from "../dialect/grants.ts";
import { parseRepoUri, type RepoId } from "../names.ts";
import type { Indexer, RecordKey } from "./indexer.ts";
import type { RecordSync } from "./sync.ts";

export const COLLABORATOR_COLLECTION = "sh.tangled.repo.collaborator";

export interface CollaboratorTables {
  /** `did` is the repository's owner. A grant that the knot keeps has no record, so a made-up key. */
  collaborators: Record<"did" | "rkey" | "repoRkey" | "subject" | "createdAt", string>;
}

export const collaboratorMigrations: Migrations = {
  "collaborators/001": async (db) => {
    await db.schema
      .createTable("collaborators")
      .addColumn("did", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("repoRkey", "text", notNull)
      .addColumn("subject", "text", notNull)
      .addColumn("createdAt", "text", notNull)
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
        .values({
          did,
          rkey,
          repoRkey: repo.rkey,
          subject: value.subject,
          createdAt: value.createdAt,
        })
        .execute();
      await records.track(tx, value.subject, seenSince);
    },
  };
}

/** The owner, then the collaborators. */
export async function listMaintainers<Tables>(db: Kysely<Tables>, repo: RepoId): Promise<string[]> {
  const match = { did: repo.ownerDid, repoRkey: repo.rkey };
  const rows = await selectRows(narrow<CollaboratorTables>(db), "collaborators", match);
  return [repo.ownerDid, ...rows.map((row) => row.subject)];
}

/** Applies a change that was made on the knot. A removal also ends what a record granted. */
export async function updateCollaborator<Tables>(
  tx: Kysely<Tables>,
  repo: RepoId,
  { op, subject }: GrantUpdate,
): Promise<void> {
  const db = narrow<CollaboratorTables>(tx);
  const grant = { did: repo.ownerDid, repoRkey: repo.rkey, subject };
  if (op === "remove")
    await db
      .deleteFrom("collaborators")
      .where((where) => where.and(grant))
      .execute();
  else if (!(await listMaintainers(tx, repo)).includes(subject))
    await db
      .insertInto("collaborators")
      .values({ ...grant, ...keptByKnot() })
      .execute();
}

/** Makes the grants that have no record equal to a knot's list. */
export async function setKnotCollaborators<Tables>(
  tx: Kysely<Tables>,
  repo: RepoId,
  subjects: string[],
): Promise<void> {
  await narrow<CollaboratorTables>(tx)
    .deleteFrom("collaborators")
    .where((where) => where.and({ did: repo.ownerDid, repoRkey: repo.rkey }))
    .where("rkey", "like", WITHOUT_RECORD)
    .execute();
  for (const subject of subjects) await updateCollaborator(tx, repo, { op: "add", subject });
}

async function remove<Tables>(tx: Transaction<Tables>, { did, rkey }: RecordKey): Promise<void> {
  const rows = narrow<CollaboratorTables>(tx).deleteFrom("collaborators").where("did", "=", did);
  const gone = await rows
    .where("rkey", "=", rkey)
    .returning(["repoRkey", "subject"])
    .executeTakeFirst();
  // A knot's copy of a record must not outlive it.
  if (gone)
    await rows
      .where((where) => where.and(gone))
      .where("rkey", "like", WITHOUT_RECORD)
      .execute();
}
