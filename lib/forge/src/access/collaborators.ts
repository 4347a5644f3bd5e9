import type { GrantUpdate } from "../events/frames.ts";
import { parseRepoUri, type RepoId } from "@skein/atproto/names";
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import type { RecordSync } from "@skein/atproto/records/sync";
import type { ServiceTables } from "@skein/atproto/service-context";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { selectRows } from "@skein/runtime/database/rows";
import { pickTables } from "@skein/runtime/database/tables";
import type { Kysely } from "kysely";
import { keptByKnot, WITHOUT_RECORD } from "./kept-by-knot.ts";
import { Team } from "./team.ts";

export const COLLABORATOR_COLLECTION = "sh.tangled.repo.collaborator";

/** The table of repositories' collaborators. */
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

export function collaboratorIndexer<Tables extends CollaboratorTables & ServiceTables>(
  records: RecordSync<Tables>,
  accepts?: Indexer<Tables>["accepts"],
): Indexer<Tables, typeof COLLABORATOR_COLLECTION> {
  return {
    collection: COLLABORATOR_COLLECTION,
    accepts,
    remove: (tx, key) => remove(pickTables<CollaboratorTables>(tx), key),
    async put(tx, { did, rkey, value, seenSince }) {
      const db = pickTables<CollaboratorTables>(tx);
      await remove(db, { did, rkey });
      const repo = parseRepoUri(value.repo);
      if (repo?.ownerDid !== did) return;
      await db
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

export async function loadTeam(db: Kysely<CollaboratorTables>, repo: RepoId): Promise<Team> {
  return new Team(repo.ownerDid, await listMaintainers(db, repo));
}

/** The owner, then the collaborators. To decide who may act, ask `loadTeam`'s answer instead. */
export async function listMaintainers(
  db: Kysely<CollaboratorTables>,
  repo: RepoId,
): Promise<string[]> {
  const match = { did: repo.ownerDid, repoRkey: repo.rkey };
  const rows = await selectRows(db, "collaborators", match);
  return [repo.ownerDid, ...rows.map((row) => row.subject)];
}

/** Applies a change that was made on the knot. A removal also ends what a record granted. */
export async function updateCollaborator(
  tx: Kysely<CollaboratorTables>,
  repo: RepoId,
  { op, subject }: GrantUpdate,
): Promise<void> {
  const grant = { did: repo.ownerDid, repoRkey: repo.rkey, subject };
  if (op === "remove")
    await tx
      .deleteFrom("collaborators")
      .where((where) => where.and(grant))
      .execute();
  else if (!(await listMaintainers(tx, repo)).includes(subject))
    await tx
      .insertInto("collaborators")
      .values({ ...grant, ...keptByKnot() })
      .execute();
}

/** Makes the grants that have no record equal to a knot's list. */
export async function setKnotCollaborators(
  tx: Kysely<CollaboratorTables>,
  repo: RepoId,
  subjects: string[],
): Promise<void> {
  await tx
    .deleteFrom("collaborators")
    .where((where) => where.and({ did: repo.ownerDid, repoRkey: repo.rkey }))
    .where("rkey", "like", WITHOUT_RECORD)
    .execute();
  for (const subject of subjects) await updateCollaborator(tx, repo, { op: "add", subject });
}

async function remove(tx: Kysely<CollaboratorTables>, { did, rkey }: RecordKey): Promise<void> {
  const rows = tx.deleteFrom("collaborators").where("did", "=", did);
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
