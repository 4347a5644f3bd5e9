import { existsSync } from "node:fs";
import { rename } from "node:fs/promises";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { authedMethod } from "@skein/atproto/xrpc/method";
import { transact } from "@skein/runtime/database/transact";
import { locateOwned } from "../access/writable.ts";
import type { KnotContext } from "../context.ts";
import { addAlias } from "../dids/tables.ts";
import { freshRecord, nameInRecord, repoExists } from "./record-name.ts";
import { findRepo, idOf, listRepos, type Repo, repoFolder, updateRepo } from "./store.ts";

export const renameMethod = authedMethod(
  "dev.skein.repo.rename",
  async (context: KnotContext, { input, caller }) => {
    // Reading the records may give the repository a new key.
    await freshRecord(context, await locateOwned(context, input.repo, caller));
    const repo = await locateOwned(context, input.repo, caller);
    const name = await nameInRecord(context, repo);
    await renameRepo(context, repo, name);
    return { name };
  },
);

export async function renameRepo(context: KnotContext, repo: Repo, name: string): Promise<void> {
  const { db, config, repoLocks } = context;
  const { ownerDid } = repo;
  const folder = repoFolder(config.scanPath, ownerDid, name);
  if (name !== repo.name && context.imports.has(repo.folder))
    throw invalidRequest(`${repo.name} is being imported; rename it when that is done`);

  using locks = new DisposableStack();
  for (const key of new Set([repo.folder, folder].toSorted()))
    locks.use(await repoLocks.acquire(key));
  const present = (await findRepo(context, idOf(repo)))?.name;
  if (present === name) return;
  if (existsSync(folder)) throw repoExists(ownerDid, name);
  if (present !== repo.name) throw invalidRequest(`${repo.name} has just been renamed or deleted`);
  await transact(db, async (tx) => {
    await tx
      .updateTable("repos")
      .set({ formerName: null })
      .where((where) => where.and({ ownerDid, formerName: repo.name }))
      .execute();
    await updateRepo(tx, repo, { name, formerName: repo.name });
    await addAlias(tx, repo, repo.name);
  });
  await rename(repo.folder, folder);
}

/** Moves the folder of a repository whose new name was stored just before a crash. */
export async function finishRenames(context: KnotContext): Promise<void> {
  for (const { ownerDid, formerName, folder } of await listRepos(context, {})) {
    if (!formerName || existsSync(folder)) continue;
    const former = repoFolder(context.config.scanPath, ownerDid, formerName);
    const isTaken = await findRepo(context, { ownerDid, name: formerName });
    if (!isTaken && existsSync(former)) await rename(former, folder);
  }
}
