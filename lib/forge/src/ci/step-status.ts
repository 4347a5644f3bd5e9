// What a step came to, whether its log says so or its stored result does.
import type { ControlLine } from "@skein/lexicons/log-lines";
import type { StepResult } from "./model.ts";

/**
 * `allowed` is a failure that the workflow went on from. A service that did its work is `stopped`.
 */
export type StepStatus =
  | "running"
  | "success"
  | "failed"
  | "cancelled"
  | "skipped"
  | "allowed"
  | "stopped";

/** Says how a step stands after one of its log's control lines. */
export function stepStatusAfter(line: ControlLine): StepStatus {
  if (line.skipped) return "skipped";
  if (line.step_status !== "end") return "running";
  if (line.stopped) return cutOffStatus(line.service !== undefined);
  if (!line.exit_code) return line.service === undefined ? "success" : "stopped";
  return line.allowed ? "allowed" : "failed";
}

/** Says what becomes of a step that was still running when its attempt ended. */
export function cutOffStatus(isService: boolean): StepStatus {
  return isService ? "stopped" : "cancelled";
}

export function stepStatusOf({
  passed,
  allowed,
}: Pick<StepResult, "passed" | "allowed">): StepStatus {
  return passed ? "success" : allowed ? "allowed" : "failed";
}
