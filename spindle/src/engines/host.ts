// A released path. New code imports the runner.
export { HostExecutor as HostEngine } from "@skein/runner/executors/host";
