import { existsSync } from "node:fs";
import { rename } from "node:fs/promises";
import { join } from "node:path";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod } from "@skein/atproto/xrpc/method";
import { loadTeam } from "@skein/forge/access/collaborators";
import { transact } from "@skein/runtime/database/transact";
import { findByKey, RepoNotFound } from "../access/locate.ts";
import type { CoreContext } from "../core/context.ts";
import { freshRecord } from "../repos/record-name.ts";
import { makeScratch } from "../repos/scratch.ts";
import { findRepo, idOf, type Repo } from "../repos/store.ts";

export const deleteRepoMethod = authedMethod(
  "sh.tangled.repo.delete",
  async (context: CoreContext, { input: { did, name, rkey }, caller }) => {
    const { db, config } = context;
    const team = await loadTeam(db, { ownerDid: did, rkey });
    if (!team.allows(caller, "repo.administer") && caller !== config.ownerDid) {
      const reason = "only its owner, or the knot's, can delete a repository";
      throw new XrpcError(400, "AccessControl", reason);
    }
    const repo = await findByKey(context, { ownerDid: did, rkey });
    if (!repo)
      throw new RepoNotFound(`there is no repository ${did}/${name} on ${config.hostname}`);
    if (repo.name !== name && repo.rkey !== name)
      throw invalidRequest(`the repository ${rkey} is not named ${name}`);
    // The knot's owner cannot delete another's record, so does not have to.
    if (caller === did && (await freshRecord(context, repo))?.knot === config.hostname)
      throw new XrpcError(400, "RecordExists", `delete the record of ${name} first`);
    await removeRepo(context, repo);
  },
);

async function removeRepo(
  context: Pick<CoreContext, "db" | "config" | "repoExtensions" | "repoLocks">,
  repo: Repo,
): Promise<void> {
  for (const extension of context.repoExtensions) extension.beforeDelete?.(repo);
  await using bin = await makeScratch(context.config);
  using _lock = await context.repoLocks.acquire(repo.folder);
  if ((await findRepo(context, idOf(repo)))?.folder !== repo.folder)
    throw invalidRequest(`${repo.name} has just been renamed or deleted`);
  // The folder goes first, so that a new repository of this name can never take it up.
  if (existsSync(repo.folder)) await rename(repo.folder, join(bin.path, "repo"));
  await transact(context.db, async (tx) => {
    await tx
      .deleteFrom("repos")
      .where((where) => where.and(idOf(repo)))
      .execute();
    for (const extension of context.repoExtensions) await extension.deleted?.(tx, repo);
    // A key that is a name will be used again.
    await tx
      .deleteFrom("collaborators")
      .where((where) => where.and({ did: repo.ownerDid, repoRkey: repo.rkey }))
      .execute();
  });
}
