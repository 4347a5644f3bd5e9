// A page of pipelines from the index, with what the spindle adds if it answers.
import { parsePipelineUri } from "@skein/atproto/names";
import type { AttemptReport, Summary } from "@skein/forge/ci/model";
import type { Status } from "@skein/forge/ci/status";
import { isMeant } from "@skein/forge/ci/workflow-names";
import { statusesAround } from "../ci/commit-status.ts";
import type { PipelineView } from "../ci/queries.ts";
import { whyUnheard } from "../ci/unheard.ts";
import { type EvidenceReader, PANEL_TIMEOUT_MS } from "../evidence/spindle.ts";
import type { Person } from "../people/names.tsx";
import { type ListFilter, listFiltered } from "./filter.ts";
import { starterOf } from "./lookup.ts";

const ATTEMPTS_IN_PAGE = 100;
const MAX_SCANNED_ATTEMPTS = 1000;

/** A listing is a page of pipelines, with maps from a pipeline's key to what is known of it. */
export interface Listing {
  pipelines: PipelineView[];
  commitStatuses: Map<string, Status>;
  starters: Map<string, Person | undefined>;
  summaries: Map<string, Summary>;
  /** These are the attempts that have the plan that was asked for. */
  attempts?: Map<string, AttemptReport[]>;
  trouble?: string;
}

export async function readListing(
  reader: EvidenceReader,
  filter: ListFilter,
  limit: number,
): Promise<Listing> {
  const { context, repo } = reader;
  let trouble = await whyUnheard(context, repo);
  const attempts = filter.plan
    ? await attemptsWithPlan(reader, filter, limit).catch((error: Error) => {
        trouble = `Only the spindle knows a run's plan. ${error.message}`;
        return new Map<string, AttemptReport[]>();
      })
    : undefined;
  const pipelines = await listFiltered(
    context.db,
    repo,
    filter,
    limit,
    attempts && [...attempts.keys()],
  );
  const [commitStatuses, summaries, starters] = await Promise.all([
    statusesAround(context.db, repo, pipelines),
    summariesOf(reader, pipelines),
    Promise.all(
      pipelines.map(async (each) => [each.rkey, await starterOf(context, each)] as const),
    ),
  ]);
  return { pipelines, commitStatuses, summaries, starters: new Map(starters), attempts, trouble };
}

/** A spindle that is away, or lacks the query, gives no summaries. */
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

async function attemptsWithPlan(
  reader: EvidenceReader,
  { plan, branch, workflow, before }: ListFilter,
  limit: number,
): Promise<Map<string, AttemptReport[]>> {
  const found = new Map<string, AttemptReport[]>();
  let cursor: string | undefined;
  for (
    let scanned = 0;
    scanned < MAX_SCANNED_ATTEMPTS && found.size <= limit;
    scanned += ATTEMPTS_IN_PAGE
  ) {
    const page = await reader.read("dev.skein.ci.listRuns", {
      plan: plan as AttemptReport["plan"],
      branch: branch || undefined,
      limit: ATTEMPTS_IN_PAGE,
      cursor,
    });
    for (const attempt of page.runs) {
      const rkey = parsePipelineUri(attempt.pipeline)?.rkey ?? "";
      if ((!before || rkey < before) && (!workflow || isMeant(attempt.workflow, workflow)))
        found.set(rkey, [...(found.get(rkey) ?? []), attempt]);
    }
    cursor = page.cursor;
    if (!cursor) break;
  }
  return found;
}
