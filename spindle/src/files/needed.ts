// A workflow starts with the artifacts of those that it needs.
import type { NewEntry } from "@skein/runner/executors/executor";
import { unpackArtifacts } from "@skein/runner/needed-artifacts";
import type { PlannedStep } from "@skein/runner/steps";
import type { Kysely } from "kysely";
import { producerOf, type EvidenceTables } from "../evidence/tables.ts";
import type { Job, JobTables } from "../queue/jobs.ts";
import { needsOf } from "../queue/needs.ts";
import type { FileContext } from "./context.ts";
import type { FileTables } from "./tables.ts";

/** A source is a needed workflow that had artifacts. */
export interface Source {
  workflow: string;
  /** This job holds them. After a reuse it is an earlier one. */
  jobId: string;
  /** This says why some of them cannot be had. */
  gap?: string;
}

/**
 * Gives the last attempt that passed at each need, since another may have begun after this job did.
 */
export async function artifactSources(
  db: Kysely<JobTables & EvidenceTables & FileTables>,
  job: Job,
): Promise<Source[]> {
  if (!job.needs) return [];
  const passes = await db
    .selectFrom("jobs")
    .innerJoin("plans", "plans.jobId", "jobs.id")
    .select(["workflow", "id", "plan", "sourceId"])
    .where((where) => where.and({ knot: job.knot, pipelineRkey: job.pipelineRkey }))
    .where("status", "=", "success")
    .orderBy("id")
    .execute();
  const latest = [...new Map(passes.map((pass) => [pass.workflow, pass])).values()];
  const sources: Source[] = [];
  for (const { workflow, ...run } of needsOf(job, latest).jobs) {
    const jobId = producerOf(run);
    const { isPruned, hasArtifactsLeftOut, any } = await db
      .selectFrom("jobs")
      .innerJoin("plans", "plans.jobId", "jobs.id")
      .select(({ selectFrom }) => [
        "isPruned",
        "hasArtifactsLeftOut",
        selectFrom("artifacts").select("path").where("jobId", "=", jobId).limit(1).as("any"),
      ])
      .where("id", "=", jobId)
      .executeTakeFirstOrThrow();
    if (hasArtifactsLeftOut)
      sources.push({ workflow, jobId, gap: "a limit left some of them out" });
    else if (isPruned)
      sources.push({ workflow, jobId, gap: "they are no longer kept; run it again" });
    else if (any) sources.push({ workflow, jobId });
  }
  return sources;
}

/** Half of a build must not be deployed, so any artifact that is missing fails the workflow. */
export function fetchSteps(
  { db, storage }: Pick<FileContext, "db" | "storage">,
  sources: Source[],
): PlannedStep[] {
  async function* entriesOf({ jobId, gap }: Source): AsyncGenerator<NewEntry> {
    if (gap) throw new Error(gap);
    const rows = db.selectFrom("artifacts").selectAll().where("jobId", "=", jobId).orderBy("path");
    for (const { path: name, storageKey, size, mode, linkTo } of await rows.execute()) {
      const bytes = linkTo ? [] : await storage.get(storageKey);
      if (!bytes) throw new Error(`${name} is gone from the spindle's storage`);
      if (linkTo) yield { name, type: "symlink", linkname: linkTo, size: 0, bytes };
      else yield { name, type: "file", mode: mode ?? 0o644, size: Number(size), bytes };
    }
  }
  return unpackArtifacts(sources.map((source) => [source.workflow, () => entriesOf(source)]));
}
