import { pipelineStatus } from "@skein/forge/ci/status";
import { isMeant } from "@skein/forge/ci/workflow-names";
import type { Request } from "express";
import type { Kysely } from "kysely";
import { listPipelines, type PipelineView, type WorkflowView } from "../ci/queries.ts";
import type { PipelineTables } from "../ci/tables.ts";
import type { Repo } from "../repos/store.ts";
import type { NumberTables } from "../threads/tables.ts";

const SCAN_BATCH = 300;
const MAX_SCANNED = 3000;

/** An empty value filters nothing. */
export type ListFilter = Record<"branch" | "status" | "before", string> &
  Partial<Record<"workflow" | "plan", string>>;

export function filterOf({ query }: Request): ListFilter {
  const text = (name: string): string =>
    typeof query[name] === "string" ? query[name].trim() : "";
  return {
    workflow: text("workflow"),
    branch: text("branch"),
    status: text("status"),
    plan: text("plan"),
    before: text("before"),
  };
}

/** Gives those of a pipeline's workflows that the filter is about. */
export function workflowsIn({ workflows }: PipelineView, { workflow }: ListFilter): WorkflowView[] {
  return workflow ? workflows.filter(({ name }) => isMeant(name, workflow)) : workflows;
}

export function brokenIn({ broken }: PipelineView, { workflow }: ListFilter): string[] {
  return workflow ? broken.filter((file) => isMeant(file, workflow)) : broken;
}

/** With a workflow named, the status asked for is that workflow's. */
function matches(pipeline: PipelineView, filter: ListFilter): boolean {
  const [workflows, broken] = [workflowsIn(pipeline, filter), brokenIn(pipeline, filter)];
  if (filter.workflow && workflows.length + broken.length === 0) return false;
  // What is skipped follows a failure, which is then the whole pipeline's status.
  if (filter.status === "skipped" && workflows.some(({ status }) => status === "skipped"))
    return true;
  return !filter.status || pipelineStatus(workflows, broken) === filter.status;
}

/**
 * A status is worked out on reading, so that filter is applied a batch at a time. `rkeys` limits
 * the choice.
 */
export async function listFiltered(
  db: Kysely<PipelineTables & NumberTables>,
  repo: Repo,
  filter: ListFilter,
  limit: number,
  rkeys?: string[],
): Promise<PipelineView[]> {
  const { branch, before } = filter;
  if (!filter.status && !filter.workflow)
    return listPipelines(db, repo, { branch, before, rkeys, limit });
  const found: PipelineView[] = [];
  let cursor: string | undefined = before;
  for (let scanned = 0; scanned < MAX_SCANNED && found.length < limit; scanned += SCAN_BATCH) {
    const batch = await listPipelines(db, repo, {
      branch,
      before: cursor,
      rkeys,
      limit: SCAN_BATCH,
    });
    found.push(...batch.filter((pipeline) => matches(pipeline, filter)));
    if (batch.length < SCAN_BATCH) break;
    cursor = batch.at(-1)?.rkey;
  }
  return found.slice(0, limit);
}
