import { createHash } from "node:crypto";
import { describeError, UserError } from "@skein/runtime/errors";
import Docker from "dockerode";
import type { Engine, Workspace } from "../engine.ts";
import { Scratch } from "../scratch.ts";
import { imageName } from "./image.ts";
import { DockerWorkspace } from "./workspace.ts";

const OWNER_LABEL = "dev.skein.spindle";
const HOST_LABEL = "dev.skein.spindle.host";

export interface DockerOptions {
  hostname: string;
  workDir: string;
  nixery: string;
  stepNetwork: string;
}

/** Runs each step in a container of its own, on an image from Nixery. */
export class DockerEngine implements Engine {
  readonly isolated = true;
  readonly prepareStepName = "nixery image pull";
  readonly #docker = new Docker();
  readonly #options: DockerOptions;
  /** Tells this spindle's containers from those of another on the same engine. */
  readonly #owner: string;

  constructor(options: DockerOptions) {
    this.#options = options;
    this.#owner = createHash("sha256").update(options.workDir).digest("hex").slice(0, 12);
  }

  workspace(jobId: string, packages: string[]): Workspace {
    const { hostname, workDir, nixery, stepNetwork } = this.#options;
    return new DockerWorkspace(this.#docker, {
      name: `skein-${this.#owner}-${jobId}`,
      image: imageName(nixery, packages),
      labels: { [OWNER_LABEL]: this.#owner, [HOST_LABEL]: hostname },
      network: stepNetwork,
      scratch: new Scratch(workDir, jobId),
    });
  }

  async sweep(): Promise<void> {
    const docker = this.#docker;
    await docker.ping().catch((error: unknown) => {
      throw new UserError(
        `cannot reach a container engine (${describeError(error)}). Start Docker, or set DOCKER_HOST.`,
      );
    });
    const filters = { label: [`${OWNER_LABEL}=${this.#owner}`] };
    for (const { Id } of await docker.listContainers({ all: true, filters })) {
      await docker.getContainer(Id).remove({ force: true, v: true });
    }
    for (const { Name } of (await docker.listVolumes({ filters })).Volumes ?? []) {
      await docker.getVolume(Name).remove({ force: true });
    }
    await Scratch.sweep(this.#options.workDir);
  }
}
