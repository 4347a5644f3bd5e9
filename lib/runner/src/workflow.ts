import { formatDuration } from "@skein/runtime/duration";
import type { Plan } from "@skein/workflow/plan";
import { type Deadline, deadline } from "./deadline.ts";
import type { Executor, Machine, Workspace } from "./executors/executor.ts";
import { GitAccess } from "./git-access.ts";
import { Masker } from "./log/mask.ts";
import type { LogSink } from "./log/step-log.ts";
import { failure, type Outcome } from "./outcome.ts";
import { Services } from "./services.ts";
import type { TimeLimits } from "./settings.ts";
import { StepRunner } from "./step-runner.ts";
import {
  cloneStep,
  fillWorkspace,
  installSteps,
  type PlannedStep,
  type Recording,
  serviceSteps,
  startCheckout,
  type StepSource,
} from "./steps.ts";
import { userSteps } from "./user-steps.ts";

const PREPARE_ID = -1;
const PREPARE_TIMEOUT_MS = 30 * 60_000;
const KEEP_TIMEOUT_MS = 30 * 60_000;
/** This time is for the steps that run after a failure, once the workflow's own time is up. */
const GRACE_MS = 60_000;
const NOT_SET_UP = "the workflow could not be set up";

/** This is a plan, and all that it is run with. */
export interface PlanRun extends StepSource {
  id: string;
  executor: Pick<Executor, "isolated" | "prepareStepName" | "workspace">;
  log: LogSink;
  /** They cover every step but the image pull. */
  timeLimits: TimeLimits;
  /** Makes the run clean up and throw. */
  signal: AbortSignal;
  /** It is called once the image and the checkout are there. */
  record?(workspace: Workspace): Promise<Recording>;
}

/** Runs one workflow. It needs no database. */
export async function runPlan(run: PlanRun): Promise<Outcome> {
  const { plan, timeLimits, signal: stopped, log: sink } = run;
  const masker = new Masker(Object.values(run.secrets));
  const timeoutMs = Math.min(plan.timeoutMs ?? timeLimits.defaultMs, timeLimits.maxMs);
  await using workspace = run.executor.workspace(run.id, plan.packages, [], machineOf(plan));
  await using checkout = startCheckout(run, workspace);
  await using services = new Services(sink, masker);
  const maxMs = timeLimits.maxMs + KEEP_TIMEOUT_MS;
  const steps = new StepRunner({ workspace, sink, masker, maxMs, stopped });

  let recording: Recording | undefined;
  const access = new GitAccess(run.credential);
  const clone = checkout ? [cloneStep(run, checkout, access)] : [];
  const install = installSteps(run);
  const own = userSteps(run, (step) => recording?.watch(step) ?? step.run([]), access);
  workspace.expect([...clone, ...install, ...own].flatMap(({ upcoming }) => upcoming ?? []));

  try {
    const prepared = await steps.run(prepareStep(run, timeoutMs), stopped, PREPARE_ID);
    using whole = deadline(stopped, "the workflow", timeoutMs);
    let outcome = passed(prepared) ? await steps.runAll(clone, whole.signal) : prepared;
    if (passed(outcome)) {
      recording = await run.record?.(workspace);
      if (recording?.reuseReason) return await steps.run(reuseStep(recording.reuseReason), stopped);
      const setUp = [...install, ...(recording?.before() ?? []), ...serviceSteps(run, services)];
      const ready = await steps.runAll(setUp, whole.signal);
      outcome = await runOwnSteps(ready, steps, own, services, whole.signal, stopped);
    } else await steps.skip(own, NOT_SET_UP);
    await services[Symbol.asyncDispose]();

    // What a failed or timed-out run left is often what explains it.
    using keeping = deadline(stopped, "keeping files", KEEP_TIMEOUT_MS);
    await steps.runAll(recording?.after(passed(outcome)) ?? [], keeping.signal);
    return outcome;
  } catch (error) {
    if (stopped.aborted) await steps.skip(own, "the run was stopped");
    throw error;
  }
}

function passed({ status }: Outcome): boolean {
  return status === "success";
}

function machineOf({ image, steps, services, network }: Plan): Machine {
  const users = steps.flatMap(({ user, runsAfter }) => (user && runsAfter.length > 0 ? user : []));
  return { image, users: [...new Set(users)], services, network };
}

/** The first failure is the workflow's outcome. Each step's conditions say whether it still runs. */
async function runOwnSteps(
  ready: Outcome,
  steps: StepRunner,
  own: PlannedStep[],
  services: Services,
  whole: AbortSignal,
  stopped: AbortSignal,
): Promise<Outcome> {
  using graces = new DisposableStack();
  let grace: Deadline | undefined;
  let outcome = ready;
  for (const step of own) {
    const hasPassed = passed(outcome);
    if (!step.runsAfter?.includes(hasPassed ? "success" : "failure") || grace?.signal.aborted) {
      const cause = services.fault ? "a service ended" : "an earlier step failed";
      await steps.skip(
        [step],
        hasPassed ? "no earlier step failed" : passed(ready) ? cause : NOT_SET_UP,
      );
      continue;
    }
    if (whole.aborted && !hasPassed)
      grace ??= graces.use(deadline(stopped, "the time for cleaning up", GRACE_MS));
    const result = await steps.run(step, grace?.signal ?? whole);
    if (hasPassed) outcome = withServiceFault(result, services.fault);
  }
  return outcome;
}

/** A service that has ended is the likely cause of a step's failure, so both are told. */
function withServiceFault(outcome: Outcome, fault: string | undefined): Outcome {
  if (!fault) return outcome;
  return passed(outcome)
    ? failure(fault)
    : { ...outcome, error: `${outcome.error}, after ${fault}` };
}

function prepareStep({ plan, executor }: PlanRun, timeoutMs: number): PlannedStep {
  return {
    name: plan.image && executor.isolated ? "image pull" : executor.prepareStepName,
    async run(workspace, log, signal) {
      for (const note of plan.notes) await log.say(note);
      if ((plan.timeoutMs ?? 0) > timeoutMs)
        await log.say(
          `The timeout is cut to ${formatDuration(timeoutMs)}, the most that this spindle allows.`,
        );
      using pull = deadline(signal, "the image pull", PREPARE_TIMEOUT_MS);
      try {
        await workspace.prepare(log.say, pull.signal);
        if (plan.clone.skip) await fillWorkspace(workspace, pull.signal);
      } catch (error) {
        pull.signal.throwIfAborted();
        throw error;
      }
      return { code: 0 };
    },
  };
}

function reuseStep(reason: string): PlannedStep {
  return {
    name: "Reuse an earlier run",
    run: (_workspace, log) => log.say(`No step ran, because ${reason}.`).then(() => ({ code: 0 })),
  };
}
