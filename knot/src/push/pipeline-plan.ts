import { resolveAll } from "@skein/git/refs";
import { WORKFLOW_FOLDER } from "@skein/workflow/limits";
import { type Compiled, compilePush } from "../pipelines/compile.ts";
import type { AskSpindle } from "../pipelines/spindle.ts";
import type { Repo } from "../repos/store.ts";
import { byImportance, type MovedRef } from "./ref-update.ts";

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
