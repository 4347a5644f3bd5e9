import { isRepoName, REPO_COLLECTION, REPO_NAME_RULE, type RepoId } from "@skein/atproto/names";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { describeError } from "@skein/runtime/errors";
import type { RepoContext } from "./context.ts";
import { findRepoRecord, type RepoRecord } from "./records.ts";

/** Returns a repository's record as its PDS has it now. */
export async function freshRecord(
  { db, records }: Pick<RepoContext, "db" | "records">,
  id: RepoId,
): Promise<RepoRecord | undefined> {
  await records.refresh(id.ownerDid, REPO_COLLECTION).catch((error: unknown) => {
    const reason = `the knot cannot read the owner's records: ${describeError(error)}`;
    throw new XrpcError(502, "UpstreamFailure", reason);
  });
  return findRepoRecord(db, id);
}

export async function nameInRecord(
  context: Pick<RepoContext, "db" | "config" | "records">,
  id: RepoId,
): Promise<string> {
  const { hostname } = context.config;
  const record = await freshRecord(context, id);
  if (!record)
    throw invalidRequest(`you have no valid ${REPO_COLLECTION} record ${id.rkey}; write it first`);
  if (record.knot !== hostname)
    throw invalidRequest(`the record names the knot ${record.knot}, and this is ${hostname}`);
  if (!isRepoName(record.name)) throw new XrpcError(400, "InvalidRepo", REPO_NAME_RULE);
  return record.name;
}

export function repoExists(ownerDid: string, name: string): XrpcError {
  return new XrpcError(400, "RepoExists", `${ownerDid}/${name} already exists`);
}
