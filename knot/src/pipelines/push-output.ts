import type { CompiledWorkflow } from "@skein/workflow/compile";
import { describeWorkflows } from "@skein/workflow/describe";
import { shortRef } from "@skein/workflow/trigger";
import type { CoreContext } from "../core/context.ts";
import type { Repo } from "../repos/store.ts";
import { whyNoRuns } from "./spindle.ts";

/** A push announced the pipeline with this key for this ref. */
export interface StartedPipeline {
  ref: string;
  rkey: string;
}

/** This is all that a pusher's report on CI is worded from. */
export interface PushOutcome {
  /** This holds one list for each ref that has workflows. */
  workflows: CompiledWorkflow[][];
  started: StartedPipeline[];
  verbose: boolean;
}

/** Returns what a pusher is told about CI. */
export async function describePush(
  context: CoreContext,
  repo: Repo,
  { workflows, started, verbose }: PushOutcome,
): Promise<string[]> {
  // Refs of one push mostly share their workflows, and one report of a mistake is enough.
  const reports = new Map(
    workflows
      .map((each) => describeWorkflows(each, verbose))
      .map((lines) => [lines.join("\n"), lines]),
  );
  const blocks = [...reports.values(), await describeStarted(context, repo, started)].filter(
    (lines) => lines.length > 0,
  );
  return blocks.flatMap((lines, index) => (index > 0 ? ["", ...lines] : lines));
}

async function describeStarted(
  context: CoreContext,
  repo: Repo,
  started: StartedPipeline[],
): Promise<string[]> {
  if (started.length === 0) return [];
  const obstacle = await whyNoRuns(context, repo);
  if (obstacle) return [`note: ${obstacle}`];
  const page = `${context.config.appviewUrl}/${await context.identity.displayName(repo.ownerDid)}/${repo.name}`;
  return started.map(
    ({ ref, rkey }) => `Pipeline for ${shortRef(ref)?.name}: ${page}/pipelines/${rkey}`,
  );
}
