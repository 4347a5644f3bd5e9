import { createWriteStream, existsSync } from "node:fs";
import { glob, mkdir, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import { copyRepository } from "@skein/git/copy";
import { describeError, UserError } from "@skein/runtime/errors";
import { copyIfPresent, requireEmptyBucket } from "@skein/runtime/operating/backup";
import type { Kysely } from "kysely";
import type { KnotConfig } from "../config.ts";
import type { KnotTables } from "../database.ts";
import { LfsBucket } from "../lfs/bucket.ts";
import { lfsPath, listLfsObjects, OID } from "../lfs/objects.ts";
import { findRepo, idOf, listRepos, type Repo, repoFolder } from "../repos/store.ts";

const ATTEMPTS = 4;
const RETRY_MS = 500;
/** Stands for a repository that was deleted while the backup ran. */
const DELETED_SUFFIX = "..deleted";

type Database = Kysely<KnotTables>;

function otherFiles(config: KnotConfig): Record<string, string> {
  return { state: config.stateDir, hooks: config.operatorHooksDir, motd: config.motdFile };
}

/** Repositories are copied after the snapshot, so each has every commit that its events name. */
export async function planKnotBackup(
  config: KnotConfig,
  snapshot: Database,
): Promise<(db: Database, dir: string) => Promise<void>> {
  if (!existsSync(config.stateDir))
    throw new UserError(
      `there is no ${config.stateDir}, which holds the SSH host key; set KNOT_SERVER_STATE_DIR as the knot has it`,
    );
  const repos = await listRepos({ db: snapshot, config }, {});
  return async (db, dir) => {
    const bucket = await LfsBucket.open(config.s3);
    for (const [name, path] of Object.entries(otherFiles(config)))
      await copyIfPresent(path, join(dir, name));
    for (const repo of repos)
      await copyRepo(
        config,
        db,
        bucket,
        repo,
        repoFolder(join(dir, "repos"), repo.ownerDid, repo.name),
      );
  };
}

/** Looks it up for each attempt, since it may be renamed or deleted at any moment. */
async function copyRepo(
  config: KnotConfig,
  db: Database,
  bucket: LfsBucket | undefined,
  repo: Repo,
  target: string,
): Promise<void> {
  await mkdir(dirname(target), { recursive: true });
  for (let attempt = 1; ; attempt++) {
    const current = await findRepo({ db, config }, idOf(repo));
    if (!current) return writeFile(target + DELETED_SUFFIX, "");
    try {
      await copyRepository(current.folder, target);
      // After the refs: a client uploads an LFS object before it pushes the pointer.
      await copyIfPresent(join(current.folder, "lfs"), join(target, "lfs"));
      if (bucket) await copyFromBucket(bucket, db, { ...repo, folder: target });
      if ((await findRepo({ db, config }, idOf(repo)))?.folder !== current.folder)
        throw new Error("it was renamed");
      return;
    } catch (error) {
      await rm(target, { recursive: true, force: true });
      if (attempt === ATTEMPTS)
        throw new UserError(`cannot copy ${current.folder}: ${describeError(error)}`);
      await setTimeout(RETRY_MS);
    }
  }
}

/** A backup has one layout, so that it can be restored with or without a bucket. */
async function copyFromBucket(bucket: LfsBucket, db: Database, copy: Repo): Promise<void> {
  for (const { oid } of await listLfsObjects(db, copy)) {
    const path = lfsPath(copy, oid);
    if (existsSync(path)) continue;
    const bytes = await bucket.get(oid);
    if (!bytes) throw new Error(`the bucket lacks its LFS object ${oid}`);
    await mkdir(dirname(path), { recursive: true });
    await pipeline(bytes, createWriteStream(path));
  }
}

export async function restoreKnotFiles(
  config: KnotConfig,
  tx: Database,
  dir: string,
): Promise<void> {
  // Another knot's objects would be swept away as unused.
  if (config.s3) await requireEmptyBucket(config.s3, ["lfs/"]);
  const bucket = await LfsBucket.open(config.s3);
  for (const [name, path] of Object.entries(otherFiles(config)))
    if (name === "state" || !existsSync(path)) await copyIfPresent(join(dir, name), path);
  for (const repo of await listRepos({ db: tx, config }, {})) {
    const source = repoFolder(join(dir, "repos"), repo.ownerDid, repo.name);
    if (existsSync(source + DELETED_SUFFIX))
      await tx
        .deleteFrom("repos")
        .where((where) => where.and(idOf(repo)))
        .execute();
    else if (await copyIfPresent(source, repo.folder)) await restoreObjects(tx, bucket, repo);
    else throw new UserError(`the backup is damaged: it lacks ${source}`);
  }
}

/** The refs are newer than the database, and may point to LFS objects that it had no row for. */
async function restoreObjects(
  tx: Database,
  bucket: LfsBucket | undefined,
  repo: Repo,
): Promise<void> {
  for await (const path of glob("lfs/objects/*/*/*", { cwd: repo.folder })) {
    if (!OID.test(basename(path))) continue;
    const { size } = await stat(join(repo.folder, path));
    await tx
      .insertInto("lfsObjects")
      .values({ ...idOf(repo), oid: basename(path), size })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    if (!bucket) continue;
    await bucket.add(basename(path), join(repo.folder, path));
    await rm(join(repo.folder, path));
  }
}
