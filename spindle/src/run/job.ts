import { repoUri } from "@skein/atproto/names";
import { FETCH_ONE } from "@skein/atproto/service-auth";
import type { GitCredential } from "@skein/runner/git-access";
import { failure, type Outcome } from "@skein/runner/outcome";
import { commitOf, isOwnCode, refOf } from "@skein/runner/trigger";
import { pipelineVariables, repoUrl } from "@skein/runner/variables";
import { runPlan } from "@skein/runner/workflow";
import { shortRef } from "@skein/workflow/trigger";
import { type Fingerprints, fingerprintCheckout } from "../evidence/fingerprints.ts";
import { findFork } from "../intake/sources.ts";
import { compileJob, wasQueuedFor } from "../queue/compile.ts";
import type { Job, JobRequest } from "../queue/jobs.ts";
import { findAttached } from "../repos/attached.ts";
import { checkOutFromKnot } from "./checkout.ts";
import type { RunContext } from "./context.ts";
import { beginRecording } from "./recorder.ts";

/** A knot takes no token that lasts much longer. Each step gets a new one. */
const STEP_TOKEN_LIFETIME_S = 60 * 60;

export async function runJob(context: RunContext, job: Job, signal: AbortSignal): Promise<Outcome> {
  const { config, engine: executor, logs } = context;
  const request = JSON.parse(job.request) as JobRequest;
  const { trigger } = request;
  const { plan, fault } = compileJob(request);
  if (!plan) return failure(fault);
  if (!wasQueuedFor(plan, job))
    return failure("it was queued before the spindle knew of `needs` and `runs_on`; run it again");

  const repo = { ownerDid: job.ownerDid, rkey: job.repoRkey, name: trigger.repo.repo };
  // An earlier attempt may be from before a rename.
  repo.name = (await findAttached(context.db, repo))?.name ?? repo.name;
  trigger.repo.repo = repo.name;
  const url = repoUrl(trigger, config.dev);
  const isTrusted = isOwnCode(trigger);
  const stored = isTrusted ? await context.secrets.list(repo) : [];
  const secrets = Object.fromEntries(stored.map(({ key, value }) => [key, value]));
  const pipeline = { knot: job.knot, rkey: job.pipelineRkey };
  let fingerprints: Fingerprints | undefined;
  await using log = await logs.create(job.id);
  return await runPlan({
    id: job.id,
    plan,
    variables: pipelineVariables(pipeline, trigger, url, job.commitId),
    secrets,
    credential: isTrusted && job.isPrivate ? credentialFor(context, job, url) : undefined,
    timeLimits: config.timeLimits,
    async checkOut(folder, { depth, tags }, stop) {
      const fork = await findFork(context, trigger.sourceRepo);
      const from = fork ? { url: `${fork.knot.origin}/${fork.repoDid}` } : { url, knot: job.knot };
      const ref = refOf(trigger);
      const short = isTrusted ? shortRef(ref ?? "") : undefined;
      const branch = short?.type === "branch" ? short.name : undefined;
      const wanted = { ...from, sha: commitOf(trigger), ref, branch, depth, tags };
      const summary = await checkOutFromKnot(context, folder, wanted, stop);
      fingerprints = await fingerprintCheckout(folder, plan);
      return summary;
    },
    record: (workspace) =>
      beginRecording(
        context,
        { job, request, manifest: plan, secrets, fingerprints, signal },
        workspace,
      ),
    executor,
    log,
    signal,
  });
}

/** The spindle's usual token would open every private repository that it serves on that knot. */
function credentialFor({ key }: Pick<RunContext, "key">, job: Job, url: string): GitCredential {
  const repo = repoUri({ ownerDid: job.ownerDid, rkey: job.repoRkey });
  return {
    url,
    authorization: async () =>
      `Bearer ${await key.token(job.knot, FETCH_ONE, STEP_TOKEN_LIFETIME_S, repo)}`,
  };
}
