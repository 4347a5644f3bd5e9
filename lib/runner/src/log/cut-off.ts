import type { ControlLine, LogLine } from "@skein/lexicons/log-lines";
import type { PlanStep } from "@skein/workflow/plan";
import { NO_EXIT_CODE } from "../outcome.ts";
import { Masker } from "./mask.ts";
import { StepLog } from "./step-log.ts";

/**
 * Gives what a log lacks after its runner died: the ends of its open parts, and the steps never
 * reached.
 */
export async function missingLines(
  log: AsyncIterable<LogLine> | Iterable<LogLine>,
  steps: Pick<PlanStep, "name" | "command">[],
  reason: string,
): Promise<LogLine[]> {
  const open = new Map<number, ControlLine>();
  let lastId = 0;
  let listed = 0;
  for await (const line of log) {
    if (line.kind !== "control") continue;
    if (line.step_status === "end") {
      open.delete(line.step_id);
      continue;
    }
    open.set(line.step_id, line);
    if (!line.service) lastId = Math.max(lastId, line.step_id);
    if (line.step_command !== undefined) listed += 1;
  }

  const end = { step_status: "end", exit_code: NO_EXIT_CODE, stopped: true } as const;
  const time = new Date().toISOString();
  const lines: LogLine[] = [...open.values()].map((start) => ({ ...start, ...end, time }));
  const sink = { write: async (line: LogLine): Promise<void> => void lines.push(line) };
  for (const { name, command } of steps.slice(listed))
    await StepLog.skip(sink, { id: ++lastId, name, command }, new Masker([]), reason);
  return lines;
}
