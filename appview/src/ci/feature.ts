import type { Feature } from "../feature.ts";
import type { CiContext, CiState } from "./context.ts";
import { noteDefaultBranch } from "./default-branch.ts";
import { ciEffectOf } from "./knot-events.ts";
import { type PipelineTables, pipelineMigrations } from "./tables.ts";

/** This is the index of pipelines and their statuses, which every page that shows CI reads. */
export const ci: Feature<CiContext, PipelineTables, CiState> = {
  migrations: pipelineMigrations,
  repoColumns: [
    ["pipelines", "ownerDid", "repoRkey"],
    ["defaultBranches", "ownerDid", "repoRkey"],
  ],
  state: ({ peers }) => ({ pipelinesChanged: peers.wakeup("pipelines") }),
  onKnotEvent: ciEffectOf,
  onDefaultBranchSet: ({ db }, repo, branch) => noteDefaultBranch(db, repo, branch),
};
