// A released path. New code imports the runner.
export * from "@skein/runner/executors/executor";
export type { Executor as Engine } from "@skein/runner/executors/executor";
