import { parsePipelineUri } from "@skein/atproto/names";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { authedMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { CANCELLED_BY_USER, reasonOf, isFinished, hasPassed } from "@skein/forge/ci/status";
import { transact } from "@skein/runtime/database/transact";
import type { Kysely } from "kysely";
import { authorizeMaintainer } from "../access/maintainers.ts";
import type { CoreContext } from "../core/context.ts";
import type { Job, JobTables } from "../queue/jobs.ts";
import { withSkippedDependents } from "../queue/needs.ts";
import { chooseJobs, jobsOfPipeline, pipelineNotFound } from "../queue/pipeline-jobs.ts";
import { cancel, requeue, settleNeeds } from "../queue/transitions.ts";
import type { AttachedRepo } from "../repos/attached.ts";

const REFUSED = 400;

export const controlMethods: XrpcMethod<CoreContext>[] = [
  authedMethod("sh.tangled.pipeline.cancelPipeline", async (context, { input, caller }) => {
    const repo = await authorizeMaintainer(context, input.repo, caller, REFUSED);
    await transact(context.db, async (tx) => {
      for (const job of await latestAttempts(tx, repo, input.pipeline, [input.workflow]))
        await cancel(context, tx, job, CANCELLED_BY_USER);
    });
  }),

  authedMethod("dev.skein.pipeline.rerun", async (context, { input, caller }) => {
    const repo = await authorizeMaintainer(context, input.repo, caller, REFUSED);
    return transact(context.db, async (tx) => {
      const named = await latestAttempts(tx, repo, input.pipeline, input.workflows);
      const jobs = named.filter(isFinished).filter((job) => !input.failedOnly || !hasPassed(job));
      const [first] = jobs;
      const busy = named.find((job) => !isFinished(job) && job.attempt > 1);
      if (!first && busy) throw invalidRequest(`${busy.workflow} is already running again`);
      if (!first)
        throw invalidRequest(
          `none of these workflows has ${input.failedOnly ? "failed" : "finished"}`,
        );
      const again = withSkippedDependents(await latestAttempts(tx, repo, input.pipeline), jobs);
      for (const job of again) await requeue(context, tx, job, input.force === true);
      await settleNeeds(context, tx, first);

      const names = again.map(({ workflow }) => workflow);
      const now = await latestAttempts(tx, repo, input.pipeline);
      const skipped = now.filter(
        ({ workflow, isSkipped }) => isSkipped && names.includes(workflow),
      );
      const workflows = names.filter((name) => !skipped.some(({ workflow }) => workflow === name));
      const isAsked = ({ workflow }: Job): boolean =>
        Boolean(input.workflows?.length) && jobs.some((job) => job.workflow === workflow);
      const refused = skipped.find(isAsked) ?? (workflows.length === 0 ? skipped[0] : undefined);
      // This undoes the new attempts.
      if (refused)
        throw invalidRequest(
          `${refused.workflow} cannot run again without what it needs: ${reasonOf(refused.error ?? "")}`,
        );
      return { workflows };
    });
  }),
];

/** Looks only in this repository, so that a right to one gives none to another's pipelines. */
async function latestAttempts(
  db: Kysely<JobTables>,
  { ownerDid, rkey: repoRkey }: AttachedRepo,
  uri: string,
  names: string[] = [],
): Promise<Job[]> {
  const { knot = "", rkey: pipelineRkey = "" } = parsePipelineUri(uri) ?? {};
  const jobs = await jobsOfPipeline(db, { pipelineRkey, ownerDid, repoRkey });
  if (jobs[0].knot !== knot) throw pipelineNotFound();
  return chooseJobs(jobs, names);
}
