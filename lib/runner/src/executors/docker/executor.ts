import { createHash } from "node:crypto";
import { join } from "node:path";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { describeError, UserError } from "@skein/runtime/errors";
import Docker from "dockerode";
import type { PipelineConfig } from "../../settings.ts";
import {
  type Executor,
  type Machine,
  PLAIN_MACHINE,
  type Upcoming,
  type Workspace,
} from "../executor.ts";
import { Scratch } from "../scratch.ts";
import { forcefully } from "./containers.ts";
import { ImageUses } from "./image-uses.ts";
import { Images, type ImageSettings } from "./images.ts";
import { KEEPER_LABEL } from "./keeper.ts";
import { NixVolumes } from "./nix-volume.ts";
import { ping } from "./ping.ts";
import { DockerWorkspace } from "./workspace.ts";

const OWNER_LABEL = "dev.skein.spindle";
const HOST_LABEL = "dev.skein.spindle.host";
const JOB_LABEL = "dev.skein.spindle.job";

/** These settings say how containers are limited, where their images come from, and whose they are. */
export interface DockerOptions extends PipelineConfig, Pick<ImageSettings, "outbound"> {
  hostname: string;
  workDir: string;
}

/** Runs each step in a container of its own, on an image from Nixery or a registry. Podman speaks the same API. */
export class DockerExecutor implements Executor {
  readonly isolated = true;
  readonly leftBehind: Wakeup = new Wakeup();
  readonly prepareStepName = "nixery image pull";
  /** A daemon that is shutting down still answers on a kept connection, which would hide that. */
  readonly #docker = new Docker({ headers: { Connection: "close" } });
  readonly #options: DockerOptions;
  /** Tells this spindle's containers from those of another on the same daemon. */
  readonly #owner: string;
  readonly #imageUses: ImageUses;
  readonly #images: Images;
  readonly #nixVolumes = new NixVolumes(this.#docker);
  readonly #liveJobs = new Set<string>();

  constructor(options: DockerOptions) {
    this.#options = options;
    this.#owner = createHash("sha256").update(options.workDir).digest("hex").slice(0, 12);
    this.#imageUses = new ImageUses(join(options.workDir, "images"));
    this.#images = new Images(this.#docker, options, this.#imageUses);
  }

  workspace(
    jobId: string,
    packages: string[],
    upcoming: Upcoming[] = [],
    machine: Machine = PLAIN_MACHINE,
  ): Workspace {
    const { hostname, workDir, stepNetwork, stepLimits, stepVariables, runtime } = this.#options;
    this.#liveJobs.add(jobId);
    return new DockerWorkspace(this.#docker, {
      name: `skein-${this.#owner}-${jobId}`,
      packages,
      machine,
      images: this.#images,
      nixVolumes: this.#nixVolumes,
      runtime,
      labels: { [OWNER_LABEL]: this.#owner, [HOST_LABEL]: hostname, [JOB_LABEL]: jobId },
      network: stepNetwork,
      limits: stepLimits,
      upcoming,
      variables: stepVariables,
      scratch: new Scratch(workDir, jobId),
      release: async () => {
        this.#liveJobs.delete(jobId);
        // What a daemon that is away still holds is collected later.
        await this.#removeLeftovers(`${JOB_LABEL}=${jobId}`).catch(this.leftBehind.notify);
      },
    });
  }

  async check(): Promise<void> {
    await ping(this.#docker).catch((error: unknown) => {
      throw new UserError(
        `cannot reach a container engine (${describeError(error)}). Start Docker, or set DOCKER_HOST.`,
      );
    });
  }

  /** Gives the names of the OCI runtimes that the daemon knows. */
  async runtimes(): Promise<string[]> {
    return Object.keys(((await this.#docker.info()) as { Runtimes?: object }).Runtimes ?? {});
  }

  async sweep(): Promise<void> {
    await this.check();
    await this.#removeLeftovers();
    await Scratch.sweep(this.#options.workDir);
  }

  async collect(): Promise<void> {
    await this.#removeLeftovers();
    await this.#imageUses.removeUnused(this.#docker, this.#options.imageRetentionMs);
  }

  async #removeLeftovers(...more: string[]): Promise<void> {
    const docker = this.#docker;
    const filters = { label: [`${OWNER_LABEL}=${this.#owner}`, ...more] };
    // Checked here too, because some Podman releases take several labels to mean any of them.
    const isLeftover = ({ Labels }: { Labels?: Record<string, string> }): boolean =>
      Labels?.[OWNER_LABEL] === this.#owner && !this.#liveJobs.has(Labels[JOB_LABEL] ?? "");
    const containers = (await docker.listContainers({ all: true, filters })).filter(isLeftover);
    // Podman does not remove a container whose network another has joined.
    const hasJoined = ({ Labels }: Docker.ContainerInfo): number => Number(!Labels[KEEPER_LABEL]);
    for (const { Id } of containers.sort((a, b) => hasJoined(b) - hasJoined(a)))
      await docker.getContainer(Id).remove(forcefully());
    for (const { Name } of ((await docker.listVolumes({ filters })).Volumes ?? []).filter(
      isLeftover,
    ))
      await docker.getVolume(Name).remove({ force: true });
    for (const { Name } of (await docker.listNetworks({ filters })).filter(isLeftover))
      await docker.getNetwork(Name).remove();
  }
}
