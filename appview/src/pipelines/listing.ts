// A page of pipelines from the index, with what the spindle adds if it answers.
import { parsePipelineUri } from "@skein/atproto/names";
import type { Status } from "@skein/forge/ci/status";
import { isMeant } from "@skein/forge/ci/workflow-names";
import type { Defs } from "@skein/lexicons/types";
import type { Run } from "../evidence/parts.tsx";
import { type EvidenceReader, PANEL_TIMEOUT_MS } from "../evidence/spindle.ts";
import type { Person } from "../people/names.tsx";
import { statusesAround } from "../ci/commit-status.ts";
import { type ListFilter, listFiltered } from "./filter.ts";
import type { PipelineView } from "../ci/queries.ts";
import { starterOf } from "./scene.ts";
import { whyUnheard } from "../ci/unheard.ts";

const RUNS_IN_PAGE = 100;
const MAX_SCANNED_RUNS = 1000;

/** Each map is by a pipeline's key. */
export interface Listing {
  pipelines: PipelineView[];
  commitStatuses: Map<string, Status>;
  starters: Map<string, Person | undefined>;
  summaries: Map<string, Defs["dev.skein.ci.defs#summary"]>;
  /** The attempts that have the plan that was asked for. */
  runs?: Map<string, Run[]>;
  trouble?: string;
}

export async function readListing(
  reader: EvidenceReader,
  filter: ListFilter,
  limit: number,
): Promise<Listing> {
  const { context, repo } = reader;
  let trouble = await whyUnheard(context, repo);
  const runs = filter.plan
    ? await runsWithPlan(reader, filter, limit).catch((error: Error) => {
        trouble = `Only the spindle knows a run's plan. ${error.message}`;
        return new Map<string, Run[]>();
      })
    : undefined;
  const pipelines = await listFiltered(context.db, repo, filter, limit, runs && [...runs.keys()]);
  const [commitStatuses, summaries, starters] = await Promise.all([
    statusesAround(context.db, repo, pipelines),
    summariesOf(reader, pipelines),
    Promise.all(
      pipelines.map(async (each) => [each.rkey, await starterOf(context, each)] as const),
    ),
  ]);
  return { pipelines, commitStatuses, summaries, starters: new Map(starters), runs, trouble };
}

/** None, from a spindle that is away or lacks the query. */
async function summariesOf(
  reader: EvidenceReader,
  pipelines: PipelineView[],
): Promise<Listing["summaries"]> {
  if (pipelines.length === 0) return new Map();
  const ids = pipelines.map(({ rkey }) => rkey);
  const answer = await reader
    .read("dev.skein.ci.listSummaries", { pipelines: ids }, PANEL_TIMEOUT_MS)
    .catch(() => undefined);
  return new Map(answer?.pipelines.map(({ id, summary }) => [id, summary]));
}

async function runsWithPlan(
  reader: EvidenceReader,
  { plan, branch, workflow, before }: ListFilter,
  limit: number,
): Promise<Map<string, Run[]>> {
  const found = new Map<string, Run[]>();
  let cursor: string | undefined;
  for (
    let scanned = 0;
    scanned < MAX_SCANNED_RUNS && found.size <= limit;
    scanned += RUNS_IN_PAGE
  ) {
    const page = await reader.read("dev.skein.ci.listRuns", {
      plan: plan as Run["plan"],
      branch: branch || undefined,
      limit: RUNS_IN_PAGE,
      cursor,
    });
    for (const run of page.runs) {
      const rkey = parsePipelineUri(run.pipeline)?.rkey ?? "";
      if ((!before || rkey < before) && (!workflow || isMeant(run.workflow, workflow)))
        found.set(rkey, [...(found.get(rkey) ?? []), run]);
    }
    cursor = page.cursor;
    if (!cursor) break;
  }
  return found;
}
