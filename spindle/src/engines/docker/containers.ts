// A released path. New code imports what it points to.
export {
  type Limits,
  type Sandbox,
  type Process,
  resourcesOf,
  createContainer,
  removeContainer,
} from "@skein/runner/executors/docker/containers";
