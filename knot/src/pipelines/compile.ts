import { listCommits } from "@skein/git/commits";
import type { Pipeline, PipelineExtras } from "@skein/lexicons/types";
import { compileWorkflows, type Verdict } from "@skein/workflow/compile";
import { shortRef } from "@skein/workflow/trigger";
import type { MovedRef } from "../push/ref-update.ts";
import { readWorkflowFiles } from "./workflow-files.ts";

const MAX_SUBJECT_CHARS = 200;

export interface Compiled {
  verdicts: Verdict[];
  /** Absent when no workflow runs. */
  pipeline?: Pipeline & PipelineExtras;
}

/** Returns nothing for a ref that has no workflows to speak of. */
export async function compilePush(knot: string, moved: MovedRef): Promise<Compiled | undefined> {
  const { repo, ref, oldSha, newSha, commit } = moved;
  if (!commit || !shortRef(ref)) return undefined;
  const files = await readWorkflowFiles(repo.folder, commit);
  if (files.length === 0) return undefined;

  const verdicts = compileWorkflows(files, { kind: "push", ref });
  const workflows = verdicts.flatMap(({ file, runs, manifest }) =>
    runs && manifest
      ? [{ name: file, engine: manifest.engine, raw: manifest.raw, clone: manifest.clone }]
      : [],
  );
  if (workflows.length === 0) return { verdicts };

  const [tip] = await listCommits(repo.folder, { from: commit }, { limit: 1 });
  const subject = tip?.message.split("\n", 1)[0]?.slice(0, MAX_SUBJECT_CHARS).toWellFormed() ?? "";
  const defaultBranch = shortRef(moved.defaultRef)?.name ?? "";
  return {
    verdicts,
    pipeline: {
      triggerMetadata: {
        kind: "push",
        repo: { knot, did: repo.ownerDid, repo: repo.name, defaultBranch },
        push: { ref, oldSha, newSha },
      },
      workflows,
      pusherDid: moved.pusherDid,
      commit: { id: commit, subject },
    },
  };
}
