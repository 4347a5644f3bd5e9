// A released path. New code imports the runner.
export {
  DockerExecutor as DockerEngine,
  type DockerOptions,
} from "@skein/runner/executors/docker/executor";
