import { isZeroId } from "@skein/git/ids";
import { resolveAll } from "@skein/git/refs";
import type { CompiledWorkflow } from "@skein/workflow/compile";
import { WORKFLOW_FOLDER } from "@skein/workflow/limits";
import { shortRef } from "@skein/workflow/trigger";
import { byImportance, type MovedRef } from "../push/ref-update.ts";
import type { Repo } from "../repos/store.ts";
import { evaluateWorkflows } from "./evaluate.ts";
import { pipelineOf, eventOf, type PipelineEvent } from "./event.ts";
import type { AskSpindle } from "./spindle.ts";

const MAX_PIPELINES = 10;
const MAX_COMPILED_REFS = 50;

/** Compiles the workflows of a push's refs, by ref, up to a bound that the pusher is told of. */
export async function planPipelines(
  knot: string,
  repo: Repo,
  moved: MovedRef[],
  brokenRefs: ReadonlySet<string> = new Set(),
  askSpindle?: AskSpindle,
): Promise<{ compiled: Map<string, Compiled>; notices: string[] }> {
  const live = byImportance(moved).filter(({ ref }) => /^refs\/(heads|tags)\//.test(ref));
  const folders = await resolveAll(
    repo.folder,
    live.map(({ commit }) => `${commit}:${WORKFLOW_FOLDER}`),
  );
  const candidates = live.filter(({ ref }, index) => folders[index] || brokenRefs.has(ref));

  const compiled = new Map<string, Compiled>();
  let pipelines = 0;
  for (const [index, each] of candidates.entries()) {
    if (pipelines === MAX_PIPELINES || index === MAX_COMPILED_REFS) {
      const notice =
        `note: a push starts at most ${MAX_PIPELINES} pipelines, from its first ${MAX_COMPILED_REFS} refs; ` +
        `the workflows of ${candidates.length - index} more were not run`;
      return { compiled, notices: [notice] };
    }
    const result = await compilePush(knot, each, brokenRefs.has(each.ref), askSpindle);
    if (result) compiled.set(each.ref, result);
    if (result?.pipeline ?? result?.empty) pipelines += 1;
  }
  return { compiled, notices: [] };
}

/** This is what one pushed ref's workflows came to, and the event to announce for it. */
export interface Compiled {
  commit: string;
  workflows: CompiledWorkflow[];
  /** This is absent when no workflow runs. */
  pipeline?: PipelineEvent;
  /** This stands in for a pipeline where the ref's status changes although nothing runs. */
  empty?: PipelineEvent;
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
  const workflows = await evaluateWorkflows(repo, commit, { kind: "push", ref }, base, askSpindle);
  if (workflows.length === 0 && !wasBroken) return undefined;
  const details = { kind: "push" as const, push: { ref, oldSha, newSha } };
  const cause = { knot, repo, commit, defaultRef, details, pusherDid };
  const pipeline = await pipelineOf(cause, workflows);
  const isNews = wasBroken || workflows.some(({ errors }) => errors.length > 0);
  const empty = !pipeline && isNews ? await eventOf(cause, workflows) : undefined;
  return { commit, workflows, pipeline, empty };
}
