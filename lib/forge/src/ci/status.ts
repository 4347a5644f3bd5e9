// What "passed" means, for a workflow and for a pipeline.

/** A spindle says one of these of each attempt. They are Tangled's words. */
export const WIRE_STATUSES = [
  "pending",
  "running",
  "success",
  "failed",
  "timeout",
  "cancelled",
] as const;

export type WireStatus = (typeof WIRE_STATUSES)[number];

/** These lists are for SQL. Other code asks `isFinished` and `isConclusive`. */
export const UNFINISHED_STATUSES: readonly WireStatus[] = ["pending", "running"];
export const CONCLUSIVE_STATUSES: readonly WireStatus[] = WIRE_STATUSES.filter((status) =>
  isConclusive({ status }),
);

/**
 * `skipped` is for what did not start because of a rule, such as a need that failed. `unattached`
 * is for a pipeline of a repository that named no spindle.
 */
export type Status = WireStatus | "skipped" | "unattached";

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

/** This is how a spindle begins the `error` of a workflow that it skipped. */
export const SKIP_PREFIX = "skipped: ";

/** This is the `error` of a workflow that a person cancelled. These are Tangled's words. */
export const CANCELLED_BY_USER = "User canceled the workflow";

/**
 * A reported status is a status as it is sent and stored. Tangled has no word for a skip, so that
 * is a flag.
 */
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

/** Gives a workflow's `error`, less the word that its status already says. */
export function reasonOf(error: string): string {
  if (error === CANCELLED_BY_USER) return "a maintainer stopped it";
  return error.startsWith(SKIP_PREFIX) ? error.slice(SKIP_PREFIX.length) : error;
}

export function isFinished({ status }: { status: string }): boolean {
  return !UNFINISHED_STATUSES.some((each) => each === status);
}

export function hasPassed({ status }: { status: string }): boolean {
  return status === "success";
}

export function hasFailed({ status }: { status: string }): boolean {
  return status === "failed" || status === "timeout";
}

/** Says whether it passed or failed, and so tells something of the code. */
export function isConclusive(result: { status: string }): boolean {
  return hasPassed(result) || hasFailed(result);
}

/** Says whether it ended without telling anything of the code. */
export function isInconclusive(result: { status: string }): boolean {
  return isFinished(result) && !isConclusive(result);
}

/** Gives the status of several things together. Nothing passes unless something ran. */
export function combine<Word extends Status>(parts: { status: Word }[]): Word | "skipped" {
  const present = new Map<Status, Word>(parts.map(({ status }) => [status, status]));
  return PRECEDENCE.map((each) => present.get(each)).find(Boolean) ?? "skipped";
}

/** A file with errors counts as a failure: a typo in a test workflow must not look like success. */
export function pipelineStatus(workflows: { status: Status }[], brokenFiles: string[]): Status {
  return brokenFiles.length > 0 ? "failed" : combine(workflows);
}

/** Gives those of the expected workflows that have not passed. One with no result has not. */
export function notPassed(
  expected: string[],
  results: { name: string; status: string }[],
): string[] {
  const passed = new Set(results.filter(hasPassed).map(({ name }) => name));
  return expected.filter((name) => !passed.has(name));
}
