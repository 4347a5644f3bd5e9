// A released path. New code imports the index of CI, and `isFinished`.
export { isFinished as isSettled } from "@skein/forge/ci/status";
export {
  type Status,
  type WorkflowView,
  type PipelineView,
  type PipelineFilter,
  listPipelines,
  pipelineHref,
} from "../ci/queries.ts";
