import type { Pipeline, TriggerExtras } from "@skein/lexicons/types";
import type { TriggerKind } from "@skein/workflow/sections/when";

export type Trigger = Pipeline["triggerMetadata"] & TriggerExtras;

export function kindOf({ kind, schedule }: Trigger): TriggerKind {
  return schedule ? "schedule" : kind;
}

/** Empty for a trigger that names no commit. */
export function commitOf({ push, pullRequest, manual }: Trigger): string {
  return push?.newSha ?? pullRequest?.sourceSha ?? manual?.sha ?? "";
}

export function refOf({ push, pullRequest, manual }: Trigger): string | undefined {
  return push?.ref ?? (pullRequest ? `refs/heads/${pullRequest.sourceBranch}` : manual?.ref);
}

/** False for code from a fork, and for a pasted patch, which has no source branch. */
export function isOwnCode({ kind, sourceRepo, pullRequest }: Trigger): boolean {
  return !sourceRepo && (kind !== "pull_request" || Boolean(pullRequest?.sourceBranch));
}
