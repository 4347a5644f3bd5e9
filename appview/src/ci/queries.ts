import { isSettled, pipelineStatus, type Status, statusOf } from "@skein/forge/ci/status";
import type { Kysely } from "kysely";
import type { RepoView } from "../repos/lookup.ts";
import type { Repo } from "../repos/store.ts";
import type { NumberTables } from "../threads/tables.ts";
import { detailsOf } from "./details.ts";
import type { PipelineRow, PipelineTables, StatusRow } from "./tables.ts";

export { isSettled, type Status };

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
  /** `number` is absent until the index has the pull. */
  pull?: { uri: string; number?: number; type?: string };
}

export interface PipelineFilter {
  limit: number;
  rkey?: string;
  rkeys?: string[];
  before?: string;
  /** The short name of one of the repository's own branches or tags. */
  branch?: string;
  /** As the row has it, whoever's branch it is. */
  ref?: string;
  shas?: string[];
}

/** Newest first. */
export async function listPipelines(
  db: Kysely<PipelineTables & NumberTables>,
  repo: Repo,
  { limit, rkey, rkeys, before, branch, ref, shas }: PipelineFilter,
): Promise<PipelineView[]> {
  let query = db
    .selectFrom("pipelines")
    .selectAll()
    .where((where) => where.and({ ownerDid: repo.ownerDid, repoRkey: repo.rkey }));
  if (rkey) query = query.where("rkey", "=", rkey);
  if (rkeys) query = query.where("rkey", "in", ["", ...rkeys]);
  if (before) query = query.where("rkey", "<", before);
  if (branch)
    query = query
      .where("ref", "in", [branch, `refs/heads/${branch}`, `refs/tags/${branch}`])
      .where("isTrusted", "=", 1);
  if (ref !== undefined) query = query.where("ref", "=", ref);
  if (shas) query = query.where("sha", "in", ["", ...shas.slice(0, limit)]);
  return viewPipelines(db, repo, await query.orderBy("rkey", "desc").limit(limit).execute());
}

export async function viewPipelines(
  db: Kysely<PipelineTables & NumberTables>,
  repo: Repo,
  rows: PipelineRow[],
): Promise<PipelineView[]> {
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
  const byPipeline = Map.groupBy(statuses, ({ knot, pipelineRkey }) => `${knot} ${pipelineRkey}`);
  const pulls = await pullsOf(db, repo, rows);
  return rows.map((row, index) => ({
    ...withStatuses(repo, row, byPipeline.get(`${row.knot} ${row.rkey}`) ?? []),
    pull: pulls[index],
  }));
}

/** One for each row. */
async function pullsOf(
  db: Kysely<PipelineTables & NumberTables>,
  repo: Repo,
  rows: PipelineRow[],
): Promise<PipelineView["pull"][]> {
  const pulls = rows.map((row) => (row.kind === "pull_request" ? detailsOf(row).pull : undefined));
  const uris = pulls.flatMap((pull) => pull?.uri ?? []);
  if (uris.length === 0) return pulls;
  const numbered = await db
    .selectFrom("pullNumbers")
    .select(["uri", "number"])
    .where("repo", "=", repo.uri)
    .where("uri", "in", [...new Set(uris)])
    .execute();
  const numbers = new Map(numbered.map(({ uri, number }) => [uri, number]));
  return pulls.map((pull) => pull && { ...pull, number: numbers.get(pull.uri) });
}

/** Only a spindle that the repository named, then or now, has a say. */
function withStatuses(repo: Repo, row: PipelineRow, statuses: StatusRow[]): PipelineView {
  const byName = Map.groupBy(statuses, ({ workflow }) => workflow);
  const workflows = (JSON.parse(row.workflowNames) as string[]).map((name): WorkflowView => {
    const from = (spindle: string | null): StatusRow | undefined =>
      byName.get(name)?.find((each) => each.spindle === spindle);
    const run = from(row.spindle) ?? from(repo.spindle);
    const unheard = row.spindle ? "pending" : "unattached";
    return { name, run, status: run ? statusOf({ ...run, skipped: run.isSkipped > 0 }) : unheard };
  });
  const broken = JSON.parse(row.brokenNames) as string[];
  return { ...row, workflows, broken, status: pipelineStatus(workflows, broken) };
}

export function pipelineHref(
  repo: RepoView,
  pipeline: PipelineView,
  workflow?: WorkflowView,
): string {
  const href = `${repo.href}/pipelines/${pipeline.rkey}`;
  return workflow ? `${href}/workflow/${encodeURIComponent(workflow.name)}` : href;
}
