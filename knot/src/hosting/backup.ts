import { existsSync } from "node:fs";
import { glob, mkdir, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { copyRepository } from "@skein/git/copy";
import { describeError, UserError } from "@skein/runtime/errors";
import { copyIfPresent } from "@skein/runtime/operating/backup";
import type { Kysely } from "kysely";
import type { KnotConfig } from "../config.ts";
import type { KnotTables } from "../database.ts";
import { OID } from "../lfs/objects.ts";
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
  const repos = await listRepos({ db: snapshot, config }, {});
  return async (db, dir) => {
    for (const [name, path] of Object.entries(otherFiles(config)))
      await copyIfPresent(path, join(dir, name));
    for (const repo of repos)
      await copyRepo(config, db, repo, repoFolder(join(dir, "repos"), repo.ownerDid, repo.name));
  };
}

/** Looks it up for each attempt, since it may be renamed or deleted at any moment. */
async function copyRepo(
  config: KnotConfig,
  db: Database,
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

export async function restoreKnotFiles(
  config: KnotConfig,
  tx: Database,
  dir: string,
): Promise<void> {
  for (const [name, path] of Object.entries(otherFiles(config)))
    if (name === "state" || !existsSync(path)) await copyIfPresent(join(dir, name), path);
  for (const repo of await listRepos({ db: tx, config }, {})) {
    const source = repoFolder(join(dir, "repos"), repo.ownerDid, repo.name);
    if (existsSync(source + DELETED_SUFFIX))
      await tx
        .deleteFrom("repos")
        .where((where) => where.and(idOf(repo)))
        .execute();
    else if (await copyIfPresent(source, repo.folder)) await listLateObjects(tx, repo);
    else throw new UserError(`the backup is damaged: it lacks ${source}`);
  }
}

/** The refs are newer than the database, and may point to LFS objects that it had no row for. */
async function listLateObjects(tx: Database, repo: Repo): Promise<void> {
  for await (const path of glob("lfs/objects/*/*/*", { cwd: repo.folder })) {
    if (!OID.test(basename(path))) continue;
    const { size } = await stat(join(repo.folder, path));
    await tx
      .insertInto("lfsObjects")
      .values({ ...idOf(repo), oid: basename(path), size })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}
