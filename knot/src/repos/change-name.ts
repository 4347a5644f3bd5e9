import { existsSync } from "node:fs";
import { rename } from "node:fs/promises";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { transact } from "@skein/runtime/database/transact";
import { addAlias } from "./aliases.ts";
import type { RepoContext } from "./context.ts";
import { whyBusy } from "./extension.ts";
import { repoExists } from "./record-name.ts";
import { findRepo, idOf, listRepos, type Repo, repoFolder, updateRepo } from "./store.ts";

export async function renameRepo(
  context: Pick<RepoContext, "db" | "config" | "repoExtensions" | "repoLocks">,
  repo: Repo,
  name: string,
): Promise<void> {
  const { db, config, repoLocks } = context;
  const { ownerDid } = repo;
  const folder = repoFolder(config.scanPath, ownerDid, name);
  const busy = name !== repo.name && whyBusy(context, repo);
  if (busy) throw invalidRequest(`${busy}; rename it when that is done`);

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
export async function finishRenames(context: Pick<RepoContext, "db" | "config">): Promise<void> {
  for (const { ownerDid, formerName, folder } of await listRepos(context, {})) {
    if (!formerName || existsSync(folder)) continue;
    const former = repoFolder(context.config.scanPath, ownerDid, formerName);
    const isTaken = await findRepo(context, { ownerDid, name: formerName });
    if (!isTaken && existsSync(former)) await rename(former, folder);
  }
}
