import { describeError } from "@skein/runtime/errors";
import { deadline, TimedOut } from "./deadline.ts";
import type { Workspace } from "./executors/executor.ts";
import type { Masker } from "./log/mask.ts";
import { type LogSink, StepLog } from "./log/step-log.ts";
import { failure, NO_EXIT_CODE, type Outcome, StepFault } from "./outcome.ts";
import type { PlannedStep } from "./steps.ts";

const KILLED = 137;
const PASSED: Outcome = { status: "success" };

/** These options say where a workflow's steps run, where they log, and when they must stop. */
export interface StepRunnerOptions {
  workspace: Workspace;
  sink: LogSink;
  masker: Masker;
  /** This is the longest that any step may take. */
  maxMs: number;
  /** It is aborted when the whole run is to stop. */
  stopped: AbortSignal;
}

/** Runs or skips one step after another, each as a numbered part of the log. */
export class StepRunner {
  readonly #options: StepRunnerOptions;
  readonly #listed = new Set<PlannedStep>();
  /** Numbers start at 1, where Tangled's clone step is. Nix is set up by a variable, with no step 0. */
  #lastId = 0;

  constructor(options: StepRunnerOptions) {
    this.#options = options;
  }

  /** A failure that the step allows counts as a pass. It throws if the run is stopped. */
  async run(step: PlannedStep, outer: AbortSignal, id: number = ++this.#lastId): Promise<Outcome> {
    const { workspace, sink, masker, maxMs, stopped } = this.#options;
    const { name, command, allowFailure = false } = step;
    using own = deadline(outer, `step "${name}"`, Math.min(step.timeoutMs ?? Infinity, maxMs));
    this.#listed.add(step);
    const log = await StepLog.start(sink, { id, name, command }, masker);
    try {
      const { code, outOfMemory } = await step.run(workspace, log, own.signal);
      const starved = code !== 0 && outOfMemory;
      const note = starved ? "The step ran out of memory and was killed." : undefined;
      await log.end(code, note, false, code !== 0 && allowFailure);
      if (code === 0 || allowFailure) return PASSED;
      // Podman does not always report an out-of-memory kill.
      const hint = code === KILLED ? ": it was killed, which most often means out of memory" : "";
      const error = starved ? "oom killed" : `step "${name}" exited with code ${code}${hint}`;
      return failure(masker.mask(error), code);
    } catch (thrown) {
      const cause: unknown = own.signal.aborted ? own.signal.reason : thrown;
      const error = masker.mask(describeError(cause));
      const isOwn = cause instanceof StepFault || (cause instanceof TimedOut && !outer.aborted);
      const isAllowed = allowFailure && isOwn;
      const told = isAllowed ? `${error}, which is allowed` : error;
      const note = cause instanceof DOMException ? "stopped" : told;
      await log.end(NO_EXIT_CODE, note, stopped.aborted, isAllowed);
      stopped.throwIfAborted();
      if (isAllowed) return PASSED;
      if (cause instanceof StepFault) return failure(masker.mask(`step "${name}": ${error}`));
      return cause instanceof TimedOut ? { status: "timeout", error } : failure(error);
    }
  }

  /** Runs steps up to the first that fails. */
  async runAll(steps: PlannedStep[], signal: AbortSignal): Promise<Outcome> {
    for (const step of steps) {
      const outcome = await this.run(step, signal);
      if (outcome.status !== "success") return outcome;
    }
    return PASSED;
  }

  /** Lists those of the steps that are not in the log yet. */
  async skip(steps: PlannedStep[], reason: string): Promise<void> {
    const { sink, masker } = this.#options;
    for (const step of steps.filter((each) => !this.#listed.has(each))) {
      this.#listed.add(step);
      const heading = { id: ++this.#lastId, name: step.name, command: step.command };
      await StepLog.skip(sink, heading, masker, step.skipReason ?? reason);
    }
  }
}
