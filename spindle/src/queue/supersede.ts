// Which runs of a ref a newer push makes pointless.
import type { Job } from "./jobs.ts";
import { needsOf } from "./needs.ts";

type Unfinished = Pick<Job, "pipelineRkey" | "workflow" | "needs" | "supersededOn">;

/**
 * Gives those of a repository's unfinished jobs that a push on `line` replaces by starting
 * `workflows`. A job goes on while one that is not replaced waits for it, or a deploy would be lost
 * unseen.
 */
export function superseded<Each extends Unfinished>(
  unfinished: Each[],
  line: string,
  workflows: string[],
): Each[] {
  const started = new Set(workflows);
  const isReplaced = (job: Each): boolean => job.supersededOn === line && started.has(job.workflow);
  return [...Map.groupBy(unfinished, (job) => job.pipelineRkey).values()].flatMap((jobs) => {
    const goingOn = new Set(jobs.filter((job) => !isReplaced(job)));
    // A set's loop also visits what is added during it.
    for (const job of goingOn) for (const needed of needsOf(job, jobs).jobs) goingOn.add(needed);
    return jobs.filter((job) => !goingOn.has(job));
  });
}
