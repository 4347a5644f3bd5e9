import { posix } from "node:path";
import { addAbortSignal, Readable } from "node:stream";
import type { Bytes } from "@skein/runtime/storage/storage";
import type Docker from "dockerode";
import { pack } from "tar-fs";
import type { PipelineConfig } from "../../run/settings.ts";
import type { Command, Entry, Exit, Workspace } from "../engine.ts";
import { readTar } from "../entries.ts";
import type { Scratch } from "../scratch.ts";
import { demux } from "./demux.ts";
import type { ImageUses } from "./image-uses.ts";
import { ensureImage } from "./image.ts";
import { ping } from "./ping.ts";

const OWN_NETWORK = "bridge";
const NOT_FOUND = 404;
const CPU_PERIOD_US = 100_000;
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
  limits: PipelineConfig["stepLimits"];
  scratch: Scratch;
  imageUses: ImageUses;
  /** Removes everything that has the labels. */
  release(): Promise<void>;
}

/** Two volumes, `/tangled` and `/nix`, that one container after another mounts. */
export class DockerWorkspace implements Workspace {
  readonly root = "/tangled";
  readonly #docker: Docker;
  readonly #plan: WorkspacePlan;
  readonly #mounts: Docker.MountSettings[] = [];
  #filled = false;
  #reader: { container: Docker.Container } | undefined;
  /** Steps run on this id, whatever a later pull does to the name. */
  #imageId = "";

  constructor(docker: Docker, plan: WorkspacePlan) {
    this.#docker = docker;
    this.#plan = plan;
  }

  prepare(say: (line: string) => Promise<void>, signal: AbortSignal): Promise<void> {
    const { name, image, labels, network, imageUses } = this.#plan;
    return this.#onEngine(async () => {
      this.#imageId = await ensureImage(this.#docker, image, say, signal);
      await imageUses.note(this.#imageId);
      for (const folder of ["tangled", "nix"]) {
        await this.#docker.createVolume({ Name: `${name}-${folder}`, Labels: labels });
        this.#mounts.push({ Type: "volume", Source: `${name}-${folder}`, Target: `/${folder}` });
      }
      if (network === OWN_NETWORK)
        await this.#docker.createNetwork({ Name: name, Driver: "bridge", Labels: labels });
    });
  }

  /** Copies through the engine's API, so the engine may be on another machine. */
  async fill(write: (folder: string) => Promise<void>): Promise<void> {
    await using scratch = this.#plan.scratch;
    await scratch.create();
    await write(scratch.workspace);
    await this.#onEngine(async () => {
      await using holder = await this.#createHolder();
      const archive = pack(scratch.root, { map: (header) => ({ ...header, uid: 0, gid: 0 }) });
      await holder.container.putArchive(archive as unknown as Readable, { path: "/tangled" });
    });
    this.#filled = true;
  }

  async run(command: Command): Promise<Exit> {
    const { output, signal } = command;
    signal.throwIfAborted();
    // With no checkout, the home folder still has to be made.
    if (!this.#filled) await this.fill(async () => undefined);
    return this.#onEngine(async () => {
      await using step = await this.#createContainer(command);
      const { container } = step;
      const attached = (await container.attach({
        stream: true,
        stdout: true,
        stderr: true,
      })) as unknown as Readable;
      await container.start();
      for await (const [stream, bytes] of demux(addAbortSignal(signal, attached)))
        await output(stream, bytes);
      for (;;) {
        await container.wait({ abortSignal: signal });
        // Podman's wait can return early.
        const { State } = await container.inspect();
        if (State.Running) continue;
        // An engine that shuts down kills its containers first.
        if (State.ExitCode > 128) await ping(this.#docker);
        return { code: State.ExitCode, outOfMemory: State.OOMKilled };
      }
    });
  }

  async describe(): Promise<{ image: string; platform: string }> {
    const { Os, Architecture } = await this.#docker.getImage(this.#imageId).inspect();
    return { image: this.#imageId, platform: `${Os}/${Architecture}` };
  }

  /** The engine resolves links inside the container, where the host's files are not. */
  async *read(path: string, signal: AbortSignal): AsyncGenerator<Entry> {
    // One serves every read, and goes when the workspace is released.
    const { container } = (this.#reader ??= await this.#createHolder());
    const archive = await container
      .getArchive({ path: posix.join(this.root, path), abortSignal: signal })
      .catch((error: { statusCode?: number }) => {
        if (error.statusCode !== NOT_FOUND) throw error;
      });
    if (archive) yield* readTar(archive as Readable, path.replace(/[^/]*$/, ""));
  }

  async unpack(archive: Bytes, signal?: AbortSignal): Promise<void> {
    if (!this.#filled) await this.fill(async () => undefined);
    const { container } = (this.#reader ??= await this.#createHolder());
    const body = Readable.from(archive, { objectMode: false });
    const broken = new AbortController();
    body.on("error", (error) => broken.abort(error));
    const abortSignal = AbortSignal.any([broken.signal, ...(signal ? [signal] : [])]);
    await container
      .putArchive(body, { path: this.root, abortSignal })
      .finally(() => body.destroy());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#plan.release();
  }

  /** Tells a lost engine from any other fault. */
  async #onEngine<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      await ping(this.#docker).catch((cause: unknown) => {
        throw new Error("the container engine went away", { cause });
      });
      throw error;
    }
  }

  /** A container that never starts, through which the volumes are reached. */
  #createHolder(): Promise<AsyncDisposable & { container: Docker.Container }> {
    return this.#createContainer({ argv: ["true"], variables: {}, network: false });
  }

  async #createContainer({
    argv,
    variables,
    network: online,
  }: Pick<Command, "argv" | "variables" | "network">): Promise<
    AsyncDisposable & { container: Docker.Container }
  > {
    const { name, labels, limits } = this.#plan;
    const network = this.#plan.network === OWN_NETWORK ? name : this.#plan.network;
    const container = await this.#docker.createContainer({
      Image: this.#imageId,
      Cmd: argv,
      Env: Object.entries({ NIX_CONFIG, ...variables, ...FIXED_VARIABLES }).map((pair) =>
        pair.join("="),
      ),
      // A container's first process ignores SIGTERM, so an engine would wait before it killed.
      StopSignal: "SIGKILL",
      WorkingDir: "/tangled/workspace",
      Labels: labels,
      HostConfig: {
        Mounts: this.#mounts,
        NetworkMode: online ? network : "none",
        CapDrop: ["ALL"],
        CapAdd: CAPABILITIES,
        SecurityOpt: ["no-new-privileges"],
        PidsLimit: limits.processes,
        Memory: limits.memoryBytes,
        MemorySwap: limits.memoryBytes,
        CpuPeriod: CPU_PERIOD_US,
        CpuQuota: Math.round(limits.cpus * CPU_PERIOD_US),
        LogConfig: { Type: "none", Config: {} },
      },
    });
    // A failure here must not hide the step's own. Releasing the workspace tries again.
    const remove = (): Promise<void> =>
      container.remove({ force: true, v: true }).catch(() => undefined);
    return { container, [Symbol.asyncDispose]: remove };
  }
}
