import { describeError } from "@skein/runtime/errors";
import type { SpindleContext } from "../context.ts";
import { runJob } from "../run/job.ts";
import { failure } from "../run/outcome.ts";
import { FairTurns } from "./fair-turns.ts";
import type { Job } from "./jobs.ts";
import { claim, finish } from "./transitions.ts";

const INTERRUPTED = failure("interrupted: the spindle stopped while this workflow was running");

/** Runs waiting jobs as slots come free, and stops those that are cancelled. */
export class Scheduler {
  readonly #context: SpindleContext;
  readonly #turns = new FairTurns();
  readonly #running = new Map<string, AbortController>();

  constructor(context: SpindleContext) {
    this.#context = context;
  }

  start(): void {
    const { background, queueChanged } = this.#context;
    background.loop("scheduling", queueChanged, async () => {
      await this.#settleRunning();
      await this.#fillSlots();
    });
  }

  /** Steps have side effects, so a job that was cut off fails and is not run again. */
  async #settleRunning(): Promise<void> {
    // Copied first, since a job can finish during the query.
    const ours = new Map(this.#running);
    const jobs = await this.#context.db
      .selectFrom("jobs")
      .selectAll()
      .where("status", "=", "running")
      .execute();
    for (const job of jobs) {
      const stop = ours.get(job.id);
      if (!stop) await finish(this.#context, job, INTERRUPTED);
      else if (job.cancelReason) stop.abort(new Error(job.cancelReason));
    }
  }

  async #fillSlots(): Promise<void> {
    const { background, config, db, engine } = this.#context;
    while (this.#running.size < config.maxJobs && !background.signal.aborted) {
      const heads = await db
        .selectFrom("jobs")
        .select(({ fn }) => ["ownerDid", "repoRkey", fn.min("id").as("id")])
        .where("status", "=", "pending")
        .groupBy(["ownerDid", "repoRkey"])
        .execute();
      const next = this.#turns.choose(heads);
      if (!next) return;
      // While the engine is away jobs wait, where they would otherwise fail one after another.
      await engine.check();
      const job = await claim(this.#context, next.id);
      if (job) this.#launch(job);
    }
  }

  #launch(job: Job): void {
    const context = this.#context;
    const stop = new AbortController();
    this.#running.set(job.id, stop);
    context.background.run(`job ${job.id}`, async (shutdown) => {
      try {
        using _turn = this.#turns.take(job);
        const outcome = await runJob(context, job, AbortSignal.any([shutdown, stop.signal])).catch(
          (error: unknown) => (shutdown.aborted ? INTERRUPTED : failure(describeError(error))),
        );
        await finish(context, job, outcome);
      } finally {
        this.#running.delete(job.id);
        context.queueChanged.notify();
      }
    });
  }
}
