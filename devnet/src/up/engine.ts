import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { describeError, UserError } from "@skein/runtime/errors";
import { writeFileAtomically } from "@skein/runtime/files";
import { findProgram, tiedToParent } from "@skein/runtime/programs";
import Docker from "dockerode";
import type { Layout } from "./layout.ts";
import type { Supervisor } from "./supervisor.ts";

const PING_TIMEOUT_MS = 5000;
/** Linux allows a socket's path 107 bytes, and dockerd adds about 40 of its own. */
const MAX_SOCKET_FOLDER_CHARS = 40;

export type EngineName = "docker" | "host";

interface DockerChoice {
  name: "docker";
  isPrivate: boolean;
  dockerHost: string | undefined;
}

export type EngineChoice = DockerChoice | { name: "host"; reason: string };

/** The machine's own engine, else a private dockerd, else plain processes. */
export async function chooseEngine(
  layout: Layout,
  wanted: EngineName | undefined,
  supervisor: Supervisor,
  cleanup: AsyncDisposableStack,
): Promise<EngineChoice> {
  if (wanted === "host") return { name: "host", reason: "--engine host was given" };
  if (await answers({}))
    return { name: "docker", isPrivate: false, dockerHost: process.env.DOCKER_HOST || undefined };
  try {
    await using attempt = new AsyncDisposableStack();
    const dockerHost = await startPrivateEngine(layout, supervisor, attempt);
    cleanup.use(attempt.move());
    return { name: "docker", isPrivate: true, dockerHost };
  } catch (error) {
    const reason = `no container engine answers, and ${describeError(error)}`;
    if (wanted === "docker") throw new UserError(reason);
    return { name: "host", reason };
  }
}

export function clientOf({ isPrivate, dockerHost }: DockerChoice): Docker {
  const socketPath = dockerHost?.slice("unix://".length);
  return new Docker(isPrivate ? { socketPath, host: undefined } : {});
}

async function answers(options: Docker.DockerOptions): Promise<boolean> {
  try {
    await new Docker({ ...options, timeout: PING_TIMEOUT_MS }).ping();
    return true;
  } catch {
    return false;
  }
}

async function startPrivateEngine(
  layout: Layout,
  supervisor: Supervisor,
  cleanup: AsyncDisposableStack,
): Promise<string> {
  const dockerd = findProgram("dockerd");
  if (!dockerd) throw new Error("dockerd is not installed");
  if (process.getuid?.() !== 0) throw new Error("only root can start one");

  const sockets = await mkdtemp(
    join(tmpdir().length < MAX_SOCKET_FOLDER_CHARS ? tmpdir() : "/tmp", "skein-"),
  );
  cleanup.defer(() => removeSockets(sockets));
  // A dockerd that was killed leaves its folder mounted, and the next one does not undo that.
  cleanup.defer(() => unmount(layout.path("docker", "data")));
  const socketPath = join(sockets, "docker.sock");
  const { stdout: version } = await promisify(execFile)(dockerd, ["--version"]);
  const settings = {
    hosts: [`unix://${socketPath}`],
    "data-root": layout.path("docker", "data"),
    "exec-root": join(sockets, "run"),
    pidfile: join(sockets, "docker.pid"),
    "containerd-namespace": basename(sockets),
    "shutdown-timeout": 2,
    // Old releases would write this key under /etc.
    ...(/version (1\d|20)\./.test(version) && {
      "deprecated-key-path": layout.path("docker", "key.json"),
    }),
  };
  const settingsPath = layout.path("docker", "daemon.json");
  await writeFileAtomically(settingsPath, JSON.stringify(settings));

  const leaveNetworkAlone = [
    "--bridge=none",
    "--iptables=false",
    "--ip6tables=false",
    "--ip-forward=false",
    "--ip-masq=false",
  ];
  const program = {
    name: "dockerd",
    argv: tiedToParent("TERM", [dockerd, "--config-file", settingsPath, ...leaveNetworkAlone]),
    env: { ...process.env, DOCKER_HOST: undefined, PATH: `${process.env.PATH}:/usr/sbin:/sbin` },
    isReady: () => answers({ socketPath, host: undefined }),
  };
  await supervisor.start([program], cleanup);
  return `unix://${socketPath}`;
}

async function removeSockets(folder: string): Promise<void> {
  // dockerd leaves the host's network namespace mounted here if a container has used it.
  await unmount(join(folder, "run/netns/default"));
  await rm(folder, { recursive: true, force: true });
}

async function unmount(path: string): Promise<void> {
  await promisify(execFile)("umount", ["--recursive", path]).catch(() => undefined);
}
