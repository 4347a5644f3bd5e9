import { parsePipelineUri, pipelineUri, repoUri } from "@skein/atproto/names";
import { cancelWorkflow } from "@skein/forge/ci/cancel";
import { isFinished } from "@skein/forge/ci/status";
import { fileOfWorkflow } from "@skein/forge/ci/workflow-names";
import { inOrderOfNeeds } from "@skein/forge/ci/workflow-order";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import { serverClient } from "../auth/viewer.ts";
import type { CiContext } from "../ci/context.ts";
import { detailsOf } from "../ci/details.ts";
import { listPipelines, type PipelineView, type WorkflowView } from "../ci/queries.ts";
import { repoOfPage } from "../repos/lookup.ts";
import { action, refererPath } from "../web/actions.ts";
import { type PipelineParams, workflowOfPage, type FoundWorkflow } from "./lookup.ts";
import { CHOICE_PREFIX } from "./manual-start.tsx";

const ECHO_WAIT_MS = 3000;

/** The knot and the spindle decide who may do these. */
export function pipelineActions(context: CiContext): Router {
  const start = action<PipelineParams>(context, async ({ viewer, params, form, text }) => {
    const repo = await repoOfPage(context, params);
    if (text("list"))
      return { to: `${repo.href}/pipelines?${new URLSearchParams({ start: text("ref") })}` };
    const ticked = [...form.keys()].filter((name) => name.startsWith(CHOICE_PREFIX));
    const workflows = [
      text("workflow"),
      ...ticked.map((name) => name.slice(CHOICE_PREFIX.length)),
    ].filter(Boolean);
    // An older knot takes no names to mean every workflow.
    if (workflows.length === 0) throw new UserError("Choose at least one workflow to start.");
    const { pipeline } = await serverClient(context, "knot", repo.knot, { viewer }).procedure(
      "dev.skein.pipeline.start",
      {
        repo: repoUri(repo),
        ref: text("ref"),
        workflows,
        inputs: parseInputs(text("inputs")),
      },
    );
    return { to: `${repo.href}/pipelines/${parsePipelineUri(pipeline)?.rkey}` };
  });

  const cancel = action<PipelineParams>(context, async ({ viewer, params, exact }) => {
    const found = await workflowOfPage(context, { ...params, name: exact("workflow") });
    const isMeant = ({ name }: WorkflowView): boolean =>
      !exact("workflow") || name === exact("workflow");
    const needs = new Map(detailsOf(found.pipeline).needs);
    const chosen = found.pipeline.workflows
      .filter(isMeant)
      .map((each) => ({ ...each, needs: needs.get(fileOfWorkflow(each.name)) }));
    // What waits goes first, or it would end as skipped.
    for (const { name, latest } of inOrderOfNeeds(chosen).toReversed()) {
      if (!latest || isFinished(latest)) continue;
      const spindle = serverClient(context, "spindle", latest.spindle, { viewer });
      await cancelWorkflow(spindle, found.repo, pipelineUri(found.pipeline), name);
    }
    await untilIndexed(context, found, ({ workflows }) =>
      workflows.filter(isMeant).every(isFinished),
    );
  });

  const rerun = action<PipelineParams>(
    context,
    async ({ viewer, params, text, exact, request }) => {
      const found = await workflowOfPage(context, params);
      if (!found.repo.spindle) throw new UserError("This repository has no spindle.");
      const spindle = serverClient(context, "spindle", found.repo.spindle, { viewer });
      await spindle.procedure("dev.skein.pipeline.rerun", {
        ...addressOf(found),
        workflows: exact("workflow") ? [exact("workflow")] : undefined,
        failedOnly: text("only") === "failed",
        force: text("force") === "yes",
      });
      const before = JSON.stringify(found.pipeline.workflows);
      await untilIndexed(context, found, ({ workflows }) => JSON.stringify(workflows) !== before);
      // The page that had the button may be that of an earlier attempt.
      return { to: refererPath(context.config, request).replace(/\?.*/, "") };
    },
  );

  return Router()
    .post("/:owner/:repo/pipelines", start)
    .post("/:owner/:repo/pipelines/:id/cancel", cancel)
    .post("/:owner/:repo/pipelines/:id/rerun", rerun);
}

function addressOf({ repo, pipeline }: FoundWorkflow): { repo: string; pipeline: string } {
  return { repo: repoUri(repo), pipeline: pipelineUri(pipeline) };
}

function parseInputs(text: string): { key: string; value: string }[] {
  return text
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => {
      const [, key, value = ""] = /^([^=]+)=(.*)$/s.exec(line) ?? [];
      if (!key) throw new UserError(`Write each input as KEY=value, not "${line}".`);
      return { key: key.trim(), value: value.trim() };
    });
}

/** Waits for the index, so that the page after a button shows what the button did. */
async function untilIndexed(
  { db, pipelinesChanged }: CiContext,
  { repo, pipeline }: FoundWorkflow,
  isIndexed: (pipeline: PipelineView) => boolean,
): Promise<void> {
  const patience = AbortSignal.timeout(ECHO_WAIT_MS);
  while (!patience.aborted) {
    const seen = pipelinesChanged.generation;
    if ((await listPipelines(db, repo, { rkey: pipeline.rkey, limit: 1 })).every(isIndexed)) return;
    await pipelinesChanged.wait(seen, patience);
  }
}
