import type { Environment } from "@skein/runtime/settings";
import { readNetwork } from "./network-file.ts";
import { type Variables, withOwnVariables } from "./step-network/variables.ts";

/**
 * Adds what runs steps as the network at `SKEIN_NETWORK` does. What `env` has already wins.
 * Nothing is added if that network has stopped, or has another engine than `env` names.
 */
export async function withNetworkSettings(env: Environment): Promise<Environment> {
  if (!env.SKEIN_NETWORK) return env;
  const network = await readNetwork(env.SKEIN_NETWORK).catch(() => undefined);
  if (network?.engine !== "docker" || !isAlive(network.pids.up)) return env;
  const { dockerHost, stepSettings = {} } = network;
  if (env.DOCKER_HOST && env.DOCKER_HOST !== dockerHost) return env;
  const variables = JSON.parse(stepSettings.SPINDLE_PIPELINES_VARIABLES ?? "{}") as Variables;
  return {
    ...stepSettings,
    ...env,
    DOCKER_HOST: dockerHost,
    SPINDLE_PIPELINES_VARIABLES: withOwnVariables(variables, env),
  };
}

function isAlive(pid: number | undefined): boolean {
  try {
    return pid !== undefined && process.kill(pid, 0);
  } catch {
    return false;
  }
}
