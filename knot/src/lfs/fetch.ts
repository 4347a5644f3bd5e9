import { Readable } from "node:stream";
import { describeError, UserError } from "@skein/runtime/errors";
import { downloadLfsObjects } from "@skein/runtime/outbound/lfs";
import { quotaFault } from "../repos/quota.ts";
import type { Repo } from "../repos/store.ts";
import type { LfsContext } from "./context.ts";
import { type LfsObject, listLfsObjects, storeLfsObject } from "./objects.ts";

/** Gets those of `wanted` that the repository lacks from a public repository on another host. */
export async function fetchLfsObjects(
  context: LfsContext,
  repo: Repo,
  url: string,
  wanted: LfsObject[],
  signal: AbortSignal,
): Promise<void> {
  const known = new Set((await listLfsObjects(context.db, repo)).map(({ oid }) => oid));
  const missing = [...new Map(wanted.map((object) => [object.oid, object])).values()].filter(
    ({ oid }) => !known.has(oid),
  );
  if (missing.length === 0) return;
  const fault = await quotaFault(
    context,
    repo,
    missing.reduce((total, { size }) => total + size, 0),
  );
  if (fault) throw new UserError(fault);
  const remote = { url, headers: {}, fetch: context.outbound.fetch, signal };
  await downloadLfsObjects(remote, missing, (object, bytes) =>
    storeLfsObject(context, repo, object, Readable.from(bytes)),
  ).catch((error: unknown) => {
    throw new UserError(`cannot get LFS files from ${url}: ${describeError(error)}`);
  });
}
