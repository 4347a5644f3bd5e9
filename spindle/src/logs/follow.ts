import type { LogLine } from "@skein/lexicons/log-lines";
import { StepLog } from "@skein/runner/log/step-log";
import { NO_EXIT_CODE } from "@skein/runner/outcome";
import { formatDuration } from "@skein/runtime/duration";
import { isFinished } from "@skein/forge/ci/status";
import { type Job } from "../queue/jobs.ts";
import type { LogContext } from "./context.ts";

/** Yields a job's log as JSON frames, from its start until the job has ended. */
export async function* followLog(
  { db, logs, config }: Pick<LogContext, "config" | "db" | "logs">,
  { id }: Job,
  signal: AbortSignal,
): AsyncGenerator<string> {
  let offset = 0;
  while (!signal.aborted) {
    const seen = logs.changed.generation;
    // The status is read first: once it is final, the file is whole.
    const job = await db
      .selectFrom("jobs")
      .select(["status", "error"])
      .where("id", "=", id)
      .executeTakeFirstOrThrow();
    for await (const [line, next] of logs.read(id, offset, isFinished(job))) {
      yield line;
      offset = next;
    }
    if (isFinished(job)) {
      if (offset > 0) return;
      const expired = `Logs are kept for ${formatDuration(config.logRetentionMs)}, and this one is gone.`;
      const notes = [job.error, logs.hasExpired(id) && expired].filter(Boolean).join("\n");
      return yield* await inPlaceOfLog(
        notes || expired,
        job.status === "success" ? 0 : NO_EXIT_CODE,
      );
    }
    await logs.changed.wait(seen, signal);
  }
}

/** Tangled shows a failure that has no log as a nameless step. */
async function inPlaceOfLog(text: string, exitCode: number): Promise<string[]> {
  const lines: LogLine[] = [];
  const log = await StepLog.start(
    { write: async (line) => void lines.push(line) },
    { id: 0, name: "" },
  );
  await log.end(exitCode, text);
  return lines.map((line) => JSON.stringify(line));
}
