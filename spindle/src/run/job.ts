import { Report } from "@skein/workflow/diagnostics";
import { DEFAULT_ENGINE, parseManifest } from "@skein/workflow/manifest";
import type { SpindleContext } from "../context.ts";
import type { Job, JobRequest } from "../queue/jobs.ts";
import { checkOutFromKnot } from "./checkout.ts";
import { failure, type Outcome } from "./outcome.ts";
import { commitOf, pipelineVariables, repoUrl } from "./variables.ts";
import { runWorkflow } from "./workflow.ts";

export async function runJob(
  context: SpindleContext,
  job: Job,
  signal: AbortSignal,
): Promise<Outcome> {
  const { config, engine, logs, outbound } = context;
  const { trigger, workflow } = JSON.parse(job.request) as JobRequest;
  if ((workflow.engine || DEFAULT_ENGINE) !== DEFAULT_ENGINE)
    return failure(`unknown engine "${workflow.engine}"`);

  const report = new Report();
  const manifest = parseManifest(workflow.raw, report);
  if (!manifest)
    return failure(report.errors.map(({ line, message }) => `line ${line}: ${message}`).join("; "));

  const url = repoUrl(trigger, config.dev);
  await using log = await logs.create(job.id);
  return await runWorkflow({
    id: job.id,
    manifest,
    variables: pipelineVariables({ knot: job.knot, rkey: job.pipelineRkey }, trigger, url),
    timeoutMs: config.workflowTimeoutMs,
    checkOut: (folder, depth, stop) =>
      checkOutFromKnot(outbound, folder, { url, sha: commitOf(trigger), depth }, stop),
    engine,
    log,
    signal,
  });
}
