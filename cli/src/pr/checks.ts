import { setTimeout } from "node:timers/promises";
import { hasFailed, hasPassed, isFinished, statusOf } from "@skein/forge/ci/status";
import { roundOf } from "@skein/forge/pulls/views";
import { z } from "zod";
import { describeBroken, type Pipeline, readPipeline } from "../ci/find.ts";
import { describeWorkflow, followPipeline, workflowShape } from "../ci/pipelines.ts";
import type { Context } from "../command/context.ts";
import { defineQuery } from "../command/define.ts";
import { CliError } from "../errors.ts";
import type { Forge } from "../forge/forge.ts";
import { poll } from "../forge/poll.ts";
import { untrusted } from "../output/clean.ts";
import { lines, toned } from "../output/words.ts";
import { findPull, type FoundPull, target } from "../threads/find-pull.ts";

/** This is how long a pipeline that a knot has started may take to reach the appview. */
const ARRIVAL_MS = 10_000;

export const checks = defineQuery({
  name: "pr checks",
  summary: "show a round's workflows, and exit with 0 only if they have passed",
  args: ["pr"],
  input: {
    ...target,
    round: z.int().min(0).optional().describe("the round (default: the latest)"),
    watch: z.boolean().optional().describe("wait until they have finished"),
    failFast: z.boolean().optional().describe("stop watching at the first failure"),
    interval: z
      .int()
      .min(1)
      .max(3600)
      .default(1)
      .meta({ description: "how often to look", short: "i", placeholder: "seconds" }),
  },
  output: {
    number: z.int(),
    round: z.int(),
    pipeline: z.string(),
    status: z.string().describe("the pipeline's"),
    workflows: z.array(workflowShape),
    broken: z.array(z.object({ file: z.string(), error: untrusted })),
    url: z.string().optional(),
  },
  async run(input, context) {
    if (input.failFast && !input.watch)
      throw new CliError("InvalidInput", "--fail-fast needs --watch");
    const forge = await context.forge();
    let found = await findPull(forge, input.pr, input.repo);
    if ((input.round ?? 0) >= found.pull.rounds.length)
      throw new CliError("NotFound", `${found.name} has no round ${input.round}`);
    for (;;) {
      const round = roundOf(found.pull, input.round).number;
      let pipeline = await pipelineOf(forge, found, round);
      if (input.watch) {
        pipeline = await untilDecided(context, found.repo, pipeline, input);
        // A pass of a round that was replaced meanwhile says nothing of what would be merged.
        found = await findPull(forge, found.pull.number, found.repo);
        if (roundOf(found.pull, input.round).number !== round) continue;
      }
      if (found.sourceState?.state === "moved")
        context.note(`${found.pull.source?.branch} has commits that no round has checked.`);
      if (!hasPassed(pipeline)) context.exitCode = 1;
      return {
        number: found.pull.number,
        round,
        pipeline: pipeline.id,
        status: statusOf(pipeline),
        workflows: pipeline.workflows,
        broken: (pipeline.broken ?? []).map((file) => ({
          file,
          error: describeBroken(pipeline, file),
        })),
        url: forge.page(`${found.repo}/pipelines/${pipeline.id}`),
      };
    }
  },
  text: ({ number, round, status, workflows, broken, url }, style) =>
    lines(
      `Round ${round} of !${number}: ${toned(status, style)}`,
      ...workflows.map((each) => describeWorkflow(each, style)),
      ...broken.map(({ file, error }) => `  ${file}: ${toned("failed", style)}: ${error}`),
      url && style.dim(`\n${url}`),
    ),
});

async function pipelineOf(forge: Forge, found: FoundPull, round: number): Promise<Pipeline> {
  const { kept } = found.builds.find((each) => each.round === round) ?? {};
  const which = `round ${round} of ${found.name}`;
  if (!kept && found.knotFault) throw new CliError("Unavailable", found.knotFault);
  if (kept?.run === "waiting")
    throw new CliError("NotFound", `the workflows of ${which} wait for a maintainer's approval`, {
      hint: `A maintainer starts them with skein pr approve-run ${found.pull.number}.`,
    });
  const id = kept?.pipeline;
  if (!id) throw new CliError("NotFound", `no workflow ran on ${which}`, { hint: kept?.fault });
  const pipeline = await poll(() => readPipeline(forge, found.repo, { id }), ARRIVAL_MS);
  if (pipeline) return pipeline;
  throw new CliError("Unavailable", `the appview has not heard of the pipeline of ${which}`);
}

async function untilDecided(
  context: Context,
  repo: string,
  first: Pipeline,
  { failFast, interval }: { failFast?: boolean; interval: number },
): Promise<Pipeline> {
  const readAgain = followPipeline(await context.forge(), repo);
  for (let pipeline = first; ; pipeline = await readAgain(pipeline)) {
    const left = pipeline.workflows.filter((each) => !isFinished(each));
    const hasFailure = pipeline.workflows.some(hasFailed) || Boolean(pipeline.broken?.length);
    if (left.length === 0 || (failFast && hasFailure)) return pipeline;
    context.progress(`Waiting for ${left.map(({ name }) => name).join(", ")}`);
    await setTimeout(interval * 1000, undefined, { signal: context.signal });
  }
}
