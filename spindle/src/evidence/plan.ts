import { UNFINISHED_STATUSES } from "@skein/forge/ci/status";
import type { Kysely } from "kysely";
import { idOfAge } from "../queue/job-times.ts";
import type { Job, JobTables } from "../queue/jobs.ts";
import { CHECKPOINT_LIFETIME_MS } from "./checkpoints.ts";
import type { Workflow } from "./scope.ts";
import { type PlanRow, repoColumns, type EvidenceTables } from "./tables.ts";

export type Scope = Pick<PlanRow, "config" | "image" | "platform" | "inputs" | "secrets">;
export type Decision = Pick<PlanRow, "plan" | "reason" | "sourceId">;
type Earlier = PlanRow & Pick<Job, "status" | "commitId" | "attempt">;

const MAX_RESUMED = 20;
const CHANGES: Record<keyof Scope, string> = {
  inputs: "its inputs",
  config: "its configuration",
  image: "its image",
  platform: "the platform",
  secrets: "the secrets",
};

/** This holds all that decides whether an attempt runs, resumes or reuses another. */
export interface Question {
  job: Job;
  manifest: Workflow;
  scope: Scope;
  isForced: boolean;
  idleInput: string | undefined;
}

function run(reason: string): Decision {
  return { plan: "run", reason, sourceId: null };
}

function named({ commitId, attempt }: Earlier): string {
  return `${attempt > 1 ? `attempt ${attempt}` : "the run"} on ${commitId.slice(0, 7)}`;
}

/** The same history and the same question always give the same plan. */
export async function decide(
  db: Kysely<EvidenceTables & JobTables>,
  question: Question,
): Promise<Decision> {
  const { job, manifest, scope, isForced, idleInput } = question;
  const { reuse } = manifest;
  const canResume = manifest.steps.some(({ resume }) => resume);
  if (isForced) return run("a re-run forced the work");
  if (!reuse && !canResume) return run("it does not opt in to reuse");
  if (idleInput) return run(`no file matches the input \`${idleInput}\`, so nothing is reused`);

  const worked = db
    .selectFrom("plans")
    .innerJoin("jobs", "jobs.id", "plans.jobId")
    .selectAll("plans")
    .select(["status", "commitId", "attempt"])
    .where((where) => where.and({ ...repoColumns(job), workflow: job.workflow }))
    .where("status", "not in", UNFINISHED_STATUSES)
    .where("plan", "!=", "reuse")
    // Untrusted code can vouch only for its own earlier attempts.
    .where((where) =>
      where.or([
        where("isTrusted", "=", 1),
        ...(job.isTrusted ? [] : [where.and({ knot: job.knot, pipelineRkey: job.pipelineRkey })]),
      ]),
    )
    .orderBy("jobId", "desc")
    .limit(1);
  const alike = worked.where((where) => where.and(scope));
  // A later failure on the same inputs outweighs an earlier pass. A cancelled run says nothing.
  const concluded = await alike.where("status", "!=", "cancelled").executeTakeFirst();
  const isFresh = concluded && reuse && concluded.jobId >= idOfAge(reuse.withinMs);
  if (concluded?.status === "success" && isFresh && !concluded.isPruned) {
    const reason = `its inputs and scope match ${named(concluded)}, which passed`;
    return { plan: "reuse", reason, sourceId: concluded.jobId };
  }

  // A retry that broke off before its checkpoint loses nothing of the attempt before it.
  for (const last of canResume ? await alike.clearLimit().limit(MAX_RESUMED).execute() : []) {
    if (last.status === "success") break;
    const checkpoint = await db
      .selectFrom("checkpoints")
      .select("step")
      .where("jobId", "=", last.jobId)
      .where("savedAt", ">", new Date(Date.now() - CHECKPOINT_LIFETIME_MS).toISOString())
      .executeTakeFirst();
    const reason = `${named(last)} left a checkpoint with the same inputs`;
    if (checkpoint) return { plan: "resume", reason, sourceId: last.jobId };
    if (last.plan !== "resume")
      return run(`${named(last)} did not pass, and has no checkpoint to resume`);
  }
  if (!reuse) return run("there is nothing to resume");
  if (!concluded) return run(whatChanged(await worked.executeTakeFirst(), scope));
  if (concluded.status !== "success")
    return run(`${named(concluded)} did not pass with these inputs`);
  return run(`${named(concluded)} ${isFresh ? "has lost its files" : "is too old to reuse"}`);
}

function whatChanged(latest: Earlier | undefined, scope: Scope): string {
  if (!latest) return "there is no earlier trusted run to reuse";
  const changed = Object.entries(CHANGES)
    .filter(([key]) => latest[key as keyof Scope] !== scope[key as keyof Scope])
    .map(([, what]) => what);
  if (changed.length === 0) return `${named(latest)} was cancelled`;
  return `${new Intl.ListFormat("en").format(changed)} changed since ${named(latest)}`;
}
