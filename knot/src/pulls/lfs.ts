import { parseRepoUri, REPO_COLLECTION } from "@skein/atproto/names";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { listAddedLfsTargets } from "@skein/git/lfs-pointers";
import { checkRecord } from "@skein/lexicons/validate";
import { describeError, UserError } from "@skein/runtime/errors";
import { httpOrigin, isHost } from "@skein/runtime/hosts";
import { adoptObjects } from "../lfs/adopt.ts";
import { listLfsObjects } from "../lfs/objects.ts";
import type { Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { type BuiltRound, pullOf } from "./store.ts";

/** Copies the LFS objects that a round points at from its fork, once a maintainer wants them. */
export async function adoptRoundObjects(
  context: PullContext,
  repo: Repo,
  round: BuiltRound,
  maintainer: string,
): Promise<void> {
  const added = await listAddedLfsTargets(repo.folder, round);
  if (added.length === 0) return;
  const known = new Set((await listLfsObjects(context.db, repo)).map(({ oid }) => oid));
  const missing = added.filter(({ oid }) => !known.has(oid));
  if (missing.length === 0) return;
  const fork = pullOf(round).source?.repo;
  await adoptObjects(context, repo, missing, maintainer, fork && (await cloneUrlOf(context, fork)));
}

async function cloneUrlOf(
  { config, identity, outbound }: Pick<PullContext, "config" | "identity" | "outbound">,
  uri: string,
): Promise<string> {
  try {
    const id = parseRepoUri(uri);
    const pdsUrl = id && (await identity.pdsUrl(id.ownerDid));
    if (!pdsUrl) throw new Error("its owner has no PDS");
    const pds = new XrpcClient(pdsUrl, { name: "PDS", fetch: outbound.fetch });
    const found = await pds.query("com.atproto.repo.getRecord", {
      repo: id.ownerDid,
      collection: REPO_COLLECTION,
      rkey: id.rkey,
    });
    const { value } = checkRecord(REPO_COLLECTION, found.value);
    if (!value || !isHost(value.knot)) throw new Error("its record is not valid");
    return `${httpOrigin(value.knot, config.dev)}/${id.ownerDid}/${encodeURIComponent(value.name)}`;
  } catch (error) {
    throw new UserError(`cannot find the fork that has the LFS files: ${describeError(error)}`);
  }
}
