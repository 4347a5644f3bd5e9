// Where a commit is read from: the repository itself, or a fork that is known only by its DID.
import { knotOfDid } from "@skein/atproto/dialect/knot";
import { parseRepoDid } from "@skein/atproto/names";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { describeError } from "@skein/runtime/errors";
import { httpOrigin } from "@skein/runtime/hosts";
import type { SpindleContext } from "../context.ts";

const KNOT_TIMEOUT_MS = 15_000;

export interface Source {
  knot: XrpcClient;
  repoDid: string;
}

export function knotClient(
  { config, outbound, key }: SpindleContext,
  knot: string,
  { isAnonymous = false } = {},
): XrpcClient {
  return new XrpcClient(httpOrigin(knot, config.dev), {
    name: "knot",
    fetch: outbound.fetch,
    timeoutMs: KNOT_TIMEOUT_MS,
    token: isAnonymous ? undefined : (lxm) => key.token(knot, lxm),
  });
}

/**
 * A fork is read with no token: the spindle's own would open any private repository that it serves.
 * Nothing for an AT-URI, which is how a Skein knot names a fork whose commits it has copied.
 */
export async function findFork(
  context: SpindleContext,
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
