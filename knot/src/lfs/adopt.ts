import { repoUri } from "@skein/atproto/names";
import { accessLevel } from "../access/levels.ts";
import { listRepos, type Repo } from "../repos/store.ts";
import type { LfsContext } from "./context.ts";
import { fetchLfsObjects } from "./fetch.ts";
import { type LfsObject, shareLfsObjects } from "./objects.ts";

const FETCH_TIMEOUT_MS = 10 * 60_000;
/** A changed file may keep its size line. */
const ADDED_POINTER = /^\+oid sha256:([\da-f]{64})\r?\n(?:-.*\r?\n)*[+ ]size (\d+)\r?$/gm;

/** A patch carries only LFS pointers. `source` is the clone URL of a fork on another knot. */
export async function adoptForkObjects(
  context: LfsContext,
  repo: Repo,
  { patch, source }: { patch: string; source?: unknown },
  merger: string,
): Promise<void> {
  const objects = [...patch.matchAll(ADDED_POINTER)].map(([, oid = "", size]) => ({
    oid,
    size: Number(size),
  }));
  if (objects.length > 0)
    await adoptObjects(
      context,
      repo,
      objects,
      merger,
      typeof source === "string" ? source : undefined,
    );
}

/** Takes objects from the forks here that `merger` may read, and any others from `sourceUrl`. */
export async function adoptObjects(
  context: LfsContext,
  repo: Repo,
  objects: LfsObject[],
  merger: string,
  sourceUrl?: string,
): Promise<void> {
  for (const fork of await listRepos(context, { source: repoUri(repo) })) {
    if ((await accessLevel(context, fork, merger)) === "none") continue;
    for (const { oid } of objects) await shareLfsObjects(context, fork, repo, oid);
  }
  if (sourceUrl)
    await fetchLfsObjects(context, repo, sourceUrl, objects, AbortSignal.timeout(FETCH_TIMEOUT_MS));
}
