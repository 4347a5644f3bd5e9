// What "passed" means, for a workflow and for a pipeline.

/** What a spindle says of a workflow. These are Tangled's words. */
export type RunStatus = "pending" | "running" | "success" | "failed" | "timeout" | "cancelled";

/**
 * `skipped` is for what did not start because of a rule, such as a need that failed. `unattached`
 * is for a pipeline of a repository that named no spindle.
 */
export type Status = RunStatus | "skipped" | "unattached";

/** A whole has the first of these that any of its parts has. */
export const PRECEDENCE: readonly Status[] = [
  "failed",
  "timeout",
  "running",
  "pending",
  "cancelled",
  "skipped",
  "unattached",
  "success",
];

/** How a spindle begins the `error` of a workflow that it skipped. */
export const SKIP_PREFIX = "skipped: ";

/** The `error` of a workflow that a person cancelled. These are Tangled's words. */
export const CANCELLED_BY_USER = "User canceled the workflow";

/** A status as it is sent and stored. Tangled has no word for a skip, so that is a flag. */
export interface Reported<Word extends string = Exclude<Status, "skipped">> {
  status: Word;
  skipped?: boolean;
}

export function statusOf<Word extends string>({
  status,
  skipped,
}: Reported<Word>): Word | "skipped" {
  return status === "cancelled" && skipped ? "skipped" : status;
}

export function asReported<Word extends Status>(
  status: Word,
): Reported<Exclude<Word, "skipped"> | "cancelled"> {
  return status === "skipped"
    ? { status: "cancelled", skipped: true }
    : { status: status as Exclude<Word, "skipped"> };
}

/** A workflow's `error`, less the word that its status already says. */
export function reasonOf(error: string): string {
  if (error === CANCELLED_BY_USER) return "a maintainer stopped it";
  return error.startsWith(SKIP_PREFIX) ? error.slice(SKIP_PREFIX.length) : error;
}

export function isSettled({ status }: { status: string }): boolean {
  return status !== "pending" && status !== "running";
}

export function hasPassed({ status }: { status: string }): boolean {
  return status === "success";
}

export function hasFailed({ status }: { status: string }): boolean {
  return status === "failed" || status === "timeout";
}

/** It ended without saying anything of the code. */
export function isInconclusive(result: { status: string }): boolean {
  return isSettled(result) && !hasPassed(result) && !hasFailed(result);
}

/** The status of several things together. Nothing passes unless something ran. */
export function combine<Word extends Status>(parts: { status: Word }[]): Word | "skipped" {
  const present = new Map<Status, Word>(parts.map(({ status }) => [status, status]));
  return PRECEDENCE.map((each) => present.get(each)).find(Boolean) ?? "skipped";
}

/** A file with errors counts as a failure: a typo in a test workflow must not look like success. */
export function pipelineStatus(workflows: { status: Status }[], brokenFiles: string[]): Status {
  return brokenFiles.length > 0 ? "failed" : combine(workflows);
}

/** Those of the expected workflows that have not passed. One with no result has not. */
export function notPassed(
  expected: string[],
  results: { name: string; status: string }[],
): string[] {
  const passed = new Set(results.filter(hasPassed).map(({ name }) => name));
  return expected.filter((name) => !passed.has(name));
}
