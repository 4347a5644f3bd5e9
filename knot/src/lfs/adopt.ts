import { repoUri } from "@skein/atproto/names";
import { accessLevel } from "../access/levels.ts";
import type { KnotContext } from "../context.ts";
import { listRepos, type Repo } from "../repos/store.ts";
import { shareLfsObjects } from "./objects.ts";

/** A patch carries only LFS pointers. Takes their objects from the forks that `merger` may read. */
export async function adoptForkObjects(
  context: KnotContext,
  repo: Repo,
  patch: string,
  merger: string,
): Promise<void> {
  const oids = new Set([...patch.matchAll(/^\+oid sha256:([\da-f]{64})$/gm)].map(([, oid]) => oid));
  if (oids.size === 0) return;
  for (const fork of await listRepos(context, { source: repoUri(repo) })) {
    if ((await accessLevel(context, fork, merger)) === "none") continue;
    for (const oid of oids) await shareLfsObjects(context, fork, repo, oid);
  }
}
