import { addAbortSignal, type Readable } from "node:stream";
import type { Argv } from "@skein/runtime/programs";
import type Docker from "dockerode";
import { pack } from "tar-fs";
import type { Command, Exit, Variables, Workspace } from "../engine.ts";
import type { Scratch } from "../scratch.ts";
import { demux } from "./demux.ts";
import { ensureImage } from "./image.ts";

const MAX_PROCESSES = 4096;
/** Enough to unpack archives and install packages as root. */
const CAPABILITIES = ["CHOWN", "DAC_OVERRIDE", "FOWNER", "KILL", "SETGID", "SETUID"];
const NIX_CONFIG = "extra-experimental-features = nix-command flakes\nbuild-users-group =";
const FIXED_VARIABLES = {
  HOME: "/tangled/home",
  PATH: "/tangled/home/.nix-profile/bin:/nix/var/nix/profiles/default/bin:/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin",
};

export interface WorkspacePlan {
  name: string;
  image: string;
  labels: Record<string, string>;
  network: string;
  scratch: Scratch;
}

/** Two volumes, `/tangled` and `/nix`, that one container after another mounts. */
export class DockerWorkspace implements Workspace {
  readonly #docker: Docker;
  readonly #plan: WorkspacePlan;
  readonly #mounts: Docker.MountSettings[] = [];
  #filled = false;

  constructor(docker: Docker, plan: WorkspacePlan) {
    this.#docker = docker;
    this.#plan = plan;
  }

  async prepare(say: (line: string) => Promise<void>, signal: AbortSignal): Promise<void> {
    const { name, image, labels } = this.#plan;
    await ensureImage(this.#docker, image, say, signal);
    for (const folder of ["tangled", "nix"]) {
      await this.#docker.createVolume({ Name: `${name}-${folder}`, Labels: labels });
      this.#mounts.push({ Type: "volume", Source: `${name}-${folder}`, Target: `/${folder}` });
    }
  }

  /** Copies through the engine's API, so the engine may be on another machine. */
  async fill(write: (folder: string) => Promise<void>): Promise<void> {
    await using scratch = this.#plan.scratch;
    await scratch.create();
    await write(scratch.workspace);
    await using holder = await this.#createContainer(["true"], {});
    const archive = pack(scratch.root, { map: (header) => ({ ...header, uid: 0, gid: 0 }) });
    await holder.container.putArchive(archive as unknown as Readable, { path: "/tangled" });
    this.#filled = true;
  }

  async run({ argv, variables, output, signal }: Command): Promise<Exit> {
    signal.throwIfAborted();
    // With no checkout, the home folder still has to be made.
    if (!this.#filled) await this.fill(async () => undefined);
    await using step = await this.#createContainer(argv, variables);
    const { container } = step;
    const attached = (await container.attach({
      stream: true,
      stdout: true,
      stderr: true,
    })) as unknown as Readable;
    await container.start();
    for await (const [stream, bytes] of demux(addAbortSignal(signal, attached)))
      await output(stream, bytes);
    await container.wait({ abortSignal: signal });
    const { State } = await container.inspect();
    return { code: State.ExitCode, outOfMemory: State.OOMKilled };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const { Source } of this.#mounts)
      await this.#docker.getVolume(Source).remove({ force: true });
  }

  async #createContainer(
    argv: Argv,
    variables: Variables,
  ): Promise<AsyncDisposable & { container: Docker.Container }> {
    const { image, labels, network } = this.#plan;
    const container = await this.#docker.createContainer({
      Image: image,
      Cmd: argv,
      Env: Object.entries({ NIX_CONFIG, ...variables, ...FIXED_VARIABLES }).map((pair) =>
        pair.join("="),
      ),
      WorkingDir: "/tangled/workspace",
      Labels: labels,
      HostConfig: {
        Mounts: this.#mounts,
        NetworkMode: network,
        CapDrop: ["ALL"],
        CapAdd: CAPABILITIES,
        SecurityOpt: ["no-new-privileges"],
        PidsLimit: MAX_PROCESSES,
        LogConfig: { Type: "none", Config: {} },
      },
    });
    return { container, [Symbol.asyncDispose]: () => container.remove({ force: true, v: true }) };
  }
}
