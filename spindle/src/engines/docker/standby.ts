// A released path. New code imports the runner.
export * from "@skein/runner/executors/docker/standby";
