import { formatDuration } from "@skein/runtime/duration";
import { describeError } from "@skein/runtime/errors";
import type { Engine, Exit, Workspace } from "./engines/engine.ts";
import { type LogSink, type StepHeading, StepLog } from "./log/step-log.ts";
import { Masker } from "./log/mask.ts";
import { failure, NO_EXIT_CODE, type Outcome } from "./outcome.ts";
import type { TimeLimits } from "./settings.ts";
import {
  cloneStep,
  type PlannedStep,
  type Recording,
  startCheckout,
  type StepSource,
  upcomingCommands,
  workSteps,
} from "./steps.ts";

const PREPARE_TIMEOUT_MS = 30 * 60_000;
const KEEP_TIMEOUT_MS = 30 * 60_000;
const KILLED = 137;

export interface WorkflowRun extends StepSource {
  id: string;
  engine: Engine;
  log: LogSink;
  /** They cover every step but the image pull. */
  timeLimits: TimeLimits;
  /** Makes the run clean up and throw. */
  signal: AbortSignal;
  /** Called once the image and the checkout are there. */
  record?(workspace: Workspace): Promise<Recording>;
}

class TimedOut extends Error {}

/** Runs one workflow's steps in order, up to the first that fails. It needs no database. */
export async function runWorkflow(run: WorkflowRun): Promise<Outcome> {
  const { manifest, timeLimits } = run;
  const masker = new Masker(Object.values(run.secrets));
  const timeoutMs = Math.min(manifest.timeoutMs ?? timeLimits.defaultMs, timeLimits.maxMs);
  await using workspace = run.engine.workspace(
    run.id,
    manifest.packages,
    upcomingCommands(manifest),
  );
  await using checkout = startCheckout(run, workspace);

  const preparing = { id: -1, name: run.engine.prepareStepName };
  const prepared = await logged(run, masker, preparing, run.signal, async (log) => {
    if ((manifest.timeoutMs ?? 0) > timeoutMs)
      await log.say(
        `The timeout is cut to ${formatDuration(timeoutMs)}, the most that this spindle allows.`,
      );
    using pull = deadline(run.signal, "the image pull", PREPARE_TIMEOUT_MS);
    await workspace.prepare(log.say, pull.signal);
    return { code: 0 };
  });
  if (prepared.status !== "success") return prepared;

  // Numbers start at 1, where Tangled's clone step is. Nix is set up by a variable, with no step 0.
  let id = 0;
  const perform = async (steps: PlannedStep[], outer: AbortSignal): Promise<Outcome> => {
    for (const step of steps) {
      using own = deadline(
        outer,
        `step "${step.name}"`,
        Math.min(step.timeoutMs ?? Infinity, timeLimits.maxMs + KEEP_TIMEOUT_MS),
      );
      const outcome = await logged(run, masker, { ...step, id: ++id }, own.signal, (log) =>
        step.run(workspace, log, own.signal),
      );
      if (outcome.status !== "success") return outcome;
    }
    return { status: "success" };
  };

  using whole = deadline(run.signal, "the workflow", timeoutMs);
  const cloned = await perform(checkout ? [cloneStep(run, checkout)] : [], whole.signal);
  if (cloned.status !== "success") return cloned;
  const recording = await run.record?.(workspace);
  if (recording?.reuseReason) return perform([reuseStep(recording.reuseReason)], run.signal);

  const outcome = await perform(workSteps(run, recording), whole.signal);
  // What a failed or timed-out run left is often what explains it.
  using keeping = deadline(run.signal, "keeping files", KEEP_TIMEOUT_MS);
  await perform(recording?.after(outcome.status === "success") ?? [], keeping.signal);
  return outcome;
}

function reuseStep(reason: string): PlannedStep {
  return {
    name: "Reuse an earlier run",
    run: (_workspace, log) => log.say(`No step ran, because ${reason}.`).then(() => ({ code: 0 })),
  };
}

function deadline(
  outer: AbortSignal,
  what: string,
  ms: number,
): Disposable & { signal: AbortSignal } {
  const timeUp = new AbortController();
  const message = `${what} passed its time limit of ${formatDuration(ms)}`;
  const timer = setTimeout(() => timeUp.abort(new TimedOut(message)), ms);
  return {
    signal: AbortSignal.any([outer, timeUp.signal]),
    [Symbol.dispose]: () => clearTimeout(timer),
  };
}

async function logged(
  run: WorkflowRun,
  masker: Masker,
  step: StepHeading,
  signal: AbortSignal,
  work: (log: StepLog) => Promise<Exit>,
): Promise<Outcome> {
  const log = await StepLog.start(run.log, step, masker);
  try {
    const { code, outOfMemory } = await work(log);
    const starved = code !== 0 && outOfMemory;
    await log.end(code, starved ? "The step ran out of memory and was killed." : undefined);
    // Podman does not always report an out-of-memory kill.
    const hint = code === KILLED ? ": it was killed, which most often means out of memory" : "";
    if (code === 0) return { status: "success" };
    return failure(
      starved ? "oom killed" : masker.mask(`step "${step.name}" exited with code ${code}${hint}`),
      code,
    );
  } catch (thrown) {
    const cause: unknown = signal.aborted ? signal.reason : thrown;
    const error = masker.mask(describeError(cause));
    await log.end(
      NO_EXIT_CODE,
      cause instanceof DOMException ? "stopped" : error,
      run.signal.aborted,
    );
    run.signal.throwIfAborted();
    return cause instanceof TimedOut ? { status: "timeout", error } : failure(error);
  }
}
