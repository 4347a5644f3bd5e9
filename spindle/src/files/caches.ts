import { randomUUID } from "node:crypto";
import { type Duplex, Readable } from "node:stream";
import { createGunzip, createGzip } from "node:zlib";
import { writeTar } from "@skein/runner/executors/entries";
import type { Entry, Workspace } from "@skein/runner/executors/executor";
import type { Bytes } from "@skein/runtime/storage/storage";
import type { Cache } from "@skein/workflow/sections/cache";
import { type RepoColumns, repoColumns } from "../evidence/tables.ts";
import { DAY_MS } from "../queue/job-times.ts";
import type { FileContext } from "./context.ts";

const UNUSED_LIFETIME_MS = 30 * DAY_MS;

type Context = Pick<FileContext, "db" | "storage"> & { config: { maxCacheBytes: number } };

/** A slot is one of a manifest's caches, as a job sees it. */
export interface CacheSlot extends RepoColumns, Pick<Cache, "paths"> {
  digest: string;
  /** The family is the same for every version of the files that key it. */
  family?: string;
}

function through(bytes: Bytes, transform: Duplex): Bytes {
  return Readable.from(bytes, { objectMode: false }).compose(transform);
}

/** Restores from the first of `refs` that has the cache, and returns that ref. */
export async function restoreCache(
  { db, storage }: Context,
  slot: CacheSlot,
  refs: string[],
  workspace: Workspace,
  signal: AbortSignal,
): Promise<string | undefined> {
  for (const ref of refs) {
    const [row] = await db
      .updateTable("caches")
      .set({ usedAt: new Date().toISOString() })
      .where((where) => where.and({ ...repoColumns(slot), ref, digest: slot.digest }))
      .returning("storageKey")
      .execute();
    const bytes = row && (await storage.get(row.storageKey));
    if (!bytes) continue;
    await workspace.unpack(through(bytes, createGunzip()), signal);
    return ref;
  }
  return undefined;
}

/** Restores the newest cache that differs only in the files that key it, and returns its ref. */
export async function restoreOlderCache(
  context: Context,
  slot: CacheSlot,
  refs: string[],
  workspace: Workspace,
  signal: AbortSignal,
): Promise<string | undefined> {
  for (const ref of refs) {
    const older = await context.db
      .selectFrom("caches")
      .select("digest")
      .where((where) => where.and({ ...repoColumns(slot), ref, family: slot.family ?? "" }))
      .orderBy("usedAt", "desc")
      .executeTakeFirst();
    if (older && (await restoreCache(context, { ...slot, ...older }, [ref], workspace, signal)))
      return ref;
  }
  return undefined;
}

export async function saveCache(
  context: Context,
  slot: CacheSlot,
  ref: string,
  workspace: Workspace,
  signal: AbortSignal,
): Promise<void> {
  const { db, storage, config } = context;
  async function* entries(): AsyncGenerator<Entry> {
    let count = 0;
    for (const path of slot.paths) {
      for await (const entry of workspace.read(path, signal)) {
        count += 1;
        if (["file", "directory", "symlink", "link"].includes(entry.type)) yield entry;
      }
    }
    if (count === 0) throw new Error("none of its paths exists");
  }
  async function* capped(): AsyncGenerator<Uint8Array> {
    let size = 0;
    for await (const chunk of through(writeTar(entries()), createGzip({ level: 1 }))) {
      if ((size += chunk.length) > config.maxCacheBytes)
        throw new Error(
          `it is larger than the ${config.maxCacheBytes / 2 ** 20} MiB that a repository's caches may take`,
        );
      yield chunk;
    }
  }
  const storageKey = `caches/${randomUUID()}.tar.gz`;
  const size = await storage.put(storageKey, capped());
  const key = { ...repoColumns(slot), ref, digest: slot.digest };
  await db
    .insertInto("caches")
    .values({ ...key, family: slot.family, storageKey, size, usedAt: new Date().toISOString() })
    .execute();
  await evict(context, slot);
}

/** This also frees the space of a repository that has left. */
export async function removeUnusedCaches({ db, storage }: Context): Promise<void> {
  const limit = new Date(Date.now() - UNUSED_LIFETIME_MS).toISOString();
  const unused = db.deleteFrom("caches").where("usedAt", "<", limit).returning("storageKey");
  for (const { storageKey } of await unused.execute()) await storage.delete(storageKey);
}

/** Drops the caches that were used longest ago, and any that a parallel run saved twice. */
async function evict({ db, storage, config }: Context, repo: RepoColumns): Promise<void> {
  const rows = await db
    .selectFrom("caches")
    .selectAll()
    .where((where) => where.and(repoColumns(repo)))
    .orderBy("usedAt", "desc")
    .execute();
  const kept = new Set<string>();
  let total = 0;
  for (const { storageKey, size, ref, digest } of rows) {
    const isTwin = kept.size === kept.add(`${digest} ${ref}`).size;
    if (!isTwin && (total += Number(size)) <= config.maxCacheBytes) continue;
    await db.deleteFrom("caches").where("storageKey", "=", storageKey).execute();
    await storage.delete(storageKey);
  }
}
