import { type PipelineId, pipelineUri } from "@skein/atproto/names";
import { httpOrigin } from "@skein/runtime/hosts";
import { inputVariable } from "@skein/workflow/inputs";
import { shortRef } from "@skein/workflow/trigger";
import type { Variables } from "./executors/executor.ts";
import { commitOf, kindOf, refOf, type Trigger } from "./trigger.ts";

export function repoUrl({ repo }: Trigger, dev: boolean): string {
  const path = repo.repoDid ?? `${repo.did}/${encodeURIComponent(repo.repo)}`;
  return `${httpOrigin(repo.knot, dev)}/${path}`;
}

/** Gives what every step is told about its pipeline, under Tangled's names. */
export function pipelineVariables(
  id: PipelineId,
  trigger: Trigger,
  url: string,
  /** A pushed tag's own id, which the trigger has, is not its commit's. */
  commit: string = commitOf(trigger),
): Variables {
  const { repo, manual, pullRequest: pull } = trigger;
  const ref = refOf(trigger);
  return {
    ...Object.fromEntries(
      (manual?.inputs ?? []).map(({ key, value }) => [inputVariable(key), value]),
    ),
    CI: "true",
    TANGLED_EVENT_NAME: kindOf(trigger),
    TANGLED_PIPELINE_KIND: kindOf(trigger),
    ...(trigger.schedule && { TANGLED_SCHEDULED_AT: trigger.schedule.dueAt }),
    TANGLED_PIPELINE_ID: pipelineUri(id),
    // Scripts compare it with the repository's own DID, to tell a fork's code.
    TANGLED_PIPELINE_SOURCE: trigger.sourceRepo ?? repo.repoDid ?? "",
    TANGLED_REPO_KNOT: repo.knot,
    TANGLED_REPO_DID: repo.did,
    ...(repo.repoDid && { TANGLED_REPO_REPO_DID: repo.repoDid }),
    TANGLED_REPO_NAME: repo.repo,
    TANGLED_REPO_DEFAULT_BRANCH: repo.defaultBranch,
    TANGLED_REPO_URL: url,
    ...(ref && {
      TANGLED_REF: ref,
      TANGLED_REF_NAME: shortRef(ref)?.name ?? ref,
      TANGLED_REF_TYPE: shortRef(ref)?.type ?? "branch",
      TANGLED_SHA: commitOf(trigger),
      TANGLED_COMMIT_SHA: commit,
    }),
    ...(pull && {
      TANGLED_PR_SOURCE_BRANCH: pull.sourceBranch,
      TANGLED_PR_TARGET_BRANCH: pull.targetBranch,
      TANGLED_PR_SOURCE_SHA: pull.sourceSha,
      TANGLED_PR_ACTION: pull.action,
      ...(pull.pull && { TANGLED_PR_AT_URI: pull.pull }),
    }),
  };
}
