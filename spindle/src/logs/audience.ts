import type { RepoId } from "@skein/atproto/names";
import { authedMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { loadTeam } from "@skein/forge/access/collaborators";
import { authorizeMaintainer } from "../access/maintainers.ts";
import type { CoreContext } from "../core/context.ts";
import { isLimited, type AudienceTables } from "./audience-table.ts";

const REFUSED = 401;

export async function isInAudience(
  { db }: Pick<CoreContext<AudienceTables>, "db">,
  repo: RepoId,
  did: string | undefined,
): Promise<boolean> {
  return (
    !(await isLimited(db, repo)) || (await loadTeam(db, repo)).allows(did, "ci.readLimitedLogs")
  );
}

export const audienceMethods: XrpcMethod<CoreContext<AudienceTables>>[] = [
  authedMethod("dev.skein.spindle.getLogAudience", async (context, { input, caller }) => {
    const repo = await authorizeMaintainer(
      context,
      input.repo,
      caller,
      REFUSED,
      "repo.viewSettings",
    );
    return { audience: (await isLimited(context.db, repo)) ? "collaborators" : "readers" } as const;
  }),
  authedMethod("dev.skein.spindle.setLogAudience", async (context, { input, caller }) => {
    const { ownerDid, rkey } = await authorizeMaintainer(
      context,
      input.repo,
      caller,
      REFUSED,
      "ci.limitLogs",
    );
    const { db } = context;
    if (input.audience === "readers")
      await db
        .deleteFrom("limitedLogs")
        .where((where) => where.and({ ownerDid, rkey }))
        .execute();
    else
      await db
        .insertInto("limitedLogs")
        .values({ ownerDid, rkey })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
  }),
];
