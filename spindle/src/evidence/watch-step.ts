import type { Exit } from "@skein/runner/executors/executor";
import type { Masker } from "@skein/runner/log/mask";
import { keepsProgress, readProgress } from "@skein/runner/progress";
import type { UserStep } from "@skein/runner/steps";
import { pause } from "@skein/runtime/async/backoff";
import { describeError } from "@skein/runtime/errors";
import type { Job } from "../queue/jobs.ts";
import { type Checkpoint, loadFinished, parseCheckpoint, saveCheckpoint } from "./checkpoints.ts";
import type { EvidenceContext } from "./context.ts";
import { gatherNamed, gatherReports } from "./gather.ts";
import { MAX_TESTS, StepResults } from "./step-results.ts";
import { storeStep } from "./store-step.ts";

const CHECKPOINT_EVERY_MS = 1000;
const GATHER_TIMEOUT_MS = 5 * 60_000;

/** A watch holds what is needed to store the results of one job's steps. */
export interface Watch {
  job: Job;
  masker: Masker;
  config: string;
  scope: string;
  /** This names the attempt that this one resumes. */
  resumes: string | null;
  seenReports: Set<string>;
  /** It is aborted when the job is cancelled or the spindle stops. */
  stopped: AbortSignal;
}

/** Runs one of the user's steps, and stores what it observed however it ends. */
export async function watchStep(
  context: Pick<EvidenceContext, "db" | "storage">,
  { job, masker, config, scope, resumes, seenReports, stopped }: Watch,
  { number, step, workspace, log, run }: UserStep,
): Promise<Exit> {
  const results = new StepResults(masker, `${workspace.root}/workspace`);
  const carried = resumes && step.resume ? await loadFinished(context, resumes, number) : new Map();
  if (carried.size > 0) await log.say(`Resuming. Processes already finished: ${carried.size}`);
  let checkpoint: Checkpoint = { results: new Map() };
  let lastText: string | undefined;
  const harvest = async (): Promise<void> => {
    const text = await readProgress(workspace, number, AbortSignal.timeout(GATHER_TIMEOUT_MS));
    if (text === lastText) return;
    checkpoint = parseCheckpoint(masker.mask(text));
    if (step.resume)
      await saveCheckpoint(context, job.id, number, new Map([...carried, ...checkpoint.results]));
    lastText = text;
  };

  // The checkpoint is copied as the step runs, since after a crash the workspace is gone.
  const ended = new AbortController();
  const harvesting = (async () => {
    while (step.resume && !ended.signal.aborted) {
      await pause(CHECKPOINT_EVERY_MS, ended.signal);
      if (!ended.signal.aborted) await harvest().catch(() => undefined);
    }
  })();
  const startedAt = performance.now();
  const [ending] = await Promise.allSettled([run([...carried.keys()])]);
  const durationMs = Math.round(performance.now() - startedAt);
  ended.abort();
  await harvesting;

  if (keepsProgress(step))
    await harvest().catch((error: unknown) =>
      results.warn(`the checkpoint cannot be read: ${describeError(error)}`),
    );
  if (checkpoint.isCut)
    results.warn(`a checkpoint keeps ${MAX_TESTS} processes; the rest are left out`);
  if (checkpoint.badLine)
    results.warn(
      `a checkpoint's line is \`passed NAME\`, \`failed NAME\` or \`skipped NAME\`, not: ${checkpoint.badLine}`,
    );
  if (!stopped.aborted)
    await gatherReports(
      workspace,
      step.reports,
      results,
      seenReports,
      AbortSignal.timeout(GATHER_TIMEOUT_MS),
    );
  const code = ending.status === "fulfilled" ? ending.value.code : undefined;
  const passed = code === 0;
  gatherNamed(step, { carried, written: checkpoint.results }, passed, results);

  // The step stands for itself if it has no tests, or if none of them explains its failure.
  const hasParts = results.tests.length > 0;
  const hasFailure = results.tests.some(({ status }) => status === "failed");
  if (!hasParts || (code && !hasFailure)) {
    const status = passed ? "passed" : code ? "failed" : "unfinished";
    const message = code ? `The step exited with code ${code}.` : undefined;
    results.add({ path: "", title: step.name, status, durationMs, message });
  }
  const row = {
    step: number,
    name: masker.mask(step.name),
    config,
    scope,
    passed: Number(passed),
    isAllowed: Number(!passed && step.allowFailure && !stopped.aborted),
    durationMs,
  };
  await storeStep(context.db, job, row, results);
  for (const warning of results.warnings) await log.say(`warning: ${warning}`);
  if (ending.status === "rejected") throw ending.reason;
  return ending.value;
}
