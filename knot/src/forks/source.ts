import { parseRepoUri, repoUri } from "@skein/atproto/names";
import type { ObjectFormat } from "@skein/git/init";
import { listLfsTargets } from "@skein/git/lfs-pointers";
import { describeRemote, fetchRefs, type Remote } from "@skein/git/remote";
import { GitError } from "@skein/git/run";
import { describeError, UserError } from "@skein/runtime/errors";
import { locateRepo } from "../access/locate.ts";
import type { LfsContext } from "../lfs/context.ts";
import { fetchLfsObjects } from "../lfs/fetch.ts";
import { shareLfsObjects } from "../lfs/objects.ts";
import { quotaFault } from "../repos/quota.ts";
import type { Repo } from "../repos/store.ts";
import { PROBE_TIMEOUT_MS, reachRemote } from "./reach.ts";

const FETCH_TIMEOUT_MS = 2 * 3_600_000;
const QUOTA_CHECK_MS = 2000;

interface Source {
  remote: Remote;
  /** This is present when the source is on this knot. */
  parent?: Repo;
}

/** Checks that `caller` can fork or import from `text`, and says what the copy must be like. */
export async function inspectSource(
  context: Pick<LfsContext, "db" | "config" | "identity" | "outbound">,
  text: string,
  caller: string,
): Promise<{ stored: string; isPrivate: boolean; defaultBranch?: string; format?: ObjectFormat }> {
  const { remote, parent } = await openSource(context, text.trim(), caller);
  const found = await describeRemote(remote, AbortSignal.timeout(PROBE_TIMEOUT_MS)).catch(
    (error: unknown) => {
      throw new UserError(`cannot read ${text}: ${describeError(error)}`);
    },
  );
  return {
    ...found,
    stored: parent ? repoUri(parent) : text.trim(),
    isPrivate: parent?.visibility === "private",
  };
}

/** Fetches from the repository's source, with `caller`'s right to read it. */
export async function fetchFromSource(
  context: LfsContext,
  repo: Repo,
  caller: string,
  refspecs: string[],
  {
    signal,
    onProgress,
    copiesLfs,
  }: { signal: AbortSignal; onProgress?(line: string): void; copiesLfs?: boolean },
): Promise<void> {
  if (!repo.source) throw new UserError(`${repo.name} is not a fork`);
  const { remote, parent } = await openSource(context, repo.source, caller);
  const tooLarge = new AbortController();
  const checkQuota = async (): Promise<void> => {
    const fault = await quotaFault(context, repo, 0).catch(() => undefined);
    if (fault) tooLarge.abort(new UserError(fault));
  };
  const stop = AbortSignal.any([signal, tooLarge.signal, AbortSignal.timeout(FETCH_TIMEOUT_MS)]);
  const watch = setInterval(checkQuota, QUOTA_CHECK_MS);
  try {
    await fetchRefs(repo.folder, remote, refspecs, { signal: stop, onProgress });
  } catch (error) {
    stop.throwIfAborted();
    throw error instanceof GitError ? new UserError(error.message) : error;
  } finally {
    clearInterval(watch);
  }
  if (parent) await shareLfsObjects(context, parent, repo);
  else if (copiesLfs)
    await fetchLfsObjects(context, repo, remote.url, await listLfsTargets(repo.folder), stop);
}

async function openSource(
  context: Pick<LfsContext, "db" | "config" | "identity" | "outbound">,
  text: string,
  caller: string,
): Promise<Source> {
  const url = URL.parse(text);
  const isUri = parseRepoUri(text) !== undefined;
  if (!isUri && (!url || !/^https?:$/.test(url.protocol)))
    throw new UserError(`"${text}" is not an http or https clone URL`);
  if (url && !isUri && url.host !== context.config.hostname)
    return { remote: await reachRemote(context, url) };
  const path = isUri ? text : (url?.pathname ?? "").replace(/%3A/gi, ":");
  const parent = await locateRepo(context, path, caller);
  return { parent, remote: { url: parent.folder, protocol: "file" } };
}
