import { describeError } from "@skein/runtime/errors";
import type { SpindleContext } from "../context.ts";
import { runJob } from "../run/job.ts";
import { failure } from "../run/outcome.ts";
import { claimNext, finish } from "./transitions.ts";

const INTERRUPTED = failure("the spindle stopped while this workflow was running");

/** Steps have side effects, so a job that was cut off fails and is not run again. */
export async function failInterruptedJobs(context: SpindleContext): Promise<void> {
  const jobs = await context.db
    .selectFrom("jobs")
    .selectAll()
    .where("status", "=", "running")
    .execute();
  for (const job of jobs) await finish(context, job, INTERRUPTED);
}

/** Runs waiting jobs, oldest first, as slots come free. */
export function startScheduler(context: SpindleContext): void {
  const { background, config, queueChanged } = context;
  let running = 0;
  background.loop("scheduling", queueChanged, async () => {
    while (running < config.maxJobs && !background.signal.aborted) {
      const job = await claimNext(context);
      if (!job) return;
      running += 1;
      background.run(`job ${job.id}`, async (signal) => {
        try {
          const outcome = await runJob(context, job, signal).catch((error: unknown) =>
            signal.aborted ? INTERRUPTED : failure(describeError(error)),
          );
          await finish(context, job, outcome);
        } finally {
          running -= 1;
          queueChanged.notify();
        }
      });
    }
  });
}
