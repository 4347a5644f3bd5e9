import type { Exit, Variables, Workspace } from "@skein/runner/executors/executor";
import { Masker } from "@skein/runner/log/mask";
import type { StepLog } from "@skein/runner/log/step-log";
import type { Recording, UserStep } from "@skein/runner/steps";
import { transact } from "@skein/runtime/database/transact";
import type { Fingerprints } from "../evidence/fingerprints.ts";
import { decide } from "../evidence/plan.ts";
import {
  digest,
  secretsDigest,
  stepConfigs,
  type Workflow,
  workflowConfig,
} from "../evidence/scope.ts";
import { repoColumns } from "../evidence/tables.ts";
import { watchStep } from "../evidence/watch-step.ts";
import type { FileContext } from "../files/context.ts";
import { artifactSources, fetchSteps } from "../files/needed.ts";
import { FileSteps } from "../files/steps.ts";
import type { Job, JobRequest } from "../queue/jobs.ts";

const MAX_WARNINGS = 20;

/** This holds a job that is about to run, and all that its evidence depends on. */
export interface RecordedJob {
  job: Job;
  request: JobRequest;
  manifest: Workflow;
  secrets: Variables;
  /** They are absent for a workflow that skips the clone. */
  fingerprints: Fingerprints | undefined;
  signal: AbortSignal;
}

/** Plans a job that has its image and checkout, and keeps the evidence of what it then does. */
export async function beginRecording(
  context: Pick<FileContext, "config" | "db" | "storage">,
  { job, request: { trigger, force }, manifest, secrets, fingerprints, signal }: RecordedJob,
  workspace: Workspace,
): Promise<Recording> {
  const { db } = context;
  const sources = await artifactSources(db, job);
  const inputs = fingerprints?.inputs ?? job.commitId;
  const scope = {
    ...(await workspace.describe()),
    config: workflowConfig(manifest, trigger),
    // What its needs built is an input too.
    inputs: sources.length > 0 ? digest(inputs, sources) : inputs,
    secrets: await secretsDigest(`${job.ownerDid}/${job.repoRkey}`, secrets),
  };
  const decision = await decide(db, {
    job,
    manifest,
    scope,
    isForced: force === true,
    idleInput: fingerprints?.idleInput,
  });
  const warnings = fingerprints?.warnings.slice(0, MAX_WARNINGS) ?? [];
  await transact(db, async (tx) => {
    const row = {
      jobId: job.id,
      ...scope,
      ...decision,
      warnings: JSON.stringify(warnings),
      isPruned: 0,
    };
    await tx.insertInto("plans").values(row).execute();
    const checks = fingerprints?.areas.map((area) => ({ ...area, jobId: job.id })) ?? [];
    if (checks.length > 0) await tx.insertInto("areaChecks").values(checks).execute();
  });

  const masker = new Masker(Object.values(secrets));
  const plan = db.updateTable("plans").where("jobId", "=", job.id);
  const files = new FileSteps(context, {
    job,
    manifest,
    defaultRef: `refs/heads/${trigger.repo.defaultBranch}`,
    platform: scope.platform,
    cacheFiles: fingerprints?.cacheFiles ?? [],
    lostArtifacts: async () => void (await plan.set({ isPruned: 1 }).execute()),
    async warn(log: StepLog, text: string) {
      if (warnings.length >= MAX_WARNINGS) return;
      warnings.push(masker.mask(text));
      await plan.set({ warnings: JSON.stringify(warnings) }).execute();
      await log.say(`warning: ${text}`);
    },
  });
  const configs = stepConfigs(manifest, trigger);
  const seenReports = new Set<string>();
  return {
    reuseReason: decision.plan === "reuse" ? decision.reason : undefined,
    before: () => [...files.before(), ...fetchSteps(context, sources)],
    after: (passed) => files.after(passed),
    watch(step: UserStep): Promise<Exit> {
      const config = configs[step.number - 1] ?? "";
      const alike = digest(repoColumns(job), job.workflow, job.isTrusted, { ...scope, config });
      const watch = { job, masker, config, scope: alike, seenReports, stopped: signal };
      return watchStep(context, { ...watch, resumes: decision.sourceId }, step);
    },
  };
}
