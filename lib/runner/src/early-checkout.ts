import { addAbortListener } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Workspace } from "./executors/executor.ts";

/** This is a checkout that is made while the workspace is prepared. Disposing stops it. */
export class EarlyCheckout implements AsyncDisposable {
  readonly #stop = new AbortController();
  readonly #folder: Promise<string>;
  readonly #summary: Promise<string>;
  readonly #settled: Promise<unknown>;

  constructor(
    workspace: Workspace,
    checkOut: (folder: string, signal: AbortSignal) => Promise<string>,
  ) {
    this.#folder = workspace.checkoutFolder();
    this.#summary = this.#folder.then((folder) => checkOut(folder, this.#stop.signal));
    this.#settled = Promise.allSettled([this.#summary]);
  }

  /** Gives a line that describes the commit. A failure is told here, so that it is the clone step's. */
  async finish(signal: AbortSignal): Promise<string> {
    using _listener = addAbortListener(signal, () => this.#stop.abort());
    return await this.#summary;
  }

  /** Ask after `finish`, and before the workspace takes the folder. */
  async has(path: string): Promise<boolean> {
    return existsSync(join(await this.#folder, path));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#stop.abort();
    await this.#settled;
  }
}
