import type { Attempt, Pipeline, Workflow } from "@skein/forge/ci/model";
import { pipelineStatus, type Status, statusOf } from "@skein/forge/ci/status";
import { isForPull } from "@skein/forge/ci/trigger";
import type { Kysely } from "kysely";
import type { RepoView } from "../repos/lookup.ts";
import type { Repo } from "../repos/store.ts";
import type { NumberTables } from "../threads/tables.ts";
import { detailsOf } from "./details.ts";
import type { PipelineRow, PipelineTables, StatusRow } from "./tables.ts";

export type { Status };

/** This is a workflow as the index knows it. */
export interface WorkflowView extends Workflow {
  /** This is the spindle's word on the latest attempt. It is absent until a spindle takes it. */
  latest: StatusRow | undefined;
  /** @deprecated Read `latest`. */
  run: StatusRow | undefined;
}

/** This is a pipeline as the index knows it, with the rest of its row and its status. */
export interface PipelineView extends Pipeline, Omit<PipelineRow, "isTrusted"> {
  status: Status;
  workflows: WorkflowView[];
  /** `number` is absent until the index has the pull request. */
  pull?: { uri: string; number?: number; type?: string };
}

/** A filter chooses among one repository's pipelines. */
export interface PipelineFilter {
  limit: number;
  rkey?: string;
  rkeys?: string[];
  before?: string;
  /** This is the short name of one of the repository's own branches or tags. */
  branch?: string;
  /** This is the ref as the row has it, whoever's branch it is. */
  ref?: string;
  shas?: string[];
}

/** Lists a repository's pipelines, newest first. */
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

/** Gives each row's pull request, in the order of the rows. */
async function pullsOf(
  db: Kysely<PipelineTables & NumberTables>,
  repo: Repo,
  rows: PipelineRow[],
): Promise<PipelineView["pull"][]> {
  const pulls = rows.map((row) => (isForPull(row) ? detailsOf(row).pull : undefined));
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
    const latest = from(row.spindle) ?? from(repo.spindle);
    const attempts = latest ? attemptsOf(latest) : [];
    const status = attempts[0]?.status ?? (row.spindle ? "pending" : "unattached");
    return { name, status, attempts, latest, run: latest };
  });
  const broken = JSON.parse(row.brokenNames) as string[];
  const status = pipelineStatus(workflows, broken);
  return { ...row, isTrusted: row.isTrusted > 0, workflows, broken, status };
}

/** The index holds the latest attempt, and the last one before it that passed or failed. */
function attemptsOf(row: StatusRow): Attempt[] {
  const status = statusOf({ status: row.status, skipped: row.isSkipped > 0 });
  const latest = { number: row.attempt || 1, status, rerunKey: row.rerunKey };
  if (!row.earlierStatus) return [latest];
  // The earlier attempt's number is not kept, and only has to sort below the latest's.
  return [latest, { number: 1, status: row.earlierStatus, rerunKey: row.earlierRerunKey }];
}

export function pipelineHref(
  repo: RepoView,
  pipeline: PipelineView,
  workflow?: WorkflowView,
): string {
  const href = `${repo.href}/pipelines/${pipeline.rkey}`;
  return workflow ? `${href}/workflow/${encodeURIComponent(workflow.name)}` : href;
}
