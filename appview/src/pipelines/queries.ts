// A released path. New code imports what it points to.
export {
  type Status,
  type WorkflowView,
  type PipelineView,
  type PipelineFilter,
  listPipelines,
  isSettled,
  pipelineHref,
} from "../ci/queries.ts";
