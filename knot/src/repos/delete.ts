import { existsSync } from "node:fs";
import { rename } from "node:fs/promises";
import { join } from "node:path";
import { repoUri } from "@skein/atproto/names";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod } from "@skein/atproto/xrpc/method";
import { transact } from "@skein/runtime/database/transact";
import type { KnotContext } from "../context.ts";
import { findByKey, RepoNotFound } from "./locate.ts";
import { freshRecord } from "./record-name.ts";
import { makeScratch } from "./scratch.ts";
import { findRepo, idOf, type Repo } from "./store.ts";

export const deleteRepoMethod = authedMethod(
  "sh.tangled.repo.delete",
  async (context: KnotContext, { input: { did, name, rkey }, caller }) => {
    const { config } = context;
    if (caller !== did && caller !== config.ownerDid) {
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

async function removeRepo(context: KnotContext, repo: Repo): Promise<void> {
  context.imports.get(repo.folder)?.stop.abort();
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
    // A key that is a name will be used again.
    await tx.deleteFrom("tokens").where("repo", "=", repoUri(repo)).execute();
    await tx
      .deleteFrom("collaborators")
      .where((where) => where.and({ did: repo.ownerDid, repoRkey: repo.rkey }))
      .execute();
  });
}
