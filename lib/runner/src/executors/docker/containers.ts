import { addAbortSignal, Readable } from "node:stream";
import type { LogStream } from "@skein/lexicons/log-lines";
import type { Bytes } from "@skein/runtime/storage/storage";
import type Docker from "dockerode";
import type { PipelineConfig } from "../../settings.ts";
import { CHECK_OUTPUT_CHARS, type Command, type Exit, type NewEntry } from "../executor.ts";
import { writeTar } from "../entries.ts";
import { demux } from "./demux.ts";
import { ping } from "./ping.ts";

const CPU_PERIOD_US = 100_000;
const REMOVAL_TIMEOUT_MS = 60_000;
/** These are enough to unpack archives and install packages as root. */
const CAPABILITIES = ["CHOWN", "DAC_OVERRIDE", "FOWNER", "KILL", "SETGID", "SETUID"];
/**
 * Docker's default of 64 MiB crashes browsers and databases. What is used counts as the step's
 * memory.
 */
const SHARED_MEMORY_BYTES = 2 ** 31;

export type Limits = PipelineConfig["stepLimits"];

/** A sandbox is what all of a workspace's containers have in common. */
export interface Sandbox {
  /** Steps run on this id, whatever a later pull does to the name. */
  imageId: string;
  labels: Record<string, string>;
  mounts: Docker.MountSettings[];
  network: string;
  /**
   * This says where services listen. A process that has a network just when they do is put there
   * too.
   */
  services?: { containerId: string; network: boolean };
  limits: Limits;
  runtime?: string;
  /** These files are what the image lacks. Each container is given it before it starts. */
  files?: NewEntry[];
}

/** A process is the one program that a container is made to run. */
export interface Process extends Pick<
  Command,
  "argv" | "variables" | "network" | "workdir" | "user"
> {
  folder: string;
}

/** This is a running container, with the stream of what it prints. */
export interface Started {
  container: Docker.Container;
  output: AsyncIterable<[LogStream, Buffer]>;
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

/** `changes` replaces some of the options that the daemon is given. */
export async function createContainer(
  docker: Docker,
  sandbox: Sandbox,
  { argv, variables, folder, network, user }: Process,
  hasInput = false,
  changes: Docker.ContainerCreateOptions = {},
): Promise<Docker.Container> {
  const { imageId, labels, mounts, limits, runtime, files } = sandbox;
  const container = await docker.createContainer({
    Image: imageId,
    // As a command it would be handed to the image's own entry point.
    Entrypoint: argv,
    Env: Object.entries(variables).map((pair) => pair.join("=")),
    User: user,
    OpenStdin: hasInput,
    StdinOnce: hasInput,
    // A container's first process ignores SIGTERM, so a daemon would wait before it killed.
    StopSignal: "SIGKILL",
    Healthcheck: { Test: ["NONE"] },
    WorkingDir: folder,
    Labels: labels,
    ...changes,
    HostConfig: {
      Mounts: mounts,
      NetworkMode: networkMode(sandbox, network),
      Runtime: runtime,
      CapDrop: ["ALL"],
      CapAdd: CAPABILITIES,
      SecurityOpt: ["no-new-privileges"],
      ShmSize: SHARED_MEMORY_BYTES,
      ...resourcesOf(limits),
      LogConfig: { Type: "none", Config: {} },
      ...changes.HostConfig,
    },
  });
  if (files?.length)
    await removedOnFailure(container, () => putArchive(container, writeTar(files), "/"));
  return container;
}

function networkMode({ services, network }: Sandbox, isOnline: boolean): string {
  if (services?.network === isOnline) return `container:${services.containerId}`;
  return isOnline ? network : "none";
}

/** Its output ends with an error once `signal` aborts. */
export function startContainer(container: Docker.Container, signal: AbortSignal): Promise<Started> {
  return removedOnFailure(container, async () => {
    const attached = await container.attach({ stream: true, stdout: true, stderr: true });
    await container.start({ abortSignal: signal });
    return { container, output: demux(addAbortSignal(signal, attached as unknown as Readable)) };
  });
}

export async function exitOf(
  docker: Docker,
  container: Docker.Container,
  signal: AbortSignal,
): Promise<Exit> {
  for (;;) {
    await container.wait({ abortSignal: signal });
    // Podman's wait can return early.
    const { State } = await container.inspect();
    if (State.Running) continue;
    // A daemon that shuts down kills its containers first.
    if (State.ExitCode > 128) await ping(docker);
    return { code: State.ExitCode, outOfMemory: State.OOMKilled };
  }
}

/** Runs a program in a container that is running, and gives the end of what it printed. */
export async function execute(
  container: Docker.Container,
  argv: string[],
  signal: AbortSignal,
): Promise<Exit & { output: string }> {
  const exec = await container.exec({ Cmd: argv, AttachStdout: true, AttachStderr: true });
  const stream = addAbortSignal(signal, await exec.start({ abortSignal: signal }));
  let output = "";
  for await (const [, bytes] of demux(stream)) output = (output + bytes).slice(-CHECK_OUTPUT_CHARS);
  for (;;) {
    // The output can end a moment before the daemon has the exit code.
    const { Running, ExitCode } = await exec.inspect({ abortSignal: signal });
    if (!Running) return { code: ExitCode ?? -1, output: output.trim() };
  }
}

export async function putArchive(
  container: Docker.Container,
  archive: Bytes,
  path: string,
  signal?: AbortSignal,
): Promise<void> {
  const broken = new AbortController();
  const abortSignal = AbortSignal.any([broken.signal, ...(signal ? [signal] : [])]);
  const body = Readable.from(archive, { objectMode: false });
  body.on("error", (error) => broken.abort(error));
  try {
    await container.putArchive(body, { path, abortSignal });
  } catch (error) {
    broken.signal.throwIfAborted();
    throw error;
  } finally {
    body.destroy();
  }
}

async function removedOnFailure<Result>(
  container: Docker.Container,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    await removeContainer(container);
    throw error;
  }
}

/** Gives the options for a removal. A runtime that hangs must not keep a workflow's slot for ever. */
export function forcefully(): Docker.ContainerRemoveOptions & { abortSignal: AbortSignal } {
  return { force: true, v: true, abortSignal: AbortSignal.timeout(REMOVAL_TIMEOUT_MS) };
}

/** A failure here must not hide a step's own. Releasing the workspace tries again. */
export async function removeContainer(container: Docker.Container): Promise<void> {
  await container.remove(forcefully()).catch(() => undefined);
}
