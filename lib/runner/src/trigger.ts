import type { Pipeline, TriggerExtras } from "@skein/lexicons/types";
import type { TriggerKind } from "@skein/workflow/sections/when";
import { pullActionOf, type Trigger as RuleTrigger } from "@skein/workflow/trigger";

export type Trigger = Pipeline["triggerMetadata"] & TriggerExtras;

export function kindOf({ kind, schedule }: Trigger): TriggerKind {
  return schedule ? "schedule" : kind;
}

/** Gives the commit's id, or empty text for a trigger that names none. */
export function commitOf({ push, pullRequest, manual }: Trigger): string {
  return push?.newSha ?? pullRequest?.sourceSha ?? manual?.sha ?? "";
}

export function refOf({ push, pullRequest, manual }: Trigger): string | undefined {
  return push?.ref ?? (pullRequest ? `refs/heads/${pullRequest.sourceBranch}` : manual?.ref);
}

/** This is false for code from a fork, and for a pasted patch, which has no source branch. */
export function isOwnCode({ kind, sourceRepo, pullRequest }: Trigger): boolean {
  return !sourceRepo && (kind !== "pull_request" || Boolean(pullRequest?.sourceBranch));
}

/** Gives the trigger as a manifest's `when` rules see it. For a pull request they see the target. */
export function ruleTriggerOf(trigger: Trigger, changedFiles?: string[]): RuleTrigger {
  const { pullRequest: pull } = trigger;
  const ref = pull ? `refs/heads/${pull.targetBranch}` : (refOf(trigger) ?? "");
  return { kind: kindOf(trigger), ref, changedFiles, action: pull && pullActionOf(pull) };
}
