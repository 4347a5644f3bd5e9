import { parsePipelineUri } from "@skein/atproto/names";
import { cancelWorkflow } from "@skein/forge/ci/cancel";
import { isFinished } from "@skein/forge/ci/status";
import { inOrderOfNeeds } from "@skein/forge/ci/workflow-order";
import { z } from "zod";
import { defineChange } from "../command/define.ts";
import { asCliError, CliError } from "../errors.ts";
import { gitRef, keyValues, listOf, repoFlag, splitPair } from "../fields.ts";
import type { Forge } from "../forge/forge.ts";
import { poll } from "../forge/poll.ts";
import { maintainedRepo } from "../forge/repo.ts";
import { lines } from "../output/words.ts";
import {
  chooseWorkflows,
  findPipeline,
  type Pipeline,
  pipelineArgument,
  readPipeline,
} from "./find.ts";

const ECHO_WAIT_MS = 5000;

const output = { id: z.string(), workflows: z.array(z.string()), url: z.string().optional() };
const target = {
  id: pipelineArgument,
  workflow: listOf("only this workflow", "name", "w"),
  repo: repoFlag,
};

/** Waits for the appview, so that a `ci watch` which follows does not see the state from before. */
async function untilIndexed(
  forge: Forge,
  repo: string,
  id: string,
  isIndexed: (pipeline: Pipeline) => boolean,
): Promise<string | undefined> {
  const look = async (): Promise<boolean> =>
    [await readPipeline(forge, repo, { id })].some((each) => each && isIndexed(each));
  await poll(look, ECHO_WAIT_MS).catch(() => undefined);
  return forge.page(`${repo}/pipelines/${id}`);
}

export const start = defineChange({
  name: "ci start",
  summary: "start a manual pipeline on the spindle",
  args: ["workflows"],
  input: {
    workflows: listOf(
      "the workflows, each with those it needs (default: those whose rules allow a manual run of the ref)",
      "name",
    ),
    ref: gitRef
      .optional()
      .meta({ description: "the branch or tag (default: the default branch)", short: "r" }),
    field: keyValues.meta({ description: "an input for the steps", short: "f" }),
    repo: repoFlag,
  },
  output,
  async plan({ workflows, ref, field, repo: named }, context) {
    const { forge, repo } = await maintainedRepo(context, named);
    await forge.spindle(repo);
    const inputs = field.map(splitPair);
    return {
      action: `start ${workflows.join(", ") || "the manual workflows"} of ${repo.path}`,
      details: { ref, inputs },
      async apply() {
        const started = await (
          await forge.knot(repo.knot)
        ).procedure("dev.skein.pipeline.start", { repo: repo.uri, ref, workflows, inputs });
        const id = parsePipelineUri(started.pipeline)?.rkey ?? "";
        return {
          id,
          workflows: started.workflows,
          url: await untilIndexed(forge, repo.path, id, () => true),
        };
      },
    };
  },
  text: ({ id, workflows, url }) => lines(`Started ${id}: ${workflows.join(", ")}`, url),
});

export const rerun = defineChange({
  name: "ci rerun",
  summary: "run a pipeline's workflows again",
  args: ["id"],
  input: {
    ...target,
    failed: z.boolean().optional().describe("only those that did not pass"),
    force: z.boolean().optional().describe("run every step, reusing no earlier result"),
  },
  output,
  async plan(input, context) {
    const { repo: path, pipeline } = await findPipeline(await context.forge(), input);
    const { forge, repo } = await maintainedRepo(context, path);
    const spindle = await forge.spindle(repo);
    if (pipeline.workflows.length === 0)
      throw new CliError("Conflict", `no workflow of pipeline ${pipeline.id} ran`, {
        hint: "skein ci view says why.",
      });
    const workflows =
      input.workflow.length > 0
        ? chooseWorkflows(pipeline, input.workflow).map(({ name }) => name)
        : undefined;
    const request = {
      repo: repo.uri,
      pipeline: pipeline.uri,
      workflows,
      failedOnly: input.failed,
      force: input.force,
    };
    const { id } = pipeline;
    return {
      action: `run pipeline ${id} of ${repo.path} again`,
      details: { workflows, failedOnly: input.failed },
      async apply() {
        const answer = await spindle
          .procedure("dev.skein.pipeline.rerun", request)
          .catch((error: unknown) => {
            // The names are known to be right, so what is wrong is the pipeline's state.
            const { kind, message, details } = asCliError(error);
            throw kind === "InvalidInput" ? new CliError("Conflict", message, { details }) : error;
          });
        const before = JSON.stringify(pipeline.workflows);
        return {
          id,
          ...answer,
          url: await untilIndexed(
            forge,
            path,
            id,
            (now) => JSON.stringify(now.workflows) !== before,
          ),
        };
      },
    };
  },
  text: ({ workflows, url }) => lines(`Running again: ${workflows.join(", ")}`, url),
});

export const cancel = defineChange({
  name: "ci cancel",
  summary: "stop a pipeline's unfinished workflows",
  args: ["id"],
  input: target,
  output,
  async plan(input, context) {
    const { repo: path, pipeline } = await findPipeline(await context.forge(), input);
    const { forge, repo } = await maintainedRepo(context, path);
    const spindle = await forge.spindle(repo);
    const workflows = inOrderOfNeeds(chooseWorkflows(pipeline, input.workflow))
      .filter((each) => !isFinished(each))
      .map(({ name }) => name);
    const { id } = pipeline;
    if (workflows.length === 0)
      throw new CliError("Conflict", `nothing of pipeline ${id} is left to cancel`);
    return {
      action: `cancel ${workflows.join(", ")} of pipeline ${id}`,
      async apply() {
        // What waits goes first, or it would end as skipped.
        for (const workflow of workflows.toReversed())
          await cancelWorkflow(spindle, repo, pipeline.uri, workflow);
        return {
          id,
          workflows,
          url: await untilIndexed(forge, path, id, (now) =>
            chooseWorkflows(now, workflows).every(isFinished),
          ),
        };
      },
    };
  },
  text: ({ workflows }) => `Cancelled ${workflows.join(", ")}.`,
});
