// A workflow's `runs_on` chooses among a spindle's workers by their labels.
import { listIn, type NewJob } from "./jobs.ts";

const ARCHITECTURES: Record<string, string[]> = {
  x64: ["amd64", "x64", "x86_64"],
  arm64: ["arm64", "aarch64"],
};

/** The operator's labels, and those that every worker has for its system and architecture. */
export function workerLabels(given: string[] = [], arch: string = process.arch): string[] {
  const names = ARCHITECTURES[arch] ?? [arch];
  return [...new Set([...given, "linux", ...names, `linux/${names[0]}`])];
}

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

/** What a job waits for, if not just any free slot. */
export function workerFor({ runsOn }: NewJob): string | undefined {
  return runsOn ? `a worker labelled ${listIn(runsOn).join(", ")}` : undefined;
}
