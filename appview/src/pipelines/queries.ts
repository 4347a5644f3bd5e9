import type { Kysely } from "kysely";
import type { RepoView } from "../repos/lookup.ts";
import type { Repo } from "../repos/store.ts";
import type { PipelineRow, PipelineTables, StatusRow } from "./tables.ts";

/** `unattached` is for a pipeline of a repository that named no spindle. */
export type Status = StatusRow["status"] | "unattached";

/** A pipeline has the first of these that any of its workflows has. */
const PRECEDENCE: Status[] = [
  "failed",
  "timeout",
  "running",
  "pending",
  "cancelled",
  "unattached",
  "success",
];

export interface WorkflowView {
  name: string;
  status: Status;
  /** Absent until a spindle has taken the workflow. */
  run: StatusRow | undefined;
}

export interface PipelineView extends PipelineRow {
  status: Status;
  workflows: WorkflowView[];
  broken: string[];
}

export interface PipelineFilter {
  limit: number;
  rkey?: string;
  before?: string;
  /** The short name of a branch or tag. */
  branch?: string;
  shas?: string[];
}

/** Newest first. */
export async function listPipelines(
  db: Kysely<PipelineTables>,
  repo: Repo,
  { limit, rkey, before, branch, shas }: PipelineFilter,
): Promise<PipelineView[]> {
  let query = db
    .selectFrom("pipelines")
    .selectAll()
    .where((where) => where.and({ ownerDid: repo.ownerDid, repoRkey: repo.rkey }));
  if (rkey) query = query.where("rkey", "=", rkey);
  if (before) query = query.where("rkey", "<", before);
  if (branch)
    query = query.where("ref", "in", [branch, `refs/heads/${branch}`, `refs/tags/${branch}`]);
  if (shas) query = query.where("sha", "in", ["", ...shas.slice(0, limit)]);
  const rows = await query.orderBy("rkey", "desc").limit(limit).execute();
  if (rows.length === 0) return [];
  const statuses = await db
    .selectFrom("statuses")
    .selectAll()
    .where(
      "pipelineRkey",
      "in",
      rows.map((row) => row.rkey),
    )
    .execute();
  return rows.map((row) => withStatuses(repo, row, statuses));
}

/** Only a spindle that the repository named, then or now, has a say. */
function withStatuses(repo: Repo, row: PipelineRow, statuses: StatusRow[]): PipelineView {
  const own = statuses.filter(
    ({ knot, pipelineRkey }) => knot === row.knot && pipelineRkey === row.rkey,
  );
  const workflows = (JSON.parse(row.workflowNames) as string[]).map((name): WorkflowView => {
    const from = (spindle: string | null): StatusRow | undefined =>
      own.find((each) => each.workflow === name && each.spindle === spindle);
    const run = from(row.spindle) ?? from(repo.spindle);
    return { name, run, status: run?.status ?? (row.spindle ? "pending" : "unattached") };
  });
  const status =
    PRECEDENCE.find((each) => workflows.some((workflow) => workflow.status === each)) ??
    "unattached";
  // A typo in a test workflow must not look like success.
  const broken = JSON.parse(row.brokenNames) as string[];
  return {
    ...row,
    workflows,
    broken,
    status: status === "success" && broken.length > 0 ? "failed" : status,
  };
}

export function isSettled({ status }: { status: Status }): boolean {
  return status !== "pending" && status !== "running";
}

export function pipelineHref(
  repo: RepoView,
  pipeline: PipelineView,
  workflow?: WorkflowView,
): string {
  const href = `${repo.href}/pipelines/${pipeline.rkey}`;
  return workflow ? `${href}/workflow/${encodeURIComponent(workflow.name)}` : href;
}
