import { parseRepoDid, parseRepoUri, REPO_COLLECTION } from "@skein/atproto/names";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { COLLABORATOR_COLLECTION, loadTeam } from "@skein/forge/access/collaborators";
import type { Action } from "@skein/forge/access/policy";
import { type AttachedRepo, findAttached } from "../repos/attached.ts";
import { declineReason, MEMBER_COLLECTION } from "./admission.ts";
import type { AccessContext } from "./context.ts";

type MaintainerContext = Pick<AccessContext, "config" | "db" | "dids" | "members" | "records">;

/** Returns the repository, if it is served here and the policy lets `caller` do `action` in it. */
export async function authorizeMaintainer(
  context: MaintainerContext,
  uri: string,
  caller: string,
  refusalStatus: number,
  action: Action = "ci.control",
): Promise<AttachedRepo> {
  const { db, records, dids, members, config } = context;
  const id = parseRepoDid(uri) ? await dids.lookUp(records, uri) : parseRepoUri(uri);
  if (!id) throw invalidRequest(`${uri} is neither a repository's AT-URI nor its DID`);
  const refusal = async (): Promise<string | undefined> =>
    (await declineReason(context, db, id)) ??
    ((await loadTeam(db, id)).allows(caller, action)
      ? undefined
      : "only the repository's owner and collaborators may do this");

  if (await refusal()) {
    // The record that allows it may have been written a moment ago.
    if (!(await members.includes(db, id.ownerDid)))
      await records.tryRefresh(config.ownerDid, MEMBER_COLLECTION);
    if (await members.includes(db, id.ownerDid)) {
      await records.tryRefresh(id.ownerDid, REPO_COLLECTION);
      await records.tryRefresh(id.ownerDid, COLLABORATOR_COLLECTION);
      const { knot, repoDid } = (await findAttached(db, id)) ?? {};
      if (knot && repoDid) await dids.refreshCollaborators(id, knot, repoDid);
    }
  }
  const repo = await findAttached(db, id);
  const reason = await refusal();
  if (reason || !repo) throw new XrpcError(refusalStatus, "AccessControl", reason ?? "try again");
  return repo;
}
