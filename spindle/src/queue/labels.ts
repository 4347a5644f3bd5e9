// A workflow's `runs_on` chooses among a spindle's workers by their labels.
import { listIn, type NewJob } from "./jobs.ts";

/** Letter case does not count. */
export function missingLabels(runsOn: string | undefined, labels: string[] = []): string[] {
  const own = new Set(labels.map((label) => label.toLowerCase()));
  return listIn(runsOn).filter((label) => !own.has(label.toLowerCase()));
}

/** With several processes a worker may yet come. With one, the job would wait for ever. */
export function labelRefusal(
  { dbUrl, labels }: { dbUrl?: string; labels: string[] },
  { runsOn }: NewJob,
): string | undefined {
  const missing = dbUrl ? [] : missingLabels(runsOn, labels);
  if (missing.length === 0) return undefined;
  return `\`runs_on\` asks for ${missing.join(", ")}, and this spindle's labels are ${labels.join(", ")}`;
}

/** Says what a job waits for, if not just any free slot. */
export function workerFor({ runsOn }: NewJob): string | undefined {
  return runsOn ? `a worker labelled ${listIn(runsOn).join(", ")}` : undefined;
}
