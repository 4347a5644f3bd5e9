// Where a commit is read from: the repository itself, or a fork that is known only by its DID.
import { knotOfDid } from "@skein/forge/repo-dids/knot";
import { parseRepoDid } from "@skein/atproto/names";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { describeError } from "@skein/runtime/errors";
import { knotClient } from "../access/knot-client.ts";
import type { CoreContext } from "../core/context.ts";

/** A source is a repository on a knot from which a commit can be read. */
export interface Source {
  knot: XrpcClient;
  repoDid: string;
}

/**
 * A fork is read with no token: the spindle's own would open any private repository that it serves.
 * An AT-URI gives nothing, since that is how a Skein knot names a fork whose commits it has copied.
 */
export async function findFork(
  context: Pick<CoreContext, "config" | "identity" | "key" | "outbound">,
  sourceRepo = "",
): Promise<Source | undefined> {
  const repoDid = parseRepoDid(sourceRepo);
  if (!repoDid) return undefined;
  const knot = await knotOfDid(context.identity, repoDid).catch((error: unknown) => {
    throw invalidRequest(`cannot read the document of ${repoDid}: ${describeError(error)}`);
  });
  if (!knot) throw invalidRequest(`the document of ${repoDid} names no knot`);
  return { knot: knotClient(context, knot, { isAnonymous: true }), repoDid };
}

/** @deprecated It is in `access/knot-client.ts`. */
export { knotClient } from "../access/knot-client.ts";
