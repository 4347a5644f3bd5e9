import { hash } from "node:crypto";
import { statSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { PULL_REFS } from "./transport.ts";

const MAX_FOLDERS = 200;
const SECOND_NS = 1_000_000_000n;
/** Two changes this close together can leave one time on a file. */
const TICK_MS = { fine: 50, whole: 2000 };

/**
 * Names the state of a repository's refs, but for those of pull requests. It looks at files, where git
 * renames each new value into its folder, so it also sees what an operator does by hand.
 */
export class RefStamp {
  readonly #repo: string;
  readonly #root: string;
  #known: { folders: string[]; stamp: string | undefined } = { folders: [], stamp: undefined };

  constructor(repo: string, root = "refs") {
    this.#repo = repo;
    this.#root = root;
  }

  /** Returns nothing if the refs have only just changed or are in very many folders. */
  async read(): Promise<string | undefined> {
    const { folders, stamp } = this.#known;
    if (stamp && stamp === this.#stampOf(folders)) return stamp;
    const startedAt = Date.now();
    const found = await this.#listFolders().catch(() => undefined);
    this.#known = { folders: found ?? [], stamp: found && this.#stampOf(found, startedAt) };
    return this.#known.stamp;
  }

  /** A folder that changed after `listedAt` may hold one that the list lacks. */
  #stampOf(folders: string[], listedAt = Date.now()): string | undefined {
    const states: string[] = [];
    for (const path of ["HEAD", "packed-refs", "reftable", ...folders]) {
      const stats = statSync(join(this.#repo, path), { bigint: true, throwIfNoEntry: false });
      const tickMs =
        stats?.ctimeNs && stats.ctimeNs % SECOND_NS === 0n ? TICK_MS.whole : TICK_MS.fine;
      if (stats && Number(stats.ctimeMs) > listedAt - tickMs) return undefined;
      states.push(`${path} ${stats?.ino} ${stats?.ctimeNs}`);
    }
    return hash("sha256", states.join("\n"), "base64url");
  }

  async #listFolders(): Promise<string[] | undefined> {
    const folders = [this.#root];
    for (const folder of folders) {
      for (const entry of await readdir(join(this.#repo, folder), { withFileTypes: true })) {
        const path = `${folder}/${entry.name}`;
        if (entry.isDirectory() && path !== PULL_REFS) folders.push(path);
      }
      if (folders.length > MAX_FOLDERS) return undefined;
    }
    return folders;
  }
}
