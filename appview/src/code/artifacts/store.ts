import { parseRepoUri, type RepoId } from "@skein/atproto/names";
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import { type CollaboratorTables, loadTeam } from "@skein/forge/access/collaborators";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";
import { tableIndexer } from "../../records/table.ts";
import type { Paging } from "../../web/paging.tsx";

export const ARTIFACT_COLLECTION = "sh.tangled.repo.artifact";

/** A file that a maintainer attached to a tag. */
export interface Artifact extends RecordKey {
  ownerDid: string;
  repoRkey: string;
  /** What `tagKey` gives. */
  tag: string;
  name: string;
  /** The blob's, in its uploader's PDS. */
  cid: string;
  size: number;
}

/** The table of the files that are attached to tags. */
export interface ArtifactTables {
  artifacts: Artifact;
}

export const artifactMigrations: Migrations = {
  "artifacts/001": async (db) => {
    await db.schema
      .createTable("artifacts")
      .addColumn("did", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("ownerDid", "text", notNull)
      .addColumn("repoRkey", "text", notNull)
      .addColumn("tag", "text", notNull)
      .addColumn("name", "text", notNull)
      .addColumn("cid", "text", notNull)
      .addColumn("size", "integer", notNull)
      .addPrimaryKeyConstraint("artifactsKey", ["did", "rkey"])
      .execute();
    await db.schema
      .createIndex("artifactsByTag")
      .on("artifacts")
      .columns(["ownerDid", "repoRkey", "tag"])
      .execute();
  },
};

/** The record has room for 20 bytes of a tag object's id: all of SHA-1, and the start of SHA-256. */
export function tagKey({ hash }: { hash: string }): string {
  return hash.slice(0, 40);
}

export const artifactIndexer: Indexer<ArtifactTables, typeof ARTIFACT_COLLECTION> = tableIndexer(
  ARTIFACT_COLLECTION,
  "artifacts",
  (value) => {
    const repo = parseRepoUri(value.repo);
    // The oldest form of a blob has neither `ref` nor `size`.
    const cid = value.artifact.ref?.$link;
    if (!repo || !cid) return undefined;
    const tag = Buffer.from(value.tag.$bytes, "base64").toString("hex");
    return {
      ownerDid: repo.ownerDid,
      repoRkey: repo.rkey,
      tag,
      name: value.name,
      cid,
      size: value.artifact.size,
    };
  },
);

/** Only the owner's and collaborators' files count. With no `tags`, those of every tag. */
export async function findArtifacts(
  db: Kysely<ArtifactTables & CollaboratorTables>,
  repo: RepoId,
  { tags, paging }: { tags?: { hash: string }[]; paging?: Paging },
): Promise<Artifact[]> {
  let query = db
    .selectFrom("artifacts")
    .selectAll()
    .where((where) => where.and({ ownerDid: repo.ownerDid, repoRkey: repo.rkey }))
    .where("did", "in", (await loadTeam(db, repo)).whoCan("artifact.attach"))
    .orderBy("name")
    .orderBy("rkey");
  if (tags) query = query.where("tag", "in", ["", ...tags.slice(0, 100).map(tagKey)]);
  if (paging) query = query.limit(paging.limit).offset(paging.offset);
  return query.execute();
}

/** Gives each of `tags` its files. */
export async function listArtifacts(
  db: Kysely<ArtifactTables & CollaboratorTables>,
  repo: RepoId,
  tags: { hash: string }[],
): Promise<(tag: { hash: string }) => Artifact[]> {
  const rows = await findArtifacts(db, repo, { tags });
  return (tag) => rows.filter((row) => row.tag === tagKey(tag));
}
