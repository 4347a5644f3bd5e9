import type { Request } from "express";
import type { Kysely } from "kysely";
import type { Repo } from "../repos/store.ts";
import { listPipelines, type PipelineView } from "./queries.ts";
import type { PipelineTables } from "./tables.ts";

const SCAN_BATCH = 300;
const MAX_SCANNED = 3000;

/** An empty value filters nothing. */
export type ListFilter = Record<"branch" | "status" | "before", string>;

export function filterOf({ query }: Request): ListFilter {
  const text = (name: string): string =>
    typeof query[name] === "string" ? query[name].trim() : "";
  return { branch: text("branch"), status: text("status"), before: text("before") };
}

/** A pipeline's status is worked out on reading, so that filter is applied a batch at a time. */
export async function listFiltered(
  db: Kysely<PipelineTables>,
  repo: Repo,
  { branch, status, before }: ListFilter,
  limit: number,
): Promise<PipelineView[]> {
  if (!status) return listPipelines(db, repo, { branch, before, limit });
  const found: PipelineView[] = [];
  let cursor: string | undefined = before;
  for (let scanned = 0; scanned < MAX_SCANNED && found.length < limit; scanned += SCAN_BATCH) {
    const batch = await listPipelines(db, repo, { branch, before: cursor, limit: SCAN_BATCH });
    found.push(...batch.filter((pipeline) => pipeline.status === status));
    if (batch.length < SCAN_BATCH) break;
    cursor = batch.at(-1)?.rkey;
  }
  return found.slice(0, limit);
}
