import { createHash } from "node:crypto";
import { describeError } from "@skein/runtime/errors";
import type { Step } from "@skein/workflow/sections/steps";
import type { Workspace } from "@skein/runner/executors/executor";
import { matchingEntries } from "@skein/runner/executors/entries";
import type { Checkpoint } from "./checkpoints.ts";
import { readReport } from "./reports/read.ts";
import type { StepResults } from "./step-results.ts";

const MAX_REPORT_BYTES = 256 * 2 ** 20;

/**
 * It never throws, since a bad report is only a warning. `seen` holds the files that earlier steps
 * left.
 */
export async function gatherReports(
  workspace: Workspace,
  globs: string[],
  results: StepResults,
  seen: Set<string>,
  signal: AbortSignal,
): Promise<void> {
  let count = 0;
  try {
    for await (const { name, type, size, mtime, bytes } of matchingEntries(
      workspace,
      globs,
      signal,
    )) {
      const hash = createHash("sha256").update(`${name} ${mtime.getTime()} `);
      const before = results.tests.length;
      async function* hashed(): AsyncGenerator<Uint8Array> {
        if (type !== "file") throw new Error("it is a link");
        if (size > MAX_REPORT_BYTES)
          throw new Error(`it is larger than ${MAX_REPORT_BYTES / 2 ** 20} MiB`);
        for await (const chunk of bytes) {
          hash.update(chunk);
          yield chunk;
        }
      }
      await readReport(hashed(), results.add).catch((error: unknown) =>
        results.warn(`the report ${name} cannot be read in full: ${describeError(error)}`),
      );
      if (seen.size === seen.add(hash.digest("hex")).size) results.tests.length = before;
      else count += 1;
    }
    if (count === 0 && globs.length > 0)
      results.warn(`the step wrote no report at ${globs.join(", ")}`);
  } catch (error) {
    results.warn(`the reports cannot be read: ${describeError(error)}`);
  }
}

/** A step's progress is what its checkpoint says, and what an earlier attempt's said. */
export interface Progress {
  /** These results come from the attempt that this one resumes. */
  carried: Checkpoint["results"];
  written: Checkpoint["results"];
}

/** Adds what the manifest and the checkpoint name, unless a report has told of it. */
export function gatherNamed(
  step: Step,
  { carried, written }: Progress,
  passed: boolean,
  results: StepResults,
): void {
  const ids = new Map(step.processes.map(({ name, id }) => [name, id]));
  const names = new Set([...ids.keys(), ...carried.keys(), ...written.keys()]);
  if (names.size === 0) return;
  const reported = new Set(results.tests.flatMap(({ id, title, path }) => [id, title, path]));
  for (const title of names) {
    if (reported.has(title)) continue;
    // A step that keeps no account passes or fails as a whole.
    const unsaid = passed && written.size + carried.size === 0 ? "passed" : "unfinished";
    const status = written.get(title) ?? carried.get(title) ?? unsaid;
    const isCarried = carried.has(title) && !written.has(title);
    results.add({ id: ids.get(title), path: "", title, status, isCarried });
  }
}
