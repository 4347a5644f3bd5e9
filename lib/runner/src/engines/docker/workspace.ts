import { posix } from "node:path";
import { addAbortSignal, Readable } from "node:stream";
import type { Bytes } from "@skein/runtime/storage/storage";
import type Docker from "dockerode";
import type { PipelineConfig } from "../../settings.ts";
import type { Command, Entry, Exit, Upcoming, Workspace } from "../engine.ts";
import { readTar, writeTar } from "../entries.ts";
import type { Scratch } from "../scratch.ts";
import { createContainer, type Process, removeContainer, type Sandbox } from "./containers.ts";
import { demux } from "./demux.ts";
import { entriesOf } from "./folder-entries.ts";
import type { ImageUses } from "./image-uses.ts";
import { ensureImage } from "./image.ts";
import { IMAGE_PATH } from "./launcher.ts";
import { ping } from "./ping.ts";
import { Standby, type Started } from "./standby.ts";

const OWN_NETWORK = "bridge";
const NOT_FOUND = 404;
const NIX_CONFIG = "extra-experimental-features = nix-command flakes\nbuild-users-group =";
const FIXED_VARIABLES = {
  HOME: "/tangled/home",
  PATH: `/tangled/home/.nix-profile/bin:/nix/var/nix/profiles/default/bin:${IMAGE_PATH}`,
};
const HOLDER: Process = { argv: ["true"], variables: {}, folder: "/", network: false };

export interface WorkspacePlan {
  name: string;
  image: string;
  labels: Record<string, string>;
  network: string;
  limits: PipelineConfig["stepLimits"];
  upcoming: Upcoming[];
  variables?: Record<string, string>;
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
  readonly #sandbox: Sandbox;
  readonly #upcoming: Upcoming[];
  /** What only the workspace's release waits for. */
  readonly #tidying: Promise<void>[] = [];
  #filled = false;
  #standby: Standby | undefined;
  #holder: Docker.Container | undefined;
  /** The last command's. Removing it any sooner would delay the next command. */
  #ended: Docker.Container | undefined;

  constructor(docker: Docker, plan: WorkspacePlan) {
    const { name, labels, limits, network } = plan;
    this.#docker = docker;
    this.#plan = plan;
    this.#upcoming = [...plan.upcoming];
    this.#sandbox = {
      imageId: "",
      labels,
      limits,
      network: network === OWN_NETWORK ? name : network,
      mounts: ["tangled", "nix"].map((folder) => ({
        Type: "volume",
        Source: `${name}-${folder}`,
        Target: `/${folder}`,
      })),
    };
  }

  prepare(say: (line: string) => Promise<void>, signal: AbortSignal): Promise<void> {
    const { name, image, labels: Labels, network, imageUses } = this.#plan;
    const docker = this.#docker;
    return this.#onEngine(async () => {
      const pulled = ensureImage(docker, image, say, signal);
      const parts = [
        pulled.then((id) => imageUses.note(id)),
        ...this.#sandbox.mounts.map(({ Source }) => docker.createVolume({ Name: Source, Labels })),
        network === OWN_NETWORK && docker.createNetwork({ Name: name, Driver: "bridge", Labels }),
      ];
      // Nothing may still be in the making when a failure releases the workspace.
      await Promise.allSettled(parts);
      await Promise.all(parts);
      this.#sandbox.imageId = await pulled;
      this.#standBy({ isBesideStep: false });
    });
  }

  async lendFolder(): Promise<string> {
    await this.#plan.scratch.create();
    return this.#plan.scratch.workspace;
  }

  /** Copies through the engine's API, so the engine may be on another machine. */
  async fill(signal: AbortSignal): Promise<void> {
    const { scratch } = this.#plan;
    // With no checkout, the home folder still has to be made.
    await scratch.create();
    await this.#onEngine(() => this.#put(writeTar(entriesOf(scratch.root)), signal));
    this.#filled = true;
    this.#tidy(scratch[Symbol.asyncDispose]());
  }

  async run({ argv, variables, network, output, signal }: Command): Promise<Exit> {
    signal.throwIfAborted();
    if (!this.#filled) await this.fill(signal);
    const process = {
      argv,
      variables: { NIX_CONFIG, ...this.#plan.variables, ...variables, ...FIXED_VARIABLES },
      folder: posix.join(this.root, "workspace"),
      network,
    };
    return this.#onEngine(async () => {
      const started = (await this.#launch(process, signal)) ?? (await this.#start(process, signal));
      const { container } = started;
      this.#standBy({ isBesideStep: true });
      if (this.#ended) this.#tidy(removeContainer(this.#ended));
      try {
        for await (const [stream, bytes] of started.output) await output(stream, bytes);
        // An engine ends the output only when the processes are gone, and then tidies for a while.
        void this.#standby?.raiseLimits();
        const exit = await this.#exitOf(container, signal);
        this.#ended = container;
        return exit;
      } catch (error) {
        // Its processes may be alive, and nothing goes on until they are not.
        await removeContainer(container);
        throw error;
      }
    });
  }

  async describe(): Promise<{ image: string; platform: string }> {
    const { imageId } = this.#sandbox;
    const { Os, Architecture } = await this.#docker.getImage(imageId).inspect();
    return { image: imageId, platform: `${Os}/${Architecture}` };
  }

  /** The engine resolves links inside the container, where the host's files are not. */
  async *read(path: string, signal: AbortSignal): AsyncGenerator<Entry> {
    const container = await this.#hold();
    const archive = await container
      .getArchive({ path: posix.join(this.root, path), abortSignal: signal })
      .catch((error: { statusCode?: number }) => {
        if (error.statusCode !== NOT_FOUND) throw error;
      });
    if (archive) yield* readTar(archive as Readable, path.replace(/[^/]*$/, ""));
  }

  async unpack(archive: Bytes, signal: AbortSignal = new AbortController().signal): Promise<void> {
    if (!this.#filled) await this.fill(signal);
    await this.#put(archive, signal);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all([...this.#tidying, this.#standby?.[Symbol.asyncDispose]()]);
    await this.#plan.release();
    await this.#plan.scratch[Symbol.asyncDispose]();
  }

  async #put(archive: Bytes, signal: AbortSignal): Promise<void> {
    const broken = new AbortController();
    const abortSignal = AbortSignal.any([broken.signal, signal]);
    const body = Readable.from(archive, { objectMode: false });
    body.on("error", (error) => broken.abort(error));
    try {
      await (await this.#hold()).putArchive(body, { path: this.root, abortSignal });
    } catch (error) {
      broken.signal.throwIfAborted();
      throw error;
    } finally {
      body.destroy();
    }
  }

  #standBy({ isBesideStep }: { isBesideStep: boolean }): void {
    const next = this.#upcoming.shift();
    if (next) this.#standby = new Standby(this.#docker, this.#sandbox, next.network, isBesideStep);
  }

  async #launch(process: Process, signal: AbortSignal): Promise<Started | undefined> {
    const standby = this.#standby;
    const started = await standby?.launch(process, signal);
    this.#standby = undefined;
    if (!standby || started) return started;
    // The cause is most often the image or the engine, and so would be the same for later steps.
    this.#upcoming.length = 0;
    await standby[Symbol.asyncDispose]();
    return undefined;
  }

  async #start(process: Process, signal: AbortSignal): Promise<Started> {
    const container = await createContainer(this.#docker, this.#sandbox, process);
    try {
      const attached = await container.attach({ stream: true, stdout: true, stderr: true });
      await container.start();
      return { container, output: demux(addAbortSignal(signal, attached as unknown as Readable)) };
    } catch (error) {
      await removeContainer(container);
      throw error;
    }
  }

  async #exitOf(container: Docker.Container, signal: AbortSignal): Promise<Exit> {
    for (;;) {
      await container.wait({ abortSignal: signal });
      // Podman's wait can return early.
      const { State } = await container.inspect();
      if (State.Running) continue;
      // An engine that shuts down kills its containers first.
      if (State.ExitCode > 128) await ping(this.#docker);
      return { code: State.ExitCode, outOfMemory: State.OOMKilled };
    }
  }

  /** A container that never starts, through which the volumes are reached until the release. */
  async #hold(): Promise<Docker.Container> {
    // The first container that is made fills `/nix` from the image, and two must not do so at once.
    await this.#standby?.made();
    return (this.#holder ??= await createContainer(this.#docker, this.#sandbox, HOLDER));
  }

  /** The release tries again whatever fails here. */
  #tidy(work: Promise<void>): void {
    this.#tidying.push(work.catch(() => undefined));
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
}
