import { EMPTY_PIPELINE, PIPELINE } from "@skein/forge/events/frames";
import { listCommits } from "@skein/git/commits";
import type { Pipeline, PipelineExtras, TriggerExtras } from "@skein/lexicons/types";
import { summarize, type CompiledWorkflow } from "@skein/workflow/compile";
import { findingsOf } from "@skein/workflow/describe";
import { shortRef } from "@skein/workflow/trigger";
import type { Repo } from "../repos/store.ts";

const MAX_SUBJECT_CHARS = 200;

/** A pipeline as the knot announces it, with the fields that Skein adds. */
export type PipelineEvent = Pipeline & PipelineExtras;

/** Says which commit a pipeline runs on, and why. */
export interface PipelineCause {
  knot: string;
  repo: Repo;
  commit: string;
  defaultRef: string;
  details: Omit<Pipeline["triggerMetadata"], "repo"> & TriggerExtras;
  pusherDid?: string;
}

/** Returns nothing if none of the workflows runs. */
export async function pipelineOf(
  cause: PipelineCause,
  workflows: CompiledWorkflow[],
): Promise<PipelineEvent | undefined> {
  return workflows.some(({ runs }) => runs) ? eventOf(cause, workflows) : undefined;
}

/** Tangled's programs are never told of a pipeline in which nothing runs. */
export function eventNameOf({ workflows }: Pipeline): string {
  return workflows.length > 0 ? PIPELINE : EMPTY_PIPELINE;
}

/** Returns a pipeline as it is announced, whether or not anything in it runs. */
export async function eventOf(
  { knot, repo, commit, defaultRef, details, pusherDid }: PipelineCause,
  workflows: CompiledWorkflow[],
): Promise<PipelineEvent> {
  const [tip] = await listCommits(repo.folder, { from: commit }, { limit: 1 });
  const subject = tip?.message.split("\n", 1)[0]?.slice(0, MAX_SUBJECT_CHARS).toWellFormed() ?? "";
  const defaultBranch = shortRef(defaultRef)?.name ?? "";
  return {
    triggerMetadata: {
      ...details,
      repo: {
        knot,
        did: repo.ownerDid,
        repo: repo.name,
        repoDid: repo.repoDid ?? undefined,
        defaultBranch,
      },
    },
    ...summarize(workflows),
    findings: findingsOf(workflows),
    repoRkey: repo.rkey,
    pusherDid,
    commit: { id: commit, subject },
  };
}
