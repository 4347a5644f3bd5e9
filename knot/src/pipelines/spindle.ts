import { ifOffered } from "@skein/forge/repo-dids/knot";
import { REPO_COLLECTION } from "@skein/atproto/names";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { httpOrigin, isHost } from "@skein/runtime/hosts";
import { printableLine } from "@skein/runtime/terminal";
import { MANIFEST_LEVEL, type SpindleKind } from "@skein/workflow/spindle-fit";
import type { CoreContext } from "../core/context.ts";
import { findRepoRecord } from "../repos/records.ts";
import type { Repo } from "../repos/store.ts";

/** A pusher is waiting, and a spindle that is down will catch up by itself. */
const ADMISSION_TIMEOUT_MS = 500;
const LEVEL_TIMEOUT_MS = 2000;
const QUESTION_TIMEOUT_MS = 5000;

/** Says why a repository's workflows will not run, as far as the knot can tell. */
export async function whyNoRuns(
  context: Pick<CoreContext, "db" | "config" | "outbound" | "records">,
  repo: Repo,
): Promise<string | undefined> {
  const host = (await spindleOf(context, repo))?.toLowerCase();
  if (!host) return "this repository has no spindle, so its workflows will not run";
  if (!isHost(host))
    return "this repository's spindle is not a host name, so its workflows will not run";
  const answer = await clientOf(context, host, ADMISSION_TIMEOUT_MS)
    .query("dev.skein.spindle.getAdmission", { did: repo.ownerDid })
    .catch(() => undefined);
  if (answer?.admitted !== false) return undefined;
  return `workflows will not run: ${printableLine(String(answer.reason)).slice(0, 500)}`;
}

export type AskSpindle = () => Promise<SpindleKind>;

/** Finds out how much of a manifest a repository's spindle understands, at most once. */
export function spindleAsker(
  context: Pick<CoreContext, "db" | "config" | "outbound" | "records">,
  repo: Repo,
): AskSpindle {
  let known: Promise<SpindleKind> | undefined;
  const ask = async (): Promise<SpindleKind> => {
    const host = (await spindleOf(context, repo))?.toLowerCase();
    if (!host || !isHost(host)) return "unknown";
    const client = clientOf(context, host, LEVEL_TIMEOUT_MS);
    const answer = await ifOffered(
      client.query("dev.skein.spindle.getAdmission", { did: repo.ownerDid }),
    );
    if (!answer) return "other";
    return Number(answer.manifestLevel) >= MANIFEST_LEVEL ? "current" : "older";
  };
  return () => (known ??= ask().catch(() => "unknown"));
}

/** Returns nothing if the repository names no spindle. */
export async function spindleClient(
  context: Pick<CoreContext, "db" | "config" | "outbound" | "records">,
  repo: Repo,
): Promise<XrpcClient | undefined> {
  const host = (await spindleOf(context, repo))?.toLowerCase();
  return host && isHost(host) ? clientOf(context, host, QUESTION_TIMEOUT_MS) : undefined;
}

function clientOf(
  { config, outbound }: Pick<CoreContext, "config" | "outbound">,
  host: string,
  timeoutMs: number,
): XrpcClient {
  return new XrpcClient(httpOrigin(host, config.dev), {
    name: "spindle",
    fetch: outbound.fetch,
    getText: outbound.getText,
    timeoutMs,
  });
}

async function spindleOf(
  { db, records }: Pick<CoreContext, "db" | "records">,
  repo: Repo,
): Promise<string | null | undefined> {
  if (!(await findRepoRecord(db, repo))?.spindle)
    await records.tryRefresh(repo.ownerDid, REPO_COLLECTION);
  return (await findRepoRecord(db, repo))?.spindle;
}
