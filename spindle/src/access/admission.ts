import type { RepoId } from "@skein/atproto/names";
import { openMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { MANIFEST_LEVEL } from "@skein/workflow/spindle-fit";
import type { Kysely } from "kysely";
import { findAttached } from "../repos/attached.ts";
import type { AccessContext, AccessTables } from "./context.ts";

export const MEMBER_COLLECTION = "sh.tangled.spindle.member";

function notAMember({ config }: Pick<AccessContext, "config">): string {
  return `the repository's owner is not a member of the spindle ${config.hostname}; ask its owner, ${config.ownerDid}, to add them`;
}

/** Says why this spindle will not run a repository's workflows, or nothing if it will. */
export async function declineReason(
  context: Pick<AccessContext, "config" | "members">,
  db: Kysely<AccessTables>,
  repo: RepoId,
): Promise<string | undefined> {
  if (!(await context.members.includes(db, repo.ownerDid))) return notAMember(context);
  if (await findAttached(db, repo)) return undefined;
  return `the repository does not name ${context.config.hostname} as its spindle`;
}

/** A spindle does not follow a stranger's knot, so it cannot say this in a status. */
export const admissionMethod: XrpcMethod<AccessContext> = openMethod(
  "dev.skein.spindle.getAdmission",
  async (context, { input }) =>
    (await context.members.includes(context.db, input.did))
      ? { admitted: true, manifestLevel: MANIFEST_LEVEL }
      : { admitted: false, reason: notAMember(context), manifestLevel: MANIFEST_LEVEL },
);
