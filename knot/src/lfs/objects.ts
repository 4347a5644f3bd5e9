import { createHash } from "node:crypto";
import { createWriteStream, existsSync } from "node:fs";
import { link, mkdir, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { RepoId } from "@skein/atproto/names";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { transact } from "@skein/runtime/database/transact";
import { errorCode, UserError } from "@skein/runtime/errors";
import { readIfPresent } from "@skein/runtime/storage/files";
import type { ByteRange, Bytes } from "@skein/runtime/storage/storage";
import type { Kysely } from "kysely";
import { makeScratch } from "../repos/scratch.ts";
import { idOf, type Repo } from "../repos/store.ts";
import { createRepoTable } from "../repos/tables.ts";
import type { LfsBucket } from "./bucket.ts";

export const OID = /^[\da-f]{64}$/;

/** An LFS object is known by the SHA-256 of its bytes, and their number. */
export interface LfsObject {
  oid: string;
  size: number;
}

/** Says which LFS objects each repository has, and so may serve. */
export interface LfsObjectTables {
  lfsObjects: RepoId & LfsObject;
}

interface Store {
  db: Kysely<LfsObjectTables>;
  config: { scanPath: string };
  lfsBucket: LfsBucket | undefined;
}

export const lfsObjectMigrations: Migrations = {
  "lfs-objects/001": (db) =>
    createRepoTable(db, "lfsObjects")
      .addColumn("oid", "text", notNull)
      .addColumn("size", "bigint", notNull)
      .addPrimaryKeyConstraint("lfsObjectsKey", ["ownerDid", "rkey", "oid"])
      .execute(),
  "lfs-objects/002": (db) =>
    db.schema.createIndex("lfsObjectsByOid").on("lfsObjects").column("oid").execute(),
};

/** An object lies inside its repository, in the layout that git-lfs uses. */
export function lfsPath(repo: Repo, oid: string): string {
  return join(repo.folder, "lfs", "objects", oid.slice(0, 2), oid.slice(2, 4), oid);
}

/** Objects from before the knot had a bucket stay in their repositories. */
export async function readLfsObject(
  { lfsBucket }: Pick<Store, "lfsBucket">,
  repo: Repo,
  oid: string,
  range?: ByteRange,
): Promise<Bytes> {
  const bytes =
    (await readIfPresent(lfsPath(repo, oid), range)) ?? (await lfsBucket?.get(oid, range));
  if (!bytes) throw new Error(`the LFS object ${oid} is missing from the knot's storage`);
  return bytes;
}

/** Returns a repository's objects, or with `oid` at most that one. */
export function listLfsObjects(
  db: Kysely<LfsObjectTables>,
  repo: RepoId,
  oid?: string,
): Promise<LfsObject[]> {
  return db
    .selectFrom("lfsObjects")
    .select(["oid", "size"])
    .where((where) => where.and({ ...idOf(repo), ...(oid !== undefined && { oid }) }))
    .execute();
}

export async function lfsBytes(db: Kysely<LfsObjectTables>, repo: RepoId): Promise<number> {
  const row = await db
    .selectFrom("lfsObjects")
    .select(({ fn }) => fn.sum("size").as("total"))
    .where((where) => where.and(idOf(repo)))
    .executeTakeFirst();
  return Number(row?.total ?? 0);
}

/** Keeps an upload only if it has the hash that names it. */
export async function storeLfsObject(
  { db, config, lfsBucket }: Store,
  repo: Repo,
  object: LfsObject,
  body: Readable,
): Promise<void> {
  await using scratch = await makeScratch(config);
  const draft = join(scratch.path, "object");
  const hash = createHash("sha256");
  const written = pipeline(body, createWriteStream(draft, { flush: true }));
  body.on("data", (chunk: Buffer) => hash.update(chunk));
  await written;
  const actual = hash.digest("hex");
  if (actual !== object.oid)
    throw new UserError(`the upload's hash is ${actual}, not ${object.oid}`);
  if (lfsBucket) return await lfsBucket.add(object.oid, draft, () => addRows(db, repo, [object]));
  await rename(draft, await preparePath(repo, object.oid));
  await addRows(db, repo, [object]);
}

/** Gives `to` the objects of `from`, or the one with `oid`. Hard links take no room. */
export async function shareLfsObjects(
  { db, lfsBucket }: Store,
  from: Repo,
  to: Repo,
  oid?: string,
): Promise<void> {
  const known = new Set((await listLfsObjects(db, to, oid)).map((object) => object.oid));
  const missing = (await listLfsObjects(db, from, oid)).filter((each) => !known.has(each.oid));
  for (const each of missing) {
    if (lfsBucket && !existsSync(lfsPath(from, each.oid))) continue;
    await link(lfsPath(from, each.oid), await preparePath(to, each.oid)).catch((error: unknown) => {
      if (errorCode(error) !== "EEXIST") throw error;
    });
  }
  await addRows(db, to, missing);
}

/** Never makes the repository's own folder, which may just have been renamed or deleted. */
async function preparePath(repo: Repo, oid: string): Promise<string> {
  await mkdir(join(repo.folder, "lfs")).catch((error: unknown) => {
    if (errorCode(error) !== "EEXIST") throw error;
  });
  const path = lfsPath(repo, oid);
  await mkdir(dirname(path), { recursive: true });
  return path;
}

function addRows(db: Kysely<LfsObjectTables>, repo: RepoId, objects: LfsObject[]): Promise<void> {
  return transact(db, async (tx) => {
    for (const object of objects) {
      await tx
        .insertInto("lfsObjects")
        .values({ ...idOf(repo), ...object })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    }
  });
}
