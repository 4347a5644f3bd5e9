// A released path. New code imports what it points to.
export {
  STATUS_LOOKS,
  StatusIcon,
  StatusBadge,
  Took,
  pipelineTitle,
  Trigger,
} from "../ci/status.tsx";
