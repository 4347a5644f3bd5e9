import type { RepoId } from "@skein/atproto/names";
import { listMaintainers } from "@skein/forge/access/collaborators";
import { authedMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { authorizeMaintainer } from "../access/maintainers.ts";
import type { SpindleContext } from "../context.ts";
import { isLimited } from "./audience-table.ts";

const REFUSED = 401;

export async function isInAudience(
  { db }: SpindleContext,
  repo: RepoId,
  did: string | undefined,
): Promise<boolean> {
  return !(await isLimited(db, repo)) || (await listMaintainers(db, repo)).includes(did ?? "");
}

export const audienceMethods: XrpcMethod<SpindleContext>[] = [
  authedMethod("dev.skein.spindle.getLogAudience", async (context, { input, caller }) => {
    const repo = await authorizeMaintainer(context, input.repo, caller, REFUSED);
    return { audience: (await isLimited(context.db, repo)) ? "collaborators" : "readers" } as const;
  }),
  authedMethod("dev.skein.spindle.setLogAudience", async (context, { input, caller }) => {
    const { ownerDid, rkey } = await authorizeMaintainer(context, input.repo, caller, REFUSED);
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
