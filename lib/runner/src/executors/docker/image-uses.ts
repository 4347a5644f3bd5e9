import { mkdir, readdir, rm, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type Docker from "dockerode";

const NOT_FOUND = 404;

/** Notes when each image was last used, as the time of a file. No other image is ever removed. */
export class ImageUses {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  async note(imageId: string): Promise<void> {
    await mkdir(this.#folder, { recursive: true });
    await writeFile(this.#path(imageId), imageId);
  }

  /** This is for an image that was here before it was asked for, and so may be the operator's own. */
  async noteIfKnown(imageId: string): Promise<void> {
    const now = new Date();
    await utimes(this.#path(imageId), now, now).catch(() => undefined);
  }

  #path(imageId: string): string {
    return join(this.#folder, imageId.replace("sha256:", ""));
  }

  async removeUnused(docker: Docker, retentionMs: number): Promise<void> {
    await mkdir(this.#folder, { recursive: true });
    for (const id of await readdir(this.#folder)) {
      const path = join(this.#folder, id);
      if (Date.now() - (await stat(path)).mtimeMs < retentionMs) continue;
      try {
        // Without force, the daemon keeps an image that a container uses.
        const { RepoTags } = await docker.getImage(id).inspect();
        for (const name of RepoTags?.length ? RepoTags : [id]) await docker.getImage(name).remove();
      } catch (error) {
        if ((error as { statusCode?: number }).statusCode !== NOT_FOUND) continue;
      }
      await rm(path);
    }
  }
}
