import { formatDuration } from "@skein/runtime/duration";
import { describeError } from "@skein/runtime/errors";
import type { Engine, Exit } from "../engines/engine.ts";
import { type LogSink, type StepHeading, StepLog } from "../logs/step-log.ts";
import { failure, NO_EXIT_CODE, type Outcome } from "./outcome.ts";
import { planSteps, type StepSource } from "./steps.ts";

const PREPARE_TIMEOUT_MS = 30 * 60_000;

export interface WorkflowRun extends StepSource {
  id: string;
  engine: Engine;
  log: LogSink;
  /** Covers every step but the image pull. */
  timeoutMs: number;
  /** Makes the run clean up and throw. */
  signal: AbortSignal;
}

/** Runs one workflow's steps in order, up to the first that fails. It needs no database. */
export async function runWorkflow(run: WorkflowRun): Promise<Outcome> {
  await using workspace = run.engine.workspace(run.id, run.manifest.packages);
  const preparing = { id: -1, name: run.engine.prepareStepName };
  const prepared = await logged(run, preparing, async (log) => {
    await workspace.prepare(
      log.say,
      AbortSignal.any([run.signal, AbortSignal.timeout(PREPARE_TIMEOUT_MS)]),
    );
    return { code: 0 };
  });
  if (prepared.status !== "success") return prepared;

  const deadline = AbortSignal.timeout(run.timeoutMs);
  const signal = AbortSignal.any([run.signal, deadline]);
  for (const step of planSteps(run)) {
    const outcome = await logged(run, step, (log) => step.run(workspace, log, signal), deadline);
    if (outcome.status !== "success") return outcome;
  }
  return { status: "success" };
}

async function logged(
  run: WorkflowRun,
  step: StepHeading,
  work: (log: StepLog) => Promise<Exit>,
  deadline?: AbortSignal,
): Promise<Outcome> {
  const log = await StepLog.start(run.log, step);
  try {
    const { code, outOfMemory } = await work(log);
    await log.end(code);
    if (code === 0) return { status: "success" };
    return failure(
      outOfMemory ? "oom killed" : `step "${step.name}" exited with code ${code}`,
      code,
    );
  } catch (error) {
    const outcome: Outcome = deadline?.aborted
      ? {
          status: "timeout",
          error: `the workflow passed its time limit of ${formatDuration(run.timeoutMs)}`,
        }
      : failure(describeError(error));
    await log.end(NO_EXIT_CODE, run.signal.aborted ? "stopped" : outcome.error);
    run.signal.throwIfAborted();
    return outcome;
  }
}
