import type Docker from "dockerode";
import { NO_EXIT_CODE } from "../../outcome.ts";
import type { Command, Exit, RunningService } from "../executor.ts";
import { execute, exitOf, removeContainer, startContainer } from "./containers.ts";
import { scriptArgv } from "../scripts.ts";

/** Starts a service's container, and passes its output on until it ends. */
export async function runService(
  docker: Docker,
  container: Docker.Container,
  output: Command["output"],
): Promise<RunningService> {
  const stop = new AbortController();
  const started = await startContainer(container, stop.signal);
  const follow = async (): Promise<Exit> => {
    for await (const [stream, bytes] of started.output) await output(stream, bytes);
    return exitOf(docker, container, stop.signal);
  };
  const exited = follow().catch(() => ({ code: NO_EXIT_CODE }));
  return {
    exited,
    check: (script, signal) => execute(container, scriptArgv(script), signal),
    async [Symbol.asyncDispose]() {
      await removeContainer(container);
      stop.abort();
      await exited;
    },
  };
}
