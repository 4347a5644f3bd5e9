// Reads the branch that a pull request comes from, in its target or in a fork on any knot.
import { parseRepoUri, REPO_COLLECTION } from "@skein/atproto/names";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { hasTag } from "@skein/atproto/xrpc/error";
import { isBranchName, readRef } from "@skein/git/refs";
import { fetchRefs, readRemoteRef, type Remote } from "@skein/git/remote";
import { objectBytes, overlayEnvironment } from "@skein/git/storage";
import { checkRecord } from "@skein/lexicons/validate";
import { describeError, UserError } from "@skein/runtime/errors";
import { httpOrigin, isHost } from "@skein/runtime/hosts";
import { findByKey } from "../access/locate.ts";
import { NoSuchRemote, PROBE_TIMEOUT_MS, reachRemote } from "../forks/reach.ts";
import type { Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";

/** Anyone can open a pull request, so what its fork may make the knot download is bounded. */
const MAX_FETCHED_BYTES = 128 * 1024 * 1024;
const FETCH_TIMEOUT_MS = 30_000;
const SIZE_CHECK_MS = 250;

export type SourceContext = Pick<PullContext, "db" | "config" | "identity" | "outbound">;

/** Returns nothing if the branch or its fork is gone. Throws a `UserError` if it cannot tell. */
export async function readSourceTip(
  context: SourceContext,
  target: Repo,
  source: { repo?: string; branch: string },
): Promise<string | undefined> {
  const ref = `refs/heads/${source.branch}`;
  if (!(await isBranchName(source.branch))) return undefined;
  if (!source.repo) return readRef(target.folder, ref);
  try {
    const remote = await openFork(context, source.repo);
    return await readRemoteRef(remote, ref, AbortSignal.timeout(PROBE_TIMEOUT_MS));
  } catch (error) {
    if (error instanceof NoSuchRemote) return undefined;
    throw new UserError(describeError(error));
  }
}

/** Fetches a commit of a fork into a scratch folder of objects. No ref is written. */
export async function fetchFromFork(
  context: SourceContext,
  target: Repo,
  scratch: string,
  source: { repo: string; branch: string; sha: string },
): Promise<void> {
  const fork = await openFork(context, source.repo);
  const remote = { ...fork, env: { ...fork.env, ...overlayEnvironment(scratch) } };
  const tooLarge = new AbortController();
  const signal = AbortSignal.any([tooLarge.signal, AbortSignal.timeout(FETCH_TIMEOUT_MS)]);
  const watch = setInterval(async () => {
    const bytes = await objectBytes(target.folder, scratch).catch(() => 0);
    if (bytes > MAX_FETCHED_BYTES) tooLarge.abort();
  }, SIZE_CHECK_MS);
  try {
    await fetchRefs(target.folder, remote, [source.sha], { signal });
  } catch (error) {
    // Some hosts give only what a ref leads to.
    if (signal.aborted || !(await isBranchName(source.branch))) throw error;
    await fetchRefs(target.folder, remote, [`refs/heads/${source.branch}`], { signal });
  } finally {
    clearInterval(watch);
  }
}

/** Reads a fork as a stranger would, so a private one is not there. */
async function openFork(context: SourceContext, uri: string): Promise<Remote> {
  const id = parseRepoUri(uri);
  const here = id && (await findByKey(context, id));
  if (!here) return reachRemote(context, new URL(await cloneUrlOf(context, uri)));
  if (here.visibility !== "public") throw new NoSuchRemote("the fork is private");
  return { url: here.folder, protocol: "file" };
}

/** Asks the PDS of a fork's owner which knot it is on. */
export async function cloneUrlOf(
  { config, identity, outbound }: Omit<SourceContext, "db">,
  uri: string,
): Promise<string> {
  const id = parseRepoUri(uri);
  const pdsUrl = id && (await identity.pdsUrl(id.ownerDid));
  if (!pdsUrl) throw new NoSuchRemote("its owner has no PDS");
  const pds = new XrpcClient(pdsUrl, { name: "PDS", fetch: outbound.fetch });
  const address = { repo: id.ownerDid, collection: REPO_COLLECTION, rkey: id.rkey };
  const found = await pds.query("com.atproto.repo.getRecord", address).catch((error: unknown) => {
    throw hasTag(error, "RecordNotFound") ? new NoSuchRemote("its record is deleted") : error;
  });
  const { value } = checkRecord(REPO_COLLECTION, found.value);
  if (!value || !isHost(value.knot)) throw new NoSuchRemote("its record is not valid");
  return `${httpOrigin(value.knot, config.dev)}/${id.ownerDid}/${encodeURIComponent(value.name)}`;
}
