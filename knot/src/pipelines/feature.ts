import { type RepoPlace, moveRows } from "@skein/forge/repo-dids/renames";
import type { Feature } from "../core/feature.ts";
import { listAreasMethod } from "./areas.ts";
import { listDiagnosticsMethod } from "./diagnostics.ts";
import { startPipelineMethod, listWorkflowsMethod } from "./manual.ts";
import { preparePipelines } from "./push.ts";
import { recheckSchedules, startSchedules } from "./schedules.ts";
import { type PipelineTables, pipelineMigrations } from "./tables.ts";

/** These tables are older than `createRepoTable`, so their rows do not follow a repository. */
const PLACES: RepoPlace<PipelineTables>[] = [
  ["schedules", "ownerDid", "rkey"],
  ["diagnostics", "ownerDid", "rkey"],
];

/** Announces the pipelines of pushes, schedules and manual runs. */
export const pipelinesFeature: Feature<PipelineTables> = {
  migrations: pipelineMigrations,
  methods: [startPipelineMethod, listWorkflowsMethod, listDiagnosticsMethod, listAreasMethod],
  onPush: preparePipelines,
  onRepo: (context) => ({
    keyChanged: (tx, from, to) => moveRows<PipelineTables>(tx, PLACES, from, to),
    defaultBranchChanged: (repo) => recheckSchedules(context, repo),
  }),
  start: startSchedules,
};
