import { parseImageName } from "@skein/workflow/image-name";
import type Docker from "dockerode";
import type { PipelineConfig } from "../../settings.ts";
import type { ImageUses } from "./image-uses.ts";
import { ensureImage, nixeryImage, referenceOf } from "./image.ts";
import { awaitBuild } from "./nixery.ts";
import { credentialsFor, registryRefusal, type RegistryRules } from "./registries.ts";

export type ImageSettings = Pick<PipelineConfig, "nixery" | "registryAuthFile"> & RegistryRules;

type Say = (line: string) => Promise<void>;

/** Gets the images that workflows ask for, from where the operator allows. */
export class Images {
  readonly #docker: Docker;
  readonly #settings: ImageSettings;
  readonly #uses: ImageUses;

  constructor(docker: Docker, settings: ImageSettings, uses: ImageUses) {
    this.#docker = docker;
    this.#settings = settings;
    this.#uses = uses;
  }

  /** Returns the id of the OCI image that is named, or else of Nixery's for the packages. */
  get(
    { image, packages = [] }: { image?: string; packages?: string[] },
    say: Say,
    signal: AbortSignal,
  ): Promise<string> {
    return image ? this.#fromRegistry(image, say, signal) : this.#fromNixery(packages, say, signal);
  }

  async #fromNixery(packages: string[], say: Say, signal: AbortSignal): Promise<string> {
    const { nixery, registryAuthFile } = this.#settings;
    const image = nixeryImage(nixery, packages);
    const id = await ensureImage(this.#docker, image, say, signal, {
      credentials: await credentialsFor(registryAuthFile, image),
      awaitBuild: () => awaitBuild(image, signal),
    });
    await this.#uses.note(id);
    return id;
  }

  async #fromRegistry(written: string, say: Say, signal: AbortSignal): Promise<string> {
    const name = parseImageName(written);
    if (!name) throw new Error(`${written} is not an image's name`);
    const image = `${name.registry}/${name.repository}`;
    const version = name.digest ?? name.tag ?? "latest";
    const refusal = await registryRefusal(this.#settings, image);
    if (refusal) throw new Error(`cannot use ${written}: ${refusal}`);
    const before = await this.#docker
      .getImage(referenceOf(image, version))
      .inspect()
      .catch(() => undefined);
    const credentials = await credentialsFor(this.#settings.registryAuthFile, image);
    const id = await ensureImage(this.#docker, image, say, signal, { version, credentials });
    await (before?.Id === id ? this.#uses.noteIfKnown(id) : this.#uses.note(id));
    return id;
  }
}
