import { parsePipelineUri } from "@skein/atproto/names";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { openMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { CoreContext } from "../core/context.ts";

/** A knot asks this before it merges into a branch that requires CI. */
export const statusesMethod: XrpcMethod<Pick<CoreContext, "db">> = openMethod(
  "dev.skein.spindle.getStatuses",
  async ({ db }, { input }) => {
    const id = parsePipelineUri(input.pipeline);
    if (!id) throw invalidRequest(`${input.pipeline} is not a pipeline's AT-URI`);
    const jobs = await db
      .selectFrom("jobs")
      .select(["workflow as name", "status"])
      .where((where) => where.and({ knot: id.knot, pipelineRkey: id.rkey, isPrivate: 0 }))
      .orderBy("attempt")
      .execute();
    return { workflows: [...new Map(jobs.map((job) => [job.name, job])).values()] };
  },
);
