import { createReadStream, createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Entry } from "@skein/runner/executors/executor";
import { matchingEntries, readTar, writeTar } from "@skein/runner/executors/entries";
import { type ArtifactSource, unpackArtifacts } from "@skein/runner/needed-artifacts";
import type { PlannedStep, Recording } from "@skein/runner/steps";
import { staysInside } from "@skein/runtime/files";

/** Carries artifacts from one workflow of a local run to those that need it. */
export class LocalArtifacts implements AsyncDisposable {
  readonly #archives = new Map<string, string>();
  readonly #broken = new Set<string>();
  #folder: string | undefined;

  /** `globs` is empty for a workflow that no other needs. */
  recording(workflow: string, needs: string[], globs: string[]): Recording {
    const sources = needs.flatMap((need): ArtifactSource[] =>
      this.#archives.has(need) ? [[need, () => this.#entriesOf(need)]] : [],
    );
    return {
      reuseReason: undefined,
      before: () => unpackArtifacts(sources),
      watch: ({ run }) => run([]),
      after: (passed) => (passed && globs.length > 0 ? [this.#keep(workflow, globs)] : []),
    };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (this.#folder) await rm(this.#folder, { recursive: true, force: true });
  }

  #entriesOf(workflow: string): AsyncIterable<Entry> {
    if (this.#broken.has(workflow)) throw new Error("they were not kept");
    return readTar(createReadStream(this.#archives.get(workflow) ?? ""), "");
  }

  #keep(workflow: string, globs: string[]): PlannedStep {
    const run: PlannedStep["run"] = async (workspace, log, signal) => {
      this.#folder ??= await mkdtemp(join(tmpdir(), "skein-artifacts-"));
      const path = join(this.#folder, `${this.#archives.size}.tar`);
      this.#archives.set(workflow, path);
      this.#broken.add(workflow);
      let count = 0;
      async function* kept(): AsyncGenerator<Entry> {
        for await (const entry of matchingEntries(workspace, globs, signal)) {
          const { type, name, linkname } = entry;
          if (type === "fifo" || (type === "symlink" && !staysInside(name, linkname))) continue;
          count += 1;
          yield entry;
        }
      }
      await pipeline(writeTar(kept()), createWriteStream(path));
      this.#broken.delete(workflow);
      await log.say(`Files kept: ${count}`);
      return { code: 0 };
    };
    return { name: "Keep artifacts", run };
  }
}
