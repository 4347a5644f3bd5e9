// Steps share a `/nix` that they can write to. A daemon would fill a plain volume by copying the
// image's store, which is often gigabytes, so the volume is an overlay that holds only the changes.
import { posix } from "node:path";
import type Docker from "dockerode";
import {
  createContainer,
  exitOf,
  type Process,
  removeContainer,
  type Sandbox,
} from "./containers.ts";

const PROBE: Process = {
  argv: ["sh", "-c", ": > /nix/.probe && rm /nix/.probe"],
  variables: {},
  folder: "/",
  network: false,
};

export function volumeMount(name: string, target: string, isEmpty = true): Docker.MountSettings {
  const VolumeOptions = { NoCopy: isEmpty } as Docker.MountSettings["VolumeOptions"];
  return { Type: "volume", Source: name, Target: target, VolumeOptions };
}

/** Makes each workspace's `/nix`, and remembers that overlays work on this daemon. */
export class NixVolumes {
  readonly #docker: Docker;
  #isProven = false;

  constructor(docker: Docker) {
    this.#docker = docker;
  }

  /** `keeper` is a container of the image, and must run for as long as the volume is used. */
  async create(
    name: string,
    sandbox: Sandbox,
    keeper: Docker.Container,
    say: (line: string) => Promise<void>,
    signal: AbortSignal,
  ): Promise<Docker.MountSettings> {
    try {
      const mount = await this.#overlay(name, sandbox.labels, keeper);
      if (!this.#isProven) await this.#probe({ ...sandbox, mounts: [mount], files: [] }, signal);
      return mount;
    } catch {
      signal.throwIfAborted();
      await say("This engine cannot lay a volume over an image, so /nix is copied.");
      await this.#docker.createVolume({ Name: `${name}-copy`, Labels: sandbox.labels });
      return volumeMount(`${name}-copy`, "/nix", false);
    }
  }

  async #overlay(
    name: string,
    Labels: Record<string, string>,
    keeper: Docker.Container,
  ): Promise<Docker.MountSettings> {
    const docker = this.#docker;
    const folder = async (suffix: string): Promise<string> => {
      await docker.createVolume({ Name: `${name}-${suffix}`, Labels });
      return (await docker.getVolume(`${name}-${suffix}`).inspect()).Mountpoint;
    };
    const parts = [this.#rootOf(keeper), folder("changes"), folder("work")];
    await Promise.allSettled(parts);
    const [root, upper, work] = await Promise.all(parts);
    const o = `lowerdir=${root}/nix,upperdir=${upper},workdir=${work}`;
    await docker.createVolume({
      Name: name,
      Labels,
      DriverOpts: { type: "overlay", device: "overlay", o },
    });
    return volumeMount(name, "/nix");
  }

  /** Says where a running container's files are, on the daemon's machine. */
  async #rootOf(container: Docker.Container): Promise<string> {
    const { GraphDriver, Driver, Id } = await container.inspect();
    const merged = (GraphDriver?.Data as { MergedDir?: string } | undefined)?.MergedDir;
    if (merged) return merged;
    // Docker's containerd store does not report it, and mounts it here.
    const { DockerRootDir } = (await this.#docker.info()) as { DockerRootDir: string };
    return posix.join(DockerRootDir, "rootfs", Driver, Id);
  }

  /** A daemon takes a volume's options unchecked, and fails only when it mounts it. */
  async #probe(sandbox: Sandbox, signal: AbortSignal): Promise<void> {
    const container = await createContainer(this.#docker, sandbox, PROBE);
    try {
      await container.start({ abortSignal: signal });
      const { code } = await exitOf(this.#docker, container, signal);
      if (code !== 0) throw new Error("the overlay cannot be written to");
      this.#isProven = true;
    } finally {
      await removeContainer(container);
    }
  }
}
