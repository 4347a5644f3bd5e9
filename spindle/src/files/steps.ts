// The spindle's own steps around the user's. What goes wrong in them is a warning.
import type { StepLog } from "@skein/runner/log/step-log";
import type { PlannedStep } from "@skein/runner/steps";
import { describeError } from "@skein/runtime/errors";
import { digest, type Workflow } from "../evidence/scope.ts";
import { repoColumns } from "../evidence/tables.ts";
import type { Job } from "../queue/jobs.ts";
import { keepArtifacts } from "./artifacts.ts";
import { type CacheSlot, restoreCache, restoreOlderCache, saveCache } from "./caches.ts";
import type { FileContext } from "./context.ts";

const VARIABLE = /\$\{?(\w+)\}?/;

/** This holds what the steps that restore and keep files must know of their job. */
export interface FileRun {
  job: Job;
  manifest: Workflow;
  defaultRef: string;
  platform: string;
  /** This holds the fingerprint of each cache's `files`. */
  cacheFiles: string[];
  warn(log: StepLog, text: string): Promise<void>;
  /** It is told when files that a reuse would carry are missing. */
  lostArtifacts(): Promise<void>;
}

export class FileSteps {
  readonly #context: Pick<FileContext, "config" | "db" | "storage">;
  readonly #run: FileRun;
  readonly #missed: (CacheSlot & { key: string; savesAlways?: boolean })[] = [];

  constructor(context: Pick<FileContext, "config" | "db" | "storage">, run: FileRun) {
    this.#context = context;
    this.#run = run;
  }

  before(): PlannedStep[] {
    const { job, manifest, defaultRef, platform, cacheFiles } = this.#run;
    // A fork names its own branch, so that name gives it no branch's cache.
    const refs = [...new Set([...(job.isTrusted ? [job.ref] : []), defaultRef])];
    return manifest.caches.map(({ key: written, paths, fallback, savesAlways }, index) => {
      const key = written.replace(new RegExp(VARIABLE, "g"), (whole, name: string) =>
        Object.hasOwn(manifest.environment, name) ? (manifest.environment[name] ?? "") : whole,
      );
      const sumOf = (files?: string): string =>
        digest(key, files, paths, manifest.image ?? manifest.packages, platform);
      const sums = { digest: sumOf(cacheFiles[index]), family: sumOf() };
      const slot = { ...repoColumns(job), ...sums, key, paths, savesAlways };
      return this.#step(`Restore cache ${key}`, async (workspace, log, signal) => {
        if (VARIABLE.test(key))
          await log.say(
            "Only the workflow's `environment` and `matrix` give values to a key's variables.",
          );
        const ref = await restoreCache(this.#context, slot, refs, workspace, signal);
        if (ref) return log.say(`Restored from ${ref}.`);
        this.#missed.push(slot);
        const older =
          fallback && (await restoreOlderCache(this.#context, slot, refs, workspace, signal));
        await log.say(
          older
            ? `Restored from ${older}, where it was saved for other files.`
            : "There is no cache with this key yet.",
        );
      });
    });
  }

  after(passed: boolean): PlannedStep[] {
    const { job, manifest, warn, lostArtifacts } = this.#run;
    const globs = manifest.artifacts;
    const due = this.#missed.filter(({ savesAlways }) => passed || savesAlways);
    const saves = (job.isTrusted && job.ref ? due : []).map((slot) =>
      this.#step(`Save cache ${slot.key}`, async (workspace, log, signal) => {
        await saveCache(this.#context, slot, job.ref, workspace, signal);
        await log.say(`Saved for ${job.ref}.`);
      }),
    );
    const keep = this.#step("Keep artifacts", async (workspace, log, signal) => {
      const count = await keepArtifacts(
        this.#context,
        job,
        { workspace, globs, signal, say: log.say },
        (text) => warn(log, text),
      ).catch(async (error: unknown) => {
        await lostArtifacts();
        throw error;
      });
      if (count === 0) await warn(log, `no artifact was kept from ${globs.join(", ")}`);
      else await log.say(`Files kept: ${count}`);
    });
    return [...(globs.length > 0 ? [keep] : []), ...saves];
  }

  #step(
    name: string,
    work: (...args: Parameters<PlannedStep["run"]>) => Promise<void>,
  ): PlannedStep {
    return {
      name,
      run: async (workspace, log, signal) => {
        await work(workspace, log, signal).catch((error: unknown) => {
          signal.throwIfAborted();
          return this.#run.warn(log, `${name} failed: ${describeError(error)}`);
        });
        return { code: 0 };
      },
    };
  }
}
