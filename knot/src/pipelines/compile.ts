import { EMPTY_PIPELINE, PIPELINE } from "@skein/atproto/dialect/events";
import { listChangedFiles } from "@skein/git/changed-files";
import { listCommits } from "@skein/git/commits";
import { isZeroId } from "@skein/git/ids";
import type { Pipeline, PipelineExtras, TriggerExtras } from "@skein/lexicons/types";
import {
  compileWorkflows,
  stepsUsePaths,
  summarize,
  type CompiledWorkflow,
} from "@skein/workflow/compile";
import { findingsOf } from "@skein/workflow/describe";
import { dependsOnSpindle, fitToSpindle } from "@skein/workflow/spindle-fit";
import { shortRef, type Trigger } from "@skein/workflow/trigger";
import type { MovedRef } from "../push/ref-update.ts";
import type { Repo } from "../repos/store.ts";
import type { AskSpindle } from "./spindle.ts";
import { readWorkflowFiles } from "./workflow-files.ts";

const MAX_SUBJECT_CHARS = 200;

export interface Compiled {
  commit: string;
  verdicts: CompiledWorkflow[];
  /** Absent when no workflow runs. */
  pipeline?: Pipeline & PipelineExtras;
  /** In place of a pipeline, where the ref's status changes although nothing runs. */
  empty?: Pipeline & PipelineExtras;
}

/** The commit that a pipeline runs on, and why. */
export interface Occasion {
  knot: string;
  repo: Repo;
  commit: string;
  defaultRef: string;
  details: Omit<Pipeline["triggerMetadata"], "repo"> & TriggerExtras;
  pusherDid?: string;
}

/**
 * Returns nothing for a ref that has no workflows to speak of. `wasBroken` says that a file had
 * errors at the ref's last push, a failure that this push must end even if it starts nothing.
 */
export async function compilePush(
  knot: string,
  moved: MovedRef,
  wasBroken = false,
  askSpindle?: AskSpindle,
): Promise<Compiled | undefined> {
  const { repo, ref, oldSha, newSha, commit, defaultRef, pusherDid } = moved;
  if (!commit || !shortRef(ref)) return undefined;
  // A new branch is compared with where it left the default branch. A tag has no earlier state.
  const isSideBranch = ref !== defaultRef && shortRef(ref)?.type === "branch";
  const earlier = isZeroId(oldSha) ? undefined : { before: oldSha };
  const base = earlier ?? (isSideBranch ? { forkedFrom: defaultRef } : undefined);
  const verdicts = await judge(repo, commit, { kind: "push", ref }, base, askSpindle);
  if (verdicts.length === 0 && !wasBroken) return undefined;
  const details = { kind: "push" as const, push: { ref, oldSha, newSha } };
  const occasion = { knot, repo, commit, defaultRef, details, pusherDid };
  const pipeline = await pipelineOf(occasion, verdicts);
  const isNews = wasBroken || verdicts.some(({ errors }) => errors.length > 0);
  const empty = !pipeline && isNews ? await eventOf(occasion, verdicts) : undefined;
  return { commit, verdicts, pipeline, empty };
}

/**
 * The verdicts on a commit's workflows. Changed files are listed only if some rule needs them, and
 * the spindle is asked only if its answer matters. Give `askSpindle` whenever they are to run.
 */
export async function judge(
  { folder }: Repo,
  commit: string,
  trigger: Trigger,
  base?: Parameters<typeof listChangedFiles>[2],
  askSpindle?: AskSpindle,
): Promise<CompiledWorkflow[]> {
  const files = await readWorkflowFiles(folder, commit);
  let verdicts = compileWorkflows(files, trigger);
  const spindle = askSpindle && dependsOnSpindle(verdicts) ? await askSpindle() : "current";
  const traits = { hasMicrovm: spindle === "other" };
  if (traits.hasMicrovm) verdicts = compileWorkflows(files, trigger, traits);
  const usesPaths = verdicts.some(
    ({ runs, manifest }) =>
      runs &&
      manifest &&
      (manifest.when.some(({ paths }) => paths.length > 0) || stepsUsePaths(manifest)),
  );
  if (base && usesPaths) {
    const changedFiles = await listChangedFiles(folder, commit, base);
    verdicts = compileWorkflows(files, { ...trigger, changedFiles }, traits);
  }
  return fitToSpindle(verdicts, spindle);
}

/** Nothing, if none of the workflows runs. */
export async function pipelineOf(
  occasion: Occasion,
  verdicts: CompiledWorkflow[],
): Promise<Compiled["pipeline"]> {
  return verdicts.some(({ runs }) => runs) ? eventOf(occasion, verdicts) : undefined;
}

/** Tangled's programs are never told of a pipeline in which nothing runs. */
export function eventNameOf({ workflows }: Pipeline): string {
  return workflows.length > 0 ? PIPELINE : EMPTY_PIPELINE;
}

/** A pipeline as it is announced, whether or not anything in it runs. */
export async function eventOf(
  { knot, repo, commit, defaultRef, details, pusherDid }: Occasion,
  verdicts: CompiledWorkflow[],
): Promise<Pipeline & PipelineExtras> {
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
    ...summarize(verdicts),
    findings: findingsOf(verdicts),
    repoRkey: repo.rkey,
    pusherDid,
    commit: { id: commit, subject },
  };
}
