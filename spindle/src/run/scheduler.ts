import { missingLines } from "@skein/runner/log/cut-off";
import { failure, type Outcome } from "@skein/runner/outcome";
import { pause } from "@skein/runtime/async/backoff";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { describeError } from "@skein/runtime/errors";
import { compileJob } from "../queue/compile.ts";
import { runnableLabelSets } from "../queue/fairness.ts";
import type { Job, JobRequest } from "../queue/jobs.ts";
import { claimNext, finish } from "../queue/transitions.ts";
import type { RunContext } from "./context.ts";
import { runJob } from "./job.ts";

const INTERRUPTED = failure("interrupted: the spindle stopped while this workflow was running");
const LEASE_LOST = "interrupted: the worker lost touch with the spindle's database";
const RETRY_MS = 1000;

interface Running {
  stop: AbortController;
  /** Stops the job when no renewal has come through for a whole lease. */
  lapse: NodeJS.Timeout | undefined;
}

/** Runs waiting jobs as this process's slots come free, and stops those that are cancelled. */
export class Scheduler {
  readonly #context: RunContext;
  readonly #running = new Map<string, Running>();
  /**
   * This process left these jobs' logs behind when it died, so their leases need not be waited for.
   */
  readonly #cutOff: Set<string>;
  #searchedAt = -Infinity;

  constructor(context: RunContext, cutOff: string[]) {
    this.#context = context;
    this.#cutOff = new Set(cutOff);
  }

  start(): void {
    const { background, leases, queueChanged } = this.#context;
    background.loop("scheduling", queueChanged, async () => {
      await this.#settleRunning();
      await this.#fillSlots();
      return leases.beatMs;
    });
    if (leases.beatMs) background.loop("renewing leases", new Wakeup(), () => this.#renew());
  }

  /** Steps have side effects, so a job that was cut off fails and is not run again. */
  async #settleRunning(): Promise<void> {
    const { db, leases, log } = this.#context;
    // Copied first, since a job can finish during the query.
    const ours = new Map(this.#running);
    const jobs = await db
      .selectFrom("jobs")
      .select(["id", "cancelReason"])
      .where("status", "=", "running")
      .execute();
    for (const { id, cancelReason } of jobs)
      if (cancelReason) ours.get(id)?.stop.abort(new Error(cancelReason));

    if (performance.now() - this.#searchedAt < (leases.beatMs ?? 0)) return;
    this.#searchedAt = performance.now();
    for (const { id } of jobs) {
      if (ours.has(id) || (!this.#cutOff.has(id) && (await leases.isHeldElsewhere(id)))) continue;
      await this.#closeLog(id).catch((err: unknown) =>
        log.warn({ err, job: id }, "cannot store a cut-off log"),
      );
      await finish(this.#context, id, INTERRUPTED);
    }
  }

  async #closeLog(id: string): Promise<void> {
    const { db, logs } = this.#context;
    await logs.rescue(id);
    const job = db.selectFrom("jobs").select("request").where("id", "=", id);
    const { plan } = compileJob(
      JSON.parse((await job.executeTakeFirstOrThrow()).request) as JobRequest,
    );
    await logs.complete(id, (lines) =>
      missingLines(lines, plan?.steps ?? [], "the spindle stopped"),
    );
  }

  async #fillSlots(): Promise<void> {
    const { background, config, db, engine: executor } = this.#context;
    while (this.#running.size < config.maxJobs && !background.signal.aborted) {
      if ((await runnableLabelSets(db, config.labels)).length === 0) return;
      // While Docker is away jobs wait, where they would otherwise fail one after another.
      await executor.check();
      const job = await claimNext(this.#context);
      if (job) this.#launch(job);
    }
  }

  async #renew(): Promise<number | undefined> {
    const { leases } = this.#context;
    for (const [id, { stop, lapse }] of this.#running) {
      if (await leases.renew(id)) lapse?.refresh();
      else stop.abort(new Error(LEASE_LOST));
    }
    return leases.beatMs;
  }

  /**
   * A database that is away for less than the lease must not turn a result into an interruption.
   */
  async #report(id: string, outcome: Outcome, signal: AbortSignal): Promise<void> {
    for (;;) {
      try {
        return await finish(this.#context, id, outcome);
      } catch (error) {
        if (signal.aborted || !this.#context.leases.beatMs) throw error;
        this.#context.log.warn({ job: id, reason: describeError(error) }, "cannot store a result");
        await pause(RETRY_MS, signal);
      }
    }
  }

  #launch(job: Job): void {
    const { id } = job;
    const context = this.#context;
    const stop = new AbortController();
    const lapse = context.leases.beatMs
      ? setTimeout(() => stop.abort(new Error(LEASE_LOST)), context.config.leaseMs)
      : undefined;
    this.#running.set(id, { stop, lapse });
    context.background.run(`job ${id}`, async (shutdown) => {
      try {
        const signal = AbortSignal.any([shutdown, stop.signal]);
        const outcome = await runJob(context, job, signal).catch((error: unknown) =>
          shutdown.aborted ? INTERRUPTED : failure(describeError(error)),
        );
        await this.#report(id, outcome, signal);
      } finally {
        clearTimeout(lapse);
        this.#running.delete(id);
        context.queueChanged.notifyHere();
      }
    });
  }
}
