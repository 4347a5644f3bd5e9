import type Docker from "dockerode";
import type { PipelineConfig } from "../../settings.ts";
import type { Command } from "../engine.ts";

const CPU_PERIOD_US = 100_000;
/** Enough to unpack archives and install packages as root. */
const CAPABILITIES = ["CHOWN", "DAC_OVERRIDE", "FOWNER", "KILL", "SETGID", "SETUID"];

export type Limits = PipelineConfig["stepLimits"];

/** What all of a workspace's containers have in common. */
export interface Sandbox {
  /** Steps run on this id, whatever a later pull does to the name. */
  imageId: string;
  labels: Record<string, string>;
  mounts: Docker.MountSettings[];
  network: string;
  limits: Limits;
}

export interface Process extends Pick<Command, "argv" | "variables" | "network"> {
  folder: string;
}

export function resourcesOf({ processes, memoryBytes, cpus }: Limits): Docker.HostConfig {
  return {
    PidsLimit: processes,
    Memory: memoryBytes,
    MemorySwap: memoryBytes,
    CpuPeriod: CPU_PERIOD_US,
    CpuQuota: Math.round(cpus * CPU_PERIOD_US),
  };
}

export function createContainer(
  docker: Docker,
  { imageId, labels, mounts, network, limits }: Sandbox,
  { argv, variables, folder, network: isOnline }: Process,
  hasInput = false,
): Promise<Docker.Container> {
  return docker.createContainer({
    Image: imageId,
    Cmd: argv,
    Env: Object.entries(variables).map((pair) => pair.join("=")),
    OpenStdin: hasInput,
    StdinOnce: hasInput,
    // A container's first process ignores SIGTERM, so an engine would wait before it killed.
    StopSignal: "SIGKILL",
    WorkingDir: folder,
    Labels: labels,
    HostConfig: {
      Mounts: mounts,
      NetworkMode: isOnline ? network : "none",
      CapDrop: ["ALL"],
      CapAdd: CAPABILITIES,
      SecurityOpt: ["no-new-privileges"],
      ...resourcesOf(limits),
      LogConfig: { Type: "none", Config: {} },
    },
  });
}

/** A failure here must not hide a step's own. Releasing the workspace tries again. */
export async function removeContainer(container: Docker.Container): Promise<void> {
  await container.remove({ force: true, v: true }).catch(() => undefined);
}
