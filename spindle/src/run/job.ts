import { Report } from "@skein/workflow/diagnostics";
import { DEFAULT_ENGINE, parseManifest } from "@skein/workflow/manifest";
import type { SpindleContext } from "../context.ts";
import { beginRecording } from "../evidence/recorder.ts";
import { type Survey, surveyCheckout } from "../evidence/survey.ts";
import { findAttached } from "../intake/repos.ts";
import { findFork } from "../intake/sources.ts";
import type { Job, JobRequest } from "../queue/jobs.ts";
import { checkOutFromKnot } from "./checkout.ts";
import { failure, type Outcome } from "@skein/runner/outcome";
import { commitOf, isOwnCode, refOf } from "@skein/runner/trigger";
import { pipelineVariables, repoUrl } from "@skein/runner/variables";
import { runWorkflow } from "@skein/runner/workflow";

export async function runJob(
  context: SpindleContext,
  job: Job,
  signal: AbortSignal,
): Promise<Outcome> {
  const { config, engine, logs } = context;
  const request = JSON.parse(job.request) as JobRequest;
  const { trigger, workflow } = request;
  if ((workflow.engine || DEFAULT_ENGINE) !== DEFAULT_ENGINE)
    return failure(`unknown engine "${workflow.engine}"`);

  const report = new Report();
  const manifest = parseManifest(workflow.raw, report);
  if (!manifest)
    return failure(report.errors.map(({ line, message }) => `line ${line}: ${message}`).join("; "));

  if (manifest.matrix.length > 0)
    return failure("this knot does not expand a `matrix`; give each combination a file");

  const repo = { ownerDid: job.ownerDid, rkey: job.repoRkey, name: trigger.repo.repo };
  // An earlier attempt may be from before a rename.
  repo.name = (await findAttached(context.db, repo))?.name ?? repo.name;
  trigger.repo.repo = repo.name;
  const url = repoUrl(trigger, config.dev);
  const stored = isOwnCode(trigger) ? await context.secrets.list(repo) : [];
  const secrets = Object.fromEntries(stored.map(({ key, value }) => [key, value]));
  let survey: Survey | undefined;
  await using log = await logs.create(job.id);
  return await runWorkflow({
    id: job.id,
    manifest,
    variables: pipelineVariables({ knot: job.knot, rkey: job.pipelineRkey }, trigger, url),
    secrets,
    timeLimits: config.timeLimits,
    async checkOut(folder, { depth, tags }, stop) {
      const fork = await findFork(context, trigger.sourceRepo);
      const from = fork ? { url: `${fork.knot.origin}/${fork.repoDid}` } : { url, knot: job.knot };
      const summary = await checkOutFromKnot(
        context,
        folder,
        { ...from, sha: commitOf(trigger), ref: refOf(trigger), depth, tags },
        stop,
      );
      survey = await surveyCheckout(folder, manifest);
      return summary;
    },
    record: (workspace) =>
      beginRecording(context, { job, request, manifest, secrets, survey, signal }, workspace),
    engine,
    log,
    signal,
  });
}
